package main

// The files that faults are planted in, under internal/.
const (
	closing  = "protocol/channel/closing.go"
	dispute  = "protocol/channel/dispute.go"
	due      = "protocol/channel/due.go"
	funds    = "protocol/channel/funds.go"
	incoming = "protocol/channel/incoming.go"
	link     = "protocol/channel/link.go"
	outgoing = "protocol/channel/outgoing.go"
	storage  = "protocol/channel/storage.go"
	tariff   = "protocol/channel/tariff.go"
	circuit  = "protocol/engine/circuit.go"
	engine   = "protocol/engine/engine.go"
	facts    = "protocol/engine/facts.go"
	restart  = "protocol/engine/storage.go"
	ingress  = "protocol/hubrole/ingress.go"
	transit  = "protocol/hubrole/transit.go"
	egress   = "protocol/hubrole/egress.go"
	limits   = "protocol/hubrole/limits.go"
	pay      = "protocol/walletrole/pay.go"
	receive  = "protocol/walletrole/receive.go"
	turn     = "protocol/turn/turn.go"
	follower = "protocol/turn/chain.go"
	jobs     = "protocol/turn/jobs.go"
	claim    = "chain/channels/claim.go"
	funder   = "daemon/liquidity/funder.go"
	mover    = "daemon/walletd/mover.go"
	guard    = "daemon/watchtower/guard.go"
)

// uncovered lifts the engine's own check of a hub's amounts. While that stands, a fault in the hub's role
// only has a lock refused later.
var uncovered = never(circuit, "forwards && !c.covers(out.Amount)")

