package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// revision is a change by the registry, on its way into a message that is not a change poll.
type revision struct {
	before, after Object // after is nil for a purge
	cause         Cause
}

// reportRevision tells an account of a change in the registry's own form, if it has one.
func (r *Registry) reportRevision(account string, v revision) {
	if r.dialect.notice == nil || v.cause.Silent || r.policy.ChangePoll == ChangePollNone {
		return
	}
	m := r.dialect.notice(r, v)
	m.Account, m.Object, m.Text = account, v.before.Ref(), cmp.Or(v.cause.Text, m.Text)
	r.notify(m)
}

// plainNotice is a sentence in the sandbox's own words, for news whose real form is not public.
func plainNotice(_ *Registry, v revision) message {
	text := fmt.Sprintf("Registry initiated %s of %s.", v.cause.Operation, v.before.Ref())
	return message{Text: strings.Join(strings.Fields(text+" "+v.cause.Reason+" "+v.cause.CaseID), " ")}
}

// added returns the statuses that the change set.
func (v revision) added() []string {
	if v.after == nil {
		return nil
	}
	return without(slices.Clone(v.after.common().Statuses), v.before.common().Statuses...)
}
