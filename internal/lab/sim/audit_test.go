package sim

import (
	"bytes"
	"encoding/csv"
	"os"
	"strconv"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// full turns on the runs that take minutes.
var full = os.Getenv("SPLICER_FULL") != ""

func with(scheme Scheme) Options {
	o := Defaults()
	o.Scheme = scheme
	return o
}

func run(tb testing.TB, w Workload, o Options) Result {
	tb.Helper()
	result, err := Run(tb.Context(), w, o)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// audited runs a workload, and replays its ledger with no help from the simulator: no channel may
// lend what it lacks, every lock must be timely and end, and the result must be what was paid.
func audited(t *testing.T, w Workload, o Options) Result {
	t.Helper()
	var ledger bytes.Buffer
	o.Ledger = &ledger
	result := run(t, w, o)

	type hop struct{ from, to string }
	type lock struct {
		hop
		row int
	}
	type account struct {
		node string
		row  int
	}
	free, locked, gained := map[hop]int64{}, map[lock]int64{}, map[account]int64{}
	names := w.Topology.Names
	for _, c := range result.Topology.Channels {
		capacity := c.Capacity.Big().Int64()
		free[hop{names[c.A], names[c.B]}], free[hop{names[c.B], names[c.A]}] = capacity/2, capacity-capacity/2
	}
	number := func(text string, decimals uint8) int64 {
		n, err := money.Parse(text, decimals)
		if err != nil {
			t.Fatal(err)
		}
		return n.Big().Int64()
	}
	rows, err := csv.NewReader(&ledger).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var clock time.Duration
	for _, fields := range rows[1:] {
		now, amount := time.Duration(number(fields[0], timeDecimals)), number(fields[5], Decimals)
		row, _ := strconv.Atoi(fields[1])
		l := lock{hop{fields[3], fields[4]}, row}
		switch fields[2] {
		case "lock":
			if age := now - w.Payments[row].At; age < 0 || age > o.Deadline {
				t.Fatalf("%v is outside the deadline", fields)
			}
			free[l.hop] -= amount
			locked[l] += amount
		case "settle":
			locked[l] -= amount
			free[hop{l.to, l.from}] += amount
			gained[account{l.from, row}] -= amount
			gained[account{l.to, row}] += amount
		default:
			locked[l] -= amount
			free[l.hop] += amount
		}
		if now < clock || amount == 0 || free[l.hop] < 0 || locked[l] < 0 {
			t.Fatalf("%v cannot happen", fields)
		}
		clock = now
	}
	for l, amount := range locked {
		if amount != 0 {
			t.Fatalf("%v is never resolved", l)
		}
	}
	for a, amount := range gained {
		if p := w.Payments[a.row]; amount != 0 && a.node != names[p.From] && a.node != names[p.To] {
			t.Fatalf("payment %d leaves %d with %s", a.row, amount, a.node)
		}
	}
	partly := 0
	for row, p := range w.Payments {
		got, asked := gained[account{names[p.To], row}], p.Amount.Big().Int64()
		if got < 0 || got > asked || result.Paid[row] != (got == asked) {
			t.Fatalf("payment %d delivered %d of %d, and counts as paid: %v", row, got, asked, result.Paid[row])
		}
		if 0 < got && got < asked {
			partly++
		}
	}
	if partly != result.PartlyPaid || partly > 0 && o.Scheme != Spider {
		t.Fatalf("%d payments were partly paid, and the result says %d", partly, result.PartlyPaid)
	}
	return result
}
