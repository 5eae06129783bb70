// Package sidn holds what is peculiar to SIDN, the registry of .nl.
package sidn

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .nl.
func ReadPoll(_ *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.Contains(payload.Name.Space, "domain-registry.nl/") {
		return nil
	}
	if payload.Name.Local != "registryContactsDeleteData" {
		return nil
	}
	return interpret.ForEach(interpret.Refs(registrar.Contact, interpret.Children(payload, "id")), registrar.Event{
		Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After, Topic: interpret.TopicDeletion,
	})
}
