package interpret

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/publicsuffix"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// readText reads a message that has no payload. Words are no ground for
// changing an object, so they lead to an info command at most.
func (m *Message) readText() []registrar.Event {
	objects := objectsInText(m.text)
	var events []registrar.Event
	switch {
	case m.text == "":
		return []registrar.Event{{Kind: registrar.KindUnknown}}
	case saysLowBalance(m.Words()):
		events = LowBalance(balanceInText(m.text))
		if len(objects) == 0 {
			return events
		}
	}
	event := Notice(registrar.Ref{}, "")
	event.Topic, event.Urgent = guessTopic("", m.Words())
	return append(events, ForEachOrNone(objects, event)...)
}

// PlainWords returns a text's words in lower case, each between spaces. Names
// are left out: suspended.example is not news of a suspension.
func PlainWords(text string) string {
	var b strings.Builder
	b.Grow(len(text) + 2)
	b.WriteByte(' ')
	for token := range tokens(text) {
		if strings.Contains(token, ".") {
			continue
		}
		for word := range strings.FieldsFuncSeq(token, func(r rune) bool { return r == '_' || r == '-' || r == '/' }) {
			b.WriteString(strings.ToLower(word))
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// tokens splits a text into words and names. Links and email addresses stay
// whole, so that no part of one is taken for a name.
func tokens(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for field := range strings.FieldsSeq(text) {
			if strings.Contains(field, "://") {
				if !yield(field) {
					return
				}
				continue
			}
			for token := range strings.FieldsFuncSeq(field, isPunctuation) {
				token = strings.Trim(token, ".-")
				if token != "" && !yield(token) {
					return
				}
			}
		}
	}
}

func isPunctuation(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) && !strings.ContainsRune(".-_@/", r)
}

// objectsInText returns the names in a text, as hosts where it calls them so,
// and the ids that follow the word "contact". It stops one past maxEvents.
func objectsInText(text string) []registrar.Ref {
	var found []registrar.Ref
	seen := map[registrar.Ref]bool{}
	add := func(object registrar.Ref) {
		if !seen[object] {
			seen[object], found = true, append(found, object)
		}
	}
	nameType, previous := registrar.Domain, ""
	for token := range tokens(text) {
		if len(found) > maxEvents {
			break
		}
		word := strings.ToLower(token)
		switch {
		case slices.Contains([]string{"host", "hosts", "nameserver", "nameservers"}, word), previous == "name" && strings.HasPrefix(word, "server"):
			nameType = registrar.Host
		case strings.HasPrefix(word, "dom") && !strings.Contains(word, "."):
			nameType = registrar.Domain
		case isDomainName(token):
			if !isReference(previous, word) {
				add(Ref(nameType, token))
			}
		case previous == "contact" && isHandle(token):
			add(Ref(registrar.Contact, token))
		}
		if word != "id" && word != "handle" {
			previous = word
		}
	}
	return found
}

// isReference tells a site or a file to consult from the subject of a text.
func isReference(previous, name string) bool {
	return strings.HasPrefix(name, "www.") || previous == "see" || previous == "visit" ||
		slices.Contains([]string{"pdf", "txt", "html", "xml", "csv", "doc", "docx"}, name[strings.LastIndexByte(name, '.')+1:])
}

// isHandle tells a contact id from the next word of a sentence or a phone number.
func isHandle(token string) bool {
	return len(token) >= 3 && !strings.ContainsAny(token, "@/") &&
		strings.ContainsFunc(token, unicode.IsLetter) && strings.ContainsFunc(token, unicode.IsDigit)
}

// isDomainName reports whether text is a valid name with a plausible last label.
func isDomainName(text string) bool {
	text = strings.TrimSuffix(text, ".")
	dot := strings.LastIndexByte(text, '.')
	if dot < 1 || len(text) > 4*maxName || strings.ContainsAny(text, " @/:_") {
		return false
	}
	tld := strings.ToLower(text[dot+1:])
	if len(tld) < 2 || !strings.HasPrefix(tld, "xn--") && strings.ContainsAny(tld, "0123456789-") {
		return false
	}
	_, err := eppclient.NormalizeName(text)
	return err == nil
}

// isRegistrable reports whether a name ends in a real or a reserved TLD.
func isRegistrable(name string) bool {
	name = eppclient.CanonicalName(name)
	tld := name[strings.LastIndexByte(name, '.')+1:]
	_, listed := publicsuffix.PublicSuffix(tld)
	return listed || tld == "example" || tld == "test"
}
