package profiletest

import (
	"crypto/rand"
	"errors"
	"strings"

	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// NewPerson returns a contact to create, and its values.
func NewPerson(id string, fields registrar.Fields) (ops.Target, registrar.ActionSpec) {
	return ops.Target{Type: registrar.Contact, Name: id}, registrar.ActionSpec{
		Email: "ada@shop.example", Voice: new("+44.1135550100"), Fields: fields,
		Postal: registrar.PostalEdit{Name: new("Ada Shaw"), City: new("Leeds"), Country: new("GB")},
	}
}

// LosingReply runs some work, in which the reply to a command of the kind is lost. That must not be sent again.
func (r *Rig) LosingReply(kind sandbox.Kind, work func()) {
	r.T.Helper()
	before := len(r.Registry.Commands(kind))
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Cut: sandbox.CutAfter}))
	work()
	if sent := len(r.Registry.Commands(kind)) - before; sent != 1 {
		r.T.Errorf("%s was sent %d times, want once", kind, sent)
	}
}

// WantInvalid checks that a request was refused at once, with an error that has the text.
func (r *Rig) WantInvalid(err error, text string) {
	r.T.Helper()
	if !errors.Is(err, ops.ErrInvalid) || !strings.Contains(err.Error(), text) {
		r.T.Errorf("got %v, want an invalid request that names %q", err, text)
	}
}

// Sweep runs a renewal sweep in which every name is wanted, and counts its outcomes.
func (r *Rig) Sweep() map[registrar.RenewalOutcome]int {
	r.T.Helper()
	ctx := r.T.Context()
	r.Account.Renewal.DefaultAutoRenew = new(true)
	run, err := renewal.Open(ctx, r.Store, r.Account, registrar.RenewalSweep{Registry: r.Account.Name}, rand.Text())
	r.Must(err)
	_, err = renewal.New(r.Guard).WorkOn(ctx, run, func(registrar.Progress) {})
	r.Must(err)
	report, err := renewal.Finish(ctx, r.Store, run, "test")
	r.Must(err)
	return report.Tally
}
