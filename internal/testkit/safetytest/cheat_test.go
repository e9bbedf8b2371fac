package safetytest

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"maps"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// cheat is a wallet that pays, and acts on none of its hub's answers: it settles nothing and cancels nothing.
type cheat struct {
	*node.Node
	parts   node.Parts
	turn    *turn.Turn
	payer   *walletrole.Payer
	noteKey kmg.NoteKey
	// refusals and reveals are what it has heard, on its loop.
	refusals []channel.Reason
	reveals  int
}

func (*cheat) Begin()                   {}
func (*cheat) Changed(*channel.Channel) {}
func (*cheat) RosterChanged()           {}
func (*cheat) LinkUp(*turn.Link)        {}
func (*cheat) LinkDown(*turn.Link)      {}
func (*cheat) Step()                    {}
func (c *cheat) Upkeep()                { c.turn.KeepLinks(c.turn.Roster.Serving) }

func (c *cheat) Session(l *turn.Link, session *kmg.Session) {
	c.noteKey = session.Card().NoteKey
	c.payer.HubSession(l.Peer, session, l.Welcome.Fees)
}

func (c *cheat) Heard(_ *turn.Link, frame *wire.Frame) {
	for i := range frame.Channels {
		m := &frame.Channels[i]
		for _, refusal := range m.Refusals {
			c.refusals = append(c.refusals, refusal.Reason)
		}
		c.reveals += len(m.Reveals)
		m.Reveals, m.Refusals = nil, nil
	}
}

// cheated is one hub with a cheat and a shop, who have each deposited 1,000 tokens.
type cheated struct {
	*devnet.Live
	t     *testing.T
	cheat *cheat
	shop  *walletd.Wallet
	sent  *transactions
}

func newCheated(t *testing.T) *cheated {
	t.Helper()
	t.Parallel()
	sent := &transactions{count: map[channel.ChoreKind]int{}}
	n, err := devnet.StartLive(t.Context(), devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1}}, zerolog.New(sent))
	must(t, err)
	t.Cleanup(func() { must(t, n.Close()) })
	homes, err := n.NewHomes(t.Context(), 2, devnet.Tokens(1000))
	must(t, err)
	wallets, err := n.Join(t.Context(), homes, devnet.Tokens(1000))
	must(t, err)
	must(t, wallets[0].Close())

	parts, err := node.ShareParts(homes[0], n.Client, zerolog.Nop())
	must(t, err)
	c := &cheat{parts: parts}
	c.Node, err = node.Load(parts, func(t *turn.Turn) (_ turn.Role, err error) {
		c.turn = t
		c.payer, err = walletrole.New(walletrole.Config{Store: parts.Store, Random: rand.Reader, Finished: func(walletrole.Payment) {}}, t.Engine)
		return c, err
	})
	must(t, err)
	t.Cleanup(func() {
		c.Stop()
		must(t, parts.Release())
	})
	must(t, c.Follow(t.Context()))
	s := &cheated{Live: n, t: t, cheat: c, shop: wallets[1], sent: sent}
	s.until(func() bool {
		_, err := c.payer.Quote(money.Amount{})
		return err == nil
	})
	return s
}

// until waits for a condition on the cheat's loop.
func (s *cheated) until(done func() bool) {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), time.Minute)
	defer cancel()
	must(s.t, s.cheat.Await(ctx, func(*turn.Turn) (bool, error) { return done(), nil }))
}

// send pays an invoice, and waits for the hub's answer.
func (s *cheated) send(inv *invoice.Invoice) {
	s.t.Helper()
	c, answers := s.cheat, 0
	must(s.t, c.Do(func(*turn.Turn) error {
		answers = c.reveals + len(c.refusals)
		_, err := c.payer.Pay(walletrole.Order{Invoice: inv, MaxFee: devnet.Tokens(10)})
		return err
	}))
	s.until(func() bool { return c.reveals+len(c.refusals) > answers })
}

func (s *cheated) invoice(amount money.Amount) *invoice.Invoice {
	s.t.Helper()
	record, err := s.shop.CreateInvoice(s.t.Context(), amount, "", 0)
	must(s.t, err)
	inv, err := invoice.Parse(record.Text)
	must(s.t, err)
	return inv
}

