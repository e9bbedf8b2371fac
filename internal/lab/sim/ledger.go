package sim

import (
	"encoding/csv"
	"io"
	"strconv"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

type entry struct {
	at       time.Duration
	payment  int
	event    string
	from, to graph.Node
}

// ledger writes every change to a channel as CSV. Units of a payment that take the same step one
// after another share a row.
type ledger struct {
	out    *csv.Writer // keeps its first error, for close
	names  []string
	last   entry
	amount money.Amount
}

func newLedger(w io.Writer, names []string) *ledger {
	l := &ledger{out: csv.NewWriter(w), names: names}
	_ = l.out.Write([]string{"time_ms", "payment", "event", "from", "to", "amount"})
	return l
}

func (l *ledger) add(e entry, amount money.Amount) {
	if e != l.last {
		l.flush()
	}
	l.last, l.amount = e, l.amount.Add(amount)
}

func (l *ledger) flush() {
	if e := l.last; !l.amount.IsZero() {
		_ = l.out.Write([]string{formatTime(e.at), strconv.Itoa(e.payment), e.event, l.names[e.from], l.names[e.to], l.amount.Format(Decimals)})
	}
	l.amount = money.Amount{}
}

func (l *ledger) close() error {
	l.flush()
	l.out.Flush()
	return l.out.Error()
}
