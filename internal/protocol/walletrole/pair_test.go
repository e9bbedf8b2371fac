package walletrole_test

import (
	"crypto/rand"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

const deposit = 10_000

var hubFees = wire.Fees{Base: money.New(2), Rate: 10_000}

// pair is a payer, and a hub that does only what a test tells it to.
type pair struct {
	*walletrole.Payer
	t           *testing.T
	wallet, hub *engine.Engine
	disk        kvtest.Memory
	session     *kmg.Session
	inbound     *kmg.Inbound
	// offered has the wallet's locks as the hub got them, and packets what came with each.
	offered []*channel.Lock
	packets [][]byte
	// said is all that the wallet has sent, and finished the payments that it has reported.
	said     []channel.Message
	finished []walletrole.Payment
}

type idleHub struct {
	enginetest.Idle
	pair *pair
}

func (h idleHub) Offered(in *channel.Lock) {
	h.pair.offered = append(h.pair.offered, in)
	h.pair.packets = append(h.pair.packets, in.Packet)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newPair(t *testing.T) *pair {
	t.Helper()
	p := &pair{t: t, disk: kvtest.Memory{}, hub: enginetest.Load(t, "hub", kvtest.Memory{})}
	p.hub.Start(idleHub{pair: p})
	p.hub.SetClock(enginetest.Now, true)

	group := kmgtest.Form(t, kmgtest.Round(1, 1))
	ring := group.Keyring(t, 1, kmg.EpochScope, 2*enginetest.Now)
	session, offer := group.Offer(t, 1, ring)
	inbound, err := ring.AcceptClient(offer)
	must(t, err)
	p.session, p.inbound = session, inbound

	p.load()
	id, wallet, hub := channel.ID{1}, p.wallet.Self(), p.hub.Self()
	for _, e := range []*engine.Engine{p.wallet, p.hub} {
		enginetest.Observe(e, enginetest.Opened(id, wallet, hub), enginetest.Deposited(id, wallet, deposit), enginetest.Deposited(id, hub, deposit))
	}
	p.link()
	return p
}

func (p *pair) load() {
	p.wallet = enginetest.Load(p.t, "wallet", p.disk)
	p.wallet.SetClock(enginetest.Now, true)
	var err error
	p.Payer, err = walletrole.New(walletrole.Config{
		Store: p.disk, Random: rand.Reader, Finished: func(payment walletrole.Payment) { p.finished = append(p.finished, payment) },
	}, p.wallet)
	must(p.t, err)
}

func (p *pair) link() {
	p.HubSession(p.hub.Self(), p.session, hubFees)
	p.wallet.Connect(p.hub.Self())
	p.hub.Connect(p.wallet.Self())
	p.talk()
}

// restart loses all that the wallet has not written.
func (p *pair) restart() {
	p.load()
	p.link()
}

// talk passes messages until neither end has more.
func (p *pair) talk() {
	for {
		fromWallet, fromHub := flush(p.wallet, p.disk), flush(p.hub, kvtest.Memory{})
		if len(fromWallet)+len(fromHub) == 0 {
			return
		}
		p.said = append(p.said, fromWallet...)
		for _, m := range fromWallet {
			must(p.t, p.hub.Receive(p.wallet.Self(), &m))
		}
		for _, m := range fromHub {
			must(p.t, p.wallet.Receive(p.hub.Self(), &m))
		}
	}
}

func flush(e *engine.Engine, disk kvtest.Memory) (messages []channel.Message) {
	e.Flush(disk, func(_ *channel.Channel, m *channel.Message) {
		if m != nil {
			messages = append(messages, *m)
		}
	})
	return messages
}

func (p *pair) wantBalance(want uint64) {
	p.t.Helper()
	if balance := p.wallet.Channels()[0].Balance(); balance != money.New(want) {
		p.t.Errorf("the wallet has %s, want %d", balance, want)
	}
}
