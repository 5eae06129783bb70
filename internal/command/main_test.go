package command

import (
	"context"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	shop    = "shop.example"
	newCode = "n3w<&>Auth-Code-0123456789"
)

// rig is a registry and a database, for any number of replicas.
type rig struct {
	t        *testing.T
	registry *sandboxtest.Server
	database string
	store    *store.Store
	account  config.Registry
	keys     *secret.Keyring
}

func newRig(t *testing.T) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t), database: testenv.Database(t)}
	r.registry.SeedDomains(sandboxtest.ClientX, shop)
	r.store, r.account = storetest.Open(t, r.database), *sessionstest.Account(r.registry, "example")
	keys, err := secret.NewKeyring(secret.GenerateKey())
	r.registry.Must(err)
	r.keys = keys
	return r
}

// replica returns another process's guard, with the rig's present settings.
func (r *rig) replica() *Guard { return r.replicaAt(r.database) }

func (r *rig) replicaAt(database string) *Guard {
	db := storetest.Open(r.t, database)
	set := sessions.New(sessionstest.Config(new(r.account)), db, sessions.Options{Logger: testenv.Logger(r.t)})
	r.t.Cleanup(set.Close)
	guard := NewGuard(db, ingest.New(db, r.keys, nil), set.Pools()[0])
	guard.catchUp = time.Millisecond
	return guard
}

func (r *rig) inject(fault sandbox.Fault) { r.registry.Must(r.registry.Inject(fault)) }

// rekey is a command that the registry would carry out twice if it were sent twice.
func rekey() Command {
	return Command{
		Transform: profile.Transform{Verb: profile.Update, Object: registrar.Ref{Type: registrar.Domain, Name: shop}, AuthInfo: eppclient.NewSecret(newCode)},
		Key:       "rekey/" + shop, Kind: "update", Actor: "cli:test",
		Permit: func(context.Context) (string, error) { return "", nil },
		ReadBack: func(ctx context.Context, session sessions.Reader) (Finding, error) {
			domain, err := session.DomainInfo(ctx, eppclient.DomainQuery{Name: shop})
			return Shown(err == nil && !domain.UpdatedAt.IsZero()), err
		},
	}
}

// whileInHand runs work as the command's permit, which is after its journalling and before its sending.
func whileInHand(c Command, work func(context.Context)) Command {
	c.Permit = func(ctx context.Context) (string, error) {
		work(ctx)
		return "", nil
	}
	return c
}

func (r *rig) send(guard *Guard, c Command, want State) Outcome {
	r.t.Helper()
	outcome, err := guard.Send(r.t.Context(), c)
	if outcome.State != want || (err != nil) != (want == TryAgain || want == Unknown) {
		r.t.Fatalf("got %+v and the error %v, want %s", outcome, err, want)
	}
	return outcome
}

// wantUpdates checks the result of each update that the registry saw, and that each was journalled.
func (r *rig) wantUpdates(codes ...int) {
	r.t.Helper()
	var got []int
	clTRIDs := map[string]bool{}
	for _, command := range r.registry.Commands("update") {
		got = append(got, command.Code)
		if _, err := r.store.AttemptByTransaction(r.t.Context(), "example", command.ClTRID, ""); err != nil || clTRIDs[command.ClTRID] {
			r.t.Errorf("clTRID %q is repeated or not in the journal: %v", command.ClTRID, err)
		}
		clTRIDs[command.ClTRID] = true
	}
	if diff := cmp.Diff(codes, got); diff != "" {
		r.t.Errorf("updates at the registry (-want +got):\n%s", diff)
	}
}
