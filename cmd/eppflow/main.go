// Command eppflow is a registrar's automation worker and the commands that
// operate it.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/eppflow/eppflow/internal/cli"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for an orderly stop; a second one ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Main(ctx, os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
