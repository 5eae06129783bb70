package cli

import (
	"github.com/spf13/cobra"
)

func migrateCommand(a *app) *cobra.Command {
	type migration struct {
		From int64 `json:"from"`
		To   int64 `json:"to"`
	}
	return &cobra.Command{
		Use:     "migrate",
		Short:   "Bring the database schema up to date",
		Example: "  eppflow migrate --config /etc/eppflow/eppflow.yaml",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			s, err := a.anyDatabase()
			if err != nil {
				return err
			}
			schema, err := s.Schema(cmd.Context())
			if err != nil {
				return err
			}
			if schema.Version > schema.Wanted {
				return schema.Usable()
			}
			if err := s.Migrate(cmd.Context()); err != nil {
				return err
			}
			return report(a, migration{From: schema.Version, To: schema.Wanted}, func(p *page, m migration) {
				if m.From == m.To {
					p.linef("The schema is up to date, at version %d.", m.To)
				} else {
					p.linef("Migrated the schema from version %d to %d.", m.From, m.To)
				}
			})
		},
	}
}
