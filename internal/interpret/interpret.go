// Package interpret turns a poll frame into events.
//
// A frame is first stripped of its secrets. Its payloads, wherever the registry
// put them, are then offered to the registries' dialects, which live in
// their profiles, and to the IETF mappings. What none of them knows is read by its
// shape, which never changes an object, and is kept as name/value pairs.
// The package does no I/O, and the same frame always gives the same result.
package interpret

import (
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Version is stored with each message. Raise it whenever some frame is read
// better than before, so that stored messages can be reprocessed.
const Version = 2

// ErrNotPollMessage is wrapped by the errors of [Decode].
var ErrNotPollMessage = errors.New("not a poll message")

// Options say how to read a frame.
type Options struct {
	// Dialects is required: catalog.Dialects, or [NoDialects]. Reading panics if
	// it is nil, because a message read without its dialect may lose its meaning.
	Dialects []Dialect
	// Zone is for dates that are written without one. Nil means UTC.
	Zone *time.Location
	// Classifier finds legal actions. Nil means the built-in rules.
	Classifier *legaltext.Classifier
}

// Read interprets a poll reply. It never fails: a frame that is broken or is no
// poll reply gives a Problem and events of kind unknown, with all that could be
// recovered.
func Read(frame []byte, opts Options) registrar.Delivery {
	return ReadTree(frame, nil, opts)
}

// ReadTree is [Read] for a frame that is already parsed. Pass a nil root if the
// parser reported any error. The tree is not changed.
func ReadTree(frame []byte, root *eppclient.Element, opts Options) registrar.Delivery {
	delivery, _ := read(frame, root, opts)
	return delivery
}

// Decode is [Read] for a frame of uncertain origin. It fails, saying what the
// frame is instead, if there is no message in it. A broken message is a message.
func Decode(frame []byte, opts Options) (registrar.Delivery, error) {
	return read(frame, nil, opts)
}

func read(frame []byte, root *eppclient.Element, opts Options) (registrar.Delivery, error) {
	if opts.Dialects == nil {
		panic("interpret: Options.Dialects is not set")
	}
	var broken error
	if root == nil {
		root, broken = eppclient.RecoverXML(frame)
	}
	text := eppclient.FrameText(frame)
	original := openEnvelope(root)
	delivery := registrar.Delivery{Frame: frame}
	if broken == nil {
		delivery.Identity, delivery.Substance = digestTree(original)
	} else {
		delivery.Identity, delivery.Substance = digestText(text)
		if original.queue == nil { // an unclosed quote or comment may have swallowed it
			original.queue, _ = eppclient.RecoverXML([]byte(queueTagText.FindString(text) + "/>"))
		}
	}

	// Events are read from the masked frame, so no reader can leak a secret.
	m := Message{envelope: original, zone: opts.Zone, dialects: opts.Dialects, decoded: map[*element]bool{}}
	delivery.Masked = maskFrame(text)
	if delivery.Masked != nil {
		masked, _ := eppclient.RecoverXML(delivery.Masked) // as broken as the original, at worst
		m.envelope = openEnvelope(masked)
	}
	var err error
	if why := m.whyNoMessage(); why != "" {
		err = fmt.Errorf("%w: %s", ErrNotPollMessage, why)
	}
	delivery.Message = m.interpret(original.id(), errors.Join(err, broken), opts.Classifier)
	return delivery, err
}
