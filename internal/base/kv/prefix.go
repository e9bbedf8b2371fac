package kv

// Prefix starts the keys of one kind of record. Users' stores hold these, so none may change or be reused,
// and none may start with another.
type Prefix string

// Every prefix, with what follows it in a key.
const (
	Owner   Prefix = "home/owner" // whose store it is
	Version Prefix = "kv/version" // how many migrations it has had, unless that is none

	Channels     Prefix = "ch/" // the channel's id
	Conduct      Prefix = "cd/" // the channel's id
	Locks        Prefix = "lk/" // the channel's id, 1 for outgoing or 0, the lock's id
	Progress     Prefix = "en/progress"
	Restored     Prefix = "en/restored"
	TrustedFrom  Prefix = "en/trusted"
	AuditedAt    Prefix = "en/audited"
	Scalars      Prefix = "sh/" // the point's address, the expiry
	Proofs       Prefix = "eq/" // the channel's id
	Transactions Prefix = "tx/" // the account, the nonce

	Payments        Prefix = "pa/" // the invoice's id
	PendingPayments Prefix = "pp/" // the invoice's id
	Invoices        Prefix = "iv/" // the invoice's id
	Mailboxes       Prefix = "mb/" // the hub's operator
	Namings         Prefix = "nm/" // the hub's operator
	Moves           Prefix = "mv/" // the old channel's id

	Ledger Prefix = "fw/" // the day
	Hubs   Prefix = "hp/" // the operator
	Usage  Prefix = "fu/" // the peer
	Uptime Prefix = "ft/"

	Lineup     Prefix = "co/1/lineup"
	Graph      Prefix = "co/1/graph"
	Pledges    Prefix = "co/1/pledge/" // the pledge, which has no value
	CostTables Prefix = "co/1/table/"  // the table's root

	Guarded Prefix = "wt/" // the channel's id
)

// Key makes the key that goes on with these parts.
func (p Prefix) Key(parts ...[]byte) []byte {
	const longestRest = 41
	key := append(make([]byte, 0, len(p)+longestRest), p...)
	for _, part := range parts {
		key = append(key, part...)
	}
	return key
}
