package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"time"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/timestamppb"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/admin"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/home"
)

// running is a home's node, as a command sees it.
type running struct {
	admin.API
	network chain.Network
}

// tokens adds the token's symbol to an amount from the API.
func (n running) tokens(amount string) string { return amount + " " + plain(n.network.Symbol) }

// onNode makes the action of a command that takes from least to most arguments and needs the home's
// node. If none is running, one runs for as long as the command does.
func onNode(least, most int, action func(*cli.Context, running) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		if err := arguments(c, min(max(c.NArg(), least), most)); err != nil {
			return err
		}
		h, err := loadHome(c)
		if err != nil {
			return err
		}
		api, done, err := admin.Attach(c.Context, h, password(c), logger(c, zerolog.WarnLevel))
		if err != nil {
			return err
		}
		return errors.Join(action(c, running{api, h.Network}), done())
	}
}

// showMessage is show for a message of the API, whose fields keep their names.
func showMessage(c *cli.Context, m proto.Message, text func(w io.Writer)) error {
	encoded, err := protojson.MarshalOptions{UseProtoNames: true, EmitUnpopulated: true}.Marshal(m)
	if err != nil {
		return err
	}
	return show(c, json.RawMessage(bytes.TrimSpace(encoded)), text)
}

func when(t *timestamppb.Timestamp) string {
	if t == nil {
		return "-"
	}
	return t.AsTime().Local().Format(time.DateTime)
}

func runCommand(role home.Role, usage, description string) *cli.Command {
	return &cli.Command{
		Name: "run", Usage: usage,
		Description: fmt.Sprintf("%s It stops on SIGINT or SIGTERM, and resumes where it was.\n\nExample:\n   splicerctl --home ~/.splicer %s run", description, role),
		Action: func(c *cli.Context) error {
			if err := arguments(c, 0); err != nil {
				return err
			}
			h, err := openHome(c)
			if err != nil {
				return err
			}
			if h.Config.Role != role {
				return fmt.Errorf("%s is the home of a %s, not of a %s", h.Dir, h.Config.Role, role)
			}
			collectLessOften()
			log := logger(c, h.Config.Level())
			daemon, err := admin.Start(c.Context, h, log)
			if err != nil {
				return err
			}
			log.Info().Stringer("address", h.Address).Str("admin", daemon.URL).Msgf("the %s is running", role)
			if err := errors.Join(daemon.Wait(c.Context), daemon.Close()); err != nil {
				return err
			}
			return showStopped(c)
		},
	}
}

// collectLessOften trades memory for speed, unless GOGC is set: a node's heap is small, and mostly
// garbage within a turn.
func collectLessOften() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
}

// showStopped is the result of a daemon.
func showStopped(c *cli.Context) error {
	return show(c, map[string]bool{"stopped": true}, func(io.Writer) {})
}

func walletCommand() *cli.Command {
	return &cli.Command{Name: "wallet", Usage: "run a wallet", Subcommands: []*cli.Command{
		runCommand(home.Wallet, "stay online, to be paid and to guard the channels",
			"Runs the wallet and its admin API. Other commands on this home then go through it."),
	}}
}

func infoCommand() *cli.Command {
	return &cli.Command{
		Name: "info", Usage: "show this node, and whether it can carry payments",
		Description: "Example:\n   splicerctl info --wait",
		Flags:       []cli.Flag{&cli.BoolFlag{Name: "wait", Usage: "first wait until the home's daemon runs and can carry payments"}},
		Action: func(c *cli.Context) error {
			if err := awaitReady(c); err != nil {
				return err
			}
			return onNode(0, 0, showInfo)(c)
		},
	}
}

func showInfo(c *cli.Context, n running) error {
	info, err := n.GetInfo(c.Context, &splicerv1.GetInfoRequest{})
	if err != nil {
		return err
	}
	return showMessage(c, info, func(w io.Writer) {
		fmt.Fprintf(w, "node\t%s %s\naddress\t%s\nchain\t%d, at block %d\nchannels\t%d\n",
			info.GetRole(), plain(info.GetName()), info.GetAddress(), info.GetChainId(), info.GetBlock(), info.GetChannels())
		if info.GetHub() != "" {
			fmt.Fprintf(w, "hub\t%s\ncan send\t%s\ncan receive\t%s\n", plain(info.GetHub()), n.tokens(info.GetSpendable()), n.tokens(info.GetReceivable()))
		}
		if info.GetDashboard() != "" {
			fmt.Fprintf(w, "dashboard\t%s\n", info.GetDashboard())
		}
		if info.GetReady() {
			fmt.Fprintln(w, "ready\tyes")
		} else {
			fmt.Fprintf(w, "ready\tno: %s\n", plain(info.GetProblem()))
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
	return admin.AwaitReady(c.Context, h, func(reason string) { progress(c, "Waiting: %s.", plain(reason)) })
}

func balanceCommand() *cli.Command {
	return &cli.Command{
		Name: "balance", Usage: "show where this party's money is",
		Description: "In channels is what it could spend, locked is its own money in flight, and pending is on its way\ninto or out of a channel.\n\nExample:\n   splicerctl balance",
		Action: onNode(0, 0, func(c *cli.Context, n running) error {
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
