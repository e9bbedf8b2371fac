package forward

import (
	"encoding/binary"
	"time"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/money"
)

const (
	ledgerPrefix = "fw/"
	dayLength    = 24 * time.Hour
)

// Role is a hub's part in one payment.
type Role uint8

// The roles. Local is both ingress and egress.
const (
	Ingress Role = iota
	Transit
	Egress
	Local
)

func (r Role) String() string { return [...]string{"ingress", "transit", "egress", "local"}[r] }

// Tally counts a hub's work in one role. In transit, each unit counts as a payment.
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

type ledger struct {
	days []Day
	// unsaved is how many of the last days have changed.
	unsaved int
}

// Days lists the days on which the hub had a part in a payment. The caller must not keep the list.
func (f *Forwarder) Days() []Day { return f.ledger.days }

func (l *ledger) load(r channel.Reader) error {
	return engine.Each(r, ledgerPrefix, func(d *Day) { l.days = append(l.days, *d) })
}

func (l *ledger) note(now time.Duration, p *part, settled bool) {
	if today := uint64(now / dayLength); len(l.days) == 0 || l.days[len(l.days)-1].Number < today {
		l.days = append(l.days, Day{Number: today})
		l.unsaved++
	}
	tally := Tally{Failed: 1}
	if settled {
		tally = Tally{Settled: 1, Units: p.units, Volume: p.spent, Fees: p.taken.SubFloor(p.spent)}
	}
	total := &l.days[len(l.days)-1].Roles[p.role]
	*total, l.unsaved = total.Add(tally), max(l.unsaved, 1)
}

func (l *ledger) write(w channel.Writer) {
	for _, day := range l.days[len(l.days)-l.unsaved:] {
		channel.Put(w, binary.BigEndian.AppendUint64([]byte(ledgerPrefix), day.Number), &day)
	}
	l.unsaved = 0
}
