package ops

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// standardRestoreStatements are the two declarations that RFC 3915, section
// 4.2.5, asks of a registrar.
func standardRestoreStatements() []string {
	return []string{
		"We are not restoring this name in order to use or sell it, for ourselves or for anyone else.",
		"This report is true as far as we know, and we understand that knowingly giving false information in it is a material breach of our agreement with the registry.",
	}
}

// completeRestoreReport fills in what the operator left out, from the domain and
// its history. Anything else stays empty, and validation then asks for it.
func (o *Operator) completeRestoreReport(ctx context.Context, report registrar.RestoreReport, domain registrar.Object) (registrar.RestoreReport, error) {
	if len(report.Statements) == 0 {
		report.Statements = standardRestoreStatements()
	}
	if domain.ID == 0 {
		return report, nil
	}
	history, err := o.store.History(ctx, domain.ID)
	if err != nil {
		return report, err
	}
	var known registrar.RestoreReport
	edited := false
	for _, entry := range history {
		for _, c := range entry.Changes {
			switch {
			case c.Field == "state" && c.From != "" && c.To == string(registrar.Deleted):
				known.DeletedAt, edited = entry.At, false
			case c.Field == "grace_periods" && slices.Contains(c.Added, "pendingRestore"):
				known.RestoredAt = entry.At
			case slices.Contains([]string{"registrant", "contacts", "name_servers"}, c.Field) && !entry.At.Equal(known.DeletedAt):
				edited = true
			}
		}
		if entry.Source == registrar.SourceCommand && entry.Action == registrar.ActionRestoreRequest.Words() {
			known.RestoredAt = entry.At
		}
	}
	if domain.Complete() {
		known.DataAfter = restoreReportData(domain)
	}
	if !edited || known.DeletedAt.IsZero() {
		known.DataBefore = known.DataAfter
	}
	report.DataBefore, report.DataAfter = cmp.Or(report.DataBefore, known.DataBefore), cmp.Or(report.DataAfter, known.DataAfter)
	report.DeletedAt, report.RestoredAt = cmp.Or(report.DeletedAt, known.DeletedAt), cmp.Or(report.RestoredAt, known.RestoredAt)
	return report, nil
}

func restoreReportData(domain registrar.Object) string {
	fields := registrar.Present(
		registrar.Field{Name: "Domain", Value: domain.Name},
		registrar.Field{Name: "ROID", Value: domain.ROID},
		registrar.Field{Name: "Registrant", Value: domain.Registrant},
		registrar.Field{Name: "Contacts", Value: strings.Join(registrar.Texts(domain.Contacts), ", ")},
		registrar.Field{Name: "Name servers", Value: strings.Join(domain.NameServers, ", ")},
	)
	return strings.Join(registrar.Map(fields, func(f registrar.Field) string { return f.Name + ": " + f.Value }), "\n")
}
