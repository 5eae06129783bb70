package doctor

import "fmt"

// Check names one thing that is tested.
type Check string

// The checks. Those from Certificate on are made for each registry.
const (
	Config           Check = "config"
	Webhook          Check = "webhook"
	Database         Check = "database"
	Schema           Check = "schema"
	SecretKey        Check = "secret_key"
	Temporal         Check = "temporal"
	SearchAttributes Check = "search_attributes"
	SlackToken       Check = "slack_token"
	SlackChannel     Check = "slack_channel"
	SlackButtons     Check = "slack_buttons"
	Certificate      Check = "certificate"
	TCP              Check = "tcp"
	TLS              Check = "tls"
	Greeting         Check = "greeting"
	Login            Check = "login"
	Profile          Check = "profile"
	DomainCheck      Check = "domain_check"
	DomainInfo       Check = "domain_info"
	ChangePoll       Check = "change_poll"
	Clock            Check = "clock"
)

// Result is how a check came out.
type Result string

// The results.
const (
	Passed Result = "ok"
	// Warning means that eppflow works, but less well or not for long.
	Warning Result = "warning"
	Failed  Result = "failed"
	// Skipped means that an earlier failure prevented the check.
	Skipped Result = "skipped"
)

// Finding is the outcome of one check. It holds no secret.
type Finding struct {
	Check Check `json:"check"`
	// Subject is the registry, channel or webhook, where there can be several.
	Subject string `json:"subject,omitzero"`
	Result  Result `json:"result"`
	Detail  string `json:"detail"`
	// Advice says how to fix a failure or a warning.
	Advice string `json:"advice,omitzero"`
}

// Report is all that a checkup found.
type Report struct {
	// OK means that no check failed.
	OK       bool      `json:"ok"`
	Findings []Finding `json:"checks"`
}

func newReport(findings []Finding) Report {
	report := Report{Findings: findings}
	report.OK = report.Count(Failed) == 0
	return report
}

// Count returns how many checks had a result.
func (r Report) Count(result Result) (n int) {
	for _, finding := range r.Findings {
		if finding.Result == result {
			n++
		}
	}
	return n
}

func passed(check Check, format string, args ...any) Finding {
	return Finding{Check: check, Result: Passed, Detail: fmt.Sprintf(format, args...)}
}

func warning(check Check, detail, advice string) Finding {
	return Finding{Check: check, Result: Warning, Detail: detail, Advice: advice}
}

func failed(check Check, cause error, advice string) Finding {
	return Finding{Check: check, Result: Failed, Detail: cause.Error(), Advice: advice}
}

// skipped lists the checks that the failure of another prevents.
func skipped(needs Check, checks ...Check) []Finding {
	findings := make([]Finding, len(checks))
	for i, check := range checks {
		findings[i] = Finding{Check: check, Result: Skipped, Detail: "needs " + string(needs)}
	}
	return findings
}

func about(subject string, findings ...Finding) []Finding {
	for i := range findings {
		findings[i].Subject = subject
	}
	return findings
}
