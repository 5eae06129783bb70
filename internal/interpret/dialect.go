package interpret

import "github.com/eppflow/eppflow/internal/registrar"

// A dialect reads the payloads of one family of registries.
type dialect interface {
	// speaks reports whether the payload is of this family. It goes by what is in
	// the frame, never by the account, and ignores the version of a namespace.
	speaks(m *message, payload *element) bool
	// read returns the payload's events, or none to leave it to the next dialect.
	read(m *message, payload *element) []registrar.Event
}

// dialects are asked in this order; the general ones come last.
var dialects = [...]dialect{
	centralNic{}, eurid{}, fred{}, keyRelay{}, nicAT{}, nominet{}, registroBR{},
	sidn{}, swedish{}, switchCH{}, verisign{},
	maintenance{}, ietf{}, balance{},
}

func (m *message) readPayload(payload *element) []registrar.Event {
	for _, d := range dialects {
		if !d.speaks(m, payload) {
			continue
		}
		if events := d.read(m, payload); len(events) > 0 {
			return events
		}
	}
	return nil
}

// The topics of notices and changes.
const (
	topicAbuse        = "abuse"
	topicAuthCode     = "auth_code"
	topicAvailability = "availability"
	topicBilling      = "billing"
	topicDeletion     = "deletion"
	topicDNS          = "dns"
	topicDNSSEC       = "dnssec"
	topicExpiry       = "expiry"
	topicLimit        = "limit"
	topicLock         = "lock"
	topicMaintenance  = "maintenance"
	topicRegistrant   = "registrant"
	topicRegistration = "registration"
	topicRenewal      = "renewal"
	topicRestore      = "restore"
	topicSuspension   = "suspension"
	topicTransfer     = "transfer"
	topicValidation   = "validation"
)
