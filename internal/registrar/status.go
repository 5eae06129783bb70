package registrar

import "slices"

// Status is an EPP status value. Registries add their own to those below.
type Status string

// The statuses of RFC 5731, section 2.3, and RFC 5732, section 2.3.
const (
	StatusOK                 Status = "ok"
	StatusInactive           Status = "inactive"
	StatusLinked             Status = "linked"
	ClientDeleteProhibited   Status = "clientDeleteProhibited"
	ClientHold               Status = "clientHold"
	ClientRenewProhibited    Status = "clientRenewProhibited"
	ClientTransferProhibited Status = "clientTransferProhibited"
	ClientUpdateProhibited   Status = "clientUpdateProhibited"
	PendingCreate            Status = "pendingCreate"
	PendingDelete            Status = "pendingDelete"
	PendingRenew             Status = "pendingRenew"
	PendingTransfer          Status = "pendingTransfer"
	PendingUpdate            Status = "pendingUpdate"
	ServerDeleteProhibited   Status = "serverDeleteProhibited"
	ServerHold               Status = "serverHold"
	ServerRenewProhibited    Status = "serverRenewProhibited"
	ServerTransferProhibited Status = "serverTransferProhibited"
	ServerUpdateProhibited   Status = "serverUpdateProhibited"
)

// The flags: statuses that a profile adds, from a registry's own part of an info reply.
const (
	// StatusSeized is a legal action, and opens a case.
	StatusSeized      Status = "seized"
	StatusSuspended   Status = "suspended"
	StatusQuarantined Status = "quarantined"
	StatusOnHold      Status = "onHold"
	// StatusDeletionScheduled marks a domain that works until the day of its deletion.
	StatusDeletionScheduled Status = "deletionScheduled"
)

// Flags returns the flags in the set. Only info shows them, so a poll message cannot clear one.
func (s Statuses) Flags() Statuses {
	flags := Statuses{StatusDeletionScheduled, StatusOnHold, StatusQuarantined, StatusSeized, StatusSuspended}
	return slices.DeleteFunc(flags, func(flag Status) bool { return !s.Has(flag) })
}

// Statuses is a sorted set of statuses.
type Statuses []Status

// Has reports whether status is in the set.
func (s Statuses) Has(status Status) bool { return slices.Contains(s, status) }

// ServerLocked reports whether the registry forbids update, deletion and
// transfer at once, as it does for a URS lock and for a paid registry lock.
func (s Statuses) ServerLocked() bool {
	return s.Has(ServerUpdateProhibited) && s.Has(ServerDeleteProhibited) && s.Has(ServerTransferProhibited)
}

// Suspicious reports whether the statuses could be the result of a legal action.
func (s Statuses) Suspicious() bool { return s.Has(ServerHold) || s.ServerLocked() }
