// Package registrar is the model that all other packages share: objects, poll events,
// alerts, and the rows of each lifecycle. A rule that only one lifecycle needs is in
// that lifecycle's package. It does no I/O, so workflows may use all of it.
package registrar
