package legalcase

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode"

	"github.com/eppflow/eppflow/internal/registrar"
)

// MaxReference is the length in bytes to which a case's reference is kept.
const MaxReference = 200

// Reference cleans and shortens a case number, so that it can be part of a workflow's id.
func Reference(text string) string {
	reference := strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' }), " ")
	if len(reference) <= MaxReference {
		return reference
	}
	return strings.ToValidUTF8(reference[:MaxReference-9], "") + "~" + shortHash(reference)
}

// signature is the same for all the events that one legal order causes, whatever their object.
func signature(e registrar.Event, messageText string) string {
	words := e.Who + "\x00" + e.Reason
	if e.Reason == "" && e.Kind != registrar.KindChange {
		words += messageText
	}
	if e.Legal == registrar.LegalSuspected {
		words = ""
	} else if !e.Object.IsZero() {
		words = strings.ReplaceAll(strings.ToLower(words), strings.ToLower(e.Object.Name), "")
	}
	return shortHash(string(e.Legal) + e.Action() + words)
}

// generatedReference names the case of a legal event that has no case number.
func generatedReference(e registrar.Event, messageText string) string {
	day := e.At.UTC().Format("20060102")
	if e.Legal == registrar.LegalSuspected {
		return "suspected-" + day
	}
	return fmt.Sprintf("%s-%s-%s", e.Legal, day, signature(e, messageText))
}

func shortHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:4])
}
