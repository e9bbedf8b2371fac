package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/lab/bench"
)

func benchCommand() *cli.Command {
	return &cli.Command{
		Name: "bench", Usage: "measure sustained payments through real wallets and hubs",
		Description: "Pays from client to hub to hub to client in both directions, over TLS and with synced stores,\n" +
			"all in this process. It fails unless every balance is right at the end.\n\nExample:\n   splicerctl bench --duration 10s --units 22",
		Flags: []cli.Flag{
			&cli.DurationFlag{Name: "duration", Usage: "how long to pay", Value: 10 * time.Second},
			&cli.IntFlag{Name: "units", Usage: "split each payment into `N` units", Value: 1},
			&cli.IntFlag{Name: "clients", Usage: "`N` clients, who pay each other in pairs", Value: 4},
			&cli.IntFlag{Name: "hubs", Usage: "`N` hubs", Value: 2},
			&cli.IntFlag{Name: "in-flight", Usage: "keep `N` payments in flight", DefaultText: "by the number of units"},
			&cli.BoolFlag{Name: "overload", Usage: "then offer twice the rate that the network carries"},
			&cli.StringFlag{Name: "dir", Usage: "keep the stores under `DIR`, which should be on a real disk (default: the temporary folder)", TakesFile: true},
			&cli.StringFlag{Name: "profile", Usage: "write a CPU profile to `FILE`", TakesFile: true},
		},
		Action: runBench,
	}
}

func runBench(c *cli.Context) (err error) {
	if err := arguments(c, 0); err != nil {
		return err
	}
	options := bench.Options{
		Duration: c.Duration("duration"), Units: c.Int("units"), Clients: c.Int("clients"), Hubs: c.Int("hubs"), InFlight: c.Int("in-flight"),
		Overload: c.Bool("overload"), Dir: c.String("dir"), Log: logger(c, zerolog.ErrorLevel),
		Progress: func(format string, args ...any) { progress(c, format, args...) },
	}
	if path := c.String("profile"); path != "" {
		file, errCreate := os.Create(path)
		if errCreate != nil {
			return errCreate
		}
		defer func() { err = errors.Join(err, file.Close()) }()
		options.Profile = file
	}
	collectLessOften()
	r, err := bench.Run(c.Context, options)
	if err != nil {
		return err
	}
	return show(c, r, func(w io.Writer) { printBench(w, r) })
}

func printBench(w io.Writer, r bench.Report) {
	fmt.Fprintf(w, "yardstick\t%.0f signatures made and recovered a second, on one core\n", r.Yardstick)
	fmt.Fprintf(w, "payments\t%.0f a second (%.2f of the yardstick)\n", r.PaymentsPerSecond, r.PaymentsPerSecond/r.Yardstick)
	fmt.Fprintf(w, "units\t%.0f a second (%.2f of the yardstick)\n", r.UnitsPerSecond, r.UnitsPerSecond/r.Yardstick)
	fmt.Fprintf(w, "settled\t%d, and %d failed\n", r.Settled, r.Failed)
	fmt.Fprintf(w, "time\t%.1f ms median, %.1f ms at the 99th percentile, with %d in flight\n", r.P50, r.P99, r.InFlight)
	fmt.Fprintf(w, "idle\t%.1f ms median, one at a time\n", r.IdleP50)
	if o := r.Overload; o != nil {
		fmt.Fprintf(w, "overload\tcarries %.0f a second; offered %.0f, it settles %.0f (%.0f%%) in a median %.0f ms, and refuses %d in a median %.0f ms\n",
			o.CarriedPerSecond, o.OfferedPerSecond, o.SettledPerSecond, 100*o.SettledPerSecond/o.CarriedPerSecond, o.SettledP50, o.Refused, o.RefusalP50)
	}
	fmt.Fprintln(w, "\nPAYMENTS\tHEAP MB\tHUBS' DISK MB\tWALLETS' DISK MB")
	for _, u := range r.Usage {
		fmt.Fprintf(w, "%d\t%.1f\t%.1f\t%.1f\n", u.Payments, u.HeapMB, u.HubDiskMB, u.WalletDiskMB)
	}
}
