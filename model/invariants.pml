/* The promises of docs/security.md, under their numbers there, as they bear on lock i. */

#define implies(a, b) (!(a) || (b))

/* Money is counted once the contract has paid it out. A run can always go on until then. */
#define paidOut(c)  (lane[c].phase == PAID_OUT)
#define paidLocks(c) (lock[c * TRIES].paid + (TRIES == 2 && lock[c * TRIES + TRIES - 1].paid))
#define senderKnowsEnd (honest(SENDER) && lane[0].payerPhase == PAID_OUT)

/* 1. An honest party ends with all that it is owed. */
#define senderPaysOnlyForReceipt implies(senderKnowsEnd && paidLocks(0) > 0, payment == Settled)
#define hubIsRepaid(i)  implies(honest(HUB) && laneOf(i) == 1 && paidOut(0) && paidOut(1) && lock[i].paid, lock[previous(i)].paid)
#define recipientIsPaid implies(paidOut(1) && acceptances > 0, paidLocks(1) > 0)
#define invariant1(i)   (senderPaysOnlyForReceipt && hubIsRepaid(i) && recipientIsPaid)

/* 2. A payment arrives or does not, and both wallets agree. It is paid at most once, and accepted once. */
#define paidOnce     implies(honest(SENDER) && paidOut(0), paidLocks(0) <= 1)
#define acceptedOnce (acceptances <= 1)
#define settledMeansAccepted implies(honest(RECIPIENT) && payment == Settled, acceptances > 0)
#define acceptedMeansSettled implies(honest(HUB) && senderKnowsEnd && acceptances > 0, payment == Settled)
#define invariant2   (paidOnce && acceptedOnce && settledMeansAccepted && acceptedMeansSettled)

/* 4. A lock fails upstream, or is sent again, only when it cannot pay. */
#define cancelledByBoth(i) (removedBy(i, lane[laneOf(i)].acked) && !lock[i].settled)
#define expiredOnChain(i)  (lock[i].left == 0 && !lock[i].shown && !lock[i].settled)
/* A dispute can end, on a state without the lock, before the lock expires. [Terminate] */
#define closedWithout(i)   (paidOut(laneOf(i)) && !lock[i].paid)
#define givenUp(i) (laneOf(i) == 1 -> lock[previous(i)].refused : payment == Failed || i + 1 < TRIES && lock[i + 1].added != 0)
#define invariant4(i) implies(honest(payer(laneOf(i))) && lock[i].added != 0 && givenUp(i), \
	cancelledByBoth(i) || expiredOnChain(i) || closedWithout(i))

/* The good ends. Spin reports that it has reached one as it does a breach. */
#define settledByBoth(i) (removedBy(i, lane[laneOf(i)].acked) && lock[i].settled && lane[laneOf(i)].phase == OPEN)
#define byClaim(i)       (lock[i].paid && lock[i].removed == 0)
#define paidOffChain (payment == Settled && invoicePaid && settledByBoth(0) && settledByBoth(next(0)))
#define paidByClaim  (byClaim(0) && byClaim(next(0)))

#define checks(n) (CHECK == ALL || CHECK == n)

proctype invariants(byte i) {
	atomic {
		if
		:: checks(1) && !invariant1(i) -> printf("invariant 1 is broken\n")
		:: checks(2) && !invariant2 -> printf("invariant 2 is broken\n")
		:: checks(4) && !invariant4(i) -> printf("invariant 4 is broken\n")
		:: CHECK == PAID_OFF_CHAIN && paidOffChain -> printf("the payment settled off chain\n")
		:: CHECK == PAID_BY_CLAIM && paidByClaim -> printf("the payment settled by claims\n")
		fi;
		assert(false)
	}
}
