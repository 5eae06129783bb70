package rehearse

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// overview is the registry as our account meets it.
type overview struct {
	Profile  sandbox.Mode               `json:"profile"`
	Now      time.Time                  `json:"now"`
	Objects  map[sandbox.ObjectType]int `json:"objects"`
	Sessions int                        `json:"sessions"`
	Waiting  int                        `json:"messages_waiting"`
	Reviews  []string                   `json:"reviews"`
}

func (connect Connect) status() *cobra.Command {
	var asJSON bool
	cmd := connect.command("status", "Show the registry's clock, objects, queue and waiting reviews", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			status, err := registry.Status(ctx)
			if err != nil {
				return "", err
			}
			usage := status.Usage[workspace.OurAccount]
			o := overview{status.Mode, status.Now.UTC().Truncate(time.Second), status.Objects, usage.Sessions, usage.Waiting, []string{}}
			for _, review := range status.Reviews {
				o.Reviews = append(o.Reviews, fmt.Sprintf("%s (%s)", review.Object, review.Kind))
			}
			if asJSON {
				document, err := json.MarshalIndent(o, "", "  ")
				return string(document), err
			}
			return o.String(), nil
		})
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

func (o overview) String() string {
	var lines []string
	add := func(label string, value any) { lines = append(lines, fmt.Sprintf("%-17s %v", label, value)) }
	add("Profile", o.Profile)
	add("Time", o.Now.Format(time.RFC3339))
	add("Domains", o.Objects[sandbox.TypeDomain])
	add("Hosts", o.Objects[sandbox.TypeHost])
	add("Contacts", o.Objects[sandbox.TypeContact])
	add("Networks", o.Objects[sandbox.TypeNetwork])
	add("Sessions", o.Sessions)
	add("Messages waiting", o.Waiting)
	for _, review := range o.Reviews {
		add("Under review", review)
	}
	return strings.Join(lines, "\n")
}
