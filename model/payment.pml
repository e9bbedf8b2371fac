/*
 * One invoice, paid over two channels:   sender --lane 0--> hub --lane 1--> recipient
 *
 * docs/model.md says what this covers, and check.sh runs it. Names in brackets are the Go code's.
 *
 * Each d_step of an honest party is one turn, stored whole before anything is sent. So a message is
 * modelled as its reader looking at what the writer holds, at any later time or never.
 * Times count down in ticks, so runs of every length fit in a finite number of states.
 */

#include "settings.pml"

#define SENDER    0
#define HUB       1
#define RECIPIENT 2
#define honest(party) (((CHEATS >> (party)) & 1) == 0)

/* Party c pays over lane c. Each lane has room for TRIES locks, and an honest hub passes lock i on as next(i). */
#define payer(c)    (c)
#define payee(c)    ((c) + 1)
#define laneOf(i)   ((i) / TRIES)
#define next(i)     ((i) + TRIES)
#define previous(i) ((i) - TRIES)
#define across(i)   (((i) + TRIES) % (2 * TRIES))
#define eachLock(i, c) for (i : (c) * TRIES .. (c) * TRIES + TRIES - 1)
#define someLock(test, c) (test((c) * TRIES) || test((c) * TRIES + TRIES - 1))
#define min(a, b)   ((a) < (b) -> (a) : (b))

/* A channel's phases, on chain and as each end knows them. */
#define OPEN     0
#define DISPUTED 1
#define PAID_OUT 2

typedef Lock {
	byte left;           /* ticks until it expires */
	byte added, removed; /* the numbers of the states that add and remove it, or 0 */

	/* The payer stores these. */
	bit settled;         /* it has the scalar, and pays when it removes the lock */
	bit payerSawShown;
	bit payerSawLapse;
	/* The payee stores these. */
	bit revealed;
	bit payeeSawShown;

	/* A crash loses these. */
	bit awaited;         /* the payer's circuit waits for its outcome */
	bit held;            /* the payee has not decided what to do with it */
	bit refused;

	/* The chain has these. */
	bit shown;
	bit claimed;
	bit paid             /* the contract has paid its amount to the payee */
}

/* States are numbered from 1, and each adds or removes one lock. */
typedef Lane {
	byte newest;         /* the last state that the payer signed */
	byte countersigned;  /* the last that the payee signed */
	byte acked;          /* the last whose countersignature the payer has */
	byte payerPhase, payeePhase;

	/* The chain has these. */
	byte phase;
	byte recorded;
	bit  pending;        /* a recorded lock may yet be claimed */
	byte windowLeft;     /* ticks in which a newer state can be recorded */
	byte claimsLeft      /* ticks for claims, which run once the window is over and the locks have expired */
}

Lock lock[2 * TRIES];
Lane lane[2];
byte away[3];            /* ticks since a party last caught up with the chain and had its chores mined */

mtype = { Untried, Pending, Settled, Failed };
mtype payment = Untried; /* the sender's record */
bit invoicePaid;         /* the recipient's record */
byte acceptances;        /* how often the recipient has accepted the invoice; only the invariants read it */

hidden byte j, k, side, found, ready; /* scratch, within one step */

#define addedBy(i, n)   (lock[i].added != 0 && lock[i].added <= (n))
#define removedBy(i, n) (lock[i].removed != 0 && lock[i].removed <= (n))
#define inState(i, n)   (addedBy(i, n) && !removedBy(i, n))
#define signedLive(i)   (lock[i].added != 0 && lock[i].removed == 0)
/* The locks that each end still keeps. [Outgoing, Incoming] */
#define outgoing(i) (lock[i].added != 0 && !removedBy(i, lane[laneOf(i)].acked) && lane[laneOf(i)].payerPhase != PAID_OUT)
#define incoming(i) (inState(i, lane[laneOf(i)].countersigned) && lane[laneOf(i)].payeePhase != PAID_OUT)
/* Cheats share all they know, and are given every lock's scalar as soon as the recipient lets go of one. */
#define cheatsKnowScalar (!honest(RECIPIENT) || acceptances > 0)
/* Locks are interchangeable, so a payer that is free to choose uses them in order. */
#define firstUnused(i) (lock[i].added == 0 && ((i) % TRIES == 0 || lock[(i) - 1].added != 0))

#include "contract.pml"
#include "honest.pml"
#include "cheats.pml"
#include "invariants.pml"

/*
 * How long an honest party may stay away. These are the longest absences that are safe in whole ticks:
 * the time for confirmations and for mining is part of them.
 */
#define WALLET_AWAY (WINDOW - 1 + (FAULT == WALLET_AWAY_LONGER))
#define HUB_AWAY    min(GAP + (FAULT == HUB_AWAY_LONGER), WINDOW - 1)
#define mayStayAway(party) (!honest(party) || away[party] < (party == HUB -> HUB_AWAY : WALLET_AWAY))
/* A recipient that has revealed a scalar, and not been settled, is back in the lock's last tick. */
#define lastChance(i) (mustShow(i) && lock[i].left == 1 && away[RECIPIENT] > 0)

/*
 * An absence is counted only while the party has something to miss. That lets it stay away for longer,
 * never for less, and saves most of the states.
 */
#define mustShow(i)  (incoming(i) && lock[i].revealed && !lock[i].shown && lock[i].left <= GAP && lock[i].left > 0)
#define mustLearn(i) (lock[i].awaited && lock[i].shown)
#define mustClaim(i) (incoming(i) && lock[i].shown && lane[laneOf(i)].pending)
#define mustAnswer(c, known, evidence) (lane[c].windowLeft > 0 && (known == OPEN || evidence > lane[c].recorded))
#define payerIsNeeded(c) (mustAnswer(c, lane[c].payerPhase, lane[c].acked) || someLock(mustLearn, c))
#define payeeIsNeeded(c) (mustAnswer(c, lane[c].payeePhase, lane[c].countersigned) || someLock(mustShow, c) || someLock(mustClaim, c))
#define isNeeded(party)  (party != RECIPIENT && payerIsNeeded(party) || party != SENDER && payeeIsNeeded(party - 1))

proctype time() {
	do
	:: d_step {
		mayStayAway(SENDER) && mayStayAway(HUB) && mayStayAway(RECIPIENT) && !someLock(lastChance, 1) ->
		for (side : 0 .. 1) { ageDispute(side) }
		for (k : 0 .. 2 * TRIES - 1) { countDown(lock[k].left) }
		for (k : SENDER .. RECIPIENT) { away[k] = (honest(k) && isNeeded(k) -> away[k] + 1 : 0) }
		skip
	}
	od
}

/* What two cheats do with the channel between them harms nobody else. */
#define matters(c) (honest(payer(c)) || honest(payee(c)))

init {
	byte n;
	atomic {
		run time();
		for (n : SENDER .. RECIPIENT) {
			if :: honest(n) -> run node(n) :: else fi
		}
		for (n : 0 .. 1) {
			if :: matters(n) -> run anyone(n) :: else fi
		}
		for (n : 0 .. 2 * TRIES - 1) {
			if
			:: matters(laneOf(n)) ->
				if :: honest(payer(laneOf(n))) -> run honestPayer(n) :: else -> run cheatingPayer(n) fi;
				if :: honest(payee(laneOf(n))) -> run honestPayee(n) :: else -> run cheatingPayee(n) fi;
				run invariants(n)
			:: else
			fi
		}
	}
}
