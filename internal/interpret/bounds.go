package interpret

import (
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The limits on a message, in bytes and items. They keep index entries within
// PostgreSQL's 2.7 kB; the stored frame always has everything.
const (
	maxID         = 1024
	maxName       = 255
	maxText       = 16 << 10
	maxReason     = 2 << 10
	maxFields     = 200
	maxFieldValue = 2 << 10
	maxExtensions = 100
	maxEvents     = 10_000
	maxJSONDepth  = 100
	maxJSONValues = 50_000
)

// clip shortens s to at most limit bytes of text that PostgreSQL accepts.
func clip(s string, limit int) string {
	if len(s) <= limit && utf8.ValidString(s) && strings.IndexByte(s, 0) < 0 {
		return s
	}
	s = s[:min(len(s), limit+utf8.UTFMax)] // thousands of events may share one long text
	s = strings.ToValidUTF8(strings.ReplaceAll(s, "\x00", "\uFFFD"), "\uFFFD")
	if len(s) <= limit {
		return s
	}
	const ellipsis = "…"
	end := limit - len(ellipsis)
	for !utf8.RuneStart(s[end]) {
		end--
	}
	return s[:end] + ellipsis
}

func clipAll(limit int, texts ...*string) {
	for _, text := range texts {
		*text = clip(*text, limit)
	}
}

// plausible drops placeholder dates, which JSON or PostgreSQL may not even hold.
func plausible(t time.Time) time.Time {
	if year := t.UTC().Year(); year < 1900 || year > 9999 {
		return time.Time{}
	}
	return t
}

func bound(m *registrar.Message) {
	if len(m.Events) > maxEvents {
		m.Problem = fmt.Sprintf("only the first %d events were read", maxEvents)
		m.Events = append(m.Events[:maxEvents], registrar.Event{Kind: registrar.KindUnknown, Reason: m.Problem, Urgent: true})
	}
	clipAll(maxID, &m.ID, &m.Problem)
	clipAll(maxName, &m.Type)
	clipAll(maxText, &m.Text)
	for i := range m.Events {
		boundEvent(&m.Events[i])
	}
}

func boundEvent(e *registrar.Event) {
	clipAll(maxName, &e.Op, &e.ServerTRID, &e.Who, &e.ReasonLang, &e.Topic)
	clipAll(maxReason, &e.Reason)
	if c := e.Case; c != nil {
		clipAll(maxName, &c.ID, &c.Name)
	}
	if t := e.Transfer; t != nil {
		clipAll(maxName, &t.RequestedBy, &t.ActionBy)
	}
	if v := e.PendingAction; v != nil {
		clipAll(maxName, &v.ClientTRID, &v.ServerTRID)
	}
	if b := e.Balance; b != nil {
		clipAll(maxName, &b.Available, &b.Threshold, &b.CreditLimit, &b.Currency)
	}
	if w := e.Maintenance; w != nil {
		clipAll(maxName, &w.ID, &w.Notice, &w.Environment)
		clipAll(maxReason, &w.Reason, &w.Description, &w.Detail)
	}
}

// boundSnapshot clips what the database indexes.
func boundSnapshot(s *registrar.Snapshot) {
	clipAll(maxName, &s.ROID, &s.Sponsor, &s.Registrant, &s.Organization, &s.Parent, &s.Email)
	for _, names := range [][]string{s.NameServers, s.SubordinateHosts, s.GracePeriods} {
		for i := range names {
			clipAll(maxName, &names[i])
		}
	}
	for i, status := range s.Statuses {
		s.Statuses[i] = registrar.Status(clip(string(status), maxName))
	}
	for i := range s.Contacts {
		clipAll(maxName, &s.Contacts[i].Role, &s.Contacts[i].ID)
	}
	for _, t := range []*time.Time{&s.CreatedAt, &s.UpdatedAt, &s.TransferredAt, &s.ExpiresAt} {
		*t = plausible(*t)
	}
}
