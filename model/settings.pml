/* What check.sh can set with -D. */

/* Who is dishonest: the sum of 1 for the sender, 2 for the hub and 4 for the recipient. */
#ifndef CHEATS
#define CHEATS 0
#endif

/* How many locks each lane carries in a run: 1 or 2. With 2, the sender can try again. */
#ifndef TRIES
#define TRIES 1
#endif

/* Whether a party can crash after it has stored what the chain says, and before its transactions are sent. */
#ifndef LOST_CHORES
#define LOST_CHORES 0
#endif

/* The safety gap and the dispute window, in ticks. */
#ifndef GAP
#define GAP 1
#endif
#ifndef WINDOW
#define WINDOW 3
#endif

/* How many gaps a sender's lock lasts, a recipient's at most, and any that a payee countersigns. */
#ifndef LOCK_GAPS
#define LOCK_GAPS 4
#endif
#define RECIPIENT_GAPS 3
#define HORIZON_GAPS   (LOCK_GAPS + 2)

/* What to look for: a breach of ALL the invariants or of that with one number, or else a good end. */
#define ALL            0
#define PAID_OFF_CHAIN 100
#define PAID_BY_CLAIM  101
#ifndef CHECK
#define CHECK ALL
#endif

/* One wrong rule to plant, to show that the invariants notice. */
#define NONE               0
#define NO_GAP             1  /* the hub's lock expires with the sender's */
#define HUB_AWAY_LONGER    2  /* by one tick */
#define WALLET_AWAY_LONGER 3  /* by one tick */
#define NEVER_SHOW         4  /* a payee puts no scalar on chain */
#define NO_ANSWER          5  /* a dispute on a stale state is not answered */
#define CANCEL_UNREFUSED   6  /* a payee countersigns the cancellation of any lock */
#define LATE_REVEAL        7  /* a payer settles a lock that has expired */
#define PAY_WHILE_PENDING  8  /* a wallet pays an invoice whose first payment has not ended */
#define INVOICE_NOT_STORED 9  /* a crash loses that the invoice was paid */
#define ANY_SCALAR         10 /* a payer does not check a scalar */
#define FAIL_ON_REFUSAL    11 /* a lock fails upstream before its cancellation is countersigned */
#define LAPSE_BY_CLOCK     12 /* a lock fails upstream at its expiry, without a look at the chain */
#define CIRCUIT_NOT_STORED 13 /* a crash loses which outgoing lock an incoming one waits for */
#ifndef FAULT
#define FAULT NONE
#endif
