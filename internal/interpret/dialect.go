package interpret

import (
	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// A Dialect reads the payloads of one family of registries. It returns no
// events for a payload that it does not know, which leaves it to the next.
//
// It goes by what is in the frame, never by the account, and ignores the version
// of a namespace. It is offered every payload, so it should refuse quickly.
type Dialect func(m *Message, payload *eppclient.Element) []registrar.Event

// NoDialects reads every frame by the standards and by its shape alone.
var NoDialects = []Dialect{}

// generalReaders are asked in this order, after the registries' dialects.
var generalReaders = []Dialect{readKeyRelay, readMaintenance, readIETF, readBalance}

func (m *Message) readPayload(payload *element) []registrar.Event {
	for _, readers := range [...][]Dialect{m.dialects, generalReaders} {
		for _, read := range readers {
			if events := read(m, payload); len(events) > 0 {
				return events
			}
		}
	}
	return nil
}