// pad fills the cheat's lane with locks that the hub refuses, and waits for it to countersign them.
func (s *cheated) pad() {
	s.t.Helper()
	e := s.cheat.turn.Engine
	must(s.t, s.cheat.Do(func(*turn.Turn) (err error) {
		for ch := e.Channels()[0]; err == nil && ch.FreeSlots() > 0; {
			junk := engine.Out{Point: point.Point{}.Shift(point.NewScalar(rand.Reader)), Amount: money.New(1), Expiry: e.Expiry(engine.LockGaps)}
			err = e.Offer(e.Begin(), ch, junk)
		}
		return err
	}))
	s.until(func() bool { return len(e.Channels()[0].Unacked) == 0 })
}

// transactions counts those that a log tells of.
type transactions struct {
	mu    sync.Mutex
	count map[channel.ChoreKind]int
}

func (s *transactions) Write(line []byte) (int, error) {
	var entry struct{ Job, Message string }
	if err := json.Unmarshal(line, &entry); err != nil || entry.Message != "sending a transaction" {
		return len(line), err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	kind, _, _ := strings.Cut(entry.Job, " 0x")
	s.count[channel.ChoreKind(kind)]++
	return len(line), nil
}

// runAway has the cheat dispute with its newest state, and go. It returns what the contract then pays the
// cheat, and the hub's transactions. The clock runs as fast as the hub acts.
func (s *cheated) runAway() (payout money.Amount, sent map[channel.ChoreKind]int) {
	s.t.Helper()
	hub, ctx := s.Hubs[0], s.t.Context()
	s.cheat.Stop()
	ch := s.cheat.turn.Engine.Channels()[0]
	_, err := channels.Send(ctx, s.cheat.parts.Sender, channel.Dispute{Channel: ch.ID, Lanes: ch.Evidence()})
	must(s.t, err)
	for open := true; open; {
		must(s.t, hub.CatchUp(ctx))
		must(s.t, hub.Await(ctx, func(t *turn.Turn) (bool, error) {
			open = t.Engine.Channel(ch.ID) != nil
			return len(t.Engine.Chores()) == 0, nil
		}))
		must(s.t, s.Chain.Advance(ctx, hub.Network.SafetyGap))
	}
	payout, err = s.Client.TokenBalance(ctx, chain.Block{}, s.cheat.Handle().Address())
	must(s.t, err)
	s.sent.mu.Lock()
	defer s.sent.mu.Unlock()
	if s.sent.count[channel.KindPayOut] == 0 {
		s.t.Fatal("the hub's log tells of no payout")
	}
	return payout, maps.Clone(s.sent.count)
}

func TestAPayerThatPadsItsLaneTakesNothingBack(t *testing.T) {
	s := newCheated(t)
	s.send(s.invoice(devnet.Tokens(900)))
	s.pad()
	payout, sent := s.runAway()
	if want := devnet.Tokens(1000).Sub(devnet.Tokens(9027).MulDiv(1, 10)); payout != want || sent[channel.KindClaim] != 1 {
		t.Errorf("the cheat gets %s, want %s; the hub sends %v", payout, want, sent)
	}
}

func TestDustCostsTheHubNoGas(t *testing.T) {
	s := newCheated(t)
	for range 50 {
		s.send(s.invoice(money.New(1)))
	}
	s.pad()
	if _, sent := s.runAway(); sent[channel.KindShow]+sent[channel.KindClaim] > 0 || s.cheat.reveals != 50 {
		t.Errorf("for %d payments of dust, the hub sends %v", s.cheat.reveals, sent)
	}
}

func TestOnlyAnInvoiceTellsOfItsWallet(t *testing.T) {
	s := newCheated(t)
	inv := s.invoice(devnet.Tokens(1))
	s.send(inv)
	probe := func() {
		forged := &invoice.Invoice{Point: point.Point{}.Shift(point.NewScalar(rand.Reader)), Terms: inv.Terms}
		note, err := s.cheat.noteKey.Seal(forged.Payee[:], sealed.NoteContext(forged.Point, forged.Amount))
		must(t, err)
		forged.Note = sealed.Note(note)
		s.send(forged)
	}
	probe()
	must(t, s.shop.Close())
	probe()
	if got := s.cheat.refusals; len(got) != 2 || got[0] != channel.RecipientOffline || got[1] != got[0] {
		t.Errorf("with the shop there and away, the probes are refused because %v", got)
	}
}
