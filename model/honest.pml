/* The rules that an honest party follows. */

/* ---- The payee's end of a lane ---- */

/* [Channel.Reveal] */
inline reveal(i) {
	if :: incoming(i) && !lock[i].refused -> lock[i].revealed = true :: else fi
}

/* [Channel.Refuse] */
inline refuse(i) {
	lock[i].held = false;
	if :: incoming(i) && !lock[i].payeeSawShown -> lock[i].refused = true :: else fi
}

/* A payee lets only a lock that it has refused be cancelled. [checkRemovals] */
#define mayCancel(i) (lock[i].refused || FAULT == CANCEL_UNREFUSED)

/* The payee countersigns the next state, which adds or removes lock i. [receiveUpdate, countersign] */
inline countersign(i) {
	lane[laneOf(i)].countersigned++;
	lock[i].held = lock[i].added == lane[laneOf(i)].countersigned;
	lock[i].revealed = false;
	lock[i].refused = false;
	lock[i].payeeSawShown = false
}

/* ---- The payer's end of a lane ---- */

/* [Channel.Offer, propose] */
inline signAddition(i) {
	lane[laneOf(i)].newest++;
	lock[i].added = lane[laneOf(i)].newest
}

/* [propose] */
inline signRemoval(i) {
	lane[laneOf(i)].newest++;
	lock[i].removed = lane[laneOf(i)].newest
}

/* The payer has the scalar: it pays the lock, and claims upstream in the same turn. [Engine.claimed] */
inline opened(i) {
	if :: lock[i].removed == 0 -> lock[i].settled = true :: else fi;
	if
	:: lock[i].awaited && laneOf(i) == 0 -> payment = Settled
	:: lock[i].awaited && laneOf(i) == 1 -> reveal(previous(i))
	:: else
	fi;
	lock[i].awaited = false
}

/* The lock cannot pay any more, so it fails upstream. [Engine.cancelled, conclude] */
inline cancelled(i) {
	if
	:: lock[i].awaited && laneOf(i) == 0 -> payment = Failed
	:: lock[i].awaited && laneOf(i) == 1 -> refuse(previous(i))
	:: else
	fi;
	lock[i].awaited = false
}

/* A scalar counts only before the lock's expiry. [receiveAnswers, Engine.claimed] */
#define listens(i)     (lane[laneOf(i)].payerPhase == OPEN && signedLive(i) && !lock[i].settled)
#define takesReveal(i) (listens(i) && (lock[i].left > 0 || FAULT == LATE_REVEAL))

/* The payer signs the cancellation, which is not final until it is countersigned. [receiveAnswers] */
inline receiveRefusal(i) {
	signRemoval(i);
	if :: FAULT == FAIL_ON_REFUSAL -> cancelled(i) :: else fi
}

/* Whether the payer waits for the countersignature of a state about lock i, before any other. */
#define nextToAck(i) (lane[laneOf(i)].payerPhase == OPEN && \
	(lock[i].added == lane[laneOf(i)].acked + 1 || lock[i].removed == lane[laneOf(i)].acked + 1))

/* [receiveAck] */
inline receiveAck(i) {
	lane[laneOf(i)].acked++;
	if :: lock[i].removed == lane[laneOf(i)].acked && !lock[i].settled -> cancelled(i) :: else fi
}

/* ---- Following the chain [Engine.Observe, Channel.Advance, Terminate] ---- */

#define later(a, b) ((a) > (b) -> (a) : (b))

inline followAsPayee(c) {
	lane[c].payeePhase = later(lane[c].payeePhase, lane[c].phase);
	eachLock(k, c) {
		if
		:: incoming(k) && lock[k].shown && !lock[k].refused ->
			lock[k].payeeSawShown = true;
			reveal(k)
		:: else
		fi;
		if :: lock[k].left == 0 -> refuse(k) :: else fi
	}
	skip
}

inline followAsPayer(c) {
	eachLock(k, c) {
		if
		:: outgoing(k) && lock[k].shown ->
			lock[k].payerSawShown = true;
			opened(k)
		:: outgoing(k) && !lock[k].shown && !lock[k].settled && (lock[k].left == 0 || lane[c].phase == PAID_OUT) ->
			lock[k].payerSawLapse = true;
			cancelled(k)
		:: else
		fi
	}
	lane[c].payerPhase = later(lane[c].payerPhase, lane[c].phase)
}

inline follow(party) {
	if :: party != SENDER -> followAsPayee(party - 1) :: else fi;
	if :: party != RECIPIENT -> followAsPayer(party) :: else fi
}

/* ---- Chores, just after following [Channel.Chores, disputeChores] ---- */

#define mustDispute(c, evidence) \
	(lane[c].phase == OPEN || evidence > lane[c].recorded && lane[c].windowLeft > 0 && FAULT != NO_ANSWER)

inline choresAsPayee(c) {
	/* It claims once, when the recorded locks are its own and it has seen each one shown or expired. */
	ready = lane[c].pending;
	eachLock(k, c) {
		ready = ready && incoming(k) == inState(k, lane[c].recorded);
		ready = ready && (!incoming(k) || lock[k].payeeSawShown || lock[k].left == 0)
	}
	if
	:: lane[c].payeePhase == DISPUTED && mustDispute(c, lane[c].countersigned) -> dispute(c, lane[c].countersigned)
	:: else -> if :: ready -> claim(c) :: else fi
	fi;
	eachLock(k, c) {
		if
		:: incoming(k) && lock[k].revealed && !lock[k].refused && FAULT != NEVER_SHOW &&
		   (lane[c].payeePhase == DISPUTED || lock[k].left <= GAP) -> showScalar(k)
		:: else
		fi
	}
	skip
}

