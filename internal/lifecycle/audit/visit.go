package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
)

const (
	lookupAttempts = 3
	lookupPause    = 200 * time.Millisecond
)

// visit is the lookup of one object. Once done is closed, it has either seen or err.
type visit struct {
	object registrar.Object
	done   chan struct{}
	seen   ingest.Observation
	err    error
}

func (e *Engine) lookUp(ctx context.Context, v *visit) {
	defer close(v.done)
	for attempt := 1; ; attempt++ {
		v.seen, v.err = objectinfo.Ask(ctx, e.pool, sessions.Bulk, v.object)
		if !v.worthRepeating() || attempt == lookupAttempts || retry.Sleep(ctx, lookupPause) != nil {
			break
		}
	}
	v.seen.Cause.Source = registrar.SourceAudit
	// A registrar that is not the sponsor may get only a few fields (RFC 5731, section
	// 3.1.2). That is too little for ingest to work out the state.
	if v.seen.Snapshot != nil && e.account.StateOf(*v.seen.Snapshot) == registrar.TransferredAway {
		v.seen.State = registrar.TransferredAway
	}
}

// unreachable reports whether the lookup could not be sent, through no fault of the
// object's. That includes a refused login, whatever its code.
func (v *visit) unreachable() bool {
	_, unfitName := errors.AsType[*eppclient.FieldError](v.err)
	return eppclient.OutcomeOf(v.err) == eppclient.OutcomeNotSent && !unfitName
}

// worthRepeating reports whether the lookup was sent, and failed with an error that
// may be temporary.
func (v *visit) worthRepeating() bool {
	return v.err != nil && !objectinfo.Hopeless(v.err) && !v.unreachable()
}

func (v *visit) failure() string { return markdown.Line(v.err.Error()) }

// loss returns the finding that the registration is no longer ours, if the answer says so.
func (v *visit) loss() (finding registrar.Finding, lost bool) {
	seen := v.seen.Snapshot
	switch {
	case v.err != nil:
		return finding, false
	case seen == nil:
		finding.Kind, finding.Detail = registrar.FindingVanished, "the registry says that it does not exist"
	case !v.object.SameRegistration(*seen):
		finding.Kind = registrar.FindingVanished
		finding.Detail = fmt.Sprintf("%s has ended, and the name is now %s, sponsored by %s", v.object.ROID, seen.ROID, seen.Sponsor)
	case v.seen.State == registrar.TransferredAway:
		finding.Kind, finding.Detail = registrar.FindingLostSponsorship, "its sponsor is "+seen.Sponsor
	}
	return finding, finding.Kind != ""
}

// findings returns what a visit found, from the fact that ingest made of it.
func (v *visit) findings(fact *ingest.Fact) (findings []registrar.Finding) {
	if loss, lost := v.loss(); lost {
		findings = append(findings, loss)
	} else {
		findings = findDrift(fact.Prior, fact.Object)
	}
	if fact.Suspected {
		cause := cmp.Or(fact.Event.Reason, "nothing explains its server statuses")
		findings = append(findings, registrar.Finding{Kind: registrar.FindingServerLock, Detail: cause + ", so a legal case was opened"})
	}
	if fact.MissedTransfer {
		findings = append(findings, registrar.Finding{
			Kind: registrar.FindingMissedTransfer, Detail: "a transfer is pending that no poll message reported; eppflow now follows it",
		})
	}
	return findings
}
