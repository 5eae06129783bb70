package profile

import (
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
)

// The fields of a claims notice (RFC 8334) and an allocation token (RFC 8495).
const (
	fieldNoticeID     = "noticeID"
	fieldValidatorID  = "validatorID"
	fieldNotAfter     = "notAfter"
	fieldAcceptedDate = "acceptedDate"
	fieldPhase        = "phase"
	fieldToken        = "allocationToken"
)

// ClaimsAdvice says what to do about a trademark claim, once its key is known.
const ClaimsAdvice = "Fetch the claims notice with the key from the trademark validator, and have the registrant accept it. Then create the domain with " +
	"--field " + fieldNoticeID + "=ID --field " + fieldNotAfter + "=TIME --field " + fieldAcceptedDate + "=TIME"

var noticeFields = []Field{
	{Name: fieldNoticeID, Optional: []Use{DomainCreate}, Help: "the id of the trademark claims notice that the registrant accepted (see: eppflow domain claims)"},
	{Name: fieldNotAfter, Optional: []Use{DomainCreate}, Help: "when the claims notice expires, such as 2030-01-31T09:00:00Z"},
	{Name: fieldAcceptedDate, Optional: []Use{DomainCreate}, Help: "when the registrant accepted the claims notice, such as 2030-01-30T14:00:00Z"},
	{Name: fieldValidatorID, Optional: []Use{DomainCreate}, Help: "who issued the claims notice, if not ICANN's Trademark Clearinghouse"},
	{Name: fieldPhase, Optional: []Use{DomainCreate}, Values: []string{"claims", "landrush", "open"}, Help: "the launch phase to name with a claims notice. By default it is claims"},
}

var tokenField = Field{
	Name: fieldToken, Optional: []Use{DomainCreate, DomainTransfer}, Secret: true, Help: "the token for a reserved name or a special price",
}

// launchFields lists those that the registry takes. Until it has been reached, it may take any.
func (s *Setup) launchFields() (fields []Field) {
	takes := func(uri string) bool {
		offered := len(s.Greeting.Objects) == 0 || s.Greeting.Offers(uri) && !slices.Contains(s.Choices.RemoveServices, uri)
		return offered || slices.Contains(s.Profile.Unlisted, uri)
	}
	if takes(eppclient.NamespaceLaunch) {
		fields = append(fields, noticeFields...)
	}
	if takes(eppclient.NamespaceAllocationToken) {
		fields = append(fields, tokenField)
	}
	return fields
}

// HasClaimsNotice reports whether any part of a claims notice is given.
func (t Transform) HasClaimsNotice() bool {
	return slices.ContainsFunc(noticeFields, func(f Field) bool { return t.Values.Fields[f.Name] != "" })
}

func (t Transform) noticeOptions() ([]eppclient.Option, error) {
	if !t.HasClaimsNotice() {
		return nil, nil
	}
	fields := t.Values.Fields
	for _, name := range []string{fieldNoticeID, fieldNotAfter, fieldAcceptedDate} {
		if fields[name] == "" {
			return nil, BadField(name, "a claims notice needs it")
		}
	}
	notAfter, err := t.timeField(fieldNotAfter)
	if err != nil {
		return nil, err
	}
	accepted, err := t.timeField(fieldAcceptedDate)
	if err != nil {
		return nil, err
	}
	if accepted.After(notAfter) {
		return nil, BadField(fieldAcceptedDate, "is later than %s, so the notice had expired", fieldNotAfter)
	}
	notice := eppclient.ClaimsNotice{ID: fields[fieldNoticeID], ValidatorID: fields[fieldValidatorID], NotAfter: notAfter, AcceptedAt: accepted}
	return []eppclient.Option{eppclient.WithClaimsNotice(eppclient.LaunchPhase{Name: fields[fieldPhase]}, notice)}, nil
}

func (t Transform) timeField(name string) (time.Time, error) {
	at, err := time.Parse(time.RFC3339, t.Values.Fields[name])
	if err != nil {
		return at, BadField(name, "must be a time such as 2030-01-31T09:00:00Z")
	}
	return at, nil
}

func (t Transform) tokenOptions() []eppclient.Option {
	token := strings.TrimSpace(t.Values.Fields[fieldToken])
	if token == "" {
		return nil
	}
	return []eppclient.Option{eppclient.WithAllocationToken(eppclient.NewSecret(token))}
}
