package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
)

// LegalAction is a step that the registry takes in a legal case.
type LegalAction string

// The legal actions. "Locks" are serverUpdateProhibited, serverDeleteProhibited and serverTransferProhibited.
const (
	URSLock      LegalAction = "urs-lock"      // sets the locks
	URSSuspend   LegalAction = "urs-suspend"   // sets the locks, and swaps name servers and DS records
	URSRollback  LegalAction = "urs-rollback"  // lifts the locks, and undoes a suspension
	UDRPLock     LegalAction = "udrp-lock"     // stops deletion and transfer, so the registrar can still set its lock
	UDRPRelease  LegalAction = "udrp-release"  // lifts those two
	CourtHold    LegalAction = "court-hold"    // sets serverHold and the locks
	CourtRelease LegalAction = "court-release" // lifts them
	CourtPurge   LegalAction = "court-purge"   // removes the domain at once
)

// LegalActions lists every legal action.
func LegalActions() []LegalAction {
	return []LegalAction{URSLock, URSSuspend, URSRollback, UDRPLock, UDRPRelease, CourtHold, CourtRelease, CourtPurge}
}

// Legal takes a legal action on domains, all or none. The cause usually needs only a CaseID: the
// action supplies the case type, who and why.
func (r *Registry) Legal(action LegalAction, cause Cause, domains ...string) error {
	if err := cmp.Or(oneOf("action", action, LegalActions()...), cause.validate()); err != nil {
		return err
	}
	if len(domains) == 0 {
		return errors.New("a legal action needs a domain")
	}
	cause = action.complete(cause)
	var refs []Ref
	seen := map[Ref]bool{}
	for _, name := range domains {
		if ref := DomainRef(name); !seen[ref] {
			refs, seen[ref] = append(refs, ref), true
		}
	}
	return r.step(func() error {
		if action == CourtPurge {
			return r.purgeAll(cause, refs)
		}
		changed := make([]*Domain, len(refs))
		for i, ref := range refs {
			d, err := editAs[*Domain](r, ref)
			if err != nil {
				return err
			}
			action.apply(d)
			changed[i] = d
		}
		for _, d := range changed {
			if err := r.staffChange(d.Ref(), d, cause); err != nil {
				return fmt.Errorf("%s: %w", d.Ref(), err)
			}
		}
		return nil
	})
}

func (a LegalAction) complete(c Cause) Cause {
	c.Reason = cmp.Or(c.Reason, map[LegalAction]string{
		URSLock: "URS Lock", URSSuspend: "URS Suspension", URSRollback: "URS Rollback",
		UDRPLock: "UDRP Lock", UDRPRelease: "UDRP Unlock",
		CourtHold: "Court order", CourtRelease: "Court order lifted", CourtPurge: "Court order",
	}[a])
	forum, _, _ := strings.Cut(string(a), "-")
	if forum == "court" {
		c.Who, c.CaseType, c.CaseName = cmp.Or(c.Who, "Legal"), cmp.Or(c.CaseType, "custom"), cmp.Or(c.CaseName, "court order")
	} else {
		c.Who, c.CaseType = cmp.Or(c.Who, strings.ToUpper(forum)+" Admin"), cmp.Or(c.CaseType, forum)
	}
	return c
}

func (a LegalAction) apply(d *Domain) {
	locks := []string{"serverUpdateProhibited", "serverDeleteProhibited", "serverTransferProhibited"}
	switch a {
	case URSLock:
		d.set(locks...)
	case URSSuspend:
		d.set(locks...)
		if d.BeforeSuspension == nil {
			d.BeforeSuspension = new(d.Delegation)
		}
		d.Delegation = Delegation{
			NameServers: []string{"ns1.urs-provider.test", "ns2.urs-provider.test"},
			DS:          []DS{{KeyTag: 5150, Algorithm: 13, DigestType: 2, Digest: strings.Repeat("5A", 32)}},
		}
	case URSRollback:
		d.unset(locks...)
		if d.BeforeSuspension != nil {
			d.Delegation, d.BeforeSuspension = *d.BeforeSuspension, nil
		}
	case UDRPLock:
		d.set(locks[1:]...)
	case UDRPRelease:
		d.unset(locks[1:]...)
	case CourtHold:
		d.set(append(locks, "serverHold")...)
	case CourtRelease:
		d.unset(append(locks, "serverHold")...)
	case CourtPurge:
	}
}
