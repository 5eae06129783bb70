// Package registrar is the model of a registrar's business and its pure
// rules: objects, what registries say about them, and what follows from that.
// It does no I/O, so workflows may use all of it.
package registrar
