// Package chaos holds the fault run: three workers serve two registries while
// everything around them fails, and what they did is then compared with the
// registries' own records. It has only tests; docs/guarantees.md explains them.
package chaos
