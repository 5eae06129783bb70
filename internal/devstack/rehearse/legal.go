package rehearse

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func (connect Connect) legalCommands() []*cobra.Command {
	return []*cobra.Command{
		connect.legal(sandbox.URSLock, "Lock domains for a URS complaint"),
		connect.legal(sandbox.URSSuspend, "Suspend domains: lock them, and swap their name servers and DS records"),
		connect.legal(sandbox.URSRollback, "Undo a URS lock or suspension"),
		connect.legal(sandbox.UDRPLock, "Lock domains for a UDRP complaint"),
		connect.legal(sandbox.UDRPRelease, "Undo a UDRP lock"),
		connect.legal(sandbox.CourtHold, "Lock domains and take them out of the DNS by court order"),
		connect.legal(sandbox.CourtRelease, "Undo a court's hold"),
		connect.legal(sandbox.CourtPurge, "Remove domains by court order"),
	}
}

func (connect Connect) legal(step sandbox.LegalAction, short string) *cobra.Command {
	var cause sandbox.Cause
	forum, _, _ := strings.Cut(string(step), "-")
	cmd := connect.command(string(step)+" DOMAIN...", short, cobra.MinimumNArgs(1),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			domains := dnsNames(args)
			// Steps on one domain then fall into one case without being told.
			cause.CaseID = cmp.Or(cause.CaseID, forum+"-"+domains[0])
			return fmt.Sprintf("The registry applied %s to %s in case %s.", step, strings.Join(domains, ", "), cause.CaseID),
				registry.Legal(ctx, step, cause, domains...)
		})
	cmd.Flags().StringVar(&cause.CaseID, "case", "", "the case's id (default "+forum+"-DOMAIN)")
	causeFlags(cmd, &cause)
	return cmd
}