inline choresAsPayer(c) {
	if :: lane[c].payerPhase == DISPUTED && mustDispute(c, lane[c].acked) -> dispute(c, lane[c].acked) :: else fi
}

inline catchUp(party) {
	follow(party);
	if :: party != SENDER -> choresAsPayee(party - 1) :: else fi;
	if :: party != RECIPIENT -> choresAsPayer(party) :: else fi;
	away[party] = 0
}

/* ---- A crash, and the start after it [Load, rebuildCircuits, Engine.Start, Payer.resume] ---- */

inline restart(party) {
	found = false;
	if
	:: party != RECIPIENT ->
		eachLock(k, party) {
			lock[k].awaited = outgoing(k) && !lock[k].settled && !lock[k].payerSawShown && !lock[k].payerSawLapse &&
				FAULT != CIRCUIT_NOT_STORED;
			found = found || lock[k].awaited
		}
	:: else -> invoicePaid = invoicePaid && FAULT != INVOICE_NOT_STORED
	fi;
	if
	:: party != SENDER ->
		eachLock(k, party - 1) {
			lock[k].held = false;
			lock[k].refused = false;
			if :: !lock[k].revealed && !(party == HUB && lock[next(k)].awaited) -> refuse(k) :: else fi
		}
	:: else -> payment = (payment == Pending && !found -> Failed : payment)
	fi
}

/* ---- The steps, of which any that is possible may come next ---- */

proctype node(byte party) {
	do
	/* It follows the chain, but its transactions are lost, so it still counts as away. */
	:: d_step { LOST_CHORES -> follow(party) }
	:: d_step { catchUp(party) }
	:: d_step { restart(party) }
	/* It gives a channel up, for a grievance or because its owner says so. [ForceClose] */
	:: d_step { party != RECIPIENT && lane[party].payerPhase == OPEN -> lane[party].payerPhase = DISPUTED; catchUp(party) }
	:: d_step { party != SENDER && lane[party - 1].payeePhase == OPEN -> lane[party - 1].payeePhase = DISPUTED; catchUp(party) }
	od
}

#define mayPay (payment == Untried || payment == Failed || payment == Pending && FAULT == PAY_WHILE_PENDING)
/* A payee takes only a lock with more than a gap left, on a channel that it knows as open. [Engine.offered] */
#define takeable(i) (lock[i].held && lock[i].left > GAP && lane[laneOf(i)].payeePhase == OPEN)
#define HOP_GAP (FAULT == NO_GAP -> 0 : GAP)

proctype honestPayer(byte id) {
	do
	/* [Payer.Pay] */
	:: d_step {
		laneOf(id) == 0 && lane[0].payerPhase == OPEN && firstUnused(id) && mayPay ->
		signAddition(id);
		lock[id].left = LOCK_GAPS * GAP;
		lock[id].awaited = true;
		payment = Pending
	}
	/* [Forwarder.deliver, Engine.timely] */
	:: d_step {
		laneOf(id) == 1 && lane[1].payerPhase == OPEN && takeable(previous(id)) ->
		signAddition(id);
		lock[id].left = min(lock[previous(id)].left - HOP_GAP, RECIPIENT_GAPS * GAP);
		lock[id].awaited = true;
		lock[previous(id)].held = false
	}
	:: d_step { lane[laneOf(id)].payerPhase == OPEN && signedLive(id) && lock[id].settled -> signRemoval(id) }
	:: d_step { FAULT == LAPSE_BY_CLOCK && lock[id].awaited && lock[id].left == 0 -> cancelled(id) }
	od
}

#define nextToCountersign(i) (lane[laneOf(i)].payeePhase == OPEN && \
	(lock[i].added == lane[laneOf(i)].countersigned + 1 || \
	 lock[i].removed == lane[laneOf(i)].countersigned + 1 && (lock[i].settled || mayCancel(i))))

proctype honestPayee(byte id) {
	do
	:: d_step { nextToCountersign(id) -> countersign(id) }
	/* It may turn a lock down for any reason: its fee, a limit, being behind the chain. */
	:: d_step { lock[id].held -> refuse(id) }
	/* [Payer.Offered] */
	:: d_step {
		laneOf(id) == 1 && takeable(id) && !invoicePaid ->
		lock[id].held = false;
		invoicePaid = true;
		acceptances++;
		reveal(id)
	}
	/* Its messages reach an honest payer. A cheat needs no messages: it sees everything. */
	:: d_step { honest(payer(laneOf(id))) && nextToAck(id) && lane[laneOf(id)].acked < lane[laneOf(id)].countersigned -> receiveAck(id) }
	:: d_step { honest(payer(laneOf(id))) && lock[id].revealed && takesReveal(id) -> opened(id) }
	:: d_step { honest(payer(laneOf(id))) && lock[id].refused && listens(id) -> receiveRefusal(id) }
	od
}
