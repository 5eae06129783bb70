package activityapi

// The activities of an audit.
const (
	OpenAudit    = "OpenAudit"
	WorkOnAudit  = "WorkOnAudit"
	AbandonAudit = "AbandonAudit"
)
