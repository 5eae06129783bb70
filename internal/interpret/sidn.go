package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// sidn reads .nl.
type sidn struct{}

func (sidn) speaks(_ *message, payload *element) bool {
	return strings.Contains(payload.Name.Space, "domain-registry.nl/")
}

func (sidn) read(_ *message, payload *element) []registrar.Event {
	if payload.Name.Local != "registryContactsDeleteData" {
		return nil
	}
	return forEach(refs(registrar.Contact, children(payload, "id")), registrar.Event{
		Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After, Topic: topicDeletion,
	})
}
