// Package objectinfo asks a registry how an object stands.
package objectinfo

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// ErrNoRange means that a network cannot be asked about: info needs its range.
var ErrNoRange = errors.New("its address range is not known")

// Fetch sends an info command for an object, of which it needs the Ref and, for a
// network, the range. The observation's state is Purged, with no snapshot, if
// the registry says that there is no such object. Any other refusal is an error:
// a failed lookup says nothing about the object.
func Fetch(ctx context.Context, session sessions.Reader, object registrar.Object) (ingest.Observation, error) {
	seen := ingest.Observation{
		Ref:   object.Ref,
		Cause: registrar.Cause{At: time.Now(), Source: registrar.SourceInfo, Action: "info"},
	}
	snapshot, err := info(ctx, session, object)
	switch {
	case errors.Is(err, eppclient.CodeObjectDoesNotExist):
		seen.State = registrar.Purged
	case errors.Is(err, eppclient.CodeAuthorizationError):
		return ingest.Observation{}, fmt.Errorf("look up %s: it is not ours, or we may not see it: %w", object.Ref, err)
	case err != nil:
		return ingest.Observation{}, fmt.Errorf("look up %s: %w", object.Ref, err)
	default:
		seen.Snapshot = &snapshot
	}
	return seen, nil
}

func info(ctx context.Context, session sessions.Reader, object registrar.Object) (registrar.Snapshot, error) {
	snapshot, reply, err := standardInfo(ctx, session, object)
	read := session.Setup().Profile.ReadInfo
	if err != nil || read == nil {
		return snapshot, err
	}
	err = read(ctx, session, object.Ref, reply, &snapshot)
	if errors.Is(err, eppclient.CodeObjectDoesNotExist) {
		err = errors.New(err.Error()) // it is another object that is missing
	}
	return snapshot.Normalized(), err
}

func standardInfo(ctx context.Context, session sessions.Reader, object registrar.Object) (none registrar.Snapshot, _ *eppclient.Response, _ error) {
	switch object.Type {
	case registrar.Domain:
		domain, err := session.DomainInfo(ctx, eppclient.DomainQuery{Name: object.Name})
		if err != nil {
			return none, nil, err
		}
		return domainWithGlue(domain), domain.Response, nil
	case registrar.Host:
		host, err := session.HostInfo(ctx, object.Name)
		if err != nil {
			return none, nil, err
		}
		return interpret.Host(host), host.Response, nil
	case registrar.Contact:
		contact, err := session.ContactInfo(ctx, eppclient.ContactQuery{ID: object.Name})
		if err != nil {
			return none, nil, err
		}
		return interpret.Contact(contact), contact.Response, nil
	}
	return networkInfo(ctx, session, object)
}

func domainWithGlue(domain *eppclient.Domain) registrar.Snapshot {
	snapshot := interpret.Domain(domain)
	for _, server := range domain.Nameservers {
		if len(server.Addresses) > 0 {
			if snapshot.Glue == nil {
				snapshot.Glue = registrar.Glue{}
			}
			snapshot.Glue[server.Name] = server.Addresses
		}
	}
	return snapshot
}

// Ask is [Fetch] on one of the pool's sessions.
func Ask(ctx context.Context, pool *sessions.Pool, priority sessions.Priority, object registrar.Object) (seen ingest.Observation, err error) {
	err = pool.Do(ctx, priority, func(ctx context.Context, session sessions.Reader) (err error) {
		seen, err = Fetch(ctx, session, object)
		return err
	})
	return seen, err
}

func networkInfo(ctx context.Context, session sessions.Reader, network registrar.Object) (none registrar.Snapshot, _ *eppclient.Response, _ error) {
	if network.Range().IsZero() {
		return none, nil, ErrNoRange
	}
	span := profile.IPRange(network.Range())
	result, err := session.NetworkInfo(ctx, eppclient.NetworkRef{Range: span, ROID: network.Name})
	if err != nil {
		return none, nil, err
	}
	// Some registries answer with every network on the range, whatever the ROID.
	for i := range result.Networks {
		if result.Networks[i].ROID == network.Name {
			return interpret.Network(&result.Networks[i]), result.Response, nil
		}
	}
	return none, nil, eppclient.CodeObjectDoesNotExist
}

// Hopeless reports whether a lookup that failed with err would fail again, for
// a fault of the object's. Trouble with connecting or logging in never is.
func Hopeless(err error) bool {
	if _, connecting := errors.AsType[*eppclient.DialError](err); connecting {
		return false
	}
	_, badName := errors.AsType[*eppclient.FieldError](err)
	code := eppclient.CodeOf(err)
	// From 2400 on it is the server that has trouble; the other two are the session's.
	refusedForGood := code != 0 && code < 2400 && code != eppclient.CodeUseError && code != eppclient.CodeAuthenticationError
	return badName || refusedForGood || errors.Is(err, ErrNoRange)
}
