package doctor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/sessions"
)

// The registry's clock dates its messages and ours dates lookups, so a
// difference between them can make an old message look newer than a lookup.
const (
	noticeableSkew = 30 * time.Second
	harmfulSkew    = 5 * time.Minute
)

var (
	stages     = []eppclient.Stage{eppclient.StageTCP, eppclient.StageTLS, eppclient.StageGreeting, eppclient.StageLogin}
	stageCheck = []Check{TCP, TLS, Greeting, Login}
)

// registry never polls: at some registries, reading a message removes it.
func (c *checkup) registry(ctx context.Context, account *config.Registry) []Finding {
	material, err := account.TLS.Load()
	if err != nil {
		advice := "give readable PEM files under registries." + string(account.Name) + ".tls, and the key that belongs to the certificate"
		if errors.Is(err, eppclient.ErrPassphraseMissing) || errors.Is(err, eppclient.ErrPassphraseWrong) {
			advice = "give the key's passphrase as tls.key_passphrase or tls.key_passphrase_file"
		}
		unreadable := failed(Certificate, err, advice)
		return append([]Finding{unreadable}, skipped(Certificate, TCP, TLS, Greeting, Login, Profile, DomainCheck, DomainInfo, ChangePoll, Clock)...)
	}
	queries := skipped(Login, DomainCheck, DomainInfo)
	probed, err := sessions.Probe(ctx, c.config, c.store, account, c.RetryLogin, func(ctx context.Context, session sessions.Reader) {
		queries = c.queries(ctx, account, session)
	})
	material.AllowLegacy = false // that is the TLS check's to report
	findings := append([]Finding{certificate(material, time.Now())}, connection(account, probed, err)...)
	if probed.Greeting == nil {
		return append(findings, skipped(Greeting, Profile, DomainCheck, DomainInfo, ChangePoll, Clock)...)
	}
	findings = append(append(findings, profileInUse(probed.Setup)), queries...)
	return append(findings, changePoll(*probed.Greeting), clock(probed.Greeting.ServerTime, probed.GreetedAt))
}

func certificate(material eppclient.TLS, now time.Time) Finding {
	const advice = "get a certificate with the clientAuth usage, register it with the registry and replace tls.cert_file; no restart is needed"
	if material.GetClientCertificate == nil {
		return passed(Certificate, "no client certificate is configured")
	}
	pair, err := material.GetClientCertificate(nil)
	if err != nil {
		return failed(Certificate, err, advice)
	}
	leaf := pair.Leaf
	problems := strings.Join(material.Warnings(now), "; ")
	switch {
	case now.Before(leaf.NotBefore), now.After(leaf.NotAfter):
		return failed(Certificate, errors.New(problems), advice)
	case problems != "":
		return warning(Certificate, problems, advice)
	}
	return passed(Certificate, "%s, valid until %s", leaf.Subject, leaf.NotAfter.Format(time.DateOnly))
}

// connection reports on each stage up to the one that failed.
func connection(account *config.Registry, probed sessions.Probed, err error) []Finding {
	findings := []Finding{passed(TCP, "%s", account.Address), passed(TLS, "the server's certificate is trusted")}
	if account.TLS.AllowLegacy {
		findings[1] = warning(TLS, "old TLS versions and ciphers are allowed, which are not safe", "remove tls.allow_legacy as soon as the registry has TLS 1.2 with modern ciphers")
	}
	if probed.Greeting != nil {
		findings = append(findings, passed(Greeting, "%s", probed.Greeting.ServerID))
	}
	if err == nil {
		return append(findings, login(account, probed.SecurityEvents))
	}
	failure, atRegistry := errors.AsType[*eppclient.DialError](err)
	if !atRegistry {
		return []Finding{failed(Login, fmt.Errorf("could not get one of the account's sessions: %w", err),
			"they are shared through the database: try a longer --timeout, and look for a frozen worker")}
	}
	stage := slices.Index(stages, failure.Stage)
	advice := cmp.Or(failure.Hint, "check client_id and password, and ask the registry whether the account is enabled")
	if strings.Contains(advice, "legacy TLS") {
		advice += ": to allow it, set tls.allow_legacy"
	}
	findings = append(findings[:stage], failed(stageCheck[stage], failure.Err, advice))
	return append(findings, skipped(stageCheck[stage], stageCheck[stage+1:]...)...)
}

func login(account *config.Registry, events []eppclient.SecurityEvent) Finding {
	var warnings []string
	for _, event := range events {
		if event.ExpiresAt.IsZero() {
			warnings = append(warnings, strings.TrimSpace(event.Type+": "+cmp.Or(event.Text, event.Name)+" "+event.Value))
		} else {
			warnings = append(warnings, "the "+event.Type+" expires on "+event.ExpiresAt.UTC().Format(time.DateOnly))
		}
	}
	if len(warnings) > 0 {
		return warning(Login, "accepted, but the registry warns: "+strings.Join(warnings, "; "), "resolve it with the registry before logins stop working")
	}
	return passed(Login, "as %s", account.ClientID)
}

func changePoll(greeting eppclient.Greeting) Finding {
	if greeting.Offers(eppclient.NamespaceChangePoll) {
		return passed(ChangePoll, "offered (RFC 8590)")
	}
	return warning(ChangePoll, "not offered, so the registry's own changes, legal locks among them, may come without a message",
		"ask the registry to enable RFC 8590; until then audit often, which finds such changes")
}

func clock(theirs, ours time.Time) Finding {
	const advice = "synchronise this machine's clock with NTP; if the difference is whole hours, set the registry's time_zone"
	if theirs.IsZero() {
		return warning(Clock, "the greeting has no readable time", "make sure that this machine's clock follows NTP")
	}
	skew, direction := theirs.Sub(ours).Round(time.Second), "ahead of"
	if skew < 0 {
		skew, direction = skew.Abs(), "behind"
	}
	detail := fmt.Sprintf("the registry's clock is %s %s ours", skew, direction)
	switch {
	case skew > harmfulSkew:
		return failed(Clock, errors.New(detail), advice)
	case skew > noticeableSkew:
		return warning(Clock, detail, advice)
	}
	return passed(Clock, "within %s of the registry's", max(skew, time.Second))
}
