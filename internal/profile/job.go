package profile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Job is something that not every registry has. Its text completes "The registry has no".
type Job string

// The jobs.
const (
	Hosts            Job = "host objects"
	Contacts         Job = "contact objects"
	Networks         Job = "IP networks"
	DomainRegistrant Job = "registrant on a domain"
	DomainContacts   Job = "admin, tech or billing contacts on a domain"
	ClientStatuses   Job = "client statuses"
	DomainAuthInfo   Job = "authInfo that a registrar sets"
	ContactAuthInfo  Job = "authInfo on contacts"
	Renewals         Job = "renew command"
	Restores         Job = "restore request"
	RestoreReports   Job = "restore report"
	TransferRequests Job = "transfer request"
	TransferAnswers  Job = "approval or rejection of a transfer"
	FinalRejections  Job = "rejection that ends a transfer"
	TransferCancels  Job = "cancellation of a transfer"
	TransferPushes   Job = "push of a domain to another registrar"
	TransferOffers   Job = "offers of domains to accept or reject"
	ContactTransfers Job = "transfer of contacts"
	ClaimsChecks     Job = "claims check"
	BalanceQueries   Job = "balance query"
)

// LockByOtherMeans is what to do at a registry without [ClientStatuses].
const LockByOtherMeans = "lock the domain by other means: ask the registry, and block changes in your own systems"

// Unsupported means that a registry does not have a job.
type Unsupported struct {
	Job     Job    `json:"job"`
	Instead string `json:"instead"`
}

func (e *Unsupported) Error() string {
	return fmt.Sprintf("the registry has no %s: %s", e.Job, e.Instead)
}

// Unwrap marks the command as one that was not sent, and that no retry will help.
func (e *Unsupported) Unwrap() error {
	return &eppclient.FieldError{Field: "command", Problem: e.Error()}
}

// Lacks returns an [*Unsupported] for the first of the jobs that the registry does not have, or nil.
func (s *Setup) Lacks(jobs ...Job) error {
	lacking := s.Lacking()
	for _, job := range jobs {
		if i := slices.IndexFunc(lacking, func(u Unsupported) bool { return u.Job == job }); i >= 0 {
			return &lacking[i]
		}
	}
	return nil
}

// Lacking lists the jobs that the registry does not have, by its profile, its greeting and the account's settings.
func (s *Setup) Lacking() (lacking []Unsupported) {
	lack := func(job Job, instead string) {
		if !slices.ContainsFunc(lacking, func(u Unsupported) bool { return u.Job == job }) {
			lacking = append(lacking, Unsupported{job, instead})
		}
	}
	for _, job := range slices.Sorted(maps.Keys(s.Profile.Lacks)) {
		enables := func(setting Setting) bool {
			return slices.Contains(setting.Enables, job) && s.Setting(setting.Name) == "true"
		}
		if !slices.ContainsFunc(s.Profile.Settings, enables) {
			lack(job, s.Profile.Lacks[job])
		}
	}
	if !s.Profile.Pushes {
		lack(TransferPushes, "the gaining registrar must request the transfer. Get the holder a code for that with `eppflow domain release`")
		lack(TransferOffers, "ask for the domain with `eppflow transfer request`. To let one of ours go, use `eppflow transfer approve`")
	}
	// A registry with mappings of its own names none of the IETF's in its greeting.
	withheld := func(uri string) bool { return s.Greeting.Offers(eppclient.NamespaceDomain) && !s.Greeting.Offers(uri) }
	if withheld(eppclient.NamespaceContact) {
		lack(Contacts, "keep contacts in your own systems")
	}
	if withheld(eppclient.NamespaceContact) && s.Profile != IETF {
		lack(DomainRegistrant, "leave the registrant out")
		lack(DomainContacts, "leave the contacts out")
	}
	if withheld(eppclient.NamespaceHost) || s.Profile.HostAttributes {
		lack(Hosts, "give name servers, and any glue, on the domain")
	}
	if withheld(eppclient.NamespaceNetwork) {
		lack(Networks, "use an account at an internet registry")
	}
	if s.Profile.AuthInfo.Issuer != nil {
		lack(DomainAuthInfo, "the registry issues the code. Get it with: eppflow domain release NAME")
	}
	if !s.AuthInfoOnContacts() {
		lack(ContactAuthInfo, "leave the authInfo out")
	}
	if s.BalanceQuery() == nil {
		lack(BalanceQueries, "see the registry's portal")
	}
	return lacking
}

// Check refuses a transform that the registry has no place for.
func (s *Setup) Check(t Transform) error {
	if !s.Known() {
		return nil
	}
	if err := s.Lacks(t.jobs()...); err != nil {
		return err
	}
	if err := s.checkFields(t); err != nil || s.Profile.Check == nil {
		return err
	}
	return s.Profile.Check(s, t)
}

// jobs lists what a registry must have for the transform.
func (t Transform) jobs() (jobs []Job) {
	need := func(job Job, needed bool) {
		if needed {
			jobs = append(jobs, job)
		}
	}
	v, domain, contact := t.Values, t.Object.Type == registrar.Domain, t.Object.Type == registrar.Contact
	// A create gets a code that nobody asked for.
	setsAuthInfo := t.Verb == Update && v.AuthInfo != "" && v.AuthInfo != registrar.AuthInfoIssued || t.Verb == Create && v.AuthInfo == registrar.AuthInfoGiven
	need(Hosts, t.Object.Type == registrar.Host)
	need(Contacts, contact)
	need(Networks, t.Object.Type == registrar.Network)
	need(DomainRegistrant, domain && v.Registrant != nil && *v.Registrant != "")
	need(DomainContacts, domain && len(v.Add.Contacts) > 0)
	need(ClientStatuses, len(v.Add.Statuses)+len(v.Remove.Statuses) > 0)
	need(DomainAuthInfo, domain && setsAuthInfo)
	need(ContactAuthInfo, contact && setsAuthInfo)
	need(Renewals, t.Verb == Renew)
	need(Restores, t.Verb == RestoreRequest)
	need(RestoreReports, t.Verb == RestoreReport)
	need(TransferRequests, t.Verb == TransferRequest)
	need(ContactTransfers, contact && t.Verb == TransferRequest)
	need(TransferAnswers, t.Verb == TransferApprove || t.Verb == TransferReject)
	need(TransferPushes, t.Verb == TransferPush)
	need(TransferOffers, t.Verb == OfferAccept || t.Verb == OfferReject)
	need(TransferCancels, t.Verb == TransferCancel)
	return jobs
}
