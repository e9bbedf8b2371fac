package channel

// Reason says why a lock was refused. It is advice that passes back along the path unsigned, so it
// decides what a user is told and whether a unit is tried again, and never who is paid.
type Reason uint8

// The reasons, as they are numbered on the wire.
const (
	Interrupted Reason = iota + 1
	Expired
	Unreadable
	UnknownSession
	NoCapacity
	NoRoute
	TimedOut
	Overloaded
	FeeTooLow
	ExpiryTooSoon
	NotServing
	NoGroupKey
	RecipientOffline
	RecipientFull
	UnknownInvoice
	InvoicePaid
	InvoiceExpired
	WrongAmount
	RecipientFailed
)

var reasons = map[Reason]string{
	Interrupted:      "a node on the way restarted or lost its link",
	Expired:          "its lock expired",
	Unreadable:       "a hub could not read its instructions",
	UnknownSession:   "a hub's keys have changed",
	NoCapacity:       "the channels between the hubs cannot carry that much now",
	NoRoute:          "the recipient's hub cannot be reached",
	TimedOut:         "it was not routed before the deadline",
	Overloaded:       "a hub has too many payments in flight",
	FeeTooLow:        "the fee no longer covers the route",
	ExpiryTooSoon:    "its lock would expire too soon to be safe",
	NotServing:       "a hub on the way has stopped serving",
	NoGroupKey:       "the key group has not issued the key that a hub needs",
	RecipientOffline: "the recipient is offline",
	RecipientFull:    "the recipient's channel cannot receive that much",
	UnknownInvoice:   "the recipient does not know the invoice, or cancelled it",
	InvoicePaid:      "the invoice is already paid",
	InvoiceExpired:   "the invoice has expired",
	WrongAmount:      "the amount is not the invoice's",
	RecipientFailed:  "the recipient could not read its own records",
}

func (r Reason) String() string {
	if text, ok := reasons[r]; ok {
		return text
	}
	return "a hub refused it"
}

// Final reports whether another path would meet the same refusal.
func (r Reason) Final() bool { return r >= NoGroupKey }
