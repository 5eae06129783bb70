package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func objectCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	cmd := group(string(objectType), fmt.Sprintf("Show and change %ss", objectType),
		listObjectsCommand(a, objectType), showObjectCommand(a, objectType), historyCommand(a, objectType), forgetObjectCommand(a, objectType))
	cmd.AddCommand(changeCommands(a, objectType)...)
	switch objectType {
	case registrar.Domain:
		cmd.AddCommand(autoRenewCommand(a, objectType), claimsCommand(a), releaseCommand(a), registryLockCommand(a))
	case registrar.Network:
		cmd.AddCommand(autoRenewCommand(a, objectType), syncCommand(a, objectType))
	case registrar.Host:
		cmd.AddCommand(syncCommand(a, objectType))
	}
	return cmd
}

// sampleName returns a name for the examples in a command's help.
func sampleName(objectType registrar.ObjectType) string {
	return map[registrar.ObjectType]string{
		registrar.Domain: "shop.example", registrar.Host: "ns1.shop.example", registrar.Contact: "sh8013", registrar.Network: "192.0.2.0/24",
	}[objectType]
}

func listObjectsCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	var state string
	header, details := objectColumns(objectType)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   fmt.Sprintf("List the %ss in the database", objectType),
		Example: fmt.Sprintf("  eppflow %s list --state active --limit 0 --json", objectType),
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[ops.Object]{
		header: append([]string{"NAME", "REGISTRY", "STATE"}, header...),
		cells: func(o ops.Object) []string {
			return append([]string{o.Name, string(o.Registry), string(o.State)}, details(o.Object)...)
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last ops.Object, limit int) ([]ops.Object, error) {
			filter := store.ObjectFilter{Registry: a.registry, State: registrar.ObjectState(state), Limit: limit}
			filter.AfterName, filter.AfterID = last.Name, last.ID
			return operator.Objects(ctx, objectType, filter)
		},
	})
	cmd.Flags().StringVar(&state, "state", "", "list only those in this `STATE`: active, deleted, purged or transferred_away")
	return cmd
}

func objectColumns(objectType registrar.ObjectType) (header []string, cells func(registrar.Object) []string) {
	switch objectType {
	case registrar.Domain:
		return []string{"EXPIRES", "AUTO-RENEW", "STATUSES"}, func(o registrar.Object) []string {
			return []string{cmp.Or(string(o.ExpiryDate), "-"), choiceText(o.AutoRenew), joined(o.Statuses)}
		}
	case registrar.Host:
		return []string{"ADDRESSES", "STATUSES"}, func(o registrar.Object) []string { return []string{joined(o.Addresses), joined(o.Statuses)} }
	case registrar.Contact:
		return []string{"EMAIL", "STATUSES"}, func(o registrar.Object) []string { return []string{o.Email, joined(o.Statuses)} }
	}
	return []string{"RANGE", "ORGANIZATION", "EXPIRES", "AUTO-RENEW"}, func(o registrar.Object) []string {
		return []string{o.Range().String(), o.Organization, cmp.Or(string(o.ExpiryDate), "-"), choiceText(o.AutoRenew)}
	}
}

func showObjectCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	return &cobra.Command{
		Use:     "show NAME",
		Short:   fmt.Sprintf("Show a %s as the database has it", objectType),
		Example: fmt.Sprintf("  eppflow %s show %s", objectType, sampleName(objectType)),
		Args:    cobra.ExactArgs(1),
		RunE: reporting(a, describeObject, func(ctx context.Context, operator *ops.Operator, args []string) (ops.Object, error) {
			return operator.Object(ctx, a.target(objectType, args[0]))
		}),
	}
}

func describeObject(p *page, o ops.Object) {
	p.field(string(o.Type), o.Name)
	p.field("registry", string(o.Registry))
	p.field("state", string(o.State))
	if o.Type == registrar.Domain || o.Type == registrar.Network {
		p.field("auto_renew", choiceText(o.AutoRenew))
	}
	describeSnapshot(p, "", o.Snapshot)
	p.field("created_at", registrar.TimeText(o.CreatedAt))
	p.field("as_of", cmp.Or(registrar.TimeText(o.Latest()), "the registry has not been asked yet"))
}

func describeSnapshot(p *page, indent string, snapshot registrar.Snapshot) {
	for _, field := range registrar.Diff(registrar.Snapshot{}, snapshot) {
		p.field(indent+field.Field, append(field.Added, field.To)...)
	}
}

func historyCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	return &cobra.Command{
		Use:     "history NAME",
		Short:   fmt.Sprintf("Show what happened to a %s, who did it and why", objectType),
		Example: fmt.Sprintf("  eppflow %s history %s", objectType, sampleName(objectType)),
		Args:    cobra.ExactArgs(1),
		RunE: reporting(a, describeHistory, func(ctx context.Context, operator *ops.Operator, args []string) ([]registrar.HistoryEntry, error) {
			return operator.History(ctx, a.target(objectType, args[0]))
		}),
	}
}

func describeHistory(p *page, entries []registrar.HistoryEntry) {
	for _, entry := range entries {
		notes := []string{string(entry.Source)}
		if entry.Message != 0 {
			notes = []string{fmt.Sprintf("message number %d", entry.Message)}
		}
		if entry.Before != nil {
			notes = append(notes, "the state before")
		}
		if entry.Superseded {
			notes = append(notes, "arrived after newer data")
		}
		p.linef("%s  %s  [%s]", registrar.TimeText(entry.At), entry.Action, strings.Join(notes, ", "))
		p.field("    who", entry.Who)
		p.field("    why", entry.Reason)
		p.field("    changed", registrar.Texts(entry.Changes)...)
	}
}

func autoRenewCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	return &cobra.Command{
		Use:     "auto-renew NAME on|off|undecided",
		Short:   fmt.Sprintf("Set whether sweeps renew a %s", objectType),
		Example: fmt.Sprintf("  eppflow %s auto-renew %s on", objectType, sampleName(objectType)),
		Args:    cobra.ExactArgs(2),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			choice, known := map[string]*bool{"on": new(true), "off": new(false), "undecided": nil}[args[1]]
			if !known {
				return usagef("%q is not on, off or undecided", args[1])
			}
			object, err := operator.SetAutoRenew(ctx, a.target(objectType, args[0]), choice, a.actor())
			if err != nil {
				return err
			}
			return report(a, object, func(p *page, o ops.Object) { p.linef("Auto-renew for %s is %s.", o.Name, choiceText(o.AutoRenew)) })
		}),
	}
}

func choiceText(choice *bool) string {
	switch {
	case choice == nil:
		return "undecided"
	case *choice:
		return "on"
	}
	return "off"
}

func joined[E any](values []E) string { return strings.Join(registrar.Texts(values), " ") }
