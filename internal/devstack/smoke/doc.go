// Package smoke tests the built eppflow-dev from outside. The tests live apart
// from the code so that they need not link the Temporal server a second time.
package smoke
