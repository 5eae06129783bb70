package sandbox

import (
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"net/http"
	"net/netip"
	"time"
)

const maxControlBody = 64 << 20

// Status is an overview of a registry.
type Status struct {
	Mode    Mode
	Now     time.Time
	Objects map[ObjectType]int
	Usage   map[string]Usage
	Reviews []Review
	Policy  Policy
	Faults  Faults
}

// Status returns an overview.
func (r *Registry) Status() Status {
	s := Status{Mode: r.Mode(), Reviews: r.Reviews(), Objects: map[ObjectType]int{}, Usage: map[string]Usage{}}
	r.lock()
	defer r.unlock()
	s.Now, s.Policy, s.Faults = r.now, r.policy.clone(), r.faults.clone()
	for ref := range r.objects {
		s.Objects[ref.Type]++
	}
	for id := range r.accounts {
		s.Usage[id] = r.usage(id)
	}
	return s
}

// The bodies of control requests that have more than one argument.
type (
	legalRequest struct {
		Action  LegalAction
		Cause   Cause
		Domains []string
	}
	objectRequest struct {
		Object  Ref
		Gaining string
		Status  TransferStatus
		Approve bool
	}
	purgeRequest struct {
		Cause   Cause
		Objects []Ref
	}
	accountRequest struct {
		Account string
		Amount  Money
		Text    string
		Frames  []Raw
	}
	nothing struct{}
)

// ControlHandler lets another process steer the registry through a [Client]. It answers only
// loopback callers that present the token, and nobody when the token is empty.
func (r *Registry) ControlHandler(token string) http.Handler {
	mux := http.NewServeMux()
	query(mux, "status", func(nothing) (Status, error) { return r.Status(), nil })
	query(mux, "ledger", func(nothing) (Ledger, error) { return r.Ledger(), nil })
	query(mux, "domain", func(name string) (*Domain, error) {
		if d, ok := r.Domain(name); ok {
			return d, nil
		}
		return nil, fmt.Errorf("%s does not exist", DomainRef(name))
	})
	action(mux, "seed", r.seedEntries)
	action(mux, "legal", func(q legalRequest) error { return r.Legal(q.Action, q.Cause, q.Domains...) })
	action(mux, "edit", r.Edit)
	action(mux, "purge", func(q purgeRequest) error { return r.Purge(q.Cause, q.Objects...) })
	action(mux, "decide", func(q objectRequest) error { return r.Decide(q.Object, q.Approve) })
	action(mux, "request-transfer", func(q objectRequest) error { return r.RequestTransfer(q.Object, q.Gaining) })
	action(mux, "end-transfer", func(q objectRequest) error { return r.EndTransfer(q.Object, q.Status) })
	action(mux, "advance", r.Advance)
	action(mux, "announce", r.Announce)
	action(mux, "notify", func(q accountRequest) error { return r.Notify(q.Account, q.Text) })
	action(mux, "enqueue", func(q accountRequest) error { return r.Enqueue(q.Account, q.Frames...) })
	action(mux, "balance", func(q accountRequest) error { return r.SetBalance(q.Account, q.Amount) })
	action(mux, "low-balance", func(q accountRequest) error { return r.LowBalance(q.Account, q.Amount) })
	action(mux, "policy", r.SetPolicy)
	action(mux, "faults", r.SetFaults)
	action(mux, "inject", r.Inject)
	for name, do := range map[string]func(){
		"clear-injected": r.ClearInjected, "drop-connections": r.DropConnections, "expire-sessions": r.ExpireSessions,
	} {
		action(mux, name, func(nothing) error { do(); return nil })
	}

	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		from, err := netip.ParseAddrPort(req.RemoteAddr)
		switch {
		case err != nil || !from.Addr().IsLoopback():
			http.Error(w, "the sandbox takes control requests only from loopback", http.StatusForbidden)
		case token == "" || subtle.ConstantTimeCompare([]byte(req.Header.Get("Authorization")), []byte("Bearer "+token)) != 1:
			http.Error(w, "wrong control token", http.StatusUnauthorized)
		default:
			mux.ServeHTTP(w, req)
		}
	})
}

func (r *Registry) seedEntries(entries []entry) error {
	var objects []Object
	for _, e := range entries {
		if o := e.object(); o != nil {
			objects = append(objects, o)
		}
	}
	return r.Seed(objects...)
}

func action[In any](mux *http.ServeMux, name string, do func(In) error) {
	query(mux, name, func(in In) (nothing, error) { return nothing{}, do(in) })
}

func query[In, Out any](mux *http.ServeMux, name string, do func(In) (Out, error)) {
	mux.HandleFunc("POST /"+name, func(w http.ResponseWriter, req *http.Request) {
		var in In
		body := json.NewDecoder(http.MaxBytesReader(w, req.Body, maxControlBody))
		body.DisallowUnknownFields()
		if err := body.Decode(&in); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		out, err := do(in)
		if err != nil {
			http.Error(w, err.Error(), http.StatusUnprocessableEntity)
			return
		}
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(out)
	})
}
