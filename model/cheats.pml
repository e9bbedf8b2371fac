/*
 * A cheat may take any of these steps at any time, or none. It cannot forge a signature or guess a
 * scalar. A message that an honest party rejects changes nothing, and so needs no step.
 */

/* Whether the chain would record state n of the lane of lock i. */
#define recordable(i, n) (n > lane[laneOf(i)].recorded && (lane[laneOf(i)].phase == OPEN || lane[laneOf(i)].windowLeft > 0))
#define showable(i)      (cheatsKnowScalar && lock[i].left > 0 && !lock[i].shown)
#define payeeListens(i)  (honest(payee(laneOf(i))) && lane[laneOf(i)].payeePhase == OPEN)

/* On chain, a cheat disputes with no state, or with any up to the last that its peer signed, and shows any scalar. */
inline cheatOnChain(i, last) {
	if
	:: d_step { lane[laneOf(i)].phase == OPEN -> dispute(laneOf(i), 0) }
	:: d_step { lock[i].added <= last && recordable(i, lock[i].added) -> dispute(laneOf(i), lock[i].added) }
	:: d_step { lock[i].removed <= last && recordable(i, lock[i].removed) -> dispute(laneOf(i), lock[i].removed) }
	:: d_step { showable(i) -> showScalar(i) }
	:: d_step { showable(across(i)) -> showScalar(across(i)) }
	fi
}

proctype cheatingPayer(byte id) {
	byte ticks;
	do
	/* It offers a lock with any expiry that the payee will countersign. [checkAdds] */
	:: atomic {
		payeeListens(id) && firstUnused(id) ->
		select (ticks : 0 .. HORIZON_GAPS * GAP);
		d_step { signAddition(id); lock[id].left = ticks; ticks = 0; countersign(id) }
	}
	/* It pays a lock, asked or not, or cancels it. */
	:: d_step { payeeListens(id) && signedLive(id) -> lock[id].settled = true; signRemoval(id); countersign(id) }
	:: d_step { payeeListens(id) && signedLive(id) && mayCancel(id) -> signRemoval(id); countersign(id) }
	:: cheatOnChain(id, lane[laneOf(id)].countersigned)
	od
}

/* It can countersign, in secret, every state that the payer signed, and may both refuse a lock and open it. */
proctype cheatingPayee(byte id) {
	do
	:: d_step { nextToAck(id) -> receiveAck(id) }
	:: d_step { takesReveal(id) && (cheatsKnowScalar || FAULT == ANY_SCALAR) -> opened(id) }
	:: d_step { listens(id) -> receiveRefusal(id) }
	:: cheatOnChain(id, lane[laneOf(id)].newest)
	od
}
