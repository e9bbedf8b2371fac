package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/succession"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
)

func networkCommand() *cli.Command {
	return &cli.Command{
		Name: "network", Usage: "move to new governance contracts, with the channels left open",
		Subcommands: []*cli.Command{{
			Name: "check", ArgsUsage: "[FILE]", Usage: "show the successor that the members have named, or the governance of a network file",
			Description: "It changes nothing.\n\nExample:\n   splicerctl network check next.json",
			Action:      inSession(observe, anyArguments, forDestination(showDestination)),
		}, {
			Name: "move", ArgsUsage: "[FILE]", Usage: "put this home under the named successor, or the governance of a network file",
			Description: "Stop the home's daemon first. The key, the channels and the history stay. It refuses a move that\n" +
				"would close a channel, and sends no transaction.\n\nExample:\n   splicerctl network move",
			Flags: []cli.Flag{
				&cli.BoolFlag{Name: "close-channels", Usage: "move although channels with hubs that do not serve there will be closed"},
				&cli.BoolFlag{Name: "trust-code", Usage: "move although the members have not named the contracts, and their code is not what this splicerctl deploys"},
			},
			Action: inSession(observe, anyArguments, forDestination(moveHome)),
		}},
	}
}

func forDestination(action func(*cli.Context, *session, succession.Destination) error) func(*cli.Context, *session) error {
	return func(c *cli.Context, s *session) error {
		if c.NArg() > 1 {
			return arguments(c, 1)
		}
		var file *chain.Network
		if c.NArg() == 1 {
			network, err := networkArgument(c)
			if err != nil {
				return err
			}
			file = &network
		}
		to, err := succession.Find(c.Context, s.Client, s.Home, file)
		if err != nil {
			return err
		}
		return action(c, s, to)
	}
}

// moveOnJoining is `init --network` in a home that is under other governance.
func moveOnJoining(c *cli.Context, network chain.Network) error {
	return inSession(observe, 0, func(c *cli.Context, s *session) error {
		to, err := succession.Find(c.Context, s.Client, s.Home, &network)
		if err != nil {
			return err
		}
		return moveHome(c, s, to)
	})(c)
}

type destinationView struct {
	Council   common.Address `json:"council"`
	Registry  common.Address `json:"registry"`
	Votes     common.Address `json:"votes"`
	Named     bool           `json:"named"`
	OtherCode []string       `json:"other_code"`
	Hubs      []string       `json:"hubs"`
}

func viewDestination(to succession.Destination) destinationView {
	return destinationView{to.Council, to.Registry, to.Votes, to.Named, to.OtherCode, to.Roster.Serving.Names()}
}

func (v destinationView) write(w io.Writer) {
	fmt.Fprintf(w, "Council   %s, %s\n", v.Council, either(v.Named, "which the members have named", "which the members have NOT named"))
	fmt.Fprintf(w, "Registry  %s\nVotes     %s\n", v.Registry, v.Votes)
	fmt.Fprintf(w, "Code      %s\n", either(len(v.OtherCode) == 0, "what this splicerctl deploys", "NOT what this splicerctl deploys, in "+strings.Join(v.OtherCode, ", ")))
	fmt.Fprintf(w, "Hubs      %s\n", nameList(v.Hubs))
}

func showDestination(c *cli.Context, _ *session, to succession.Destination) error {
	view := viewDestination(to)
	return show(c, view, view.write)
}

type moveView struct {
	destinationView
	// Former is the file that keeps the network as it was. It is empty if the home had moved already.
	Former   string `json:"former_network"`
	Closing  int    `json:"channels_to_close"`
	Invoices int    `json:"unpayable_invoices"`
}

func moveHome(c *cli.Context, s *session, to succession.Destination) (err error) {
	view := moveView{destinationView: viewDestination(to)}
	if to.Governance == s.Home.Network.Governance() {
		return show(c, view, func(w io.Writer) { fmt.Fprintln(w, "This home is under that governance already.") })
	}
	if !to.Named && len(to.OtherCode) > 0 && !c.Bool("trust-code") {
		return fmt.Errorf("the members have not named that governance, and the code of its %s is not what this splicerctl deploys, "+
			"so its hubs may have nothing at stake; if you trust it, use `splicerctl network move --trust-code FILE`", strings.Join(to.OtherCode, ", "))
	}
	present, err := registry.Read(c.Context, s.Client, chain.Block{})
	if err != nil {
		return err
	}
	store, err := home.AfterReaders(c.Context, func() (kv.Store, error) { return s.Home.OpenStore(s.Log) })
	if err != nil {
		return fmt.Errorf("%w; the move needs the store, so no daemon may run", err)
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	cost, err := to.CostFor(s.Home, store, present, chaintime.Time(s.Client.Now()))
	if err != nil {
		return err
	}
	view.Closing = len(cost.Closing)
	view.Invoices = cost.Invoices
	if view.Closing > 0 && !c.Bool("close-channels") {
		return fmt.Errorf("the move would close %d channel(s), as there is no seat among the new hubs for %s; "+
			"wait for the election there, or accept it with `splicerctl network move --close-channels`", view.Closing, nameList(cost.Absent))
	}
	view.write(c.App.ErrWriter)
	if view.Invoices > 0 {
		progress(c, "Warning: %d open invoice(s) name their hub by a number that changes. Make them again after the move.", view.Invoices)
	}
	if err := confirm(c, "Move this home%s?", either(view.Closing == 0, "", fmt.Sprintf(", and have its daemon close %d channel(s)", view.Closing))); err != nil {
		return err
	}
	if view.Former, err = s.Home.Move(store, to.Governance); err != nil {
		return err
	}
	return show(c, view, func(w io.Writer) {
		fmt.Fprintf(w, "This home has moved. Start its daemon again now, and make a new backup.\n")
		fmt.Fprintf(w, "Stakes and votes under the former contracts are reached with --governance %s\n", view.Former)
	})
}
