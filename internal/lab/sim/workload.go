package sim

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
)

// Decimals is the precision of every amount in a simulation.
const Decimals = topology.Decimals

const (
	// Times are kept in nanoseconds. The limit admits Unix milliseconds until the year 2096.
	timeDecimals = 6
	maxTime      = 4_000_000_000_000 * time.Millisecond
)

// maxAmount keeps sums and multiples of amounts far from overflow.
var maxAmount = money.Tokens(1e18, Decimals)

// Payment is one demand. Its ends are nodes of the topology.
type Payment struct {
	At       time.Duration
	From, To int
	Amount   money.Amount
}

// Workload is a network and the payments asked of it, in any order.
type Workload struct {
	Topology *topology.Graph
	Payments []Payment
}

// ReadWorkload reads a topology, and payments between its nodes.
func ReadWorkload(topologyPath, paymentsPath string) (Workload, error) {
	g, err := ReadTopology(topologyPath)
	if err != nil {
		return Workload{}, err
	}
	file, err := textfile.ReadData(paymentsPath)
	if err != nil {
		return Workload{}, err
	}
	payments, err := ParsePayments(file, g)
	return Workload{g, payments}, err
}

// ReadTopology reads a topology that gives every channel's capacity.
func ReadTopology(path string) (*topology.Graph, error) {
	g, err := topology.Read(path)
	if err != nil {
		return nil, err
	}
	if err := g.CheckCapacities(); err != nil {
		return nil, err
	}
	return g, nil
}

// ParsePayments reads CSV with the columns time_ms, sender, recipient and amount.
func ParsePayments(file *textfile.File, g *topology.Graph) ([]Payment, error) {
	table, err := file.Table("time_ms", "sender", "recipient|receiver", "amount")
	if err != nil {
		return nil, err
	}
	var payments []Payment
	err = table.Each(func(row textfile.Row) error {
		p, err := parsePayment(row, g)
		payments = append(payments, p)
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(payments) == 0 {
		return nil, file.Errorf(0, "there are no payments below the header")
	}
	return payments, nil
}

func parsePayment(row textfile.Row, g *topology.Graph) (p Payment, err error) {
	at, err := row.Amount(0, timeDecimals)
	if err != nil {
		return p, err
	}
	if money.New(uint64(maxTime)).Less(at) {
		return p, fmt.Errorf("the time is beyond %d ms", maxTime.Milliseconds())
	}
	p.At = time.Duration(at.Big().Int64())
	for i, end := range []*int{&p.From, &p.To} {
		name, err := row.Required(1 + i)
		if err != nil {
			return p, err
		}
		var found bool
		*end, found = g.Find(name)
		if !found {
			return p, fmt.Errorf("the topology has no node %.80q", name)
		}
	}
	switch p.Amount, err = row.Amount(3, Decimals); {
	case err != nil:
		return p, err
	case p.From == p.To:
		return p, fmt.Errorf("%.80q pays itself", g.Names[p.From])
	case p.Amount.IsZero() || maxAmount.Less(p.Amount):
		return p, errors.New("the amount must lie between 1e-9 and 1e18")
	}
	return p, nil
}

// WriteChannels writes a topology as CSV.
func WriteChannels(w io.Writer, g *topology.Graph) error {
	rows := [][]string{{"node1", "node2", "capacity"}}
	for _, c := range g.Channels {
		rows = append(rows, []string{g.Names[c.A], g.Names[c.B], c.Capacity.Format(Decimals)})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WritePayments writes what ParsePayments reads.
func (w Workload) WritePayments(out io.Writer) error {
	rows := [][]string{{"time_ms", "sender", "recipient", "amount"}}
	for _, p := range w.Payments {
		rows = append(rows, []string{formatTime(p.At), w.Topology.Names[p.From], w.Topology.Names[p.To], p.Amount.Format(Decimals)})
	}
	return csv.NewWriter(out).WriteAll(rows)
}

func formatTime(t time.Duration) string { return money.New(uint64(t)).Format(timeDecimals) }

// ScalePayments returns the workload with every amount multiplied.
func (w Workload) ScalePayments(factor float64) Workload {
	scaled := make([]Payment, len(w.Payments))
	for i, p := range w.Payments {
		p.Amount = money.Max(money.New(1), scale(p.Amount, factor))
		scaled[i] = p
	}
	return Workload{w.Topology, scaled}
}

// scale multiplies by a factor taken to nine decimals.
func scale(a money.Amount, factor float64) money.Amount { return a.MulDiv(uint64(factor*1e9+0.5), 1e9) }

func tokens(a money.Amount) float64 { return a.Float() / 1e9 }

func totalFunds(g *topology.Graph) (total money.Amount) {
	for _, c := range g.Channels {
		total = total.Add(c.Capacity)
	}
	return total
}