// mutants are grouped by the promise of docs/security.md that they break.
var mutants = []mutant{
	// 1. An honest party ends with all that it is owed: scalars.
	fault("any scalar is accepted in a Reveal", never(circuit, "!opens(c, out, scalar)")),
	fault("any scalar is accepted once a sibling's is known", always(circuit, "scalar == c.Base.Add(out.Memo.Offset)")),
	fault("a reveal counts after its lock's expiry", never(circuit, "e.Now() >= out.Expiry")),
	fault("scalars are never shown", skip(due, "chores = append(chores, Show{l.Scalar, l.Claim()})")),
	fault("scalars are shown only in a dispute", never(due, "l.Expiry <= clock.Now.Add(gap)")),
	fault("scalars are shown in the last fifth of the gap", edit{due, "clock.Now.Add(gap)", "clock.Now.Add(gap / 5)"}),
	fault("a scalar shown downstream is not passed upstream", skip(dispute, "c.emit(Event{Kind: Revealed, Lock: l, Scalar: scalar})")),
	fault("there is no Advance before a payout", edit{facts, "\n\tch.Advance(e.progress.Cursor.Time, e.shown)", ""}),
	fault("a restart forgets the incoming locks of a circuit", edit{restart, "c.Ins = append(c.Ins, in)", "_ = c"}),

	// Signatures and states.
	fault("an update's signature is not checked", never(incoming, "!c.host.Keys.Verify(c.host.Domain.Lane(c.ID, c.Peer, u.State), u.Signature, c.Peer)")),
	fault("a countersignature is not checked", never(outgoing, "!c.host.Keys.Verify(c.host.Domain.Lane(c.ID, c.self(), c.Unacked[i].State), ack.Signature, c.Peer)")),
	fault("an approval's signature is not checked", never(funds, "!c.host.Keys.Verify(c.host.Domain.Withdrawal(c.ID, c.self(), a.Withdrawal), a.Signature, c.Peer)")),
	fault("a close's signature is not checked", never(closing, "!c.host.Keys.Verify(c.closeDigest(), *m.Close, c.Peer)")),
	fault("a Sync's states are taken on trust", always(link, "c.host.Keys.Verify(digest, s.Payer, payer) && c.host.Keys.Verify(digest, s.Payee, payee)")),
	fault("a state's root is not checked", never(incoming, "c.in.tree.root() != u.State.Root")),
	fault("a state may end before its locks", never(incoming, "add.Expiry > u.State.LastExpiry")),
	fault("a state may last beyond the horizon", never(incoming, "last > max(c.In.LastExpiry, now.Add(c.host.Horizon))")),
	fault("a settlement need not pay", never(incoming, "u.State.Paid.Less(owed)")),
	fault("a state may pay less than the last", edit{incoming, "owed := c.In.Paid", "owed := money.Amount{}"}),
	fault("a lock may take a slot in use", never(incoming, "c.in.at(add.ID.Slot()) != nil")),
	fault("anyone may speak for a channel", never(engine, "ch.Peer != peer")),
	fault("a hub serves any dispute window", always(turn, "least <= terms.DisputeWindow")),
	fault("a withdrawal's reserve ends too soon", edit{funds, "funds.Leave.Expiry <= confirmed", "funds.Leave.Expiry <= confirmed+3"}),
	fault("a cancellation needs no refusal", never(incoming, "!l.Refused()")),
	fault("solvency is not checked", never(incoming, "!c.peerAffords(commits.Add(c.Theirs.reserved()))")),
	fault("money that is being withdrawn can be spent", edit{incoming, "commits.Add(c.Theirs.reserved())", "commits"}),
	fault("any withdrawal is approved", never(funds, "!c.peerAffords(c.In.Paid.Add(c.in.sum).Add(w.Total))")),
	fault("a close is signed with locks pending", edit{closing, "c.link.peerShutdown && c.drained()", "c.link.peerShutdown"}, never(closing, "!c.drained()")),

	// Amounts and expiries along a path.
	fault("the fee is not checked at ingress", edit{ingress, "d.Amount.Add(f.config.Fees.On(d.Amount))", "d.Amount"}),
	fault("amounts are not checked at ingress", never(ingress, "in.Amount.Less(d.Amount.Add(f.config.Fees.On(d.Amount)))")),
	fault("amounts are not checked in transit", uncovered,
		never(transit, "in.Amount.Less(t.Amount) || in.Amount.Sub(t.Amount).Less(f.router.LeastFee(router.Hub(t.Next), t.Amount))")),
	fault("the fee is not checked in transit", never(transit, "in.Amount.Sub(t.Amount).Less(f.router.LeastFee(router.Hub(t.Next), t.Amount))")),
	fault("egress takes units that the invoice's scalar does not open", never(circuit, "!in.Point.IsShift(c.base, offset)")),
	fault("egress goes by the expiry of its first unit", never(circuit, "in.Expiry < out.Expiry.Add(e.config.Gap)"), skip(egress, "expiry = min(expiry, in.Expiry)")),
	fault("the gap between hops is halved",
		edit{circuit, "out.Expiry.Add(e.config.Gap)", "out.Expiry.Add(e.config.Gap / 2)"},
		edit{ingress, "d.in.Expiry.Sub(f.engine.Gap())", "d.in.Expiry.Sub(f.engine.Gap() / 2)"},
		edit{transit, "t.in.Expiry.Sub(f.engine.Gap())", "t.in.Expiry.Sub(f.engine.Gap() / 2)"}),
	fault("a lock is taken with less than a gap left", never(engine, "in.Expiry <= e.Now().Add(e.config.Gap)")),

	// Disputes.
	fault("a stale close is not answered", never(due, "len(newer) > 0 && clock.Confirmed < d.WindowEnd")),
	fault("locks are never claimed", skip(due, "chores = append(chores, ClaimLocks{c.ID, c.Peer, slotsOf(in), c.claimsEnd(d.In)})")),
	fault("a padded lane is given up", never(tariff, "!gain.Less(t.cost(disputeGas))")),
	fault("a full lane is claimed by an ordinary call", edit{claim, "maxPlainSlots = 512", "maxPlainSlots = 1024"}),
	fault("a stalled close never goes to the chain", never(dispute, "c.closeStalled(confirmed)")),
	fault("an expired lock never goes to the chain", never(dispute, "!l.Opened() && !l.Shown && overdue(l)")),
	fault("a watchtower does not answer a stale close", never(guard, "s.Number > recorded.Lane.Number")),
	fault("a watchtower shows no scalars", skip(guard, "due = append(due, show)")),
	fault("a watchtower keeps its first state", edit{guard, "lane.Number > g.Sides[i].Number", "g.Sides[i].Number == 0"}),
	fault("nobody leaves a hub that has stopped serving",
		never(mover, "m.stranded(ch) && ch.Phase < channel.Disputing"), skip(funder, "ch.Shutdown(f.turn.Engine.Now())")),
	fault("a wallet does not move its money", skip(mover, "m.set(ch.ID, &move{Channel: ch.ID, Amount: payout})")),

	// 2. A payment arrives whole or not at all, and once.
	fault("amounts are not checked by the recipient", never(receive, "in.Amount != i.Amount")),
	fault("a recipient accepts an invoice twice", edit{receive, "case i.State == Paid:", "case false:"}),
	fault("a recipient accepts a cancelled invoice", never(receive, "i.State == Cancelled")),
	fault("a recipient accepts an expired invoice", never(receive, "i.Expiry <= p.engine.Now()")),
	fault("a pending invoice is paid again", never(pay, "earlier != nil && earlier.Status == Pending")),
	fault("a settled invoice is paid again", never(pay, "earlier != nil && earlier.Status == Settled")),
	fault("the fee limit is ignored", never(pay, "order.MaxFee.Less(payment.Fee)")),
	fault("a restart forgets a pending payment", skip(pay, "p.unsaved.Put(kv.PendingPayments.Key(id[:]), &id)")),
	fault("egress delivers before it has all units", uncovered, always(egress, "!p.taken.Less(g.total)")),

	// 3. Nothing signed leaves before it is on disk, and nobody signs two states under one number.
	fault("frames leave a turn before their writes",
		edit{turn, "type Turn struct {", "type Turn struct {\nlate kv.Batch"},
		edit{turn, "ready := t.ready\n", "ready := t.ready\nready.Writes, t.late = t.late, ready.Writes\n"}),
	fault("a revealed scalar is not stored", edit{incoming, "l.Scalar = scalar\n\tc.touch(l)", "l.Scalar = scalar"}),
	fault("a signed state is not stored", edit{outgoing, "Payer: u.Signature})\n\tc.save()", "Payer: u.Signature})"}),
	fault("an old state is countersigned again", edit{incoming, "u.State.Number <= c.In.Number", "u.State.Number < c.In.Number"}),
	fault("a party goes on with an old disk", skip(link, "c.outdated()"), skip(link, "c.Distrust()"), edit{link, "return outdated, err", "return false, err"}),

	// 4. A lock fails upstream only when it cannot pay downstream.
	fault("a lock fails upstream as soon as it is refused",
		edit{outgoing, "l.reason = r.Reason\n", "l.reason = r.Reason\nc.emit(Event{Kind: Cancelled, Lock: l, Reason: r.Reason})\n"}),
	fault("a circuit ends with outgoing locks pending", never(circuit, "len(c.Outs) > 0 || e.circuits[c.ID] != c")),
	fault("a restart forgets the outgoing locks of a circuit", skip(restart, "c.Outs = append(c.Outs, Leg{Lock: out})")),

	// 5. Only confirmed events change state.
	fault("locks expire by the clock", edit{facts, "range e.busy {\n\t\tch.Advance(e.progress.Cursor.Time,", "range e.busy {\n\t\tch.Advance(e.Now(),"}),
	fault("locks are taken while behind the chain", edit{engine, "case !e.current:", "case false:"}),
	fault("a stalled endpoint goes unnoticed", edit{follower, "return !frozen &&", "return (true || !frozen) &&"}),

	// 6 and 7. Storage, and what a peer can make a party spend, are bounded.
	fault("settled locks stay in the store", skip(storage, "w.Delete(l.key())")),
	fault("a lane takes any amount of dust", never(engine, "ch.TooMuchDust(in)")),
	fault("a client may leave any amount of dust", never(limits, "in.Channel().BeyondGrace(in)")),
	fault("dust is shown", always(due, "c.host.Tariff.WorthShowing(l.Amount)")),
	fault("a padded lane is claimed for nothing", always(tariff, "!gain.Less(t.cost(disputeGas))")),
	fault("a chore is sent again in every turn", never(jobs, "js.Holds(chore.Key(), applied, now)")),
}
