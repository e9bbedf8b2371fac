package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/money"
)

// closing is the state of a close by agreement.
type closing struct {
	// Since is when draining began.
	Since chaintime.Time
	// Asked is whether this end wanted the close, and so pays for it.
	Asked        bool
	Mine, Theirs Signature
}

// Shutdown begins a close by agreement: no new locks, then both ends sign the final totals.
func (c *Channel) Shutdown(now chaintime.Time) {
	if !c.Closing.Asked {
		c.Closing.Asked = true
		c.drain(now)
		c.save()
	}
}

func (c *Channel) drain(now chaintime.Time) {
	if c.Phase == Open {
		c.Phase = Draining
		c.Closing.Since = now
		c.dropUnsigned(NotServing, everyLock)
		c.save()
	}
}

// sendClosing says Shutdown, and signs the totals once the peer's Shutdown shows that no lock is on its way.
func (c *Channel) sendClosing() {
	if c.Phase == Open {
		return
	}
	if !c.link.sentShutdown {
		c.link.sentShutdown = true
		c.link.next.Shutdown = true
	}
	if c.Phase == Draining && c.link.peerShutdown && c.drained() {
		c.Phase = Frozen
		c.Closing.Mine = c.host.Keys.Sign(c.closeDigest())
		c.unsaved = true
	}
	if c.Phase == Frozen && !c.link.sentClose {
		signature := c.Closing.Mine
		c.link.sentClose = true
		c.link.next.Close = &signature
	}
}

func (c *Channel) receiveClosing(m *Message, now chaintime.Time) error {
	if m.Shutdown {
		c.link.peerShutdown = true
		c.drain(now)
	}
	if m.Close == nil || !c.Closing.Theirs.IsZero() {
		return nil
	}
	if !c.link.peerShutdown || !c.drained() || !c.host.Keys.Verify(c.closeDigest(), *m.Close, c.Peer) {
		return violation("it signed a close on other totals")
	}
	// Freezing now keeps any later update from moving the totals away from this signature.
	c.Phase = Frozen
	c.Closing.Mine = c.host.Keys.Sign(c.closeDigest())
	c.Closing.Theirs = *m.Close
	c.save()
	return nil
}

// closeStalled reports whether a close has waited a dispute window for the peer's signature. No honest
// party is away for longer.
func (c *Channel) closeStalled(confirmed chaintime.Time) bool {
	return c.Phase != Open && c.Closing.Theirs.IsZero() && confirmed >= c.Closing.Since.Add(c.DisputeWindow)
}

// totals gives what the opener and its peer have paid.
func (c *Channel) totals() (paidA, paidB money.Amount) {
	if c.Opener {
		return c.Acked.Paid, c.In.Paid
	}
	return c.In.Paid, c.Acked.Paid
}

func (c *Channel) closeDigest() common.Hash {
	paidA, paidB := c.totals()
	return c.host.Domain.Close(c.ID, paidA, paidB)
}
