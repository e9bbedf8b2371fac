package hubrole

import (
	"encoding/binary"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/money"
)

const dayLength = 24 * time.Hour

// Position is a hub's part in one payment.
type Position uint8

// The positions. Local is both ingress and egress.
const (
	Ingress Position = iota
	Transit
	Egress
	Local
)

func (p Position) String() string { return [...]string{"ingress", "transit", "egress", "local"}[p] }

// Tally counts a hub's work in one position. In transit, each unit counts as a payment.
type Tally struct {
	Settled, Failed uint64
	// Units are the outgoing locks that were settled, and Volume their sum.
	Units        uint64
	Volume, Fees money.Amount
}

// Add returns the sum of two tallies.
func (t Tally) Add(u Tally) Tally {
	return Tally{t.Settled + u.Settled, t.Failed + u.Failed, t.Units + u.Units, t.Volume.Add(u.Volume), t.Fees.Add(u.Fees)}
}

// Day is a hub's work on one day in UTC. It names no client and no payment. A payment that was in
// flight at a restart is left out.
type Day struct {
	// Number counts days from the Unix epoch.
	Number uint64
	Roles  [Local + 1]Tally
}

// Date is the day's start.
func (d Day) Date() time.Time { return time.Unix(0, 0).UTC().Add(time.Duration(d.Number) * dayLength) }

// Days lists the days on which the hub had a part in a payment. The caller must not keep the list.
func (f *Forwarder) Days() []Day { return f.days }

// account adds a part that has ended to today's totals.
func (f *Forwarder) account(p *part, settled bool) {
	if today := uint64(f.now / dayLength); len(f.days) == 0 || f.days[len(f.days)-1].Number < today {
		f.days = append(f.days, Day{Number: today})
	}
	tally := Tally{Failed: 1}
	if settled {
		tally = Tally{Settled: 1, Units: p.units, Volume: p.spent, Fees: p.taken.SubFloor(p.spent)}
	}
	day := &f.days[len(f.days)-1]
	day.Roles[p.position] = day.Roles[p.position].Add(tally)
	f.engine.Unsaved().Put(binary.BigEndian.AppendUint64(kv.Ledger.Key(), day.Number), day)
}

// Sum adds up tallies by position. Units in transit are no payments of this hub's, so only their money counts.
func Sum(roles [Local + 1]Tally) (total Tally) {
	roles[Transit].Settled = 0
	roles[Transit].Failed = 0
	for _, tally := range roles {
		total = total.Add(tally)
	}
	return total
}
