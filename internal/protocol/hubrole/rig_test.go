package hubrole_test

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

const plenty = 1_000_000

// terms are the settings of a rig's hubs.
type terms struct {
	limits           hubrole.Limits
	fees             wire.Fees
	dust             channel.Dust
	minUnit, maxUnit uint64
	// lane is what each hub puts into their channel, and stake what it has staked.
	lane, stake uint64
}

// rig is two hubs and their clients, joined in memory.
type rig struct {
	t        *testing.T
	terms    terms
	serving  roster.List
	group    *kmgtest.Group
	hubs     [2]*party
	parties  []*party
	channels byte
	// stake is what wallets take each hub's to be.
	stake money.Amount
	now   time.Duration
}

type party struct {
	*engine.Engine
	name   string
	disk   kvtest.Memory
	outbox map[common.Address]*wire.Frame
	// A party that is asleep keeps its link, and answers nothing until it wakes.
	asleep bool
	unread []func()
	// tamper, if set, changes each frame before the party hears it.
	tamper func(*wire.Frame)

	id        roster.ID
	ring      *kmg.Keyring
	forwarder *hubrole.Forwarder

	hub   *party
	payer *walletrole.Payer
	// alias is zero for a wallet of the first release.
	alias common.Address
	// unreadable lists the invoices that it could not read.
	unreadable []walletrole.ID
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newRig(t *testing.T, terms terms) *rig {
	t.Helper()
	r := &rig{t: t, terms: terms, group: kmgtest.Form(t, kmgtest.Round(1, 2)), now: enginetest.Now * time.Second}
	r.stake = money.New(plenty)
	for i := range r.hubs {
		h := r.newParty()
		h.id, h.ring = roster.ID(i+1), r.group.Keyring(t, kmg.HubID(i+1), kmg.EpochScope, 2*enginetest.Now)
		r.hubs[i] = h
		r.load(h)
		r.serving = append(r.serving, roster.Candidate{ID: h.id, Operator: h.Self(), Stake: money.New(terms.stake)})
	}
	for _, h := range r.hubs {
		r.serve(h)
	}
	r.open(r.hubs[0], r.hubs[1], terms.lane)
	r.link(r.hubs[0], r.hubs[1])
	return r
}

func (r *rig) newParty() *party {
	p := &party{name: fmt.Sprint(len(r.parties)), disk: kvtest.Memory{}, outbox: map[common.Address]*wire.Frame{}}
	r.parties = append(r.parties, p)
	return p
}

func (r *rig) load(p *party) {
	p.Engine = enginetest.Load(r.t, p.name, p.disk, func(c *engine.Config) { c.Hub, c.Dust = p.id != 0, r.terms.dust })
	p.SetClock(enginetest.Now, true)
}

func (r *rig) serve(h *party) {
	routing := router.Defaults(0)
	routing.MinUnit, routing.MaxUnit, routing.QueueFunds = money.New(r.terms.minUnit), money.New(r.terms.maxUnit), money.New(8*plenty)
	var err error
	h.forwarder, err = hubrole.New(hubrole.Config{
		Self: h.id, Keyring: h.ring, Router: routing, Fees: r.terms.fees, Limits: r.terms.limits, Random: rand.Reader, Outbox: h.frameTo,
	}, h.Engine, h.disk)
	must(r.t, err)
	h.forwarder.SetTime(r.now)
	h.forwarder.SetServing(r.serving)
}

// restart starts a hub from its disk, and links it to all its peers again.
func (r *rig) restart(h *party) {
	r.load(h)
	r.serve(h)
	for _, p := range r.parties {
		if len(h.With(p.Self())) > 0 {
			p.unread = nil
			r.link(p, h)
		}
	}
}

func (r *rig) client(hub int) *party { return r.clientOn(hub, nil) }

// clientOn adds a client whose store is seen through wrap, unless that is nil.
func (r *rig) clientOn(hub int, wrap func(kv.Reader) kv.Reader) *party {
	p := r.newParty()
	p.hub = r.hubs[hub]
	r.load(p)
	config := walletrole.Config{
		Store: p.disk, Random: rand.Reader, Stake: func(common.Address) money.Amount { return r.stake }, Finished: func(walletrole.Payment) {},
		Unreadable: func(id walletrole.ID, _ error) { p.unreadable = append(p.unreadable, id) },
	}
	if wrap != nil {
		config.Store = wrap(p.disk)
	}
	var err error
	p.payer, err = walletrole.New(config, p.Engine)
	must(r.t, err)
	r.open(p, p.hub, plenty)
	r.link(p, p.hub)
	return p
}

func (r *rig) open(a, b *party, each uint64) {
	r.channels++
	id := channel.ID{r.channels}
	for _, p := range []*party{a, b} {
		enginetest.Observe(p.Engine, enginetest.Opened(id, a.Self(), b.Self()), enginetest.Deposited(id, a.Self(), each), enginetest.Deposited(id, b.Self(), each))
	}
}

// link connects a client or a hub to a hub.
func (r *rig) link(p, hub *party) {
	if p.payer != nil {
		session, offer := r.group.Offer(r.t, kmg.HubID(hub.id), hub.ring)
		inbound, err := hub.ring.AcceptClient(offer)
		must(r.t, err)
		hub.forwarder.ClientSession(p.Self(), inbound)
		p.payer.HubSession(hub.Self(), session, r.terms.fees)
	} else {
		for from, to := range map[*party]*party{p: hub, hub: p} {
			session, offer := r.group.Offer(r.t, kmg.HubID(to.id), to.ring)
			must(r.t, to.ring.AcceptHub(kmg.HubID(from.id), offer))
			from.forwarder.HubSession(to.Self(), session)
		}
	}
	p.Connect(hub.Self())
	hub.Connect(p.Self())
	r.wait(time.Second)
}

func (p *party) frameTo(peer common.Address) *wire.Frame {
	if p.outbox[peer] == nil {
		p.outbox[peer] = new(wire.Frame)
	}
	return p.outbox[peer]
}

// wait lets the routers' time pass.
func (r *rig) wait(d time.Duration) {
	for end := r.now + d; r.now < end; {
		r.now += router.Defaults(0).Interval
		for _, h := range r.hubs {
			h.forwarder.SetTime(r.now)
			h.forwarder.Tick()
		}
		for said := true; said; {
			said = false
			for _, p := range r.parties {
				said = !p.asleep && r.turn(p) || said
			}
		}
	}
}

func (r *rig) turn(p *party) (said bool) {
	for _, hear := range p.unread {
		hear()
	}
	p.unread = nil
	if p.forwarder != nil {
		p.forwarder.Step()
	}
	p.Flush(p.disk, func(ch *channel.Channel, m *channel.Message) {
		if m != nil {
			frame := p.frameTo(ch.Peer)
			frame.Channels = append(frame.Channels, *m)
		}
	})
	for _, to := range r.parties {
		if frame := p.outbox[to.Self()]; frame != nil {
			said, to.unread = true, append(to.unread, func() { r.hear(to, p, frame) })
		}
	}
	clear(p.outbox)
	return said
}

func (r *rig) hear(p, from *party, frame *wire.Frame) {
	must(r.t, frame.Check())
	if p.tamper != nil {
		p.tamper(frame)
	}
	if p.forwarder != nil {
		p.forwarder.Hear(from.Self(), frame)
	}
	for i := range frame.Channels {
		must(r.t, p.Receive(from.Self(), &frame.Channels[i]))
	}
}

// madeUp is an invoice as anyone can make it who knows a name of the payee's.
func (r *rig) madeUp(hub *party, name common.Address, amount uint64) (*invoice.Invoice, point.Scalar) {
	secret := point.NewScalar(rand.Reader)
	inv := &invoice.Invoice{Point: point.Point{}.Shift(secret), Terms: invoice.Terms{Amount: money.New(amount), Expiry: 2 * enginetest.Now, Hub: hub.id}}
	note, err := hub.ring.NoteKey().Seal(name[:], sealed.NoteContext(inv.Point, inv.Amount))
	must(r.t, err)
	inv.Note = sealed.Note(note)
	return inv, secret
}

func (r *rig) invoice(to *party, amount uint64) *invoice.Invoice {
	inv, secret := r.madeUp(to.hub, cmp.Or(to.alias, to.Self()), amount)
	to.payer.Issue(walletrole.Invoice{ID: inv.Point.Address(), Amount: inv.Amount, Secret: secret, Expiry: inv.Expiry})
	return inv
}

func (r *rig) payment(from *party, inv *invoice.Invoice) *walletrole.Payment {
	r.t.Helper()
	payment, err := from.payer.Payment(inv.Point.Address())
	must(r.t, err)
	return payment
}

// pay makes a payment, and checks where it stands once routing has had its time.
func (r *rig) pay(from, to *party, amount uint64, want walletrole.Status) *walletrole.Payment {
	r.t.Helper()
	return r.order(from, walletrole.Order{Invoice: r.invoice(to, amount)}, want)
}

func (r *rig) order(from *party, order walletrole.Order, want walletrole.Status) *walletrole.Payment {
	r.t.Helper()
	_, err := from.payer.Pay(order)
	must(r.t, err)
	r.wait(hubrole.Deadline + 400*time.Millisecond)
	payment := r.payment(from, order.Invoice)
	if payment.Status != want {
		r.t.Fatalf("a payment of %s is %s (%s), want %s", order.Invoice.Amount, payment.Status, payment.Reason, want)
	}
	return payment
}

// refuses makes a payment that must fail for that reason.
func (r *rig) refuses(from, to *party, amount uint64, want channel.Reason) {
	r.t.Helper()
	if reason := r.pay(from, to, amount, walletrole.Failed).Reason; reason != want {
		r.t.Fatalf("refused because %s, and not because %s", reason, want)
	}
}
