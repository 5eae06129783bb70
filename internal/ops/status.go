package ops

import (
	"context"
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
	// LastAudit is the latest audit that has ended.
	LastAudit *registrar.Audit `json:"last_audit,omitzero"`
}

// Status reports on one configured registry or, for "", on all. It needs neither
// Temporal nor a worker.
func (o *Operator) Status(ctx context.Context, registry registrar.Registry) (Status, error) {
	accounts, err := o.registries(registry)
	if err != nil {
		return Status{}, err
	}
	status := Status{At: time.Now().UTC()}
	if status.Registries, err = o.accountStatuses(ctx, accounts); err != nil {
		return Status{}, err
	}
	if status.Outbox, err = o.store.OutboxBacklog(ctx); err != nil {
		return Status{}, err
	}
	if status.UnreadTypes, err = o.store.UnreadTypes(ctx, registry, listedInStatus); err != nil {
		return Status{}, err
	}
	status.Attention = status.concerns(accounts)
	return status, nil
}

func (o *Operator) accountStatuses(ctx context.Context, accounts []*config.Registry) ([]AccountStatus, error) {
	recorded, err := o.store.RegistryStatuses(ctx)
	if err != nil {
		return nil, err
	}
	workloads, err := o.store.Workloads(ctx)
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
