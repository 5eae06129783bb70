# eppflow with its own PostgreSQL and Temporal, on one host. The secrets come
# from .env; docs/deployment.md has the commands that write it.
#
# Ports are on loopback only, because Temporal and its UI ask for no login.

x-service: &service
  restart: unless-stopped
  logging:
    driver: local # rotated, unlike the default

x-eppflow: &eppflow
  build:
    context: .
    dockerfile: deploy/Dockerfile
  environment:
    DATABASE_URL: postgres://eppflow:${EPPFLOW_DB_PASSWORD:?set it in .env, as docs/deployment.md shows}@postgres/eppflow?sslmode=disable
    EPPFLOW_SECRET_KEY: ${EPPFLOW_SECRET_KEY:?set it in .env, as docs/deployment.md shows}
  volumes:
    - ./deploy/compose/config:/etc/eppflow:ro
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  postgres:
    <<: *service
    image: postgres:17.11-alpine
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as docs/deployment.md shows}
      EPPFLOW_DB_PASSWORD: ${EPPFLOW_DB_PASSWORD}
      TEMPORAL_DB_PASSWORD: ${TEMPORAL_DB_PASSWORD:?set it in .env, as docs/deployment.md shows}
    # Each of Temporal's four services keeps pools of its own.
    command: [postgres, -c, max_connections=250]
    shm_size: 256m
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/compose/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # Over TCP, which stays closed until the databases have been created.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s
      retries: 30

  temporal-schema:
    image: temporalio/admin-tools:1.32.1
    entrypoint: [/bin/sh, /temporal-schema.sh]
    environment:
      SQL_PASSWORD: ${TEMPORAL_DB_PASSWORD}
    volumes:
      - ./deploy/compose/temporal-schema.sh:/temporal-schema.sh:ro
    depends_on:
      postgres: {condition: service_healthy}

  temporal:
    <<: *service
    image: temporalio/server:1.32.1
    environment:
      BIND_ON_IP: 0.0.0.0
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DB_PASSWORD}
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/dynamic.yaml
    volumes:
      - ./deploy/compose/temporal-dynamic.yaml:/etc/temporal/dynamic.yaml:ro
    ports: ["127.0.0.1:7233:7233"]
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "7233"]
      interval: 5s
      retries: 60
    depends_on:
      temporal-schema: {condition: service_completed_successfully}

  temporal-namespace:
    image: temporalio/admin-tools:1.32.1
    entrypoint: [/bin/sh, /temporal-namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    volumes:
      - ./deploy/compose/temporal-namespace.sh:/temporal-namespace.sh:ro
    depends_on:
      temporal: {condition: service_healthy}

  temporal-ui:
    <<: *service
    image: temporalio/ui:2.54.1
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ["127.0.0.1:8233:8080"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/"]
      interval: 15s
    depends_on:
      temporal: {condition: service_healthy}

  migrate:
    <<: *eppflow
    command: [migrate]
    depends_on:
      postgres: {condition: service_healthy}

  # It does not wait for Temporal: polling and alerts need only the database.
  worker:
    <<: [*service, *eppflow]
    command: [run]
    ports: ["127.0.0.1:8480:8480"]
    stop_grace_period: 60s
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8480/readyz"]
      interval: 10s
      start_period: 30s
    depends_on:
      migrate: {condition: service_completed_successfully}

volumes:
  postgres:
