name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.head_ref || github.run_id }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    # Debian, because Ubuntu has Chromium only as a snap.
    container:
      image: golang:1.26-bookworm
      # --init reaps the servers that tests leave as orphans on purpose.
      options: --init --shm-size 1g
    env:
      # ../shared is not ours to redistribute, so a hosted runner cannot have it.
      EPPFLOW_TEST_SHARED: skip
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Let git read a clone that another user owns
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v4
        with:
          path: |
            /go/pkg/mod
            ~/.cache/go-build
            ~/.cache/eppflow/tools
          key: go-${{ hashFiles('go.mod', 'go.sum', 'Makefile') }}
          restore-keys: go-
      - run: bash .ci/run
