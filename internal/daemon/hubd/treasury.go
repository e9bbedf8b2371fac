package hubd

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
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

// erc20 packs standard calls, which are the same for every token.
var erc20 = testtokenbind.NewTestToken()

// treasury moves a hub's tokens into channels, within its budget and reserve, and says when it cannot.
type treasury struct {
	node   *node.Node
	policy funding

	// The loop's. outlays are the deposits that the engine has not seen yet, one for each peer at most.
	outlays map[common.Address]outlay
	tokens  reading
	// unfunded has the peers whose channels wait for money, and shortage says why the last of them does.
	unfunded map[common.Address]bool
	shortage string
	// complained is the time of the last warning, and warned whether that still stands.
	complained time.Time
	warned     bool

	// allowing guards inFlight, the tokens that transactions under way will take.
	allowing sync.Mutex
	inFlight money.Amount
}

type outlay struct {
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

func newTreasury(n *node.Node, policy funding) *treasury {
	return &treasury{node: n, policy: policy, outlays: map[common.Address]outlay{}, unfunded: map[common.Address]bool{}}
}

func jobKey(peer common.Address) string { return "fund " + peer.Hex() }

// ended drops the outlays that are confirmed or have failed, and returns their peers.
func (t *treasury) ended() (peers []common.Address) {
	for peer, o := range t.outlays {
		if !t.node.Submitted(jobKey(peer)) {
			delete(t.outlays, peer)
			t.tokens.balance, t.tokens.spent = t.tokens.balance.SubFloor(o.amount), t.tokens.spent.Add(o.amount)
			t.tokens.at = time.Time{} // if it failed, the tokens are still there
			peers = append(peers, peer)
		}
	}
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
		has.spare, has.committed = has.spare.SubFloor(o.amount), has.committed.Add(o.amount)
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
	n, r := t.node, &t.tokens
	// Reading at the engine's block counts no money both on chain and in a channel.
	cursor := n.Engine.Cursor()
	if !r.at.IsZero() && (r.block == cursor.Number || time.Since(r.at) < readingLasts) {
		return true
	}
	if r.underWay {
		return false
	}
	r.underWay, r.spent = true, money.Amount{}
	n.Go("reading the hub's balance", func(ctx context.Context) error {
		balance, err := n.Client.TokenBalance(ctx, chain.Block(cursor), n.Address())
		n.Post(func() {
			r.underWay = false
			if err != nil {
				n.Log.Warn().Err(err).Msg("the hub's balance cannot be read, so no channel is funded")
				return
			}
			r.balance, r.block, r.at = balance.SubFloor(r.spent), cursor.Number, time.Now()
			n.UpkeepSoon()
		})
		return nil
	})
	return false
}

// spend sends a call that takes amount, unless making it gave an error.
func (t *treasury) spend(peer common.Address, toHub bool, amount money.Amount, call chain.Call, err error) {
	t.outlays[peer] = outlay{amount, toHub}
	t.node.Submit(func(ctx context.Context) (*types.Receipt, error) {
		if err != nil {
			return nil, err
		}
		receipt, err := t.send(ctx, amount, call)
		t.node.Post(func() {
			if err == nil {
				t.content(peer)
			} else if errors.Is(err, chain.ErrNoGasMoney) {
				t.refuse(peer, noGas)
			}
		})
		return receipt, err
	}, jobKey(peer))
}

func (t *treasury) send(ctx context.Context, amount money.Amount, call chain.Call) (*types.Receipt, error) {
	if err := t.setAside(ctx, amount); err != nil {
		return nil, err
	}
	defer t.release(amount)
	return t.node.Sender.Send(ctx, call)
}

func (t *treasury) refuse(peer common.Address, shortage string) {
	t.unfunded[peer], t.shortage = true, shortage
}

// content takes note of a peer that waits for no money.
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
	case t.pressed() && time.Since(t.complained) > complainEvery:
		t.complained, t.warned = time.Now(), true
		n := t.node
		n.Log.Warn().Int("channels", len(t.unfunded)).Str("on_chain", n.Network.Format(t.tokens.balance)).
			Str("reserve", n.Network.Format(t.policy.reserve)).Str("budget", n.Network.Format(t.policy.budget)).
			Msgf("the hub leaves channels unfunded: %s", t.shortage)
	case !t.pressed() && t.warned:
		t.warned = false
		t.node.Log.Info().Msg("no channel waits for funds any more")
	}
}

// setAside checks the reserve, and approves a whole budget at a time so that deposits can share a block.
func (t *treasury) setAside(ctx context.Context, amount money.Amount) error {
	t.allowing.Lock()
	defer t.allowing.Unlock()
	n, needed := t.node, t.inFlight.Add(amount)
	has, err := n.Client.TokenBalance(ctx, chain.Block{}, n.Address())
	if err != nil {
		return err
	}
	if has.Less(needed.Add(t.policy.reserve)) {
		return fmt.Errorf("%w: the hub has %s, and keeps a reserve of %s", chain.ErrNoTokens, n.Network.Format(has), n.Network.Format(t.policy.reserve))
	}
	allowed, err := chain.Read(ctx, n.Client, chain.Block{}, n.Network.Token, erc20.PackAllowance(n.Address(), n.Network.Channels), erc20.UnpackAllowance)
	if err == nil && allowed.Cmp(needed.Big()) < 0 {
		err = n.Sender.Approve(ctx, n.Network.Channels, t.policy.budget)
	}
	if err == nil {
		t.inFlight = needed
	}
	return err
}

func (t *treasury) release(amount money.Amount) {
	t.allowing.Lock()
	defer t.allowing.Unlock()
	t.inFlight = t.inFlight.Sub(amount)
}
