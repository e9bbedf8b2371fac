package node

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// LinkPatience is how long a command waits for a peer to connect before it says that it is away.
const LinkPatience = 5 * time.Second

// ErrNoChannel reports a channel that this party does not have, or that has been paid out.
var ErrNoChannel = errors.New("no such channel")

// ErrPeerAway reports something that needs the other end of a channel, which is not connected.
var ErrPeerAway = errors.New("the other end of the channel is not connected")

// Why else a deposit or a withdrawal fails.
var (
	ErrNotOpen    = errors.New("the channel is not open")
	ErrZeroAmount = errors.New("the amount must be above zero")
	ErrLapsed     = errors.New("the withdrawal lapsed before it was signed and mined, so no money moved")
)

// Deposit adds to this party's side of a channel, and returns once that is confirmed.
func (h Handle) Deposit(ctx context.Context, id channel.ID, amount money.Amount) error {
	err := h.node.Do(func(t *turn.Turn) error {
		switch ch := t.Engine.Channel(id); {
		case ch == nil:
			return fmt.Errorf("%w: %s", ErrNoChannel, id)
		case ch.Phase != channel.Open:
			return fmt.Errorf("%w: it is %s", ErrNotOpen, ch.Phase)
		case amount.IsZero():
			return ErrZeroAmount
		}
		return nil
	})
	if err != nil {
		return err
	}
	return h.node.Transact(ctx, channel.Deposit{Channel: id, Party: h.Address(), Amount: amount})
}

// Withdraw takes money out of a channel that stays open, and returns once it is on chain.
func (h Handle) Withdraw(ctx context.Context, id channel.ID, amount money.Amount) error {
	var ch *channel.Channel
	var total money.Amount
	began := time.Now()
	return h.Await(ctx, func(t *turn.Turn) (bool, error) {
		if !total.IsZero() {
			if ch.Mine.Withdrawn.Less(total) && (ch.Withdrawing().IsZero() || ch.Phase == channel.PaidOut) {
				return false, ErrLapsed
			}
			return !ch.Mine.Withdrawn.Less(total), t.Failure(chain.ErrNoGasMoney)
		}
		switch ch = t.Engine.Channel(id); {
		case ch == nil:
			return false, fmt.Errorf("%w: %s", ErrNoChannel, id)
		case ch.Phase != channel.Open:
			return false, fmt.Errorf("%w: it is %s", ErrNotOpen, ch.Phase)
		case amount.IsZero():
			return false, ErrZeroAmount
		case ch.Balance().Less(amount):
			return false, fmt.Errorf("%w: cannot withdraw %s from a balance of %s", channel.ErrFunds, h.Network.Format(amount), h.Network.Format(ch.Balance()))
		case ch.Live() && !ch.Spendable().Less(amount):
			total = ch.Mine.Withdrawn.Add(amount)
			return false, t.Engine.Withdraw(ch, amount)
		case time.Since(began) > LinkPatience:
			return false, ErrPeerAway
		}
		return false, nil
	})
}

// CloseChannels closes the given channels, or all if none is given, and returns those once they are
// paid out. Without force it needs their peers, and fails if one stays away; that channel stays open.
func (n *Node) CloseChannels(ctx context.Context, force bool, ids ...channel.ID) ([]channel.ID, error) {
	if err := n.Handle().CatchUp(ctx); err != nil {
		return nil, err
	}
	open, err := Query(n, func(t *turn.Turn) ([]*channel.Channel, error) { return chosen(t, ids) })
	if err != nil {
		return nil, err
	}
	closed := make([]channel.ID, len(open))
	lastLive := map[channel.ID]time.Time{}
	for i, ch := range open {
		closed[i] = ch.ID
		lastLive[ch.ID] = time.Now()
	}
	err = n.Await(ctx, func(t *turn.Turn) (bool, error) {
		open = slices.DeleteFunc(open, func(ch *channel.Channel) bool { return ch.Phase == channel.PaidOut || ch.Absent() })
		away := 0
		for _, ch := range open {
			n.recovery.allow(ch.ID)
			switch {
			case force:
				ch.ForceClose()
			case ch.Live():
				ch.Shutdown(t.Engine.Now())
				lastLive[ch.ID] = time.Now()
			case ch.Phase != channel.Disputing && ch.Closing.Theirs.IsZero() && time.Since(lastLive[ch.ID]) > LinkPatience:
				away++
			}
		}
		if away > 0 && away == len(open) {
			return false, fmt.Errorf("%w (%s): try later, or close by force, which needs nobody else and takes the dispute window",
				ErrPeerAway, peerName(t, open[0].Peer))
		}
		return len(open) == 0, t.Failure(chain.ErrNoGasMoney)
	})
	if err != nil {
		return nil, err
	}
	return closed, n.collect(ctx)
}

func chosen(t *turn.Turn, ids []channel.ID) ([]*channel.Channel, error) {
	if len(ids) == 0 {
		return t.Engine.Channels(), nil
	}
	found := make([]*channel.Channel, len(ids))
	for i, id := range ids {
		found[i] = t.Engine.Channel(id)
		if found[i] == nil {
			return nil, fmt.Errorf("%w: %s", ErrNoChannel, id)
		}
	}
	return found, nil
}

// credit is what the contract keeps for this party because the token refused to deliver it.
func (n *Node) credit(ctx context.Context, at chain.Block) (money.Amount, error) {
	credit, err := chain.Read(ctx, n.parts.Client, at, n.network.Channels, channels.Contract.PackCredit(n.Handle().Address()), channels.Contract.UnpackCredit)
	if err != nil {
		return money.Amount{}, err
	}
	return channels.Amount(credit), nil
}

func (n *Node) collect(ctx context.Context) error {
	credit, err := n.credit(ctx, chain.Block{})
	if err != nil || credit.IsZero() {
		return err
	}
	call := chain.Call{To: &n.network.Channels, Label: "collect", Data: channels.Contract.PackCollect(n.Handle().Address())}
	if _, err := n.parts.Sender.Send(ctx, call); err != nil {
		return fmt.Errorf("the token refuses to pay this account, so the contract keeps %s for it: %w", n.network.Format(credit), err)
	}
	return nil
}

func peerName(t *turn.Turn, peer common.Address) string {
	if c, ok := t.Candidate(peer); ok {
		return c.Name
	}
	return peer.Hex()
}
