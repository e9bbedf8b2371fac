package compare

import (
	"fmt"
	"strconv"

	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// size is that of one seed's workload.
type size struct {
	nodes, channels, payments int
	funds, value              money.Amount
}

func sizeOf(w sim.Workload) size {
	s := size{nodes: len(w.Topology.Names), channels: len(w.Topology.Channels), payments: len(w.Payments)}
	for _, c := range w.Topology.Channels {
		s.funds = s.funds.Add(c.Capacity)
	}
	for _, p := range w.Payments {
		s.value = s.value.Add(p.Amount)
	}
	return s
}

// entry is a row of a table of two columns.
type entry struct{ Name, Text string }

// network describes what was simulated, with a range where the seeds differ.
func (r *Report) network() []entry {
	count := func(of func(size) int) string {
		return r.between(func(s size) money.Amount { return money.New(uint64(of(s))) }, 0)
	}
	return []entry{
		{"Nodes", count(func(s size) int { return s.nodes })},
		{"Channels", count(func(s size) int { return s.channels })},
		{"Funds in channels", r.between(func(s size) money.Amount { return s.funds }, sim.Decimals) + " tokens, half on each side at first"},
		{"Payments", count(func(s size) int { return s.payments })},
		{"Their value", r.between(func(s size) money.Amount { return s.value }, sim.Decimals) + " tokens"},
	}
}

func (r *Report) between(of func(size) money.Amount, decimals uint8) string {
	low, high := of(r.sizes[0]), of(r.sizes[0])
	for _, s := range r.sizes {
		low = money.Min(low, of(s))
		high = money.Max(high, of(s))
	}
	if low == high {
		return low.Format(decimals)
	}
	return low.Format(decimals) + " to " + high.Format(decimals)
}

// settings lists every choice of the study, with the flag that makes it.
func (r *Report) settings() []entry {
	o := r.study.Base
	tokens := func(a money.Amount) string { return a.Format(sim.Decimals) }
	seeds := strconv.FormatUint(o.Seed, 10)
	if r.study.Seeds > 1 {
		seeds += fmt.Sprintf(" to %d", o.Seed+uint64(r.study.Seeds)-1)
	}
	return []entry{
		{"Seeds (--seed, --seeds)", seeds},
		{"Time for a hop (--hop-delay)", o.HopDelay.String()},
		{"Time for a payment (--deadline)", o.Deadline.String()},
		{"Update interval τ (--interval)", o.Router.Interval.String()},
		{"Size of a payment's units (--min-unit, --max-unit)", tokens(o.Router.MinUnit) + " to " + tokens(o.Router.MaxUnit) + " tokens"},
		{"Most that may wait for a channel (--queue)", tokens(o.Router.QueueFunds) + " tokens"},
		{"Nodes that may become hubs (--candidates)", strconv.Itoa(o.Candidates)},
		{"Weight ω of keeping hubs in step (--omega)", o.Omega.String()},
	}
}

var schemeMeanings = map[sim.Scheme]string{
	sim.Splicer:  "The router that Splicer's hubs run. It cuts a payment into units, and picks their paths by current balances and prices.",
	sim.Paper:    "The routing rules exactly as the Splicer paper prints them, on five fixed paths.",
	sim.Spider:   "Spider (Sivaraman and others, NSDI 2020). Units take four fixed paths, under congestion control.",
	sim.Flash:    "Flash (Wang and others, CoNEXT 2019). Small payments try short paths, and large ones probe for a maximum flow.",
	sim.Landmark: "Landmark routing. A payment is split among paths through the best-connected nodes.",
	sim.A2L:      "A2L (Tairi and others, S&P 2021). Every payment goes through one hub, whose cryptography is taken as a delay.",
	sim.Shortest: "A payment goes whole, on one shortest path.",
}

func schemes() (list []entry) {
	for _, scheme := range sim.Schemes() {
		list = append(list, entry{string(scheme), schemeMeanings[scheme]})
	}
	return list
}

// choiceMeanings explains the router's path types and queue orders, by name.
var choiceMeanings = map[string]string{
	router.Current.String():   "chosen for each payment, as hubs do",
	router.KSP.String():       "the k shortest paths",
	router.Heuristic.String(): "the paths with the most funds",
	router.EDW.String():       "edge-disjoint widest paths",
	router.EDS.String():       "edge-disjoint shortest paths",
	router.LIFO.String():      "last in, first out",
	router.FIFO.String():      "first in, first out",
	router.SPF.String():       "smallest payment first",
	router.EDF.String():       "earliest deadline first",
}
