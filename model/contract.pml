/* The Channels contract. A call that would revert, or be skipped, changes nothing. */

inline countDown(ticks) {
	ticks = (ticks > 0 -> ticks - 1 : 0)
}

/* A scalar counts for every lock with its point and expiry, and all locks to the recipient have one point. */
inline showScalar(i) {
	eachLock(j, laneOf(i)) {
		if
		:: lock[i].left > 0 && lock[j].left == lock[i].left && (j == i || laneOf(i) == 1) -> lock[j].shown = true
		:: else
		fi
	}
	skip
}

inline dispute(c, number) {
	if
	:: lane[c].phase == OPEN ->
		lane[c].phase = DISPUTED;
		lane[c].windowLeft = WINDOW;
		lane[c].claimsLeft = WINDOW
	:: else
	fi;
	if
	:: lane[c].windowLeft > 0 && number > lane[c].recorded ->
		lane[c].recorded = number;
		lane[c].pending = false;
		eachLock(j, c) {
			lock[j].claimed = false;
			lane[c].pending = lane[c].pending || inState(j, number)
		}
	:: else
	fi
}

inline claim(c) {
	lane[c].pending = false;
	eachLock(j, c) {
		lock[j].claimed = inState(j, lane[c].recorded) && lock[j].shown;
		lane[c].pending = lane[c].pending || inState(j, lane[c].recorded) && !lock[j].shown && lock[j].left > 0
	}
	skip
}

/* One tick of a dispute. The window for claims starts at the later of the first window's end and lastExpiry. */
inline ageDispute(c) {
	ready = lane[c].windowLeft == 0 && lane[c].pending;
	eachLock(j, c) { ready = ready && !(addedBy(j, lane[c].recorded) && lock[j].left > 0) }
	if :: ready -> countDown(lane[c].claimsLeft) :: else fi;
	countDown(lane[c].windowLeft)
}

#define maySettle(c) (lane[c].phase == DISPUTED && lane[c].windowLeft == 0 && (!lane[c].pending || lane[c].claimsLeft == 0))

inline settle(c) {
	eachLock(j, c) { lock[j].paid = lock[j].claimed || lock[j].settled && removedBy(j, lane[c].recorded) }
	lane[c].phase = PAID_OUT;
	/* Nothing reads the record any more. */
	eachLock(j, c) { lock[j].claimed = false }
	lane[c].recorded = 0;
	lane[c].pending = false;
	lane[c].claimsLeft = 0
}

/* Anyone may claim and settle, at any time or never. That includes an honest party's own PayOut. */
proctype anyone(byte c) {
	do
	:: d_step { lane[c].phase == DISPUTED && lane[c].pending -> claim(c) }
	:: d_step { maySettle(c) -> settle(c) }
	od
}
