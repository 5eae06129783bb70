package eppclient

import (
	"context"
	"slices"
	"time"
)

// RestoreReport is the account that a registry requires after a restore
// request (RFC 3915, section 4.2.5). All but Other is required.
type RestoreReport struct {
	DataBefore string // the registration data before the deletion
	DataAfter  string // the registration data now
	DeletedAt  time.Time
	RestoredAt time.Time
	Reason     string
	Statements []string // one or two; the RFC asks for both
	Other      string
}

// RestoreDomain asks to restore a domain in its redemption period. If the
// response's [Response.GracePeriods] has "pendingRestore", a report must follow.
func (s *Session) RestoreDomain(ctx context.Context, name string, options ...Option) (*Response, error) {
	c, _ := restoreCommand(name, "request", options)
	return s.do(ctx, c)
}

// ReportRestore completes a restore.
func (s *Session) ReportRestore(ctx context.Context, name string, report RestoreReport, options ...Option) (*Response, error) {
	c, restore := restoreCommand(name, "report", options)
	n := restore.add("report")
	n.prose("preData", "DataBefore", report.DataBefore)
	n.prose("postData", "DataAfter", report.DataAfter)
	n.date("delTime", "DeletedAt", report.DeletedAt.UTC(), time.RFC3339Nano)
	n.date("resTime", "RestoredAt", report.RestoredAt.UTC(), time.RFC3339Nano)
	n.prose("resReason", "Reason", report.Reason)
	c.checkCount("Statements", len(report.Statements), 1, 2)
	for i, statement := range report.Statements {
		n.prose("statement", indexed("Statements", i), statement)
	}
	if report.Other != "" {
		n.prose("other", "Other", report.Other)
	}
	return s.do(ctx, c)
}

func restoreCommand(name, op string, options []Option) (*command, node) {
	c, update := objectCommand(NamespaceDomain, "update", options)
	c.name = "domain restore " + op
	update.hostname("name", "name", name)
	update.add("chg") // a restore is an update that changes nothing
	return c, c.extend(NamespaceRGP, "update").add("restore").attr("op", op)
}

func (c *command) isRestore() bool {
	return slices.ContainsFunc(c.extensions, func(e *Element) bool { return e.Is(NamespaceRGP, "update") })
}

// prose appends required text that may span lines.
func (n node) prose(local, field, text string) {
	if trimSpace(text) == "" {
		n.refuse(field, "is required")
	}
	if !isXMLText(text) {
		n.refuse(field, "has a control character or is not UTF-8")
	}
	n.text(local, text)
}

// GracePeriods returns the grace period statuses in the reply to a restore.
func (r *Response) GracePeriods() []string {
	return decodeGracePeriods(r.FindExtension(NamespaceRGP, "upData"))
}

func decodeGracePeriods(e *Element) []string {
	return distinct(each(e.GetAll("rgpStatus"), func(e *Element) string { return decodeStatus(e).Value }))
}
