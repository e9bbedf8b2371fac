// Splicerctl is the one program that voters, hub operators and payers use.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, newApp(os.Stdin, os.Stdout, os.Stderr), os.Args)
	stop()
	if err != nil {
		os.Exit(1)
	}
}
