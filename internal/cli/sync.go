package cli

import (
	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/registrar"
)

func syncCommand(*app, registrar.ObjectType) *cobra.Command { return group("sync", "") }
