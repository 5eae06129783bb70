// Package profiletest runs an operator's requests against a mode of the sandbox,
// in the test's own process. It does what the workflows would, without Temporal.
package profiletest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/lifecycle/audit"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase/registrarlock"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Actor makes every request.
const Actor registrar.Actor = "cli:test"

// Rig is an account whose registry has been reached once.
type Rig struct {
	*enginetest.Rig
	Operator *ops.Operator
}

// New starts a registry in a mode. Settings are more keys of the account, in YAML's
// flow style, such as "profile: verisign, tlds: [net]". When the test ends, every
// command that was sent is checked against the registry's schemas.
func New(t *testing.T, mode sandbox.Mode, settings string, options ...sandboxtest.Option) *Rig {
	t.Helper()
	r := NewUnchecked(t, mode, settings, options...)
	t.Cleanup(func() { r.Registry.ValidateCommands() })
	return r
}

// NewUnchecked is [New] for a test that sends what the schemas forbid.
func NewUnchecked(t *testing.T, mode sandbox.Mode, settings string, options ...sandboxtest.Option) *Rig {
	t.Helper()
	server := sandboxtest.Start(t, append(options, sandboxtest.WithMode(mode))...)
	cfg, err := config.Parse(fmt.Appendf(nil, `
secret_key: %s
database: {url: "postgres://unused.invalid/"}
registries:
  example: {address: %q, client_id: %s, password: %s, tls: {ca_file: %q}, commands_per_second: 10000, %s}`,
		secret.GenerateKey().Reveal(), server.Endpoint(), sandboxtest.ClientX, sandboxtest.PasswordX, server.CAFile, settings), t.TempDir())
	server.Must(err)
	r := &Rig{Rig: enginetest.New(t, server, func(account *config.Registry) { *account = *cfg.Registries["example"] })}
	r.Keys = cfg.Keyring()
	r.Operator = ops.New(cfg, r.Store, noWorkflows{})
	r.Drain()
	return r
}

// noWorkflows is a Temporal that starts nothing.
type noWorkflows struct{ client.Client }

func (noWorkflows) CheckHealth(context.Context, *client.CheckHealthRequest) (*client.CheckHealthResponse, error) {
	return &client.CheckHealthResponse{}, nil
}

func (noWorkflows) SignalWithStartWorkflow(context.Context, string, string, any, client.StartWorkflowOptions, any, ...any) (client.WorkflowRun, error) {
	return nil, nil
}

// Domain names a domain in a request.
func Domain(name string) ops.Target { return ops.Target{Type: registrar.Domain, Name: name} }

// Setup returns how the account was spoken to.
func (r *Rig) Setup() *profile.Setup {
	r.T.Helper()
	setup, err := r.Guard.Setup(r.T.Context())
	r.Must(err)
	return setup
}

// Drain reads the queue to its end.
func (r *Rig) Drain() {
	r.T.Helper()
	_, err := poll.New(r.Store, r.Ingester, poll.Options{Logger: testenv.Logger(r.T)}).Drain(r.T.Context(), []*sessions.Pool{r.Pool})
	r.Must(err)
}

// Ask records a change, or returns why it is refused at once.
func (r *Rig) Ask(kind registrar.ActionKind, target ops.Target, spec registrar.ActionSpec) (ops.Action, error) {
	return r.Operator.Change(r.T.Context(), ops.ChangeRequest{Target: target, Kind: kind, Spec: spec, Actor: Actor})
}

// Change carries out a change, which must then be in the state.
func (r *Rig) Change(kind registrar.ActionKind, target ops.Target, spec registrar.ActionSpec, want registrar.ActionState) ops.Action {
	r.T.Helper()
	asked, err := r.Ask(kind, target, spec)
	r.Must(err)
	return r.AdvanceAction(asked.ID, want)
}

// AdvanceAction works on an action, which must then be in the state.
func (r *Rig) AdvanceAction(id registrar.ActionID, want registrar.ActionState) ops.Action {
	r.T.Helper()
	r.Must(action.Runner{Guard: r.Guard, Keys: r.Keys}.Advance(r.T.Context(), id))
	latest, err := r.Operator.Action(r.T.Context(), id)
	r.Must(err)
	if latest.State != want {
		r.T.Fatalf("the %s is %s (%s), want %s", latest.Title(), latest.State, latest.Reason, want)
	}
	return latest
}

