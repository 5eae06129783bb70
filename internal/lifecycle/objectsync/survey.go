package objectsync

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// survey is what one reading of the registry shows, and what follows from it.
type survey struct {
	object     *registrar.Object
	departures []registrar.Change
	plan       syncPlan
	// guarded are the objects whose legal holds forbid the plan.
	guarded []registrar.Ref
	// neighbours are the ROIDs on a network's range.
	neighbours []string
	remark     string
}

func (j *job) survey(ctx context.Context) (seen survey, err error) {
	if j.Wish.Type == registrar.Host {
		seen, err = j.surveyHost(ctx)
	} else {
		seen, err = j.surveyNetwork(ctx)
	}
	if err != nil || len(seen.departures) == 0 {
		return seen, err
	}
	// A hold is named even where a server lock came with it: it says whom to ask.
	held, err := j.hold(ctx, seen.guarded)
	if held != "" {
		seen.plan = syncPlan{Obstacle: held}
	}
	return seen, err
}

func (j *job) surveyHost(ctx context.Context) (seen survey, err error) {
	wish := j.Wish
	scene := hostScene{}
	scene.Host, err = j.readHost(ctx, wish.Host)
	onlyToExist := !wish.Absent && wish.RenamedFrom == "" && len(wish.Addresses) == 0 && len(wish.Statuses) == 0
	if onlyToExist && errors.Is(err, eppclient.CodeAuthorizationError) {
		return survey{remark: "it exists, and another registrar sponsors it"}, nil
	} else if err != nil {
		return seen, err
	}
	// Once the host has been seen under its new name, the old one is anybody's.
	if wish.RenamedFrom != "" && j.ROID == "" {
		switch former, err := j.readHost(ctx, wish.RenamedFrom); {
		case err != nil:
			return seen, err
		case former == nil && scene.Host == nil:
			return blocked("neither %s nor %s exists, so there is nothing to rename", wish.RenamedFrom, wish.Host), nil
		case former != nil && scene.Host != nil:
			return blocked("%s cannot be renamed, because %s exists too", wish.RenamedFrom, wish.Host), nil
		case former != nil:
			scene.Host = former
		}
	}
	seen.object, seen.departures, seen.guarded = scene.Host, wish.Departures(scene.Host), []registrar.Ref{wish.Ref()}
	if host := scene.Host; host != nil {
		if host.Name == wish.Host {
			j.ROID = host.ROID
		}
		scene.OwesLock = host.ID != 0 && host.ID == j.Effort.OwedTo
		if scene.OwesLock && (host.Statuses.Has(registrar.ClientUpdateProhibited) || dropsLock(wish)) {
			scene.OwesLock, j.Effort.OwedTo = false, 0
		}
	}
	if len(seen.departures) > 0 {
		if scene.Above, err = j.superordinate(ctx, wish.Host); err != nil {
			return seen, err
		}
		if scene.Host != nil && scene.Host.Name != wish.Host {
			if scene.AboveFormer, err = j.superordinate(ctx, scene.Host.Name); err != nil {
				return seen, err
			}
			seen.guarded = append(seen.guarded, scene.Host.Ref)
		}
	}
	for _, name := range []string{scene.Above.Name, scene.AboveFormer.Name} {
		if name != "" {
			seen.guarded = append(seen.guarded, registrar.Ref{Type: registrar.Domain, Name: name})
		}
	}
	seen.plan = planHost(j.Account(), wish, scene)
	return seen, nil
}

func blocked(format string, args ...any) survey {
	return survey{plan: syncPlan{Obstacle: fmt.Sprintf(format, args...)}}
}

