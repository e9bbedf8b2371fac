package channels_test

import (
	"crypto/rand"
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const gap, window = 1000, 3000

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// revealer opens every lock that it is offered.
type revealer struct {
	enginetest.Idle
	scalars map[point.Point]point.Scalar
}

func (r revealer) Offered(in *channel.Lock) { in.Channel().Reveal(in, r.scalars[in.Point]) }

// The payer fills its lane, hears the scalars, settles nothing, and disputes with no state. The payee has
// nothing but its store and the reserve of gas money, and its chain has geth's own pool.
func TestAFullLaneIsEnforcedWithTheReserveOfGasMoney(t *testing.T) {
	for _, locks := range []int{512, 513, channel.MaxLocks} {
		t.Run(fmt.Sprint(locks), func(t *testing.T) { enforce(t, locks) })
	}
}

func enforce(t *testing.T, locks int) {
	env := chaintest.New(t, 1)
	network := env.Client.Network()
	network.SafetyGap, network.DisputeWindow = gap, window
	network.Token = env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	network.Channels = env.Deploy(channelsbind.ChannelsMetaData.Bin, channels.Contract.PackConstructor(network.Token))
	env.Join(network)
	key, err := crypto.GenerateKey()
	must(t, err)
	sender, err := chain.NewSender(env.Client, key, nil, zerolog.Nop())
	must(t, err)
	account := sender.Address()

	// The widest amounts that a lane can hold so many of.
	each, err := money.FromBig(new(big.Int).SetBytes([]byte("\x3f\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff")))
	must(t, err)
	owed := each.MulDiv(uint64(locks), 1)
	env.Send(0, network.Token, testtokenbind.NewTestToken().PackMint(env.Senders[0].Address(), owed.Big()))
	opened, err := channels.Send(t.Context(), env.Senders[0], channel.OpenChannel{Peer: account, Amount: owed})
	must(t, err)

	role, disk := revealer{scalars: map[point.Point]point.Scalar{}}, kvtest.Memory{}
	start := func(keys channel.Keys, disk kvtest.Memory) *engine.Engine {
		e, err := engine.Load(engine.Config{
			Keys: keys, Domain: channel.NewDomain(network.ChainID, network.Channels), Gap: gap, Accept: func(channel.Terms) bool { return true },
		}, disk)
		must(t, err)
		e.Start(role)
		e.SetClock(chaintime.Time(env.Client.Now()), true)
		return e
	}
	observe := func(e *engine.Engine, receipts ...*types.Receipt) {
		var logs []types.Log
		for _, receipt := range receipts {
			for _, log := range receipt.Logs {
				logs = append(logs, *log)
			}
		}
		facts, err := channels.Facts(logs)
		must(t, err)
		head, err := env.Client.Head(t.Context())
		must(t, err)
		e.Observe(channels.Cursor(head), facts)
	}
	payer, payee := start(channel.NewKeys(env.Keys[0]), kvtest.Memory{}), start(channel.NewKeys(key), disk)
	observe(payer, opened)
	observe(payee, opened)
	payer.Connect(account)
	payee.Connect(payer.Self())
	pass := func(from, to *engine.Engine, disk kvtest.Memory) {
		from.Flush(disk, func(_ *channel.Channel, m *channel.Message) {
			if m != nil {
				m.Reveals = nil
				must(t, to.Receive(from.Self(), m))
			}
		})
	}
	converse := func() {
		for range 2 {
			pass(payer, payee, kvtest.Memory{})
			pass(payee, payer, disk)
		}
	}
	converse()
	lane := payer.Channels()[0]
	for range locks {
		scalar := point.NewScalar(rand.Reader)
		lock := engine.Out{Point: point.Point{}.Shift(scalar), Amount: each, Expiry: payer.Now() + 3*gap}
		role.scalars[lock.Point] = scalar
		must(t, payer.Offer(payer.Begin(), lane, lock))
	}
	converse()

	_, reserve, err := env.Client.GasReserve(t.Context(), account)
	must(t, err)
	dispute, err := channels.Call(network, channel.Dispute{Channel: lane.ID})
	must(t, err)
	disputed, err := env.Senders[0].SendAll(t.Context(), chain.Call{To: &account, Value: reserve}, dispute)
	must(t, err)

	payee = start(channel.NewKeys(key), disk)
	observe(payee, disputed...)
	var used uint64
	sender.OnGas = func(label string, gas uint64) {
		used += gas
		t.Log(label, gas)
	}
	for step := 0; payee.Count() > 0; step++ {
		if step == 20 {
			t.Fatal("the dispute does not end")
		}
		payee.Flush(disk, func(*channel.Channel, *channel.Message) {})
		var receipts []*types.Receipt
		for _, job := range new(turn.Jobs).Start(payee.Chores(), 0, time.Time{}) {
			receipt, err := channels.Send(t.Context(), sender, job.Chore)
			must(t, err)
			receipts = append(receipts, receipt)
		}
		if len(receipts) == 0 {
			env.Advance(gap)
		}
		observe(payee, receipts...)
	}
	got, err := env.Client.TokenBalance(t.Context(), chain.Block{}, account)
	must(t, err)
	if got != owed || used > chain.ReserveGas {
		t.Errorf("the payee got %s of %s, for %d gas", got, owed, used)
	}
	t.Log("in all", used)
}
