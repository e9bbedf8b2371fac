package forward_test

import (
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/enginetest"
	"github.com/splicer-pcn/splicer/internal/forward"
	"github.com/splicer-pcn/splicer/internal/invoice"
	"github.com/splicer-pcn/splicer/internal/kmgtest"
	"github.com/splicer-pcn/splicer/internal/payer"
	"github.com/splicer-pcn/splicer/internal/point"
	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/internal/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

const plenty = 1_000_000

// rig is two hubs and their clients, joined in memory.
type rig struct {
	t        *testing.T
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
	disk   enginetest.Disk
	outbox map[common.Address]*wire.Frame
	// A party that is asleep keeps its link, and answers nothing until it wakes.
	asleep bool
	unread []func()

	id        roster.ID
	ring      *kmg.Keyring
	forwarder *forward.Forwarder

	hub   *party
	payer *payer.Payer
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newRig(t *testing.T, limits forward.Limits, stake uint64) *rig {
	t.Helper()
	r := &rig{t: t, group: kmgtest.Form(t, kmgtest.Round(1, 2)), now: enginetest.Now * time.Second}
	r.stake = money.New(plenty)
	var serving roster.List
	for i := range r.hubs {
		h := r.newParty()
		h.id, h.ring = roster.ID(i+1), r.group.Keyring(t, kmg.HubID(i+1), kmg.EpochScope, 2*enginetest.Now)
		routing := router.Defaults(0)
		routing.MinUnit, routing.MaxUnit = money.New(500), money.New(1000)
		var err error
		h.forwarder, err = forward.New(forward.Config{
			Self: h.id, Keyring: h.ring, Router: routing, Limits: limits, Random: rand.Reader, Outbox: h.frameTo,
		}, h.Engine, h.disk)
		must(t, err)
		r.hubs[i], serving = h, append(serving, roster.Candidate{ID: h.id, Operator: h.Self(), Stake: money.New(stake)})
	}
	for i, h := range r.hubs {
		other := r.hubs[1-i]
		session, offer := r.group.Offer(t, kmg.HubID(other.id), other.ring)
		must(t, other.ring.AcceptHub(kmg.HubID(h.id), offer))
		h.forwarder.SetServing(serving)
		h.forwarder.HubSession(other.Self(), session)
	}
	r.join(r.hubs[0], r.hubs[1])
	return r
}

func (r *rig) newParty() *party {
	p := &party{disk: enginetest.Disk{}, outbox: map[common.Address]*wire.Frame{}}
	p.Engine = enginetest.Load(r.t, fmt.Sprint(len(r.parties)), p.disk)
	p.SetClock(enginetest.Now, true)
	r.parties = append(r.parties, p)
	return p
}

func (r *rig) client(hub int) *party {
	p := r.newParty()
	p.hub = r.hubs[hub]
	var err error
	stake := func(common.Address) money.Amount { return r.stake }
	p.payer, err = payer.New(payer.Config{Store: p.disk, Random: rand.Reader, Stake: stake, Finished: func(payer.Payment) {}}, p.Engine)
	must(r.t, err)
	session, offer := r.group.Offer(r.t, kmg.HubID(p.hub.id), p.hub.ring)
	inbound, err := p.hub.ring.AcceptClient(offer)
	must(r.t, err)
	p.hub.forwarder.ClientSession(p.Self(), inbound)
	p.payer.HubSession(p.hub.Self(), session, wire.Fees{})
	r.join(p, p.hub)
	return p
}

func (r *rig) join(a, b *party) {
	r.channels++
	id := channel.ID{r.channels}
	for _, p := range []*party{a, b} {
		enginetest.Observe(p.Engine, enginetest.Opened(id, a.Self(), b.Self()), enginetest.Deposited(id, a.Self(), plenty), enginetest.Deposited(id, b.Self(), plenty))
	}
	a.Connect(b.Self())
	b.Connect(a.Self())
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
	if p.unread = nil; p.forwarder != nil {
		p.forwarder.Step(p.disk)
	} else {
		p.payer.Step(p.disk)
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
	if p.forwarder != nil {
		p.forwarder.Hear(from.Self(), frame)
	}
	for i := range frame.Channels {
		must(r.t, p.Receive(from.Self(), &frame.Channels[i]))
	}
}

// pay makes a payment, and checks where it stands once routing has had its time.
func (r *rig) pay(from, to *party, amount uint64, want payer.Status) *payer.Payment {
	r.t.Helper()
	secret, payee := point.NewScalar(rand.Reader), to.Self()
	inv := &invoice.Invoice{Point: point.OfSecret(secret), Terms: invoice.Terms{Amount: money.New(amount), Expiry: 2 * enginetest.Now, Hub: to.hub.id}}
	note, err := to.hub.ring.NoteKey().Seal(payee[:], wire.NoteContext(inv.Point, inv.Amount))
	must(r.t, err)
	inv.Note = wire.Note(note)
	to.payer.Issue(payer.Invoice{ID: inv.Point.Address(), Amount: inv.Amount, Secret: secret, Expiry: inv.Expiry})
	_, err = from.payer.Pay(payer.Order{Invoice: inv})
	must(r.t, err)
	r.wait(forward.Deadline + time.Second)
	payment, err := from.payer.Payment(inv.Point.Address())
	if must(r.t, err); payment.Status != want {
		r.t.Fatalf("a payment of %d is %s (%s), want %s", amount, payment.Status, payment.Reason, want)
	}
	return payment
}
