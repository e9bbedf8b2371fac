package liquidity

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// maxOutlays bounds the deposits in flight, so that they never crowd out a dispute's transaction.
	// Those on trust take at most maxOnTrust of the places, so that a rush of new clients delays no busy one.
	maxOutlays = 20
	maxOnTrust = 16
	// complainEvery spaces the warnings about a policy that cannot be met.
	complainEvery = time.Minute
	// readingLasts is how long the hub goes by a reading of its balance while blocks come.
	readingLasts = 2 * time.Second
)

// treasury moves a hub's tokens into channels, within its budget and reserve, and says when it cannot.
type treasury struct {
	turn   *turn.Turn
	config Config
	policy funding

	// outlays are the deposits that the engine has not seen yet, one for each peer at most.
	outlays map[common.Address]outlay
	tokens  reading
	// unfunded has the peers whose channels wait for money, and shortage says why the last of them does.
	unfunded map[common.Address]bool
	shortage string
	// complained is the time of the last warning, and warned whether that still stands.
	complained time.Time
	warned     bool
}

type outlay struct {
	chore  channel.ChoreKey
	amount money.Amount
	toHub  bool
}

// reading is the hub's balance on chain. It is read only while a deposit is wanted.
type reading struct {
	// balance is less the outlays that have ended since.
	balance money.Amount
	block   uint64
	at      time.Time
	// underWay is whether it is being read, and spent the sum of the outlays that have ended since that began.
	underWay bool
	spent    money.Amount
}

func newTreasury(t *turn.Turn, config Config, policy funding) *treasury {
	return &treasury{turn: t, config: config, policy: policy, outlays: map[common.Address]outlay{}, unfunded: map[common.Address]bool{}}
}

// ended drops the outlays that are confirmed or have failed, and returns their peers.
func (t *treasury) ended() (peers []common.Address) {
	for peer, o := range t.outlays {
		if !t.turn.Submitted(o.chore) {
			delete(t.outlays, peer)
			t.tokens.balance = t.tokens.balance.SubFloor(o.amount)
			t.tokens.spent = t.tokens.spent.Add(o.amount)
			t.tokens.at = time.Time{} // if it failed, the tokens are still there
			peers = append(peers, peer)
		}
	}
	slices.SortFunc(peers, common.Address.Cmp)
	return peers
}

func (t *treasury) underWay(peer common.Address) bool {
	_, ok := t.outlays[peer]
	return ok
}

// grant says how much of a plan's deposit to make. If that is nothing, either the hub lacks the money and
// has refused, or it is worth asking again in the next upkeep.
func (t *treasury) grant(peer common.Address, has purse, next plan, toHub bool) (amount money.Amount, refused bool) {
	full := len(t.outlays) >= maxOutlays || len(t.outlays) >= maxOnTrust && next.earned.IsZero()
	if full || !t.readBalance() {
		return money.Amount{}, t.unfunded[peer]
	}
	has.spare = t.tokens.balance.SubFloor(t.policy.reserve)
	for _, o := range t.outlays {
		has.spare = has.spare.SubFloor(o.amount)
		has.committed = has.committed.Add(o.amount)
		if !o.toHub {
			has.clients = has.clients.Add(o.amount)
		}
	}
	amount, shortage := t.policy.grant(has, next, toHub)
	if shortage != "" {
		t.refuse(peer, shortage)
	}
	return amount, shortage != ""
}

// readBalance reports whether the balance is known. If not, it has it read, and then an upkeep run.
func (t *treasury) readBalance() (known bool) {
	r := &t.tokens
	// Reading at the engine's block counts no money both on chain and in a channel.
	cursor := t.turn.Engine.Cursor()
	if !r.at.IsZero() && (r.block == cursor.Number || t.turn.Wall.Sub(r.at) < readingLasts) {
		return true
	}
	if r.underWay {
		return false
	}
	r.underWay = true
	r.spent = money.Amount{}
	t.turn.Go(func(ctx context.Context) turn.Event {
		balance, err := t.config.Balance(ctx, cursor)
		return func(*turn.Turn) {
			r.underWay = false
			if err != nil {
				t.config.Log.Warn().Err(err).Msg("the hub's balance cannot be read, so no channel is funded")
				return
			}
			*r = reading{balance: balance.SubFloor(r.spent), block: cursor.Number, at: t.turn.Wall}
			t.turn.UpkeepSoon()
		}
	})
	return false
}

// spend sends a chore that takes amount.
func (t *treasury) spend(peer common.Address, toHub bool, amount money.Amount, chore channel.Chore) {
	t.outlays[peer] = outlay{chore.Key(), amount, toHub}
	t.turn.Submit(chore, func(o turn.Outcome) {
		if o.Err == nil {
			t.logMove(peer, chore, amount).Msg("funded a channel")
			t.content(peer)
		} else if errors.Is(o.Err, chain.ErrNoGasMoney) {
			t.refuse(peer, noGas)
		}
	})
}

// logMove begins a line about money that goes into or out of a channel. It names hubs, and no client.
func (t *treasury) logMove(peer common.Address, chore channel.Chore, amount money.Amount) *zerolog.Event {
	n := &t.config
	id := chore.Key().Channel
	if open, ok := chore.(channel.OpenChannel); ok {
		id = channels.ChannelID(n.Network, t.turn.Engine.Self(), peer, open.Salt)
	}
	name := "a client"
	if c, ok := t.turn.Candidate(peer); ok {
		name = c.Name
	}
	return n.Log.Info().Stringer("channel", id).Str("peer", name).Str("amount", n.Network.Format(amount))
}

func (t *treasury) refuse(peer common.Address, shortage string) {
	t.unfunded[peer] = true
	t.shortage = shortage
}

// content takes a peer off the list of those that wait for money.
func (t *treasury) content(peer common.Address) {
	delete(t.unfunded, peer)
	if len(t.unfunded) == 0 {
		t.shortage = ""
	}
}

// pressed reports whether any channel waits for money.
func (t *treasury) pressed() bool { return t.shortage != "" }

// report logs a shortage for as long as it lasts, and its end.
func (t *treasury) report() {
	switch {
	case t.pressed() && t.turn.Wall.Sub(t.complained) > complainEvery:
		t.complained = t.turn.Wall
		t.warned = true
		n := &t.config
		n.Log.Warn().Int("channels", len(t.unfunded)).Str("on_chain", n.Network.Format(t.tokens.balance)).
			Str("reserve", n.Network.Format(t.policy.reserve)).Str("budget", n.Network.Format(t.policy.budget)).
			Msgf("the hub leaves channels unfunded: %s", t.shortage)
	case !t.pressed() && t.warned:
		t.warned = false
		t.config.Log.Info().Msg("no channel waits for funds any more")
	}
}
