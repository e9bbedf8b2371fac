package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
)

// link is what a channel knows only for as long as one connection lasts.
type link struct {
	connected bool
	// live is set once the peer's Sync shows that neither end has lost anything.
	live bool
	// seen is the peer's latest, in its own words.
	seen         Seen
	peerShutdown bool
	sentShutdown bool
	sentClose    bool
	next         Message
}

// Equivocation is two states of the peer's lane that it signed under one number.
type Equivocation struct {
	Channel       ID
	Payer         common.Address
	First, Second Signed
}

// Connect starts a link, over which messages must arrive in order or not at all.
func (c *Channel) Connect() {
	c.Disconnect()
	c.link.connected = true
	c.sendSync(false)
}

// Disconnect ends the link. Locks that were not signed yet are Cancelled.
func (c *Channel) Disconnect() {
	c.link = link{}
	c.dropUnsigned(Interrupted, everyLock)
}

// Receive applies a message from the peer. now is an estimate of the chain's time.
func (c *Channel) Receive(m *Message, now chaintime.Time) error {
	if m.Sync != nil && c.link.connected && !c.link.live {
		if err := c.receiveSync(m.Sync); err != nil {
			return err
		}
	}
	if !c.link.live {
		return nil
	}
	c.wake()
	if m.Seen != nil {
		c.link.seen = *m.Seen
	}
	if m.Ack != nil {
		if err := c.receiveAck(*m.Ack); err != nil {
			return err
		}
	}
	if m.Update != nil {
		if err := c.receiveUpdate(m.Update, now); err != nil {
			return err
		}
	}
	if err := c.receiveAnswers(m.Reveals, m.Refusals); err != nil {
		return err
	}
	if err := c.receiveWithdrawals(m, now); err != nil {
		return err
	}
	return c.receiveClosing(m, now)
}

// Flush signs what waits for a signature, writes what changed, and returns what to send once those
// writes are durable, or nil.
func (c *Channel) Flush(w kv.Writer) *Message {
	c.countersign()
	if c.link.live {
		if c.link.next.Update == nil && len(c.Unacked) < maxUnacked {
			c.link.next.Update = c.propose()
		}
		c.sendClosing()
	}
	c.write(w)
	c.queued = false
	if c.link.next.empty() {
		return nil
	}
	m := c.link.next
	m.Channel = c.ID
	c.link.next = Message{}
	return &m
}

func (c *Channel) sendSync(reply bool) {
	c.countersign()
	// A Sync that has not left yet still needs its reply.
	reply = reply && (c.link.next.Sync == nil || c.link.next.Sync.Reply)
	c.link.next.Sync = &Sync{Reply: reply, Out: c.Acked, In: c.In}
	c.sendSeen()
	c.wake()
}

// receiveSync compares states with the peer and, if neither end has lost any, repeats whatever the
// last link may have dropped.
func (c *Channel) receiveSync(s *Sync) error {
	if !s.Reply {
		c.sendSync(true)
	}
	if outdated, err := c.catchUp(s); outdated || err != nil {
		return err
	}
	c.checkEquivocation(s.Out.State, s.Out.Payer)
	if c.Phase >= Disputing || s.In.Number < c.Acked.Number {
		return nil // a peer that is behind learns so from this end's Sync
	}
	if err := c.receiveAck(Ack{s.In.Number, s.In.Payee}); err != nil {
		return err
	}
	c.link.live = true
	c.sendSeen()
	c.link.next.Update = c.repeat()
	for l := range c.in.all {
		if l.Opened() || l.Refused() {
			c.answer(l)
		}
	}
	c.askLeave()
	return nil
}

// catchUp looks for states that bear this end's signature and that it does not remember. It keeps
// them, as they are the best that it can take to the chain.
func (c *Channel) catchUp(s *Sync) (outdated bool, err error) {
	if s.In.Number > c.newest().Number || c.Distrusted && s.In.Number > c.Acked.Number {
		if !c.signedByBoth(c.self(), c.Peer, s.In) {
			return false, violation("it made up state %d of this end's lane", s.In.Number)
		}
		c.Acked = s.In
		c.Unacked = nil
		outdated = true
	}
	if s.Out.Number > c.In.Number {
		if c.signedByBoth(c.Peer, c.self(), s.Out) {
			c.In = s.Out
			outdated = true
		} else {
			err = violation("it made up state %d of its own lane", s.Out.Number)
		}
	}
	if outdated {
		c.outdated()
		c.Distrust()
	}
	return outdated, err
}

// outdated reports a lost state, unless the loss is known: the owner may since have opened sound channels.
func (c *Channel) outdated() {
	if !c.Distrusted {
		c.emit(Event{Kind: Outdated})
	}
}

// Distrust gives up a channel whose stored states may not be its newest: it signs nothing more, and
// closes on chain, where the peer can still bring newer ones.
func (c *Channel) Distrust() {
	c.countersign()
	c.Distrusted = true
	c.ForceClose()
	c.save()
}

func (c *Channel) signedByBoth(payer, payee common.Address, s Signed) bool {
	digest := c.host.Domain.Lane(c.ID, payer, s.State)
	return c.host.Keys.Verify(digest, s.Payer, payer) && c.host.Keys.Verify(digest, s.Payee, payee)
}

func (c *Channel) checkEquivocation(s State, signature Signature) {
	if s.Number == 0 || s.Number != c.In.Number || s == c.In.State ||
		!c.host.Keys.Verify(c.host.Domain.Lane(c.ID, c.Peer, s), signature, c.Peer) {
		return
	}
	c.emit(Event{Kind: Equivocated, Proof: &Equivocation{c.ID, c.Peer, c.In, Signed{State: s, Payer: signature}}})
	c.ForceClose()
}
