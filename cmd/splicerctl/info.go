package main

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

func infoCommand() *cli.Command {
	return &cli.Command{
		Name: "info", Usage: "show this node, and whether it can carry payments",
		Description: "It asks a wallet's hub and watchtower whether they are there, and reads the gas money.\n\nExample:\n   splicerctl info --wait",
		Flags:       []cli.Flag{&cli.BoolFlag{Name: "wait", Usage: "first wait until the home's daemon runs and can carry payments"}},
		Action: func(c *cli.Context) error {
			if err := awaitReady(c); err != nil {
				return err
			}
			return readNode(0, 0, showInfo)(c)
		},
	}
}

func showInfo(c *cli.Context, n running) error {
	info, err := n.GetInfo(c.Context, &splicerv1.GetInfoRequest{Probe: true})
	if err != nil {
		return err
	}
	return showMessage(c, info, func(w io.Writer) {
		fmt.Fprintf(w, "node\t%s %s\naddress\t%s\nchain\t%d, at block %d\nchannels\t%d\n",
			info.GetRole(), plain(info.GetName()), info.GetAddress(), info.GetChainId(), info.GetBlock(), info.GetChannels())
		if info.GetHub() != "" {
			fmt.Fprintf(w, "hub\t%s\ncan send\t%s\ncan receive\t%s\n", plain(info.GetHub()), n.tokens(info.GetSpendable()), n.tokens(info.GetReceivable()))
		}
		if info.GetGasMoney() != "" {
			fmt.Fprintf(w, "gas money\t%s ether\n", info.GetGasMoney())
		}
		if info.GetTransient() {
			fmt.Fprintf(w, "daemon\tnot running: until `splicerctl %s run`, this home cannot be paid or answer a dispute\n", info.GetRole())
		}
		if info.GetDashboard() != "" {
			fmt.Fprintf(w, "dashboard\t%s\n", info.GetDashboard())
		}
		if info.GetReady() {
			fmt.Fprintln(w, "ready\tyes")
		} else {
			fmt.Fprintf(w, "ready\tno: %s\n", advise(refusal(info.GetProblem(), info.GetProblemCode())))
		}
		if info.GetShortage() != "" {
			fmt.Fprintf(w, "short of funds\t%s\n", plain(info.GetShortage()))
		}
		for _, warning := range info.GetWarnings() {
			fmt.Fprintf(w, "warning\t%s\n", plain(warning))
		}
	})
}

func awaitReady(c *cli.Context) error {
	if !c.Bool("wait") {
		return nil
	}
	h, err := loadHome(c)
	if err != nil {
		return err
	}
	return adminapi.AwaitReady(c.Context, h, func(reason error) { progress(c, "Waiting: %s.", plain(advise(reason).Error())) })
}

func balanceCommand() *cli.Command {
	return &cli.Command{
		Name: "balance", Usage: "show where this party's money is",
		Description: "In channels is what it could spend, locked is its own money in flight, and pending is on its way\ninto or out of a channel.\n\nExample:\n   splicerctl balance",
		Action: readNode(0, 0, func(c *cli.Context, n running) error {
			b, err := n.GetBalance(c.Context, &splicerv1.GetBalanceRequest{})
			if err != nil {
				return err
			}
			return showMessage(c, b, func(w io.Writer) {
				fmt.Fprintf(w, "address\t%s\non chain\t%s\nin channels\t%s\nlocked\t%s\npending\t%s\n",
					b.GetAddress(), n.tokens(b.GetOnChain()), n.tokens(b.GetInChannels()), n.tokens(b.GetLocked()), n.tokens(b.GetPending()))
			})
		}),
	}
}
