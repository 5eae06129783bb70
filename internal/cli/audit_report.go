package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func auditReportCommand(a *app) *cobra.Command {
	r := findingsReport{app: a}
	cmd := &cobra.Command{
		Use:     "report [ID]",
		Short:   "Print the findings of an audit, or of each registry's latest audit",
		Example: "  eppflow audit report\n  eppflow audit report 42 --csv > findings.csv",
		Args:    cobra.MaximumNArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) (err error) {
			r.operator = operator
			if r.audits, err = chosenAudits(ctx, operator, a.registry, args); err != nil {
				return err
			}
			return r.print(ctx)
		}),
	}
	csvFlag(cmd, a, &r.csv, "print CSV")
	cmd.Flags().StringVar((*string)(&r.kind), "kind", "", "print only findings of this `KIND`: "+strings.Join(registrar.Texts(registrar.FindingKinds()), ", "))
	return cmd
}

func chosenAudits(ctx context.Context, operator *ops.Operator, registry registrar.Registry, args []string) ([]registrar.Audit, error) {
	if len(args) == 0 {
		audits, err := operator.LatestAudits(ctx, registry)
		if err == nil && len(audits) == 0 {
			err = errors.New("there has been no audit yet: run eppflow audit --wait")
		}
		return audits, err
	}
	id, err := parseID[registrar.AuditID](args[0], "an audit")
	if err != nil {
		return nil, err
	}
	audit, err := operator.AuditByID(ctx, id)
	return []registrar.Audit{audit}, err
}

func auditListCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List audits, newest first",
		Example: "  eppflow audit list --limit 7",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[registrar.Audit]{
		header: []string{"ID", "REGISTRY", "STARTED", "BY", "STATE", "RESULT"},
		cells: func(audit registrar.Audit) []string {
			return []string{
				fmt.Sprint(audit.ID), string(audit.Registry), registrar.TimeText(audit.StartedAt),
				string(audit.Actor), string(audit.State), audit.Tally.String(),
			}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last registrar.Audit, limit int) ([]registrar.Audit, error) {
			return operator.Audits(ctx, store.AuditFilter{Registry: a.registry, Limit: limit, Before: last.ID})
		},
	})
	return cmd
}

// findingsReport prints all findings of some audits, a page at a time.
type findingsReport struct {
	*app
	operator *ops.Operator
	audits   []registrar.Audit
	kind     registrar.FindingKind
	csv      bool
}

func (r findingsReport) print(ctx context.Context) error {
	rows := listing[registrar.Finding]{
		header: []string{"REGISTRY", "TYPE", "NAME", "FINDING", "DETAIL"},
		cells: func(f registrar.Finding) []string {
			return []string{string(f.Registry), string(f.Object.Type), f.Object.Name, string(f.Kind), f.Text()}
		},
		fetch: r.page,
	}
	switch {
	case r.json:
		_, err := rows.print(ctx, r.app, r.operator, 0)
		return err
	case r.csv:
		rows.header, rows.cells = []string{"audit", "registry", "type", "name", "finding", "field", "was", "is", "detail"}, findingCells
		for _, audit := range r.audits {
			r.notef("%s", auditSummary(audit))
		}
		return rows.printCSV(ctx, r.operator, r.Out)
	}
	if first, err := r.page(ctx, r.operator, registrar.Finding{}, 1); err != nil {
		return err
	} else if len(first) > 0 {
		if _, err := rows.print(ctx, r.app, r.operator, 0); err != nil {
			return err
		}
	}
	p := newPage(r.Out)
	for _, audit := range r.audits {
		p.linef("%s", auditSummary(audit))
	}
	return p.flush()
}

// printWithin prints one JSON document around the findings, without holding them all.
func (r findingsReport) printWithin(ctx context.Context, outcomes []auditOutcome) error {
	audits, err := json.MarshalIndent(outcomes, "", "  ")
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(r.Out, "{\"audits\": %s,\n\"findings\": ", audits); err != nil {
		return err
	}
	if err := r.print(ctx); err != nil {
		return err
	}
	_, err = fmt.Fprintln(r.Out, "}")
	return err
}

// page reads on from one audit into the next.
func (r findingsReport) page(ctx context.Context, operator *ops.Operator, last registrar.Finding, limit int) (page []registrar.Finding, err error) {
	audits, after := r.audits, int64(0)
	if last.Audit != 0 {
		audits, after = audits[slices.IndexFunc(audits, func(a registrar.Audit) bool { return a.ID == last.Audit }):], last.Number
	}
	for _, audit := range audits {
		findings, err := operator.Findings(ctx, store.FindingFilter{Audit: audit.ID, Kind: r.kind, After: after, Limit: limit - len(page)})
		page, after = append(page, findings...), 0
		if err != nil || len(page) == limit {
			return page, err
		}
	}
	return page, nil
}

// findingCells puts a set's removed members under "was", and its added ones under "is".
func findingCells(f registrar.Finding) []string {
	var change registrar.Change
	if f.Change != nil {
		change = *f.Change
	}
	return []string{
		fmt.Sprint(f.Audit), string(f.Registry), string(f.Object.Type), f.Object.Name, string(f.Kind), change.Field,
		change.From + strings.Join(change.Removed, ", "), change.To + strings.Join(change.Added, ", "), f.Detail,
	}
}

func auditSummary(audit registrar.Audit) string {
	return fmt.Sprintf("Audit %d of %s (%s): %s.", audit.ID, audit.Registry, audit.State, audit.Tally)
}
