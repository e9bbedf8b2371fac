package hubrole_test

import (
	"crypto/rand"
	"slices"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// answers offers locks that no role has made, and gives the reason why each is refused, or 0 if it is revealed.
func (r *rig) answers(from, to *party, locks ...*channel.Lock) []channel.Reason {
	r.t.Helper()
	heard := map[channel.LockID]channel.Reason{}
	from.tamper = func(frame *wire.Frame) {
		for _, m := range frame.Channels {
			for _, reveal := range m.Reveals {
				heard[reveal.ID] = 0
			}
			for _, refusal := range m.Refusals {
				heard[refusal.ID] = refusal.Reason
			}
		}
	}
	for _, l := range locks {
		must(r.t, from.Best(to.Self()).Offer(l))
	}
	r.wait(hubrole.Deadline + time.Second)
	reasons := make([]channel.Reason, len(locks))
	for i, l := range locks {
		reason, answered := heard[l.ID]
		if !answered {
			r.t.Fatalf("lock %d has no answer", i)
		}
		reasons[i] = reason
	}
	return reasons
}

func lockOf(p point.Point, amount uint64) *channel.Lock {
	return &channel.Lock{Point: p, Amount: money.New(amount), Expiry: enginetest.Now + 7*enginetest.Gap}
}

// demand is a client's lock of that amount, with an honest demand to pay an invoice.
func (r *rig) demand(from *party, inv *invoice.Invoice, amount uint64) *channel.Lock {
	session, offer := r.group.Offer(r.t, kmg.HubID(from.hub.id), from.hub.ring)
	inbound, err := from.hub.ring.AcceptClient(offer)
	must(r.t, err)
	from.hub.forwarder.ClientSession(from.Self(), inbound)
	d := sealed.Demand{Egress: inv.Hub, Amount: inv.Amount, Blind: point.NewScalar(rand.Reader), Note: inv.Note}
	l := lockOf(inv.Point.Shift(d.Blind), amount)
	l.Packet = session.SealDemand(d.Bytes(), l.Point[:])
	return l
}

// betweenHubs is a new session for the first hub to seal to the second.
func (r *rig) betweenHubs() *kmg.Session {
	session, offer := r.group.Offer(r.t, kmg.HubID(r.hubs[1].id), r.hubs[1].ring)
	must(r.t, r.hubs[1].ring.AcceptHub(kmg.HubID(r.hubs[0].id), offer))
	return session
}

// seal gives a lock a packet with these layers, of which the first is for the lock's payee.
func (r *rig) seal(l *channel.Lock, session *kmg.Session, payloads ...[]byte) *channel.Lock {
	var path []kmg.Hop
	for _, payload := range payloads {
		path = append(path, kmg.Hop{Session: session, Payload: payload, Associated: l.Point[:]})
	}
	var packet kmg.Packet
	must(r.t, packet.Seal(path))
	l.Packet = slices.Concat(packet[:], []byte{0}) // no queue has marked it
	return l
}

func (r *rig) wantState(p *party, inv *invoice.Invoice, want walletrole.InvoiceState) {
	r.t.Helper()
	record, err := p.payer.Invoice(inv.Point.Address())
	must(r.t, err)
	if record.State != want {
		r.t.Errorf("the invoice is in state %d, want %d", record.State, want)
	}
}

func TestIngressRefusesALockThatDoesNotPayTheAmountAndTheFee(t *testing.T) {
	charging := loose()
	charging.fees = wire.Fees{Base: money.New(2), Rate: 10_000}
	for hub, where := range []string{"at one hub", "between hubs"} {
		t.Run(where, func(t *testing.T) {
			r := newRig(t, charging)
			sender, recipient := r.client(0), r.client(hub)
			inv := r.invoice(recipient, 1000)
			for _, amount := range []uint64{1, 999, 1000, 1011} {
				if reason := r.answers(sender, sender.hub, r.demand(sender, inv, amount))[0]; reason != channel.FeeTooLow {
					t.Errorf("a lock of %d is answered with reason %d", amount, reason)
				}
			}
			r.wantState(recipient, inv, walletrole.Open)
			if reason := r.answers(sender, sender.hub, r.demand(sender, inv, 1012))[0]; reason != 0 {
				t.Errorf("a lock with the whole fee is refused because %s", reason)
			}
		})
	}
}

func TestATransitHubRefusesAUnitThatBringsLessThanItIsToPassOn(t *testing.T) {
	r := newRig(t, loose())
	for name, test := range map[string]struct {
		transit sealed.Transit
		want    channel.Reason
	}{
		"underpaid":  {sealed.Transit{Next: r.hubs[0].id, Amount: money.New(501)}, channel.FeeTooLow},
		"to nowhere": {sealed.Transit{Next: 9, Amount: money.New(500)}, channel.NoRoute},
		"of nothing": {sealed.Transit{Next: r.hubs[0].id}, channel.Unreadable},
	} {
		test.transit.Offset = point.NewScalar(rand.Reader)
		unit := r.seal(lockOf(point.OfSecret(point.NewScalar(rand.Reader)), 500), r.betweenHubs(), test.transit.Bytes(), nil)
		if reason := r.answers(r.hubs[0], r.hubs[1], unit)[0]; reason != test.want {
			t.Errorf("a unit %s is answered with reason %d, want %d", name, reason, test.want)
		}
	}
}

func TestEgressDeliversOnlyUnitsThatMakeUpTheInvoice(t *testing.T) {
	type unit struct {
		amount, total uint64
		unrelated     bool
		want          channel.Reason
	}
	for name, units := range map[string][]unit{
		"whole":           {{amount: 600, total: 1000}, {amount: 400, total: 1000}},
		"short":           {{amount: 600, total: 1000, want: channel.TimedOut}, {amount: 399, total: 1000, want: channel.TimedOut}},
		"a lower total":   {{amount: 999, total: 999, want: channel.UnknownInvoice}},
		"two totals":      {{amount: 600, total: 1000, want: channel.TimedOut}, {amount: 400, total: 600, want: channel.Unreadable}},
		"unrelated point": {{amount: 600, total: 1000, want: channel.TimedOut}, {amount: 400, total: 1000, unrelated: true, want: channel.Unreadable}},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, loose())
			recipient, session := r.client(1), r.betweenHubs()
			inv := r.invoice(recipient, 1000)
			var locks []*channel.Lock
			for _, u := range units {
				d := sealed.Delivery{Total: money.New(u.total), Offset: point.NewScalar(rand.Reader), Note: inv.Note}
				l := lockOf(inv.Point.Shift(d.Offset), u.amount)
				if u.unrelated {
					l.Point = l.Point.Shift(d.Offset)
				}
				locks = append(locks, r.seal(l, session, d.Bytes()))
			}
			for i, reason := range r.answers(r.hubs[0], r.hubs[1], locks...) {
				if reason != units[i].want {
					t.Errorf("unit %d is answered with reason %d, want %d", i, reason, units[i].want)
				}
			}
			if units[0].want != 0 {
				r.wantState(recipient, inv, walletrole.Open)
			}
		})
	}
}