// superordinate finds the domain that a host name lies under, label by label: in
// the database if it can, and else by asking the registry.
func (j *job) superordinate(ctx context.Context, host string) (above superordinate, err error) {
	var candidates []string // the shortest first
	for name := host; strings.Contains(name, "."); _, name, _ = strings.Cut(name, ".") {
		switch known, err := j.Store.Object(ctx, j.Registry, registrar.Ref{Type: registrar.Domain, Name: name}); {
		case err == nil && known.State != registrar.Purged:
			above.Name = name
			above.Domain, err = j.readDomain(ctx, name)
			return above, err
		case err != nil && !errors.Is(err, store.ErrNotFound):
			return above, err
		}
		if slices.Contains(j.registry.TLDs, name) {
			break
		}
		candidates = slices.Insert(candidates, 0, name)
	}
	tlds := j.registry.TLDs
	inZone := slices.ContainsFunc(tlds, func(tld string) bool { return strings.HasSuffix(host, "."+tld) })
	if len(candidates) == 0 || !inZone && len(tlds) > 0 {
		return above, nil
	}
	for _, name := range candidates {
		domain, err := j.readDomain(ctx, name)
		// A registry may refuse a name of some other TLD in any way.
		if failure, ok := errors.AsType[lookupError](err); ok && !inZone && failure.hopeless {
			continue
		}
		if err != nil || domain != nil {
			return superordinate{Name: name, Domain: domain}, err
		}
	}
	if inZone {
		above.Name = candidates[0]
	}
	return above, nil
}

func (j *job) surveyNetwork(ctx context.Context) (seen survey, err error) {
	wish := j.Wish
	found, err := j.readRange(ctx, wish.Range)
	if err != nil {
		return seen, err
	}
	network, obstacle := pickNetwork(j.Account(), wish, j.ROID, found.networks)
	if err := j.noteNetwork(ctx, found, network); err != nil {
		return seen, err
	}
	if obstacle != "" {
		return blocked("%s", obstacle), nil
	}
	scene := networkScene{Network: network}
	seen.object, seen.departures, seen.neighbours = network, wish.Departures(network), found.roids()
	if network == nil && wish.Absent && len(seen.neighbours) > 0 {
		seen.remark = "left alone on its range: " + strings.Join(seen.neighbours, ", ")
	}
	if network != nil {
		if rival, err := j.rival(ctx, network.Name); err != nil || rival != "" {
			return blocked("%s already has the desired state %s: forget that one first", network.Ref, rival), err
		}
		j.ROID, scene.Children, seen.guarded = network.Name, found.children[network.Name], []registrar.Ref{network.Ref}
	}
	switch {
	case j.caller == dryRun && wish.Absent:
		scene.Children, err = j.Store.SparedByDryRun(ctx, j.planning, j.Registry, scene.Children)
	case j.caller != dryRun && (network == nil) != wish.Absent:
		scene.Unmet, err = j.Store.UnmetWishesAround(ctx, j.Registry, wish.Range, j.ID)
	}
	seen.plan = planNetwork(j.Account(), wish, scene)
	return seen, err
}

// rival names another desired state for the same network. Two would undo each other.
func (j *job) rival(ctx context.Context, roid string) (string, error) {
	if j.ROID == roid || j.Wish.ROID != "" {
		return "", nil
	}
	others, err := j.Store.WishesAbout(ctx, j.Registry, registrar.Network, roid)
	if err != nil || len(others) == 0 {
		return "", err
	}
	return others[0].Name, nil
}

// hold describes an open legal hold on one of the objects, if there is any.
// Frames are stored before they are applied, so it applies them first.
func (j *job) hold(ctx context.Context, guarded []registrar.Ref) (string, error) {
	if len(guarded) == 0 {
		return "", nil
	}
	if err := j.Ingester.ApplyAllPending(ctx, j.Account()); err != nil {
		return "", err
	}
	for _, ref := range guarded {
		object, err := j.Store.Object(ctx, j.Registry, ref)
		if errors.Is(err, store.ErrNotFound) {
			continue
		} else if err != nil {
			return "", err
		}
		holds, err := j.Store.Holds(ctx, object.ID)
		if err != nil {
			return "", err
		}
		if len(holds) > 0 {
			return fmt.Sprintf("%s is under a legal hold: %s", ref, strings.Join(registrar.Texts(holds), ", ")), nil
		}
	}
	return "", nil
}
