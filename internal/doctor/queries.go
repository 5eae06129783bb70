package doctor

import (
	"context"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

const profileAdvice = "see eppflow registry show, and correct the registry's profile, settings or services"

func profileInUse(setup *profile.Setup) Finding {
	chosen, recognised := setup.Profile, catalog.Recognise(setup.Greeting)
	if recognised != chosen && recognised != profile.IETF {
		return warning(Profile, fmt.Sprintf("%s is configured, but the greeting is that of %s", chosen.Name, recognised.Name), "remove the key profile, unless that is intended")
	}
	return passed(Profile, "%s: %s", chosen.Name, chosen.Title)
}

// queries sends a check and an info, which change nothing, in the registry's own form.
func (c *checkup) queries(ctx context.Context, account *config.Registry, session sessions.Reader) []Finding {
	var ours []registrar.Object
	if c.store != nil {
		// A database that fails has a finding of its own.
		ours, _ = c.store.Objects(ctx, registrar.Domain, store.ObjectFilter{Registry: account.Name, State: registrar.Active, Limit: 1})
	}
	if len(ours) == 0 {
		name := "example." + append(slices.Clone(account.TLDs), "com")[0]
		return []Finding{domainCheck(ctx, session, name, len(account.TLDs) > 0), {Check: DomainInfo, Result: Skipped, Detail: "needs a domain in the database: import the portfolio"}}
	}
	return []Finding{domainCheck(ctx, session, ours[0].Name, true), domainInfo(ctx, session, account, ours[0])}
}

func domainCheck(ctx context.Context, session sessions.Reader, name string, inZone bool) Finding {
	switch _, err := session.CheckDomains(ctx, []string{name}); {
	case err == nil:
		return passed(DomainCheck, "the registry answers for %s", name)
	case !inZone && objectinfo.Hopeless(err):
		return warning(DomainCheck, fmt.Sprintf("%s, which may not be the registry's: %v", name, err), "list the registry's tlds, or import the portfolio, and check again")
	default:
		return failed(DomainCheck, fmt.Errorf("%s: %w", name, err), profileAdvice)
	}
}

func domainInfo(ctx context.Context, session sessions.Reader, account *config.Registry, domain registrar.Object) Finding {
	switch seen, err := objectinfo.Fetch(ctx, session, domain); {
	case err != nil:
		return failed(DomainInfo, err, profileAdvice)
	case seen.Snapshot == nil:
		return warning(DomainInfo, "the registry does not have "+domain.Name, "make sure that this is the right account, and run eppflow audit")
	case account.Account().StateOf(*seen.Snapshot) == registrar.TransferredAway:
		return warning(DomainInfo, fmt.Sprintf("%s is sponsored by %s, not by %s", domain.Name, seen.Snapshot.Sponsor, account.SponsorID),
			"if that is your id at the registry, set sponsor_id to it; otherwise run eppflow audit")
	}
	return passed(DomainInfo, "%s is ours", domain.Name)
}