// Renew carries out a renewal, which must then be in the state.
func (r *Rig) Renew(request ops.RenewRequest, want registrar.RenewalState) ops.Renewal {
	r.T.Helper()
	request.Actor = Actor
	order, err := r.Operator.Renew(r.T.Context(), request)
	r.Must(err)
	r.Must(renewal.New(r.Guard).Advance(r.T.Context(), order.ID))
	order, err = r.Operator.Renewal(r.T.Context(), order.ID)
	r.Must(err)
	if order.State != want {
		r.T.Fatalf("the %s is %s (%s), want %s", order.Title(), order.State, order.Reason, want)
	}
	return order
}

// RequestTransfer sends a transfer request, which must then be in the state.
func (r *Rig) RequestTransfer(request ops.TransferRequest, want registrar.TransferState) ops.Transfer {
	r.T.Helper()
	request.Actor = Actor
	_, err := r.Operator.RequestTransfer(r.T.Context(), request)
	r.Must(err)
	return r.AdvanceTransfer(request.Target, want)
}

// AdvanceTransfer reads the queue, and works on an object's latest transfer, which must then be in the state.
func (r *Rig) AdvanceTransfer(target ops.Target, want registrar.TransferState) ops.Transfer {
	r.T.Helper()
	ctx := r.T.Context()
	r.Drain()
	latest, err := r.Operator.FindTransfer(ctx, target)
	r.Must(err)
	r.Must(transfer.ApplyRules(ctx, r.Store, latest.ID, r.Account.Transfers.Outgoing))
	r.Must(transfer.Runner{Guard: r.Guard, Keys: r.Keys}.Advance(ctx, latest.ID))
	latest, err = r.Operator.Transfer(ctx, latest.ID)
	r.Must(err)
	if latest.State != want || latest.Settling {
		r.T.Fatalf("the %s is %s (%s), want %s: %+v", latest.Title(), latest.State, latest.Reason, want, latest)
	}
	return latest
}

// Lock opens a UDRP case on a stored domain, and returns how its registrar lock then stands.
func (r *Rig) Lock(name string) registrar.CaseObject {
	r.T.Helper()
	domain := registrar.Ref{Type: registrar.Domain, Name: name}
	id := r.OpenCase(registrar.LegalUDRP, "D-"+name, time.Now().Add(time.Hour), domain)
	r.Must(registrarlock.Runner{Guard: r.Guard}.Settle(r.T.Context(), id, domain))
	return r.CaseObject(id, domain)
}

// Audit looks up every stored object, and returns the finished audit.
func (r *Rig) Audit() registrar.Audit {
	r.T.Helper()
	opened, err := audit.Open(r.T.Context(), r.Store, store.NewAudit{
		Registry: r.Account.Name, Actor: Actor, WorkflowID: "audit", Key: rand.Text(), TimeBudget: time.Hour, MaxMissingShare: 1,
	})
	r.Must(err)
	finished, err := audit.New(r.Store, r.Pool).WorkOn(r.T.Context(), opened.ID, func(registrar.Progress) {})
	r.Must(err)
	return finished
}

// WantLacking checks that a request was refused at once, because the registry has no such job.
func (r *Rig) WantLacking(err error, job profile.Job) {
	r.T.Helper()
	lack, found := errors.AsType[*profile.Unsupported](err)
	if !found || lack.Job != job || lack.Instead == "" || !errors.Is(err, ops.ErrRefused) {
		r.T.Errorf("got %v, want a refusal because the registry has no %s", err, job)
	}
}

// WantSent checks that the last command of a kind holds each of the texts.
func (r *Rig) WantSent(kind sandbox.Kind, texts ...string) {
	r.T.Helper()
	sent := r.Registry.Commands(kind)
	if len(sent) == 0 {
		r.T.Fatalf("no %s was sent", kind)
	}
	for _, text := range texts {
		if frame := string(sent[len(sent)-1].Frame); !strings.Contains(frame, text) {
			r.T.Errorf("the last %s lacks %q:\n%s", kind, text, frame)
		}
	}
}

// WantCharged checks everything that the registry has charged, as in "create 20.00".
func (r *Rig) WantCharged(charges ...string) {
	r.T.Helper()
	got := registrar.Map(r.Registry.Ledger().Charges, func(c sandbox.Charge) string { return fmt.Sprint(c.Operation, " ", c.Amount) })
	testenv.Want(r.T, "charges", strings.Join(got, ", "), strings.Join(charges, ", "))
}

// WantReason checks that a reason holds each of the texts.
func (r *Rig) WantReason(reason string, texts ...string) {
	r.T.Helper()
	for _, text := range texts {
		if !strings.Contains(reason, text) {
			r.T.Errorf("the reason lacks %q: %s", text, reason)
		}
	}
}
