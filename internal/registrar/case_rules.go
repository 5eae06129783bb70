package registrar

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// CaseStage says what a case has done to an object.
type CaseStage string

// The stages.
const (
	// StageNotified is a case that has left no mark on the object.
	StageNotified  CaseStage = "notified"
	StageLocked    CaseStage = "locked"
	StageSuspended CaseStage = "suspended"
	// StageRolledBack ends a URS. In any other case the registry's restrictions
	// are merely StageLifted, and a person decides whether that ends it.
	StageRolledBack CaseStage = "rolled_back"
	StageLifted     CaseStage = "lifted"
	StageDeleted    CaseStage = "deleted"
	StagePurged     CaseStage = "purged"
)

// Words spells the stage for a person.
func (s CaseStage) Words() string { return strings.ReplaceAll(string(s), "_", " ") }

// Eases reports whether the stage is the end of the registry's restrictions.
func (s CaseStage) Eases() bool { return s == StageRolledBack || s == StageLifted }

var suspensionWords = regexp.MustCompile(`(?i)su?spen[sd]|sospen`)

// StageAfter returns the stage that a legal event brings an object to, and false
// if the event does not tell or is older than what is known. Either snapshot may
// be incomplete.
func (o CaseObject) StageAfter(event Event, before, after Snapshot) (CaseStage, bool) {
	wasRestricted := before.Statuses.restricted() || o.Stage == StageLocked || o.Stage == StageSuspended
	redirected := before.Complete() && !slices.Equal(sortedSet(before.NameServers), sortedSet(after.NameServers))
	switch {
	case event.At.Before(o.StageAsOf):
		return "", false
	case event.Purges():
		return StagePurged, true
	case event.Kind == KindChange && event.deletes():
		return StageDeleted, true
	case !after.Complete():
		return "", false
	case !after.Statuses.restricted() && !wasRestricted:
		return o.Stage, true
	case !after.Statuses.restricted() && event.Legal == LegalURS:
		return StageRolledBack, true
	case !after.Statuses.restricted():
		return StageLifted, true
	case after.Statuses.Has(ServerHold):
		return StageSuspended, true
	case o.Stage == StageSuspended && (redirected || before.Statuses.Has(ServerHold)) && event.At.After(o.StageAsOf):
		return StageLocked, true // it resolves as before again, as during an appeal
	case o.Stage == StageSuspended, redirected, suspensionWords.MatchString(event.Reason):
		return StageSuspended, true
	}
	return StageLocked, true
}

// Reimposes reports whether an event starts a hold again after its release.
// Stage is where the event leads, and empty if it does not tell.
func (o CaseObject) Reimposes(event Event, stage CaseStage) bool {
	switch {
	case o.Held() || stage.Eases() || stage == "" && event.Side == Before:
		return false
	case o.Stage == StageRolledBack && stage != "":
		return true // both are dated by the registry, however late we heard of them
	}
	return event.At.After(o.ReleasedAt)
}

// Restrictions returns those of the statuses with which registries enforce legal actions.
func (s Statuses) Restrictions() Statuses {
	return slices.DeleteFunc(Statuses{ServerDeleteProhibited, ServerHold, ServerTransferProhibited, ServerUpdateProhibited},
		func(status Status) bool { return !s.Has(status) })
}

func (s Statuses) restricted() bool { return len(s.Restrictions()) > 0 }

// Outranks reports whether a case of kind other becomes one of kind k when both
// have the same reference.
func (k LegalKind) Outranks(other LegalKind) bool {
	order := []LegalKind{LegalSuspected, LegalURS, LegalUDRP, LegalCourt}
	return slices.Index(order, k) > slices.Index(order, other)
}

// Suspicion is a restriction that looks like a legal action.
type Suspicion string

// The suspicions. The empty one is none.
const (
	SuspectHold Suspicion = "serverHold appeared, and nothing explains it"
	SuspectLock Suspicion = "the three server prohibitions appeared together, and nothing explains them"
)

// Suspect says what an event that took an object from prior to now gives reason
// to suspect. Only the database can tell whether a case or a registry lock explains it.
func Suspect(event Event, prior, now Object) Suspicion {
	expired := !now.ExpiresAt.IsZero() && !now.ExpiresAt.After(event.At)
	routine := now.State != Active || expired || now.Statuses.Has(PendingCreate) || event.Operation == OperationCreate
	switch {
	case now.Type != Domain || routine:
		return ""
	case now.Statuses.Has(ServerHold) && !prior.Statuses.Has(ServerHold):
		return SuspectHold
	case now.Statuses.ServerLocked() && !prior.Statuses.ServerLocked():
		return SuspectLock
	}
	return ""
}

// Suspicious reports whether the statuses have either mark of a legal action.
func (s Statuses) Suspicious() bool { return s.Has(ServerHold) || s.ServerLocked() }

// MaxReference is the length in bytes to which a case's reference is kept.
const MaxReference = 200

// CaseReference tidies a case number so that it can be part of a workflow's id.
func CaseReference(text string) string {
	reference := strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' }), " ")
	if len(reference) <= MaxReference {
		return reference
	}
	return strings.ToValidUTF8(reference[:MaxReference-9], "") + "~" + shortHash(reference)
}

// Signature is the same for the events with which one order strikes many objects.
func (e Event) Signature(messageText string) string {
	words := e.Who + "\x00" + e.Reason
	if e.Reason == "" && e.Kind != KindChange {
		words += messageText
	}
	if e.Legal == LegalSuspected {
		words = ""
	} else if !e.Object.IsZero() {
		words = strings.ReplaceAll(strings.ToLower(words), strings.ToLower(e.Object.Name), "")
	}
	return shortHash(string(e.Legal) + e.Action() + words)
}

// MadeUpReference names the case of a legal event that has no case number.
func (e Event) MadeUpReference(messageText string) string {
	day := e.At.UTC().Format("20060102")
	if e.Legal == LegalSuspected {
		return "suspected-" + day
	}
	return fmt.Sprintf("%s-%s-%s", e.Legal, day, e.Signature(messageText))
}

func shortHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:4])
}

var plainWord = regexp.MustCompile(`^\w[\w.:/@+-]*$`)

// shellWord keeps a registry's text from becoming a command when it is pasted.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	quoted := "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	if strings.HasPrefix(text, "-") {
		return "-- " + quoted
	}
	return quoted
}
