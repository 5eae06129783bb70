package ops

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// listedInStatus bounds the lists of a status.
const listedInStatus = 50

// Status is the state of the whole installation, as the database has it.
type Status struct {
	At time.Time `json:"at"`
	// Attention says what a person should look at. It is empty when all is well.
	Attention  []Concern       `json:"attention"`
	Registries []AccountStatus `json:"registries"`
	// Outbox covers all registries, whichever was asked for.
	Outbox      []store.Backlog    `json:"outbox"`
	UnreadTypes []store.UnreadType `json:"unread_types"`
}

// AccountStatus is the state of one registry account.
type AccountStatus struct {
	store.RegistryStatus
	// QueuedSince is the queue date of the message fetched last, while more are
	// waiting. Registries do not report the age of the rest.
	QueuedSince time.Time `json:"queued_since,omitzero"`
	// MaintenanceUntil is set during an announced outage.
	MaintenanceUntil time.Time `json:"maintenance_until,omitzero"`
	store.Workload
	// Removed marks a registry that is not in the config, and still has open work.
	Removed bool `json:"removed,omitzero"`
	// LastAudit is the latest audit that has ended.
	LastAudit *registrar.Audit `json:"last_audit,omitzero"`
}

// Status reports on one registry or, for "", on all. It needs neither
// Temporal nor a worker.
func (o *Operator) Status(ctx context.Context, registry registrar.Registry) (Status, error) {
	workloads, err := o.store.Workloads(ctx)
	if err != nil {
		return Status{}, err
	}
	removed := o.removedAccounts(workloads, registry)
	accounts, err := o.registries(registry)
	if err != nil && len(removed) == 0 {
		return Status{}, err
	} else if err != nil {
		accounts = nil
	}
	status := Status{At: time.Now().UTC()}
	if status.Registries, err = o.accountStatuses(ctx, accounts, workloads); err != nil {
		return Status{}, err
	}
	status.Registries = append(status.Registries, removed...)
	if status.Outbox, err = o.store.OutboxBacklog(ctx); err != nil {
		return Status{}, err
	}
	if status.UnreadTypes, err = o.store.UnreadTypes(ctx, registry, listedInStatus); err != nil {
		return Status{}, err
	}
	status.Attention = status.concerns(accounts)
	return status, nil
}

// removedAccounts returns the registries that have open work and are not in the config.
func (o *Operator) removedAccounts(workloads map[registrar.Registry]store.Workload, only registrar.Registry) (removed []AccountStatus) {
	for _, name := range slices.Sorted(maps.Keys(workloads)) {
		status := AccountStatus{Removed: true}
		status.Registry, status.Workload = name, workloads[name]
		if o.config.Registries[name] == nil && (only == "" || only == name) && len(status.removalConcerns()) > 0 {
			removed = append(removed, status)
		}
	}
	return removed
}

func (o *Operator) accountStatuses(ctx context.Context, accounts []*config.Registry, workloads map[registrar.Registry]store.Workload) ([]AccountStatus, error) {
	recorded, err := o.store.RegistryStatuses(ctx)
	if err != nil {
		return nil, err
	}
	statuses := make([]AccountStatus, len(accounts))
	for i, account := range accounts {
		status := &statuses[i]
		status.Registry, status.Workload = account.Name, workloads[account.Name]
		for _, seen := range recorded {
			if seen.Registry == account.Name {
				status.RegistryStatus = seen
			}
		}
		if status.MaintenanceUntil, _, err = o.store.InMaintenance(ctx, account.Name); err != nil {
			return nil, err
		}
		if status.LastAudit, err = o.lastEndedAudit(ctx, account.Name); err != nil {
			return nil, err
		}
		if status.QueuedSince, err = o.queuedSince(ctx, status.RegistryStatus); err != nil {
			return nil, err
		}
	}
	return statuses, nil
}

func (o *Operator) queuedSince(ctx context.Context, status store.RegistryStatus) (time.Time, error) {
	if status.QueueCount == 0 {
		return time.Time{}, nil
	}
	last, err := o.store.Messages(ctx, store.MessageFilter{Registry: status.Registry, Limit: 1})
	if len(last) == 0 {
		return time.Time{}, err
	}
	return last[0].QueuedAt.UTC(), nil
}
