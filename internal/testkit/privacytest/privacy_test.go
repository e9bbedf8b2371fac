//go:build tap

package privacytest

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/wallet"
)

// TestLiveNetwork runs its scenarios on one network, in this order.
func TestLiveNetwork(t *testing.T) {
	n := newNetwork(t)
	for _, scenario := range []struct {
		name string
		run  func(*testing.T)
	}{
		{"each hub learns only its own part", n.testWhoLearnsWhat},
		{"units share nothing", n.testUnitsShareNothing},
		{"a tampered unit is refused", n.testTampering},
		{"a replayed unit is refused, also after a restart", n.testReplay},
		{"unit scope", n.testUnitScope},
		{"the group is down", n.testOutage},
		{"the group forms again", n.testNewGroup},
	} {
		if !t.Run(scenario.name, scenario.run) {
			return
		}
	}
}

func (n *network) testWhoLearnsWhat(t *testing.T) {
	// More than two paths can carry, in an amount that is unlikely to appear by chance.
	const amount = "231.415926535897932384"
	text := n.invoice(n.recipient, amount)
	n.await("the payment", func() error {
		_, err := n.sender.Pay(n.ctx, text, wallet.PayOptions{})
		return err
	})
	ingress, egress, transit := n.hubs[0], n.hubs[1], n.hubs[2:]
	inv, receipts := must(invoice.Parse(text)), egress.sofar().scalars
	sender, recipient, id, point := n.sender.Address(), n.recipient.Address(), inv.Point.Address(), inv.Point.Compressed()
	deliveries := egress.sofar().payloads
	tag := must(sealed.ParseDelivery(deliveries[len(deliveries)-1])).Payment
	senderLock := ingress.sofar().locks[0].Point.Compressed()

	// Each fact must be found where it belongs, which shows that the search would find a leak.
	// Ingress could work out the invoice's point and scalar, but never writes them down.
	facts := []struct {
		name    string
		fact    fact
		knownTo []*party
	}{
		{"the sender", factOf(sender[:], sender.Hex()), []*party{ingress}},
		{"the sender's lock", factOf(senderLock[1:]), []*party{ingress}},
		{"the recipient", factOf(recipient[:], recipient.Hex()), []*party{egress}},
		{"the invoice's point", append(factOf(point[1:]), factOf(id[:], id.Hex())...), []*party{egress}},
		{"the invoice's scalar", factOf(receipts[0][:]), []*party{egress}},
		{"the payment's tag", factOf(tag[:]), []*party{egress}},
		{"the invoice's note", factOf(inv.Note[:]), []*party{ingress, egress}},
		{"the total", factOf(inv.Amount.Big().Bytes(), amount, inv.Amount.String()), []*party{ingress, egress}},
	}
	for _, p := range n.hubs {
		sources := p.sources()
		for _, f := range facts {
			if found := f.fact.in(sources); (len(found) > 0) != slices.Contains(f.knownTo, p) {
				t.Errorf("%s has %s in %v", p.home.Config.Name, f.name, found)
			}
		}
		if slices.Contains(transit, p) {
			l := p.sofar()
			if len(l.payloads) < 2 || len(l.log) == 0 {
				t.Fatalf("%s carried %d units and logged %d bytes", p.home.Config.Name, len(l.payloads), len(l.log))
			}
			if settled := l.locks[0].Point.Compressed(); !slices.Contains(factOf(settled[1:]).in(sources), "files") {
				t.Errorf("the record of %s lacks what it stored while a unit was in flight", p.home.Config.Name)
			}
		}
	}
}

// testUnitsShareNothing pools what all hubs got from other hubs for the first payment. No eight
// bytes of any point, packet, scalar or offset may appear twice.
func (n *network) testUnitsShareNothing(t *testing.T) {
	seen := map[string]string{}
	note := func(what string, data []byte) {
		for i := range len(data) - 7 {
			run := string(data[i : i+8])
			if earlier, twice := seen[run]; twice {
				t.Fatalf("%s shares the bytes %x with %s", what, run, earlier)
			}
			seen[run] = what
		}
	}
	for _, p := range n.hubs[1:] {
		l, name := p.sofar(), p.home.Config.Name
		for i, lock := range l.locks {
			if len(lock.Packet) != kmg.PacketSize+1 {
				t.Errorf("%s got a packet of %d bytes", name, len(lock.Packet))
			}
			note(fmt.Sprintf("point %d at %s", i, name), lock.Point[:])
			note(fmt.Sprintf("packet %d at %s", i, name), lock.Packet)
		}
		for i, scalar := range l.scalars {
			note(fmt.Sprintf("scalar %d at %s", i, name), scalar[:])
		}
		if p == n.hubs[1] {
			continue
		}
		for i, payload := range l.payloads {
			transit := must(sealed.ParseTransit(payload))
			if rest := payload[len(transit.Bytes()):]; slices.ContainsFunc(rest, func(b byte) bool { return b != 0 }) {
				t.Errorf("%s reads %x after its instructions", name, rest)
			}
			note(fmt.Sprintf("offset %d at %s", i, name), transit.Offset[:])
		}
	}
}

// refusal has the first hub lock a recorded unit to a peer again, and returns the peer's answer.
func (n *network) refusal(t *testing.T, to *party, lock channel.Add) channel.Reason {
	from := n.hubs[0]
	refusals, payloads := len(from.sofar().refusals), len(to.sofar().payloads)
	n.await("a link to replay on", func() error {
		return from.Await(n.ctx, func(t *turn.Turn) (bool, error) {
			e := t.Engine
			ch := e.Best(to.Address())
			if ch == nil {
				return false, channel.ErrUnusable
			}
			// Past the engine, which offers nothing that no lock pays for.
			return true, ch.Offer(&channel.Lock{Point: lock.Point, Amount: tokens("1"), Expiry: e.Expiry(5), Packet: lock.Packet})
		})
	})
	n.await("the answer", func() error {
		if len(from.sofar().refusals) == refusals {
			return errors.New("the lock is not refused")
		}
		return nil
	})
	if len(to.sofar().payloads) != payloads {
		t.Error("the hub opened the unit again")
	}
	return from.sofar().refusals[refusals]
}

func (n *network) testTampering(t *testing.T) {
	// Back again, which also leaves funds in both directions for the other scenarios.
	ingress, egress := n.hubs[1], n.hubs[0]
	before := egress.sofar()
	egress.with(func() { egress.tamper = func(lock *channel.Add) { lock.Packet[kmg.PacketSize/2]++ } })
	n.await("a payment", func() error { return n.pay(n.recipient, n.sender, "200") })
	after := egress.sofar()
	if got, opened := len(after.locks)-len(before.locks), len(after.payloads)-len(before.payloads); opened != got-1 {
		t.Errorf("egress opened %d of %d units, of which one was changed", opened, got)
	}
	if !slices.ContainsFunc(n.hubs[1:], func(p *party) bool { return slices.Contains(p.sofar().refusals, channel.Unreadable) }) {
		t.Errorf("no hub was told that a unit is unreadable; ingress heard %v", ingress.sofar().refusals)
	}
}

func (n *network) testReplay(t *testing.T) {
	transit := n.hubs[2]
	lock := transit.sofar().locks[0]
	if reason := n.refusal(t, transit, lock); reason != channel.Unreadable {
		t.Errorf("a replay is refused because %s", reason)
	}
	transit.stop()
	n.start(transit)
	n.awaitReady()
	if reason := n.refusal(t, transit, lock); reason != channel.UnknownSession {
		t.Errorf("after a restart, a replay is refused because %s", reason)
	}
}
