package activityapi

import "github.com/eppflow/eppflow/internal/registrar"

// The activities of an audit.
const (
	OpenAudit    Activity[registrar.AuditRequest, registrar.Audit]     = "OpenAudit"
	WorkOnAudit  Activity[registrar.Subject, registrar.Audit]          = "WorkOnAudit"
	AbandonAudit Activity2[registrar.AuditID, string, registrar.Audit] = "AbandonAudit"
)
