package cli

import (
	"context"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/keyrotation"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/secret"
)

func keyCommand(a *app) *cobra.Command {
	return group("key", "Generate and rotate secret_key", generateKeyCommand(a), keyStatusCommand(a), resealCommand(a))
}

func generateKeyCommand(a *app) *cobra.Command {
	type generated struct {
		Key string `json:"key"`
	}
	return &cobra.Command{
		Use:     "generate",
		Short:   "Print a new random key; needs no configuration",
		Example: "  (umask 077; eppflow key generate > secret.key)",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return report(a, generated{secret.GenerateKey().Reveal()}, func(p *page, g generated) { p.row(g.Key) })
		},
	}
}

func keyStatusCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "status",
		Short:   "Count the stored secrets by the key that encrypted them",
		Example: "  eppflow key status",
		Args:    cobra.NoArgs,
		RunE: reporting(a, describeKeyUses, func(ctx context.Context, operator *ops.Operator, _ []string) ([]keyrotation.Use, error) {
			return operator.KeyUses(ctx)
		}),
	}
}

func describeKeyUses(p *page, uses []keyrotation.Use) {
	p.row("COLUMN", "KEY ID", "KEY", "VALUES")
	for _, use := range uses {
		p.row(use.Column, use.KeyID, string(use.Standing), strconv.Itoa(use.Values))
	}
}

func resealCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "reseal",
		Short: "Encrypt every stored secret again with secret_key",
		Long: `Find every secret that one of previous_secret_keys encrypted, and encrypt it with secret_key.
Every worker must have the new key first. It is safe to interrupt and to repeat.
A value that cannot be decrypted is named and left unchanged, and the exit code is 1.`,
		Example: "  eppflow key reseal",
		Args:    cobra.NoArgs,
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, _ []string) error {
			result, err := operator.Reseal(ctx)
			if err != nil {
				return fmt.Errorf("stopped after %d values, which keep the new key: %w", result.Resealed, err)
			}
			err = report(a, result, func(p *page, result keyrotation.Result) {
				p.field("resealed", strconv.Itoa(result.Resealed))
				p.field("not decrypted", result.Failures...)
			})
			if err != nil || result.Unopened == 0 {
				return err
			}
			return fmt.Errorf("%d values could not be decrypted and are unchanged: add their key to previous_secret_keys", result.Unopened)
		}),
	}
}
