package action

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// reading is what the registry has shown of an action's object.
type reading struct {
	registrar.Sighting
	// observation is nil if the look showed nothing to record.
	observation *ingest.Observation
}

// look asks the registry about an action's object. It sends only queries.
func look(ctx context.Context, session sessions.Reader, account registrar.Account, action store.Action) (reading, error) {
	if action.Kind == registrar.ActionCreate && action.Object.Type == registrar.Network {
		return lookAtRange(ctx, session, account, action)
	}
	seen, err := lookAt(ctx, session, account, action.Target(), action.Range)
	if ticketOpen := session.Setup().Profile.TicketOpen; err == nil && seen.Ours == nil && action.Ticket != "" && ticketOpen != nil {
		// A plain info may not find an application, or may find another registrar's.
		switch open, err := ticketOpen(ctx, session, action.Target(), action.Ticket); {
		case open:
			return reading{Sighting: registrar.Sighting{Reserved: true}}, nil
		case err != nil && !objectinfo.Hopeless(err):
			return reading{}, err
		}
	}
	switch {
	case err != nil || seen.Ours != nil || seen.Foreign:
	case action.Kind == registrar.ActionCreate:
		seen.Reserved, err = isReserved(ctx, session, action.Target())
	case action.Spec.NewName != "" && action.Baseline != nil && action.Baseline.Ours != nil:
		renamed, err := lookAt(ctx, session, account, registrar.Ref{Type: registrar.Host, Name: action.Spec.NewName}, action.Range)
		renamed.Renamed = renamed.Ours != nil && renamed.Ours.ROID == action.Baseline.Ours.ROID
		if renamed.Renamed || err != nil {
			return renamed, err
		}
	}
	return seen, err
}

func lookAt(ctx context.Context, session sessions.Reader, account registrar.Account, ref registrar.Ref, span registrar.Range) (reading, error) {
	observation, err := objectinfo.Fetch(ctx, session, registrar.Object{Ref: ref, Snapshot: registrar.Snapshot{FirstAddress: span.First, LastAddress: span.Last}})
	switch {
	case errors.Is(err, eppclient.CodeAuthorizationError):
		return reading{Sighting: registrar.Sighting{Foreign: true, Hidden: true}}, nil
	case err != nil:
		return reading{}, err
	}
	seen := reading{observation: &observation}
	if snapshot := observation.Snapshot; snapshot != nil {
		seen.Foreign = account.StateOf(*snapshot) == registrar.TransferredAway
		if !seen.Foreign {
			seen.Ours = snapshot
		}
	}
	return seen, nil
}

func isReserved(ctx context.Context, session sessions.Reader, ref registrar.Ref) (bool, error) {
	check := session.CheckDomains
	switch ref.Type {
	case registrar.Host:
		check = session.CheckHosts
	case registrar.Contact:
		check = session.CheckContacts
	}
	result, err := check(ctx, []string{ref.Name})
	if err != nil {
		if objectinfo.Hopeless(err) {
			return false, nil // a registry without check leaves info to decide
		}
		return false, err
	}
	return slices.ContainsFunc(result.Objects, func(o eppclient.Availability) bool { return !o.Available }), nil
}

// lookAtRange finds the network that an action creates. Others can share its
// range, so it is the one of ours, for its organization, that was not there before.
func lookAtRange(ctx context.Context, session sessions.Reader, account registrar.Account, action store.Action) (reading, error) {
	var seen reading
	cause := registrar.Cause{At: time.Now(), Source: registrar.SourceInfo, Action: "info"}
	result, err := session.NetworkInfo(ctx, eppclient.NetworkRef{Range: profile.IPRange(action.Range)})
	if errors.Is(err, eppclient.CodeObjectDoesNotExist) {
		result, err = &eppclient.NetworkResult{}, nil
	}
	if err != nil {
		return seen, err
	}
	if action.ROID != "" {
		seen.observation = &ingest.Observation{Ref: registrar.Ref{Type: registrar.Network, Name: action.ROID}, State: registrar.Purged, Cause: cause}
	}
	for i := range result.Networks {
		network := interpret.Network(&result.Networks[i])
		seen.Neighbours = append(seen.Neighbours, network.ROID)
		isNew := action.ROID == "" && action.Baseline != nil && !slices.Contains(action.Baseline.Neighbours, network.ROID) &&
			account.StateOf(network) == registrar.Active && strings.EqualFold(network.Organization, action.Spec.Organization)
		if isNew || network.ROID == action.ROID {
			seen.Ours = &network
			seen.observation = &ingest.Observation{Ref: registrar.Ref{Type: registrar.Network, Name: network.ROID}, Snapshot: &network, Cause: cause}
		}
	}
	return seen, nil
}
