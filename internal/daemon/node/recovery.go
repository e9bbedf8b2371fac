package node

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
)

// recoveryNotice is how long a daemon waits after it has announced a recovery, so that it can be stopped.
const recoveryNotice = 10 * time.Second

// recovery decides when to close the channels whose newest states this home may lack. The engine wants them
// closed at once, but they may be alive and well in another home of the same key. Only the loop uses it.
type recovery struct {
	// allowed has the channels whose recovery was asked for or announced, and the time from which it may start.
	allowed map[channel.ID]time.Time
	// answered has those whose peers have sent their states since this node started.
	answered map[channel.ID]bool
	// consulting counts the calls that wait for such answers.
	consulting int
}

func newRecovery() recovery {
	return recovery{allowed: map[channel.ID]time.Time{}, answered: map[channel.ID]bool{}}
}

// Unrecovered reports whether a channel needs a recovery that has not reached the chain.
func Unrecovered(ch *channel.Channel) bool { return ch.Distrusted && ch.Dispute.WindowEnd == 0 }

// atRisk is the most that a recovery without the peer's states can cost: all that the stored ones give the peer.
func atRisk(ch *channel.Channel) money.Amount { return ch.Capacity().SubFloor(ch.Balance()) }

func (r *recovery) allow(id channel.ID) { r.allowed[id] = time.Time{} }

func (r *recovery) holds(t *turn.Turn, ch *channel.Channel) bool {
	if !Unrecovered(ch) {
		return false
	}
	from, allowed := r.allowed[ch.ID]
	return !allowed || t.Wall.Before(from)
}

// heard notes the states in a frame that the turn has taken without objection.
func (r *recovery) heard(t *turn.Turn, l *turn.Link, frame *wire.Frame) {
	for i := range frame.Channels {
		if m := &frame.Channels[i]; m.Sync != nil && t.Up(l) {
			if ch := t.Engine.Channel(m.Channel); ch != nil && ch.Peer == l.Peer && ch.Distrusted {
				r.answered[ch.ID] = true
			}
		}
	}
}

// risk is what a channel's recovery may cost for want of its peer, which can answer over a link or on chain.
func (r *recovery) risk(ch *channel.Channel) money.Amount {
	if !ch.Distrusted || r.answered[ch.ID] || ch.Dispute.In.Number > ch.In.Number {
		return money.Amount{}
	}
	return atRisk(ch)
}

// MayDial is for turns. It reports whether to link for a channel's sake: a hub keeps one link for each key, so
// this home's would cut off another that runs the channel.
func (n *Node) MayDial(t *turn.Turn, ch *channel.Channel) bool {
	if n.parts.Mode == Looking {
		return !ch.Distrusted
	}
	return !n.recovery.holds(t, ch) || n.recovery.consulting > 0
}

// awaitLeave returns once a dispute of that channel may begin, and reports whether it had to wait.
func (n *Node) awaitLeave(ctx context.Context, id channel.ID) (waited bool, err error) {
	held := false
	err = n.Await(ctx, func(t *turn.Turn) (bool, error) {
		ch := t.Engine.Channel(id)
		if ch == nil || !n.recovery.holds(t, ch) {
			return true, nil
		}
		held = true
		// Until the node is up with the chain, the channel may turn out to have been paid out long ago.
		if _, announced := n.recovery.allowed[id]; !announced && n.parts.Mode == Daemon && t.Engine.Current() {
			n.announceRecovery(t, ch)
		}
		return false, nil
	})
	return err == nil && held, err
}

// announceRecovery logs an error, so that no log level hides it.
func (n *Node) announceRecovery(t *turn.Turn, ch *channel.Channel) {
	n.recovery.allowed[ch.ID] = t.Wall.Add(recoveryNotice)
	n.parts.Log.Error().Stringer("channel", ch.ID).Str("peer", peerName(t, ch.Peer)).Str("may_be_lost", n.network.Format(atRisk(ch))).
		Msgf("starting a recovery in %s: this home may lack the channel's newest states, so it will close the channel by force. "+
			"What you were paid since its last state here is lost, unless the peer answers within the dispute window. "+
			"Stop this daemon now if the key runs in another home, or to wait for the peer", recoveryNotice)
}

// Recovery sums up the channels whose newest states this home may lack.
type Recovery struct {
	// Waiting counts those that are still open on chain, and Closing those in a dispute.
	Waiting, Closing int
	// AtRisk is the most that is lost if the peers that have not answered never do.
	AtRisk money.Amount
	// WindowEnd is when the last of the disputes' windows ends, or 0.
	WindowEnd chaintime.Time
}

// RecoveryOf is for channels that no node is running.
func RecoveryOf(channels []*channel.Channel) Recovery { return new(recovery).sum(channels) }

func (r *recovery) sum(channels []*channel.Channel) (sum Recovery) {
	for _, ch := range channels {
		switch {
		case Unrecovered(ch):
			sum.Waiting++
		case ch.Distrusted:
			sum.Closing++
			sum.WindowEnd = max(sum.WindowEnd, ch.Dispute.WindowEnd)
		}
		sum.AtRisk = sum.AtRisk.Add(r.risk(ch))
	}
	return sum
}

// WatchRecovery gives a function that sums up the recovery of the given channels, or of all. It goes on
// counting them once they are paid out, and so can tell what their close may have cost.
func (h Handle) WatchRecovery(ids ...channel.ID) (func() (Recovery, error), error) {
	channels, err := Query(h.node, func(t *turn.Turn) ([]*channel.Channel, error) { return chosen(t, ids) })
	return func() (Recovery, error) {
		return Query(h.node, func(*turn.Turn) (Recovery, error) { return h.node.recovery.sum(channels), nil })
	}, err
}

// AskPeers links to the peers of those channels, or of all, that need a recovery. It returns once each has sent
// its states, or with ErrPeerAway when ctx ends. It starts no recovery.
func (h Handle) AskPeers(ctx context.Context, ids ...channel.ID) error {
	r := &h.node.recovery
	var silent []*channel.Channel
	err := h.node.Do(func(t *turn.Turn) (err error) {
		r.consulting++
		t.UpkeepSoon()
		silent, err = chosen(t, ids)
		return err
	})
	defer h.node.Post(func(t *turn.Turn) {
		r.consulting--
		t.UpkeepSoon()
	})
	if err != nil {
		return err
	}
	err = h.Await(ctx, func(*turn.Turn) (bool, error) {
		silent = slices.DeleteFunc(silent, func(ch *channel.Channel) bool { return !Unrecovered(ch) || r.answered[ch.ID] })
		return len(silent) == 0, nil
	})
	if err != nil && ctx.Err() != nil {
		return errors.Join(ErrPeerAway, err)
	}
	return err
}
