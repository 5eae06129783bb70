// Package bench holds the benchmarks that run the built binary against real
// servers. docs/performance.md has their method and results.
package bench
