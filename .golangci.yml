version: "2"

linters:
  default: none
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errcheck
    - errorlint
    - forbidigo
    - govet
    - ineffassign
    - misspell
    - nolintlint
    - revive
    - rowserrcheck
    - staticcheck
    - unconvert
    - unused

  settings:
    errcheck:
      exclude-functions:
        # After a commit, or on a path that already returns an error.
        - (*database/sql.Tx).Rollback
        - (*github.com/jmoiron/sqlx.Tx).Rollback

    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^workflow\.Execute(Local)?Activity$
          msg: call the activity's descriptor in internal/activityapi, so that the compiler checks the call
        # With these two, only internal/command can hold a session that changes objects.
        - pattern: ^sessions\.Pool\.LendForTransform$
          msg: send it with command.Guard.Send, the one guarded path
        - pattern: ^eppclient\.Dial$
          msg: borrow a session from internal/sessions

    misspell:
      ignore-rules: [nominet, suspenso]

    nolintlint:
      require-explanation: true
      require-specific: true

    revive:
      rules:
        - name: context-as-argument
          arguments: [{allowTypesBefore: "*testing.T,*testing.B,testing.TB"}]
        - name: context-keys-type
        - name: dot-imports
        - name: error-naming
        - name: error-return
        - name: errorf
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: var-declaration

    # Who may import whom. Tests may import anything but the Temporal server.
    # In "lax" mode a package is refused if it matches "deny" and no longer
    # entry in "allow"; a trailing $ matches a package but not those below it.
    depguard:
      rules:
        temporal-server:
          list-mode: lax
          files: ["$all", "!**/internal/devstack/temporal/*.go"]
          deny:
            - pkg: go.temporal.io/server
              desc: only internal/devstack/temporal embeds the server
            - pkg: github.com/temporalio/ui-server
              desc: only internal/devstack/temporal embeds the UI

        embedded-temporal:
          list-mode: lax
          files: ["$all", "!**/cmd/eppflow-dev/*.go", "!**/internal/devstack/*.go", "!${base-path}/testorder.go"]
          deny:
            - pkg: github.com/eppflow/eppflow/internal/devstack$
              desc: it links the Temporal server; use temporaltest.Namespace
            - pkg: github.com/eppflow/eppflow/internal/devstack/temporal
              desc: it links the Temporal server; use temporaltest.Namespace

        production:
          list-mode: lax
          files:
            - "!$test"
            - "!${base-path}/testorder.go"
            - "!**/cmd/eppflow-dev/**"
            - "!**/internal/devstack/**"
            - "!**/internal/sandbox/**"
            - "!**/internal/testing/**"
            - "!**/*test/*.go" # helpers for tests, named like net/http/httptest
          deny:
            - pkg: github.com/eppflow/eppflow/internal/devstack
              desc: development code stays out of the production binary
            - pkg: github.com/eppflow/eppflow/internal/sandbox
              desc: development code stays out of the production binary
            - pkg: github.com/eppflow/eppflow/internal/testing
              desc: test code stays out of the production binary

        workflows:
          list-mode: lax
          files: ["${base-path}/workflows/**", "**/internal/activityapi/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/internal/markdown
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/activityapi
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: workflows reach the world only through activities

        activities:
          list-mode: lax
          files: ["${base-path}/activities/**", "!$test"]
          deny:
            - {pkg: github.com/eppflow/eppflow/internal/cli, desc: activities know nothing of their callers}
            - {pkg: github.com/eppflow/eppflow/internal/ops, desc: activities know nothing of their callers}
            - {pkg: github.com/eppflow/eppflow/workflows, desc: activities know nothing of their callers}
            - {pkg: github.com/eppflow/eppflow/internal/temporalutil, desc: alerts and workflows start from the outbox}
            - {pkg: github.com/eppflow/eppflow/internal/outbox, desc: alerts and workflows start from the outbox}
            - {pkg: github.com/eppflow/eppflow/notifier, desc: alerts and workflows start from the outbox}

        poll:
          list-mode: lax
          files: ["**/internal/poll/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/eppclient
            - github.com/eppflow/eppflow/internal/config
            - github.com/eppflow/eppflow/internal/interpret
            - github.com/eppflow/eppflow/internal/ingest
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/retry
            - github.com/eppflow/eppflow/internal/secret
            - github.com/eppflow/eppflow/internal/sessions
            - github.com/eppflow/eppflow/internal/store
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: alerts and workflows start from the outbox
            - pkg: go.temporal.io
              desc: polling goes on while Temporal is down

        interpret:
          list-mode: lax
          files: ["**/internal/interpret/*.go", "!$test"]
          allow:
            - github.com/eppflow/eppflow/eppclient
            - github.com/eppflow/eppflow/internal/legaltext
            - github.com/eppflow/eppflow/internal/registrar
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: the registries' dialects come in through Options

        sessions:
          list-mode: lax
          files: ["**/internal/sessions/*.go", "!$test"]
          allow:
            - github.com/eppflow/eppflow/eppclient
            - github.com/eppflow/eppflow/internal/config
            - github.com/eppflow/eppflow/internal/profile
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/retry
            - github.com/eppflow/eppflow/internal/secret
            - github.com/eppflow/eppflow/internal/store
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: sessions know nothing of their users

        outbox:
          list-mode: lax
          files: ["**/internal/outbox/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/internal/temporalutil
            - github.com/eppflow/eppflow/internal/outbox/destination
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/retry
            - github.com/eppflow/eppflow/internal/store
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: the outbox only delivers what was committed

        store:
          list-mode: lax
          files: ["**/internal/store/*.go", "!$test"]
          allow:
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/secret
            - github.com/eppflow/eppflow/migrations
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: the store knows only the model

        notifier:
          list-mode: lax
          files: ["${base-path}/notifier/**", "**/internal/outbox/destination/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/internal/outbox/destination
            - github.com/eppflow/eppflow/internal/registrar
            - github.com/eppflow/eppflow/internal/retry
            - github.com/eppflow/eppflow/notifier
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: the notifier knows only the model

        eppclient:
          list-mode: lax
          files: ["${base-path}/eppclient/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/eppclient
          deny:
            - {pkg: github.com/eppflow/eppflow, desc: the EPP client stands alone}
            - {pkg: go.temporal.io, desc: the EPP client stands alone}
            - {pkg: database/sql, desc: the EPP client stands alone}
            - {pkg: github.com/jmoiron/sqlx, desc: the EPP client stands alone}
            - {pkg: github.com/lib/pq, desc: the EPP client stands alone}
            - {pkg: github.com/slack-go, desc: the EPP client stands alone}

        registrar:
          list-mode: lax
          files: ["**/internal/registrar/**", "!$test"]
          deny:
            - {pkg: github.com/eppflow/eppflow, desc: the model depends on nothing of ours}
            - {pkg: database/sql$, desc: the model does no I/O}
            - {pkg: go.temporal.io, desc: the model does no I/O}
            - {pkg: net$, desc: the model does no I/O}
            - {pkg: net/http, desc: the model does no I/O}
            - {pkg: os, desc: the model does no I/O}

        legaltext:
          list-mode: lax
          files: ["**/internal/legaltext/**", "!$test"]
          allow:
            - github.com/eppflow/eppflow/internal/registrar
          deny:
            - {pkg: github.com/eppflow/eppflow, desc: the classifier knows only the model}

        migrations:
          list-mode: lax
          files: ["${base-path}/migrations/**", "!$test"]
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: a migration must mean the same in every later release

        sandbox:
          list-mode: lax
          files: ["**/internal/sandbox/**", "!$test", "!**/*test/*.go"]
          allow:
            - github.com/eppflow/eppflow/internal/sandbox
          deny:
            - pkg: github.com/eppflow/eppflow
              desc: the sandbox must not share the client's mistakes

  exclusions:
    presets: [std-error-handling] # Close, Flush, Remove and printing
    rules:
      - {path: internal/legaltext/, linters: [misspell]} # six of its languages are not English
      - {path: internal/activityapi/activity\.go, linters: [forbidigo]} # the descriptors make the call
      - {path: _test\.go, linters: [forbidigo]}
      - {path: internal/command/journal\.go, linters: [forbidigo], text: LendForTransform}
      - {path: internal/sessions/(connect|probe)\.go, linters: [forbidigo], text: Dial}

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/eppflow/eppflow]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
