package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/daemon"
	"github.com/eppflow/eppflow/internal/doctor"
)

func checkCommand(a *app) *cobra.Command {
	var options doctor.Options
	cmd := &cobra.Command{
		Use:   "check",
		Short: "Test the set-up, and say how to fix what is wrong",
		Long: `Test the configuration, the database, Temporal, Slack and each registry account.
It logs in, names the profile, and sends a check and an info for one of your domains.
It changes nothing, posts nothing and reads no queue. The exit code is 1 if a check fails.
Warnings do not change the exit code.`,
		Example: "  eppflow check\n  eppflow check --registry example --retry-login",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if options.Timeout <= 0 {
				return usagef("--timeout must be more than 0")
			}
			cfg, err := a.config()
			if err != nil {
				return a.reportCheckup(doctor.BrokenConfig(err))
			}
			options.Registry = a.registry
			if a.registry != "" {
				if _, err := cfg.Registry(a.registry); err != nil {
					return usageError{err}
				}
			}
			options.Slack = daemon.Slack(cfg)
			found := doctor.Run(cmd.Context(), cfg, options)
			if err := cmd.Context().Err(); err != nil {
				return err // every finding would blame a service for it
			}
			return a.reportCheckup(found)
		},
	}
	cmd.Flags().BoolVar(&options.RetryLogin, "retry-login", false, "try credentials that were refused in the last hour; this can lock the account")
	cmd.Flags().DurationVar(&options.Timeout, "timeout", doctor.DefaultTimeout, "how long to wait for each service")
	return cmd
}

func (a *app) reportCheckup(found doctor.Report) error {
	if err := report(a, found, describeCheckup); err != nil || found.OK {
		return err
	}
	return fmt.Errorf("%d of %d checks failed", found.Count(doctor.Failed), len(found.Findings))
}

func describeCheckup(p *page, found doctor.Report) {
	for _, finding := range found.Findings {
		result := string(finding.Result)
		if finding.Result == doctor.Failed || finding.Result == doctor.Warning {
			result = strings.ToUpper(result)
		}
		p.row(result, strings.TrimSpace(finding.Subject+" "+string(finding.Check)), finding.Detail)
		if finding.Advice != "" {
			p.row("", "", "→ "+finding.Advice)
		}
	}
}
