package command

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// objection is why a command was withheld.
type objection string

func (o objection) Error() string { return string(o) }

// permit runs with the session in hand, so that only the rate limit lies between it and the command.
// It reads only the database, which [Guard.clear] has brought up to date.
func (g *Guard) permit(ctx context.Context, c Command) error {
	checksHolds := c.checksHolds()
	if checksHolds {
		// A legal hold counts from the moment that its message is stored.
		if err := g.Ingester.ApplyAllPending(ctx, g.Account()); err != nil {
			return err
		}
	}
	reason, err := c.Permit(ctx)
	if err == nil && reason == "" && checksHolds {
		reason, err = LegalObjection(ctx, g.Store, g.Account().Registry, c.Transform)
	}
	if err == nil && reason != "" {
		return objection(reason)
	}
	if err == nil && c.letsGo() {
		return g.Ingester.CheckAllRead(ctx, g.Account())
	}
	return err
}

func (c Command) checksHolds() bool { return !c.SetsLegalLock && AgainstLegalHold(c.Transform) != "" }

// LegalObjection says why a legal hold forbids a transform, or returns "" if none does.
func LegalObjection(ctx context.Context, s *store.Store, registry registrar.Registry, t profile.Transform) (string, error) {
	conflict := AgainstLegalHold(t)
	if conflict == "" {
		return "", nil
	}
	if t.Object.Type == registrar.Contact && renamesHolder(t) {
		switch domain, err := s.HeldDomainOf(ctx, registry, t.Object.Name); {
		case err == nil:
			return fmt.Sprintf("%s is the registrant of %s, which is under a legal hold, so its name, organization and email cannot be changed",
				t.Object, domain.Name), nil
		case !errors.Is(err, store.ErrNotFound):
			return "", err
		}
	}
	holds, err := s.HoldsByName(ctx, registry, t.Object)
	if err != nil || len(holds) == 0 {
		return "", err
	}
	return fmt.Sprintf("%s is under a legal hold (%s), so %s", t.Object, holds[0], conflict), nil
}

// AgainstLegalHold says how a transform would go against a legal hold on its
// object, or returns "" if it would not.
func AgainstLegalHold(t profile.Transform) string {
	values := t.Values
	// A court may order a name suspended, so clientHold counts as part of a lock.
	locks := registrar.Statuses{registrar.ClientDeleteProhibited, registrar.ClientTransferProhibited, registrar.ClientUpdateProhibited, registrar.ClientHold}
	lifted := slices.IndexFunc(values.Remove.Statuses, locks.Has)
	switch {
	case t.Verb == profile.Delete:
		return "it cannot be deleted"
	case t.Verb == profile.TransferApprove, t.Verb == profile.TransferPush:
		return "it cannot be transferred away"
	case t.Verb != profile.Update:
		return ""
	case lifted >= 0:
		return string(values.Remove.Statuses[lifted]) + " cannot be removed"
	case values.Registrant != nil, values.Organization != "", renamesHolder(t):
		return "its holder cannot be changed"
	case values.AuthInfo == registrar.AuthInfoGiven, values.AuthInfo == registrar.AuthInfoIssued:
		return "it cannot be given an authInfo that someone knows"
	case len(values.Fields) > 0: // any of them may move it
		return "the registry's own fields cannot be changed"
	case values.NewName != "":
		return "it cannot be renamed"
	}
	return ""
}

// renamesHolder reports whether an update makes a contact stand for someone else,
// which moves every domain that has it as registrant.
func renamesHolder(t profile.Transform) bool {
	return t.Verb == profile.Update && (t.Values.Postal.Name != nil || t.Values.Postal.Organization != nil || t.Values.Email != "" || len(t.Values.Fields) > 0)
}
