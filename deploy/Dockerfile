# From the root of a clone: docker build -f deploy/Dockerfile -t eppflow .
FROM golang:1.26.8-alpine3.23 AS build
WORKDIR /src
COPY . .
ARG VERSION
RUN --mount=type=cache,target=/go/pkg/mod --mount=type=cache,target=/root/.cache/go-build \
    CGO_ENABLED=0 go build -trimpath \
    -ldflags="-s -w -X github.com/eppflow/eppflow/internal/cli.release=${VERSION}" -o /eppflow ./cmd/eppflow

# Alpine brings the public authorities, and wget for a health check.
FROM alpine:3.23.5
RUN adduser -D -H -u 65532 eppflow
COPY --from=build /eppflow /usr/local/bin/eppflow
USER 65532:65532
ENV EPPFLOW_CONFIG=/etc/eppflow/eppflow.yaml
EXPOSE 8480
ENTRYPOINT ["eppflow"]
CMD ["run"]
