package audit

import (
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// findDrift returns a finding for each difference between the database and the
// registry, for an object that is still ours. A field that the database never had is
// not drift.
func findDrift(prior, current registrar.Object) []registrar.Finding {
	var findings []registrar.Finding
	for _, change := range registrar.DiffObjects(prior, current) {
		if kind, drifted := driftKind(change, prior, current); drifted {
			findings = append(findings, registrar.Finding{Kind: kind, Change: &change})
		}
	}
	return findings
}

func driftKind(change registrar.Change, prior, current registrar.Object) (kind registrar.FindingKind, drifted bool) {
	known := !prior.DetailsAsOf.IsZero()
	switch change.Field {
	case "expires_at":
		return registrar.FindingExpiry, expiryDrifted(prior, current)
	case "state":
		// If the statuses were known, their own change reports this in more detail.
		return registrar.FindingStatuses, !known || slices.Equal(prior.Statuses, current.Statuses)
	case "statuses":
		// These two follow from other objects and other statuses.
		telling := registrar.Except(slices.Concat(change.Added, change.Removed), []string{string(registrar.StatusLinked), string(registrar.StatusOK)})
		return registrar.FindingStatuses, known && len(telling) > 0 || !slices.Equal(prior.Statuses.Flags(), current.Statuses.Flags())
	case "name_servers", "reverse_dns":
		return registrar.FindingNameServers, known
	case "ds", "dnskeys":
		return registrar.FindingDS, known
	case "addresses":
		return registrar.FindingAddresses, known
	case "range":
		return registrar.FindingAddresses, change.From != ""
	case "roid", "sponsor", "grace_periods", "subordinate_hosts":
		// A change of the first two is a loss, or a rewritten ROID. The others change with time or with
		// our own commands, and no registry sends a message for that.
		return "", false
	}
	return registrar.FindingDetails, known
}

// expiryDrifted compares an imported expiry only by its day, because most lists give no time.
func expiryDrifted(prior, current registrar.Object) bool {
	if prior.ExpiresAt.IsZero() || !prior.ExpiryAsOf.IsZero() {
		return !prior.ExpiresAt.IsZero()
	}
	return prior.ExpiryDate != current.ExpiryDate && prior.ExpiresAt.Sub(current.ExpiresAt).Abs() >= 24*time.Hour
}
