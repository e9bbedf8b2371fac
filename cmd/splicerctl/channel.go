package main

import (
	"cmp"
	"fmt"
	"io"
	"math"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
)

// shortID is how much of an id a table shows. Commands take any unique start.
const shortID = 12

func channelCommand() *cli.Command {
	which := &cli.StringFlag{Name: "channel", Usage: "the start of the channel's `ID`, or its hub's name (default: the only open one)"}
	return &cli.Command{Name: "channel", Usage: "open, fund and close channels", Subcommands: []*cli.Command{
		{
			Name: "list", Usage: "list the channels that are not paid out",
			Description: "Example:\n   splicerctl channel list",
			Action:      readNode(0, 0, listChannels),
		},
		{
			Name: "open", Usage: "open a channel to a hub", ArgsUsage: "DEPOSIT",
			Description: "The hub then funds its own side, which is what you can receive: by default ten times your\ndeposit, up to 1,000 tokens, and more as you are paid.\n\nExample:\n   splicerctl channel open 500",
			Flags:       []cli.Flag{&cli.StringFlag{Name: "hub", Usage: "the hub's `NAME` (default: the one that the placement gives you)"}},
			Action:      onNode(1, 1, openChannel),
		},
		{
			Name: "deposit", Aliases: []string{"top-up"}, Usage: "add to a channel", ArgsUsage: "AMOUNT",
			Description: "Example:\n   splicerctl channel deposit 100",
			Flags:       []cli.Flag{which},
			Action:      onNode(1, 1, depositToChannel),
		},
		{
			Name: "withdraw", Usage: "take money out of a channel, and keep it open", ArgsUsage: "AMOUNT",
			Description: "The other end must be online to sign.\n\nExample:\n   splicerctl channel withdraw 100",
			Flags:       []cli.Flag{which},
			Action:      onNode(1, 1, withdrawFromChannel),
		},
		{
			Name: "close", Usage: "close channels, and wait until the money is on chain", ArgsUsage: "[ID...]",
			Description: "In a home that was restored, or has only the key, this is the recovery: it closes by force, and first\n" +
				"says what may be lost. A hub that closes all opens no more until it is restarted.\n\nExample:\n   splicerctl channel close --all",
			Flags: []cli.Flag{
				&cli.BoolFlag{Name: "all", Usage: "close every channel"},
				&cli.BoolFlag{Name: "force", Usage: "close without the other end, which takes the dispute window"},
				&cli.BoolFlag{Name: "wait", Usage: "in a recovery, close only once the other end has sent its states"},
			},
			Action: onNode(0, math.MaxInt, closeChannels),
		},
	}}
}

func listChannels(c *cli.Context, n running) error {
	list, err := n.ListChannels(c.Context, &splicerv1.ListChannelsRequest{})
	if err != nil {
		return err
	}
	return showMessage(c, list, func(w io.Writer) { writeChannels(w, !n.info.GetTransient(), list.GetChannels()...) })
}

func openChannel(c *cli.Context, n running) error {
	hub := cmp.Or(c.String("hub"), "the hub that the placement gives you")
	request := &splicerv1.OpenChannelRequest{Deposit: c.Args().First(), Hub: c.String("hub")}
	call := &splicerv1.CheckRequest{Call: &splicerv1.CheckRequest_OpenChannel{OpenChannel: request}}
	if err := n.confirm(c, call, "Open a channel to %s, and deposit %s?", hub, n.tokens(c.Args().First())); err != nil {
		return err
	}
	progress(c, "Waiting for the chain...")
	opened, err := n.OpenChannel(c.Context, request)
	return showChannel(c, opened.GetChannel(), err)
}

func depositToChannel(c *cli.Context, n running) error {
	request := &splicerv1.DepositRequest{Channel: c.String("channel"), Amount: c.Args().First()}
	call := &splicerv1.CheckRequest{Call: &splicerv1.CheckRequest_Deposit{Deposit: request}}
	if err := n.confirm(c, call, "Deposit %s into the channel?", n.tokens(c.Args().First())); err != nil {
		return err
	}
	progress(c, "Waiting for the chain...")
	done, err := n.Deposit(c.Context, request)
	return showChannel(c, done.GetChannel(), err)
}

func withdrawFromChannel(c *cli.Context, n running) error {
	request := &splicerv1.WithdrawRequest{Channel: c.String("channel"), Amount: c.Args().First()}
	call := &splicerv1.CheckRequest{Call: &splicerv1.CheckRequest_Withdraw{Withdraw: request}}
	if err := n.confirm(c, call, "Withdraw %s from the channel?", n.tokens(c.Args().First())); err != nil {
		return err
	}
	progress(c, "Waiting for the other end, and then for the chain...")
	done, err := n.Withdraw(c.Context, request)
	return showChannel(c, done.GetChannel(), err)
}

func showChannel(c *cli.Context, ch *splicerv1.Channel, err error) error {
	if err != nil {
		return err
	}
	return showMessage(c, ch, func(w io.Writer) { writeChannels(w, true, ch) })
}

// writeChannels marks a peer as offline only if the node has tried to link to it.
func writeChannels(w io.Writer, linking bool, channels ...*splicerv1.Channel) {
	fmt.Fprintln(w, "ID\tPEER\tPHASE\tBALANCE\tLOCKED\tPENDING\tRECEIVABLE")
	for _, ch := range channels {
		phase := ch.GetPhase()
		if ch.GetWindowEnds() != nil {
			phase += " until " + when(ch.GetWindowEnds())
		} else if linking && !ch.GetConnected() && !unrecovered(ch) {
			phase += ", offline"
		}
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\t%s\t%s\n", ch.GetId()[:shortID], cmp.Or(plain(ch.GetPeerName()), ch.GetPeer()), phase,
			ch.GetBalance(), ch.GetLocked(), ch.GetPending(), ch.GetReceivable())
	}
}
