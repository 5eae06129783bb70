ACTIONLINT_VERSION    := v1.7.12
GOLANGCI_LINT_VERSION := v2.15.0
WORKFLOWCHECK_VERSION := v0.6.0

# Tools are kept by version outside the clone, so that each is built only once.
TOOLS         ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/eppflow/tools/$(shell go env GOVERSION)
ACTIONLINT    := $(TOOLS)/actionlint-$(ACTIONLINT_VERSION)/actionlint
GOLANGCI_LINT := $(TOOLS)/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint
WORKFLOWCHECK := $(TOOLS)/workflowcheck-$(WORKFLOWCHECK_VERSION)/workflowcheck

MODULE   := github.com/eppflow/eppflow
FUZZTIME ?= 20s
VERSION  ?= $(or $(shell git describe --tags --always --dirty 2>/dev/null),devel)
DIST      = eppflow-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)
DISTBUILD = CGO_ENABLED=0 go build -trimpath -ldflags='-s -w -X $(MODULE)/internal/cli.release=$(VERSION)'

.DEFAULT_GOAL := help
.PHONY: help build dist distcheck dev test short race chaos bench fuzz check vet lint workflowcheck actionlint imports fmt docs ci clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "  make %-14s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

# The flags match those of testenv.Binary, so that tests reuse these binaries.
build: ## Build bin/eppflow and bin/eppflow-dev
	go build -ldflags='-s -w' -o bin/ ./cmd/...

# Completions come from a build for this machine, since GOOS may name another.
# Only tracked files are packed: deploy/compose/config may hold secrets.
dist: ## Pack a static binary, completions, deploy/ and the docs into dist/; takes GOOS and GOARCH
	rm -rf dist/$(DIST)
	mkdir -p dist/$(DIST)/completions
	$(DISTBUILD) -o dist/$(DIST)/eppflow ./cmd/eppflow
	GOOS= GOARCH= $(DISTBUILD) -o dist/.eppflow ./cmd/eppflow
	for shell in bash fish zsh; do dist/.eppflow completion $$shell > dist/$(DIST)/completions/eppflow.$$shell || exit; done
	git archive HEAD -- $(wildcard README.md CONTRIBUTING.md LICENSE) docs deploy ':!*.go' > dist/.files.tar
	tar -xf dist/.files.tar -C dist/$(DIST)
	tar -czf dist/$(DIST).tar.gz -C dist $(DIST)
	rm -rf dist/$(DIST) dist/.eppflow dist/.files.tar

distcheck: dist ## Check that the archive and go install each give a binary that works outside the clone
	bash .ci/distcheck dist/$(DIST).tar.gz $(VERSION)

dev: build ## Run the whole stack with a sandbox registry
	bin/eppflow-dev

test: ## Run every test
	go test ./...

short: ## Run the quick tests: those that need no Temporal server, binary, browser or long wait
	go test -short ./...

# The smoke tests only drive a built binary.
race: ## Run the race detector on packages that do not link the Temporal server
	go test -race -timeout 20m $$(go list -f '{{.ImportPath}} {{.Deps}}' ./... | awk '!/go\.temporal\.io\/server/ && $$1 !~ /smoke$$/ { print $$1 }')

chaos: SEED      ?= $(shell date +%s)
chaos: MESSAGES  ?= 20000
chaos: RENEWALS  ?= 2000
chaos: TRANSFERS ?= 200
chaos: LAPS      ?= 4
chaos: ## Run the fault run at full size, with its logs in bin/_artifacts; takes SEED, MESSAGES, RENEWALS, TRANSFERS and LAPS
	@mkdir -p bin
	go test ./internal/testing/chaos -run '^TestFaultRun$$' -v -count 1 -timeout 2h -artifacts -outputdir $(CURDIR)/bin \
		-chaos.seed $(SEED) -chaos.messages $(MESSAGES) -chaos.renewals $(RENEWALS) -chaos.transfers $(TRANSFERS) -chaos.laps $(LAPS)

bench: ## Run the benchmarks
	go test -p 1 -run '^$$' -bench . -benchmem -timeout 1h ./...

fuzz: ## Run each fuzz target for FUZZTIME
	@grep -rEo --include='*_test.go' '^func Fuzz[A-Za-z0-9_]*' . | while IFS=': ' read -r file _ target; do \
		go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) "$$(dirname "$$file")" || exit; \
	done

check: vet lint workflowcheck actionlint imports ## Run every static check

vet: ## Run go vet
	go vet ./...

lint: $(GOLANGCI_LINT) ## Run golangci-lint, which also checks formatting and who imports whom
	$(GOLANGCI_LINT) run ./...

workflowcheck: $(WORKFLOWCHECK) ## Check that the workflows are deterministic
	$(WORKFLOWCHECK) -test=false $(addprefix -config ,$(wildcard workflows/workflowcheck.yaml)) ./workflows/...

actionlint: $(ACTIONLINT) ## Check the GitHub Actions workflows
	$(ACTIONLINT) .github/workflows/*

imports: ## Check that no development code reaches the production binary, however indirectly
	@deps=$$(go list -deps ./cmd/eppflow) && \
	if echo "$$deps" | grep -E '^(go\.temporal\.io/server|$(MODULE)/internal/(devstack|sandbox|testing|.*test$$))'; then \
		echo 'cmd/eppflow must not depend on the packages above' >&2; exit 1; \
	fi

fmt: $(GOLANGCI_LINT) ## Format the code and sort its imports
	$(GOLANGCI_LINT) fmt ./...

docs: ## Generate docs/commands.md from the commands' help
	go test ./internal/cli -run '^TestCommandReferenceIsCurrent$$' -count 1 -update

ci: ## Install what is needed and run all that CI runs
	bash .ci/run

clean: ## Remove what was built
	rm -rf bin dist

$(ACTIONLINT):
	GOBIN=$(@D) go install github.com/rhysd/actionlint/cmd/actionlint@$(ACTIONLINT_VERSION)

$(GOLANGCI_LINT):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

$(WORKFLOWCHECK):
	GOBIN=$(@D) go install go.temporal.io/sdk/contrib/tools/workflowcheck@$(WORKFLOWCHECK_VERSION)
