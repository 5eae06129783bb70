// Package nomulus holds what is peculiar to Nomulus, the software of Google's registry.
package nomulus

import (
	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
)

// Profile is Nomulus's. Its greeting shows that it has no contacts, and stating
// a quote as it was given meets all its rules for fees.
var Profile = &profile.Profile{
	Name: "nomulus", Title: "Nomulus (Google's .app, .dev and others)",
	ServerID: "Nomulus",
	Unlisted: []string{eppclient.NamespaceAllocationToken},
	Lacks:    map[profile.Job]string{profile.RestoreReports: "send none, because the request alone restores the domain"},
	Check:    check,
}

func check(_ *profile.Setup, t profile.Transform) error {
	if t.Verb == profile.TransferRequest && t.Values.Years > 1 {
		return &eppclient.FieldError{Field: "years", Problem: "a transfer adds exactly 1 year at this registry. Renew the domain afterwards"}
	}
	return nil
}
