package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/money"
)

// peersNamed is how many peers a sentence lists.
const peersNamed = 3

func closeChannels(c *cli.Context, n running) error {
	request := &splicerv1.CloseChannelsRequest{Channels: c.Args().Slice(), All: c.Bool("all"), Force: c.Bool("force")}
	if request.GetAll() == c.Args().Present() {
		return errors.New("give either the ids of channels (see `channel list`), or --all")
	}
	channels, err := previewClose(c, n, request)
	if err != nil {
		return err
	}
	explainRecovery(c, n, channels)
	what, how := cmp.Or(strings.Join(request.GetChannels(), ", "), "every channel"), closingManner(n, channels, request.GetForce())
	if err := confirm(c, "Close %s %s?", what, how); err != nil {
		return err
	}
	progress(c, "Closing %s...", how)
	done, err := n.CloseChannels(c.Context, request)
	if err != nil {
		return err
	}
	return showMessage(c, done, func(w io.Writer) {
		fmt.Fprintf(w, "Closed %d channel(s). The money is on chain.\n", len(done.GetClosed()))
		if lost := done.GetMayBeLost(); lost != "" && lost != "0" {
			fmt.Fprintf(w, "The other end never answered, so what you were paid after this home's last state is lost: at most %s.\n", n.tokens(lost))
		}
	})
}

// previewClose gives the channels that would close. With --wait, it returns only once none that is to be
// recovered lacks its peer's states.
func previewClose(c *cli.Context, n running, request *splicerv1.CloseChannelsRequest) ([]*splicerv1.Channel, error) {
	for told := false; ; told = true {
		checked, err := n.check(c, &splicerv1.CheckRequest{Call: &splicerv1.CheckRequest_CloseChannels{CloseChannels: request}})
		silent := only(checked.GetChannels(), func(ch *splicerv1.Channel) bool { return unrecovered(ch) && !ch.GetPeerAnswered() })
		if err != nil || len(silent) == 0 || !c.Bool("wait") {
			return checked.GetChannels(), err
		}
		if !told {
			progress(c, "Waiting for %s to answer. Nothing is closed meanwhile, so it is safe to interrupt.", peersOf(silent))
		}
	}
}

func unrecovered(ch *splicerv1.Channel) bool {
	return ch.GetPhaseCode() == splicerv1.ChannelPhase_CHANNEL_PHASE_UNRECOVERED
}

// explainRecovery says what a close may cost if this home lacks the channels' newest states.
func explainRecovery(c *cli.Context, n running, channels []*splicerv1.Channel) {
	lost := only(channels, unrecovered)
	if len(lost) == 0 {
		return
	}
	progress(c, "This is a recovery: this home may lack the newest states of %d channel(s). If the key runs in another home, close them there.", len(lost))
	due := n.total(lost, (*splicerv1.Channel).GetPending)
	silent := only(lost, func(ch *splicerv1.Channel) bool { return !ch.GetPeerAnswered() })
	if len(silent) == 0 {
		progress(c, "By the states that %s sent, you get %s. This home cannot check that they are the newest.", peersOf(lost), due)
		return
	}
	progress(c, "There is no answer from %s. By the states that this home has, you get %s.", peersOf(silent), due)
	progress(c, "What you were paid since, up to %s, may be lost unless the other end or your watchtower brings newer states within the dispute window.",
		n.total(silent, (*splicerv1.Channel).GetMayBeLost))
	progress(c, "To wait for the other end instead, run this command with --wait.")
}

// closingManner says how channels will close. One that is in a dispute, or needs a recovery, cannot close by agreement.
func closingManner(n running, channels []*splicerv1.Channel, force bool) string {
	window := "takes at least " + governance.FormatDuration(n.network.DisputeWindow)
	running := only(channels, func(ch *splicerv1.Channel) bool { return ch.GetWindowEnds() != nil })
	forced := only(channels, func(ch *splicerv1.Channel) bool {
		return unrecovered(ch) || ch.GetPhaseCode() == splicerv1.ChannelPhase_CHANNEL_PHASE_DISPUTED
	})
	switch {
	case len(running) > 0 && len(running) == len(channels):
		last := slices.MaxFunc(running, func(a, b *splicerv1.Channel) int {
			return a.GetWindowEnds().AsTime().Compare(b.GetWindowEnds().AsTime())
		})
		return "through the dispute that is under way, whose window ends at " + when(last.GetWindowEnds())
	case force || len(forced) > 0 && len(forced) == len(channels):
		return "by force, which " + window
	case len(forced) > 0:
		return fmt.Sprintf("in two ways: %d by agreement, and %d through a dispute, which %s", len(channels)-len(forced), len(forced), window)
	}
	return "by agreement"
}

func only(channels []*splicerv1.Channel, keep func(*splicerv1.Channel) bool) []*splicerv1.Channel {
	return slices.DeleteFunc(slices.Clone(channels), func(ch *splicerv1.Channel) bool { return !keep(ch) })
}

// total adds up one amount of each channel.
func (n running) total(channels []*splicerv1.Channel, of func(*splicerv1.Channel) string) string {
	var sum money.Amount
	for _, ch := range channels {
		amount, _ := money.Parse(of(ch), n.network.Decimals) // the node has formatted it
		sum = sum.Add(amount)
	}
	return n.tokens(sum.Format(n.network.Decimals))
}

func peersOf(channels []*splicerv1.Channel) string {
	var names []string
	for _, ch := range channels {
		names = append(names, cmp.Or(ch.GetPeerName(), ch.GetPeer()))
	}
	slices.Sort(names)
	names = slices.Compact(names)
	if len(names) > peersNamed {
		return fmt.Sprintf("%s and %d more", nameList(names[:peersNamed]), len(names)-peersNamed)
	}
	return nameList(names)
}
