package interpret

import (
	"crypto/sha256"
	"encoding/xml"
	"hash"
	"regexp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Digests are stored and compared across releases: changing how they are made
// would turn a redelivery after an upgrade into a new message.

const namespaceSchemaInstance = "http://www.w3.org/2001/XMLSchema-instance"

// digestTree hashes what a well-formed frame says rather than how it is written.
func digestTree(e envelope) (identity, substance registrar.Digest) {
	queued := Child(e.queue, "qDate")
	c := canonical{envelope: e, queued: queued, out: make([]byte, 0, 2048), hash: sha256.New()}
	c.element(e.root)
	c.flush()
	c.hash.Sum(substance[:0])

	c.out = append(c.out, substance[:]...)
	c.text(e.id())
	c.text(queued.Value())
	return sha256.Sum256(c.out), substance
}

// canonical writes a tree without what differs between two sendings of one
// notice. Its delimiters are control characters, which XML text cannot hold.
type canonical struct {
	envelope
	queued *element
	out    []byte // not hashed yet
	hash   hash.Hash
}

func (c *canonical) flush() {
	c.hash.Write(c.out)
	c.out = c.out[:0]
}

// element flushes as it goes: with a namespace for each element, the whole may
// be far longer than the frame.
func (c *canonical) element(e *element) {
	if len(c.out) > 1024 {
		c.flush()
	}
	c.out = append(c.out, '\x01')
	c.text(e.Name.Space)
	c.text(e.Name.Local)
	c.attributes(e)
	if len(e.Children) > 0 {
		c.text(strings.Join(strings.Fields(e.Text), "")) // tags interrupt this text, with or without spaces
	} else {
		c.text(e.Text)
	}
	for _, child := range e.Children {
		if child != c.queued && !c.isTransactionID(e, child) {
			c.element(child)
		}
	}
	c.out = append(c.out, '\x02')
}

// isTransactionID spares the trID of a reply that a payload quotes.
func (c *canonical) isTransactionID(parent, e *element) bool {
	return e.Name.Local == "trID" && (parent == c.response || parent == c.root)
}

func (c *canonical) attributes(e *element) {
	attrs := e.Attr
	if len(attrs) > 1 {
		attrs = sortedAttributes(e)
	}
	for _, attr := range attrs {
		ofQueue := e == c.queue && (attr.Name.Local == "id" || attr.Name.Local == "count")
		if !ofQueue && attr.Name.Space != namespaceSchemaInstance {
			c.out = append(c.out, '\x03')
			c.text(attr.Name.Local)
			c.text(attr.Value)
		}
	}
}

func (c *canonical) text(s string) {
	if isASCIIWord(s) {
		c.out = append(append(c.out, s...), ' ', 0)
		return
	}
	for word := range strings.FieldsSeq(s) {
		c.out = append(append(c.out, word...), ' ')
	}
	c.out = append(c.out, 0)
}

func isASCIIWord(s string) bool {
	for _, c := range []byte(s) {
		if c <= ' ' || c > '~' {
			return false
		}
	}
	return s != ""
}

func sortedAttributes(e *element) []xml.Attr {
	attrs := slices.Clone(e.Attr)
	slices.SortStableFunc(attrs, func(a, b xml.Attr) int { return strings.Compare(a.Name.Local, b.Name.Local) })
	return attrs
}

var (
	transactionText = regexp.MustCompile(`(?s)<(?:[\w.-]+:)?trID[\s>].*?(?:</(?:[\w.-]+:)?trID\s*>|$)`)
	queueTagText    = regexp.MustCompile(`<(?:[\w.-]+:)?msgQ\s[^<>]*`)
	countText       = regexp.MustCompile(`\scount\s*=\s*["']?\s*\d*\s*["']?`)
	queueDateText   = regexp.MustCompile(`<(?:[\w.-]+:)?qDate>[^<]*`)
)

// digestText hashes a broken frame by its text, because the tree that could be
// recovered may lack the very part that tells it from another.
func digestText(text string) (identity, substance registrar.Digest) {
	text = transactionText.ReplaceAllString(text, "")
	text = queueTagText.ReplaceAllStringFunc(text, func(tag string) string { return countText.ReplaceAllString(tag, "") })
	identity = sha256.Sum256([]byte(text))
	text = queueDateText.ReplaceAllString(queueTagText.ReplaceAllString(text, ""), "")
	return identity, sha256.Sum256([]byte(text))
}
