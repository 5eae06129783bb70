package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

func registryCommand(a *app) *cobra.Command {
	named := func(args []string) registrar.Registry {
		return cmp.Or(registrar.Registry(strings.Join(args, "")), a.registry)
	}
	return group("registry", "Ask the registries about themselves and the account",
		&cobra.Command{
			Use:   "show [NAME]",
			Short: "Show a registry's profile, services, fields, and what it cannot do",
			Long: `Log in to a registry, or to each, and show the profile in use, the services
announced, the fields that --field takes, the settings, and what the registry
cannot do. If it cannot be reached, its last greeting is used.`,
			Example: "  eppflow registry show\n  eppflow registry show example --json",
			Args:    cobra.MaximumNArgs(1),
			RunE: reporting(a, describeProfiles, func(ctx context.Context, operator *ops.Operator, args []string) ([]ops.RegistryProfile, error) {
				return operator.RegistryProfiles(ctx, named(args))
			}),
		},
		&cobra.Command{
			Use:     "balance [NAME]",
			Short:   "Ask a registry, or each, for the account's balance",
			Example: "  eppflow registry balance",
			Args:    cobra.MaximumNArgs(1),
			RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
				balances, err := operator.Balances(ctx, named(args))
				if err == nil {
					err = report(a, balances, describeBalances)
				}
				if i := slices.IndexFunc(balances, func(b ops.RegistryBalance) bool { return b.Error != "" }); err == nil && i >= 0 {
					return fmt.Errorf("%s: %s", balances[i].Registry, balances[i].Error)
				}
				return err
			}),
		})
}

func describeProfiles(p *page, registries []ops.RegistryProfile) {
	each := func(label string, lines []string) {
		for _, line := range lines {
			p.row(label, line)
			label = ""
		}
	}
	for i, r := range registries {
		if i > 0 {
			p.row("")
		}
		p.field("Registry", string(r.Registry))
		p.field("Profile", strings.TrimSuffix(string(r.Profile)+": "+r.Title, ": "))
		p.field("Server", r.ServerID)
		p.field("Not reached", r.Error)
		each("Announced", r.Announced)
		each("Not announced", r.NotAnnounced)
		each("Fields", registrar.Map(r.Fields, fieldText))
		each("Settings", registrar.Map(r.Settings, func(s profile.Setting) string { return s.Name + "=" + s.Value + ": " + s.Help + choices(s.Values) }))
		each("Has no", registrar.Map(r.Lacks, func(u profile.Unsupported) string { return string(u.Job) + ": " + u.Instead }))
	}
}

func fieldText(f profile.Field) string {
	uses := append(registrar.Map(f.Required, func(u profile.Use) string { return "required in " + u.String() }), registrar.Texts(f.Optional)...)
	return f.Name + " (" + strings.Join(uses, ", ") + "): " + f.Help + choices(f.Values)
}

func choices(values []string) string {
	if len(values) == 0 {
		return ""
	}
	return ". One of: " + strings.Join(values, ", ")
}

func describeBalances(p *page, balances []ops.RegistryBalance) {
	p.row("REGISTRY", "ZONE", "AVAILABLE", "BALANCE", "CREDIT LIMIT", "THRESHOLD", "CURRENCY", "NOTE")
	for _, b := range balances {
		p.row(string(b.Registry), b.Zone, b.Available, b.Balance.Balance, b.CreditLimit, b.Threshold, b.Currency, cmp.Or(b.Error, b.Note))
	}
}
