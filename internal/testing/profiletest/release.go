package profiletest

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
)

// Release releases a domain, and does the worker's part while the request waits.
func (r *Rig) Release(name string) (release ops.Release, err error) {
	r.T.Helper()
	ctx, returned := r.T.Context(), make(chan struct{})
	go func() {
		defer close(returned)
		release, err = r.Operator.Release(ctx, Domain(name), Actor)
	}()
	for waiting := true; waiting; {
		select {
		case <-returned:
			waiting = false
		case <-time.After(10 * time.Millisecond):
		}
		open, err := r.Store.Actions(ctx, store.ActionFilter{Object: registrar.Ref{Type: registrar.Domain, Name: name}, OnlyOpen: true})
		r.Must(err)
		for _, asked := range open {
			r.Retry(func(ctx context.Context) error {
				return action.Runner{Guard: r.Guard, Keys: r.Keys}.Advance(ctx, asked.ID)
			})
		}
	}
	return release, err
}

// WantRegistrysCode releases a domain, and checks that the caller gets the code
// which the registry has, and that the database does not keep it.
func (r *Rig) WantRegistrysCode(name string) {
	r.T.Helper()
	release, err := r.Release(name)
	r.Must(err)
	if domain, _ := r.Registry.Domain(name); release.AuthInfo == "" || release.AuthInfo == sandboxtest.AuthInfo || release.AuthInfo != domain.AuthInfo {
		r.T.Errorf("the release of %s did not give the registry's own code", name)
	}
	if _, err := r.Store.TakeIssuedCode(r.T.Context(), release.ID); !errors.Is(err, store.ErrNotFound) {
		r.T.Errorf("the code is still stored: %v", err)
	}
}
