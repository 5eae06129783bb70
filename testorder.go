//go:build !race

package eppflow

// "go test ./..." starts no test until it has compiled the module's root package.
// So this import compiles the Temporal server before any test's time limit starts,
// whatever the packages that need the server are called. It takes minutes on a
// cold cache. Keep tests out of this package: they would link the server.
import _ "github.com/eppflow/eppflow/internal/devstack/temporal"
