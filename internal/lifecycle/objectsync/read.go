package objectsync

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
)

// retryPause is the wait before a second try, and grows with each further one.
const retryPause = 500 * time.Millisecond

// lookupError means that the registry is there, and will not tell of one object.
// Unlike an outage, that must not delay the other objects.
type lookupError struct {
	error
	hopeless bool
}

// ask runs a query, a few times if need be.
func (j *job) ask(ctx context.Context, query func(context.Context, sessions.Reader) error) error {
	for try := 1; ; try++ {
		var queryErr error
		err := j.Pool.Do(ctx, j.priority(), func(ctx context.Context, session sessions.Reader) error {
			queryErr = query(ctx, session)
			return queryErr
		})
		switch {
		case err == nil || queryErr == nil || !errors.Is(err, queryErr) || ctx.Err() != nil:
			return err
		case objectinfo.Hopeless(err) || try == maxTries:
			return lookupError{error: err, hopeless: objectinfo.Hopeless(err)}
		}
		if err := retry.Sleep(ctx, time.Duration(try)*retryPause); err != nil {
			return err
		}
	}
}

// readHost returns a host as the registry has it now, or nil.
func (j *job) readHost(ctx context.Context, name string) (*registrar.Object, error) {
	return j.read(ctx, registrar.Ref{Type: registrar.Host, Name: name})
}

func (j *job) readDomain(ctx context.Context, name string) (*registrar.Object, error) {
	return j.read(ctx, registrar.Ref{Type: registrar.Domain, Name: name})
}

func (j *job) read(ctx context.Context, ref registrar.Ref) (*registrar.Object, error) {
	var seen ingest.Observation
	err := j.ask(ctx, func(ctx context.Context, session sessions.Reader) (err error) {
		seen, err = objectinfo.Fetch(ctx, session, registrar.Object{Ref: ref})
		return err
	})
	if err != nil {
		return nil, err
	}
	object := objectOf(seen)
	id, err := j.note(ctx, seen)
	if object != nil {
		object.ID = id
	}
	return object, err
}

func objectOf(seen ingest.Observation) *registrar.Object {
	if seen.Snapshot == nil {
		return nil
	}
	return &registrar.Object{Ref: seen.Ref, Snapshot: seen.Snapshot.Normalized()}
}

// note brings the database in line with what was read, and returns the object's id.
func (j *job) note(ctx context.Context, seen ingest.Observation) (registrar.ObjectID, error) {
	if j.caller == dryRun {
		return 0, nil
	}
	seen.Cause.Action = ingest.SyncAction
	if len(j.Effort.Push.Accepted) > 0 && seen.Ref.Type == j.Wish.Type {
		seen.Cause.Source, seen.Cause.Who = registrar.SourceCommand, string(j.actor())
	}
	facts, err := j.Ingester.Observe(ctx, j.Account(), seen)
	if err != nil {
		return 0, err
	}
	return facts[0].Object.ID, nil
}

// onRange is every network that has one range.
type onRange struct {
	askedAt  time.Time
	networks []registrar.Object
	children map[string][]string // by ROID
}

func (r onRange) roids() []string {
	roids := make([]string, len(r.networks))
	for i, network := range r.networks {
		roids[i] = network.Name
	}
	return roids
}

func (j *job) readRange(ctx context.Context, span registrar.Range) (found onRange, err error) {
	err = j.ask(ctx, func(ctx context.Context, session sessions.Reader) (err error) {
		found, err = rangeInfo(ctx, session, span)
		return err
	})
	return found, err
}

func rangeInfo(ctx context.Context, session sessions.Reader, span registrar.Range) (onRange, error) {
	found := onRange{askedAt: time.Now(), children: map[string][]string{}}
	result, err := session.NetworkInfo(ctx, eppclient.NetworkRef{Range: profile.IPRange(span)})
	if errors.Is(err, eppclient.CodeObjectDoesNotExist) {
		return found, nil
	} else if err != nil {
		return found, fmt.Errorf("look up network %s: %w", span, err)
	}
	for _, network := range result.Networks {
		// An answer about the enclosing block is not about the range that was asked for.
		if network.Range != profile.IPRange(span) {
			continue
		}
		ref := registrar.Ref{Type: registrar.Network, Name: network.ROID}
		found.networks = append(found.networks, registrar.Object{Ref: ref, Snapshot: interpret.Network(&network).Normalized()})
		for _, child := range network.Children {
			found.children[ref.Name] = append(found.children[ref.Name], child.ROID)
		}
	}
	return found, nil
}

// noteNetwork records the desired network, and that the one meant before is gone.
func (j *job) noteNetwork(ctx context.Context, found onRange, network *registrar.Object) error {
	cause := registrar.Cause{At: found.askedAt, Source: registrar.SourceInfo}
	if network != nil {
		if _, err := j.note(ctx, ingest.Observation{Ref: network.Ref, Snapshot: &network.Snapshot, Cause: cause}); err != nil {
			return err
		}
	}
	if j.ROID == "" || slices.Contains(found.roids(), j.ROID) {
		return nil
	}
	// A ROID that was stated with the wrong range says nothing of its network.
	ref := registrar.Ref{Type: registrar.Network, Name: j.ROID}
	known, err := j.Store.Registrations(ctx, ref)
	if err != nil || !slices.ContainsFunc(known, func(o registrar.Object) bool { return o.Registry == j.Registry && o.Range() == j.Wish.Range }) {
		return err
	}
	_, err = j.note(ctx, ingest.Observation{Ref: ref, State: registrar.Purged, Cause: cause})
	return err
}

// locate returns the object of a step as it is now, or nil.
func (j *job) locate(ctx context.Context, session sessions.Reader, step registrar.SyncStep) (*registrar.Object, error) {
	command := step.Command
	if command.Object.Type == registrar.Host {
		seen, err := objectinfo.Fetch(ctx, session, registrar.Object{Ref: command.Object})
		if err == nil && seen.Snapshot == nil && command.NewName != "" {
			seen, err = objectinfo.Fetch(ctx, session, registrar.Object{Ref: registrar.Ref{Type: registrar.Host, Name: command.NewName}})
		}
		return objectOf(seen), err
	}
	found, err := rangeInfo(ctx, session, command.Range)
	for _, network := range found.networks {
		created := command.Verb == registrar.SyncCreate && !slices.Contains(step.Neighbours, network.Name) &&
			j.Account().StateOf(network.Snapshot) == registrar.Active
		if created || network.Ref == command.Object {
			return &network, nil
		}
	}
	return nil, err
}

func (e lookupError) Unwrap() error { return e.error }
