// Package legaltext decides whether a registry's message reports a legal action:
// a URS case, a UDRP case or a court order. It reads the case type if there is
// one, and otherwise searches the text, in seven languages. It does no I/O.
package legaltext
