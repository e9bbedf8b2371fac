// Package hubrole is a hub's part in payments: as ingress it splits and routes them, in transit it
// passes units on, and as egress it gathers them for the recipient. It is a pure state machine on top
// of an engine, which keeps the money safe whatever is decided here.
package hubrole

import (
	"errors"
	"io"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/tap"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// Deadline is how long a payment has to reach egress whole.
const Deadline = 3 * time.Second

// Config is what a forwarder needs of its hub.
type Config struct {
	Self    roster.ID
	Keyring *kmg.Keyring
	Tickets sealed.TicketIssuer
	Router  router.Config
	Fees    wire.Fees
	Limits  Limits
	// Random gives offsets and tags, which nobody else may be able to predict.
	Random io.Reader
	// Outbox gives the frame that goes to a peer next, or nil if there is no link.
	Outbox func(peer common.Address) *wire.Frame
	// Unlock asks the key group for the key to a payload, and later calls done as an event of its own.
	// It is needed only in unit scope.
	Unlock func(locked *kmg.Locked, done func(payload []byte, err error))
	// Short, if set, is told of a payment that this hub's side of its channel to peer could not carry.
	Short func(peer common.Address, amount money.Amount)
	// Awaits, if set, says whether this hub has only just started, and is still setting up its way to another.
	Awaits func(peer common.Address) bool
	Tap    tap.Tap
}

// Forwarder is the engine's role at a hub. It is not safe for concurrent use.
type Forwarder struct {
	config Config
	engine *engine.Engine
	view   *router.View
	router *router.Router
	report router.Report
	now    time.Duration

	serving bool
	hubs    []*hub
	clients map[common.Address]*client
	// aliases has the clients that are linked, by their aliases.
	aliases  map[common.Address]common.Address
	holdings holdings
	waste    waste
	// parts has what the hub remembers of each circuit.
	parts map[engine.CircuitID]*part
	// gathering has the payments of which egress holds some units.
	gathering map[gatherKey]*engine.Circuit
	// refused has those that it has refused since the last tick, so that their other units cost no second look.
	refused map[gatherKey]channel.Reason
	// timed has the circuits with a deadline, soonest first.
	timed     []timer
	unlocking int
	days      []Day
}

// hub is another serving hub.
type hub struct {
	roster.Candidate
	// session seals layers to it, and is nil while it has no link.
	session *kmg.Session
	// inRouter is whether the router has a link to it.
	inRouter bool
	// report is its latest, or nil.
	report *router.Report
	// stuck is how many locks to it were slow at the last tick.
	stuck int
}

type timer struct {
	at      time.Duration
	circuit engine.CircuitID
}

// New makes the forwarder of an engine that was loaded from r, and starts the engine.
func New(config Config, e *engine.Engine, r kv.Reader) (*Forwarder, error) {
	f := &Forwarder{
		config: config, engine: e, view: router.NewView(), parts: map[engine.CircuitID]*part{},
		clients: map[common.Address]*client{}, aliases: map[common.Address]common.Address{},
		holdings: holdings{map[common.Address][]*holding{}, map[half]load{}}, waste: waste{},
		gathering: map[gatherKey]*engine.Circuit{}, refused: map[gatherKey]channel.Reason{},
	}
	config.Router.MaxHops = min(config.Router.MaxHops, kmg.MaxHops)
	var err error
	if f.router, err = router.New(router.Hub(config.Self), f.view, config.Router); err != nil {
		return nil, err
	}
	if err := kv.Each(r, kv.Ledger, func(d *Day) { f.days = append(f.days, *d) }); err != nil {
		return nil, err
	}
	e.Start(f)
	return f, nil
}

// SetTime gives the time since the Unix epoch, for the events that follow.
func (f *Forwarder) SetTime(now time.Duration) { f.now = now }

// SetServing gives the hubs that serve. A hub that is not among them takes no new payments.
func (f *Forwarder) SetServing(serving roster.List) {
	_, f.serving = serving.ByID(f.config.Self)
	var hubs []*hub
	for _, c := range serving {
		h := f.hubByID(c.ID)
		if c.ID == f.config.Self {
			continue
		} else if h == nil || h.Operator != c.Operator {
			h = &hub{}
		}
		h.Candidate = c
		hubs = append(hubs, h)
	}
	for _, h := range f.hubs {
		if !slices.Contains(hubs, h) {
			f.Disconnected(h.Operator)
		}
	}
	f.hubs = hubs
	f.restoreHoldings()
}

// HubSession gives a session that another hub has accepted, which lets units go to and through it.
func (f *Forwarder) HubSession(peer common.Address, session *kmg.Session) {
	if h := f.hubByAddress(peer); h != nil {
		h.session = session
	}
}

// Disconnected forgets what lasts only as long as a link.
func (f *Forwarder) Disconnected(peer common.Address) {
	if h := f.hubByAddress(peer); h != nil {
		h.session = nil
		h.inRouter = false
		h.report = nil
		f.router.RemoveLink(router.Hub(h.ID))
		f.view.Forget(router.Hub(h.ID))
	}
	f.forgetAlias(peer)
	delete(f.clients, peer)
}

// Hear takes what another hub says about routing.
func (f *Forwarder) Hear(peer common.Address, frame *wire.Frame) {
	h := f.hubByAddress(peer)
	if h == nil {
		return
	}
	if r := frame.Report; r != nil && r.From == router.Hub(h.ID) && h.session != nil {
		f.view.Learn(f.now, *r)
		h.report = r
	}
	for _, a := range frame.Arrivals {
		f.router.Arrived(f.now, a.Unit, a.Marked)
	}
	for _, tag := range frame.Abandoned {
		if c := f.gathering[gatherKey{h.ID, tag}]; c != nil {
			f.engine.Release(c, channel.TimedOut)
		}
	}
	f.act()
}

// Tick is due every Router.Interval: it updates prices, tells the other hubs, and ends what is overdue.
func (f *Forwarder) Tick() {
	f.updateLinks()
	report := f.router.Tick(f.now)
	f.report = report
	f.act()
	clear(f.refused)
	f.waste.pass(f.config.Router.Interval)
	for _, h := range f.hubs {
		f.countStuck(h)
		if frame := f.config.Outbox(h.Operator); frame != nil && f.serving {
			frame.Report = &report
		}
	}
	for len(f.timed) > 0 && f.timed[0].at <= f.now {
		if c := f.engine.Circuit(f.timed[0].circuit); c != nil && c.Held() {
			f.giveUp(c, channel.TimedOut)
		}
		f.timed = f.timed[1:]
	}
}

// Step is due before each Flush of the engine: it sends what freed funds allow.
func (f *Forwarder) Step() {
	f.updateLinks()
	f.act()
}

// Links gives the router's view of this hub's channels to other hubs.
func (f *Forwarder) Links() []router.LinkStatus { return f.router.Links() }

// Reports gives the latest report of each hub that has a link, and this hub's own.
func (f *Forwarder) Reports() []router.Report {
	reports := []router.Report{f.report}
	for _, h := range f.hubs {
		if h.report != nil {
			reports = append(reports, *h.report)
		}
	}
	return reports
}

// Linked reports whether units can go straight to that hub.
func (f *Forwarder) Linked(id roster.ID) bool {
	h := f.hubByID(id)
	return h != nil && h.inRouter && h.report != nil
}

// Reaches reports whether units can go to that hub, and through it to as many others as this one reaches.
func (f *Forwarder) Reaches(id roster.ID) bool {
	linked := 0
	for _, h := range f.hubs {
		if h.inRouter {
			linked++
		}
	}
	return f.Linked(id) && len(f.hubByID(id).report.Links) >= linked
}

// noRoute says why there is no way to a recipient's hub. Just after this hub has started, the fault is its own.
func (f *Forwarder) noRoute(egress common.Address) channel.Reason {
	if f.config.Awaits != nil && f.config.Awaits(egress) {
		return channel.Interrupted
	}
	return channel.NoRoute
}

// Offered implements engine.Handler.
func (f *Forwarder) Offered(in *channel.Lock) {
	reason := f.admit(in)
	if reason == 0 && f.hubByAddress(in.Channel().Peer) != nil {
		reason = f.peel(in)
	} else if reason == 0 {
		reason = f.openDemand(in)
	}
	refuse(in, reason)
}

// Settled implements engine.Handler.
func (f *Forwarder) Settled(c *engine.Circuit, out engine.Leg) {
	if p := f.parts[c.ID]; p != nil {
		p.spent = p.spent.Add(out.Amount)
		p.units++
	}
	if out.Tag != 0 {
		f.router.Settled(router.UnitID(out.Tag))
		f.waste.forgive(f.senderOf(c), 1)
	}
}

// Cancelled implements engine.Handler.
func (f *Forwarder) Cancelled(c *engine.Circuit, out engine.Leg, reason channel.Reason) {
	if out.Tag == 0 {
		return
	}
	sender := f.senderOf(c)
	f.waste[sender]++
	if reason.Final() || !c.Held() || f.waste.exceeded(sender) {
		f.giveUp(c, reason)
	}
	f.router.Cancelled(f.now, router.UnitID(out.Tag))
	f.act()
}

// Ended implements engine.Handler.
func (f *Forwarder) Ended(c *engine.Circuit) {
	p := f.parts[c.ID]
	if p == nil {
		return
	}
	delete(f.parts, c.ID)
	if p.holding != nil {
		f.answered(p.holding)
	}
	if p.restored {
		return
	}
	if p.position == Ingress {
		f.router.Abort(router.PaymentID(c.ID))
	}
	if p.position == Egress && f.gathering[p.gather.key] == c {
		delete(f.gathering, p.gather.key)
	}
	f.account(p, c.Opened())
}

// PaidOut implements engine.Handler.
func (*Forwarder) PaidOut(*channel.Channel, money.Amount) {}

// part is what a hub remembers of its part in a payment.
type part struct {
	position Position
	// taken and spent are the sums of the incoming locks and of the settled outgoing ones.
	taken, spent money.Amount
	units        uint64
	since        time.Duration
	// restored marks a part from before a restart, of which only the holding is known.
	restored bool
	holding  *holding

	demand  *demand
	transit *transit
	gather  *gather
}

// begin starts a circuit with its first incoming lock. It counts as the hub's work once it has a part.
func (f *Forwarder) begin(in *channel.Lock, offset point.Scalar) *engine.Circuit {
	c := f.engine.Begin()
	f.engine.Join(c, in, offset) // a circuit that it fails for can offer nothing
	return c
}

// assume gives a circuit its part. Those that wait for units have a deadline.
func (f *Forwarder) assume(c *engine.Circuit, p *part) {
	p.since = f.now
	f.parts[c.ID] = p
	if p.position == Ingress || p.position == Egress {
		f.timed = append(f.timed, timer{f.now + Deadline + f.config.Router.Interval, c.ID})
	}
}

// act does what the router asks for.
func (f *Forwarder) act() {
	for {
		a, ok := f.router.Next(f.now)
		if !ok {
			return
		}
		switch a.Kind {
		case router.Send:
			f.sendUnit(&a)
		case router.GiveUp:
			f.giveUp(f.engine.Circuit(engine.CircuitID(a.Payment)), routingReason(a.Err))
		case router.Forward:
			f.passOn(f.engine.Circuit(engine.CircuitID(a.Transit)), a.Marked)
		case router.Refuse:
			f.giveUp(f.engine.Circuit(engine.CircuitID(a.Transit)), channel.NoCapacity)
		}
	}
}

// giveUp sends no more for a circuit, which may have ended.
func (f *Forwarder) giveUp(c *engine.Circuit, reason channel.Reason) {
	if c == nil {
		return
	}
	if p := f.parts[c.ID]; p != nil && p.demand != nil {
		f.router.Abort(router.PaymentID(c.ID))
		if reason == channel.NoRoute {
			reason = f.noRoute(p.demand.egress)
		}
		if c.Held() && (reason == channel.NoCapacity || reason == channel.TimedOut) {
			f.short(p.demand.egress, p.demand.Amount)
		}
		if frame := f.config.Outbox(p.demand.egress); frame != nil && c.Held() && len(c.Outs) > 0 {
			frame.Abandoned = append(frame.Abandoned, p.demand.tag)
		}
	}
	f.engine.Release(c, reason)
}

func (f *Forwarder) short(peer common.Address, amount money.Amount) {
	if f.config.Short != nil {
		f.config.Short(peer, amount)
	}
}

// updateLinks tells the router what each channel can carry. A peer may hold no more in locks than its
// stake, so that walking away with them never pays.
func (f *Forwarder) updateLinks() {
	for _, h := range f.hubs {
		ch := f.engine.Best(h.Operator)
		if ch == nil || !f.sealable(h) {
			if h.inRouter {
				f.router.RemoveLink(router.Hub(h.ID))
			}
			h.inRouter = false
			continue
		}
		h.inRouter = true
		send := money.Min(ch.Spendable(), h.Stake.SubFloor(f.heldBy(h.Operator)))
		f.router.SetLink(router.Hub(h.ID), router.Link{
			Send:     send,
			Withheld: ch.Spendable().Sub(send),
			Incoming: ch.Awaiting(),
			Receive:  ch.Receivable(),
			Capacity: ch.Capacity(),
			Slots:    ch.FreeSlots(),
		})
	}
}

// sealable reports whether a hub could open a layer that is sealed to it now.
func (f *Forwarder) sealable(h *hub) bool {
	return h.session != nil && f.engine.Now() < chaintime.Time(h.session.Card().Expires())
}

func (f *Forwarder) heldBy(peer common.Address) (held money.Amount) {
	for _, ch := range f.engine.With(peer) {
		held = held.Add(ch.Offering())
	}
	return held
}

func (f *Forwarder) hubByID(id roster.ID) *hub {
	return first(f.hubs, func(h *hub) bool { return h.ID == id })
}

func (f *Forwarder) hubByAddress(peer common.Address) *hub {
	return first(f.hubs, func(h *hub) bool { return h.Operator == peer })
}

func first(hubs []*hub, match func(*hub) bool) *hub {
	if i := slices.IndexFunc(hubs, match); i >= 0 {
		return hubs[i]
	}
	return nil
}

// refuse refuses a lock, unless the reason is 0.
func refuse(in *channel.Lock, reason channel.Reason) {
	if reason != 0 {
		in.Channel().Refuse(in, reason)
	}
}

func routingReason(err error) channel.Reason {
	switch {
	case errors.Is(err, router.ErrNoRoute):
		return channel.NoRoute
	case errors.Is(err, router.ErrFee):
		return channel.FeeTooLow
	case errors.Is(err, router.ErrBusy):
		return channel.Overloaded
	case errors.Is(err, router.ErrDeadline):
		return channel.TimedOut
	}
	return channel.NoCapacity
}