func TestARecipientsRefusalReachesTheSenderAndCostsItNothing(t *testing.T) {
	for hub, where := range []string{"at one hub", "between hubs"} {
		t.Run(where, func(t *testing.T) {
			r := newRig(t, loose())
			first, sender, recipient := r.client(0), r.client(0), r.client(hub)

			paid := r.invoice(recipient, 1500)
			r.order(first, walletrole.Order{Invoice: paid}, walletrole.Settled)

			cheaper, secret := r.madeUp(recipient.hub, recipient.Self(), 1499)
			recipient.payer.Issue(walletrole.Invoice{ID: cheaper.Point.Address(), Amount: money.New(1500), Secret: secret, Expiry: cheaper.Expiry})

			unknown, _ := r.madeUp(recipient.hub, recipient.Self(), 1500)

			for want, inv := range map[channel.Reason]*invoice.Invoice{channel.InvoicePaid: paid, channel.WrongAmount: cheaper, channel.UnknownInvoice: unknown} {
				if reason := r.order(sender, walletrole.Order{Invoice: inv}, walletrole.Failed).Reason; reason != want {
					t.Errorf("refused because %s, and not because %s", reason, want)
				}
			}
			if balance := sender.Best(sender.hub.Self()).Balance(); balance != money.New(plenty) {
				t.Errorf("the sender is left with %s", balance)
			}
		})
	}
}

func TestAHubRefusesALockThatItCouldNotClaimInTime(t *testing.T) {
	r := newRig(t, loose())
	sender, recipient := r.client(0), r.client(0)
	inv := r.invoice(recipient, 1000)
	l := r.demand(sender, inv, 1000)
	l.Expiry = enginetest.Now + 3*enginetest.Gap/2
	if reason := r.answers(sender, sender.hub, l)[0]; reason != channel.ExpiryTooSoon {
		t.Errorf("the lock is answered with reason %d", reason)
	}
	r.wantState(recipient, inv, walletrole.Open)
}
