package costprobe

import (
	"context"
	"slices"
	"sync"
	"time"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// hopTime is the round trip that counts as one hop.
	hopTime = 60 * time.Millisecond
	// noAnswer is the round trip to a hub that does not answer.
	noAnswer = 2 * time.Second
	// jitter is how far two honest measurements of a short path may differ.
	jitter = 10 * time.Millisecond
	pings  = 4
	// maxPong bounds the answer to a ping, in bytes. An honest one is empty.
	maxPong = 256
)

// roundTripSource measures the network. A client has no address to measure, so a survey puts it one
// hop behind the nearest candidate that it has a channel with.
type roundTripSource struct {
	graph   *chainSource
	measure func(context.Context, roster.Candidate) time.Duration
}

func (r *roundTripSource) survey(ctx context.Context, elected roster.List, block uint64) (Survey, error) {
	g, candidates, err := r.graph.graph(ctx, elected, block)
	if err != nil {
		return Survey{}, err
	}
	var s Survey
	var homes [][]int
	for _, client := range others(g, candidates) {
		var own []int
		for _, neighbour := range g.Neighbours(client) {
			if n := slices.Index(candidates, neighbour); n != absent {
				own = append(own, n)
			}
		}
		if own != nil {
			s.Clients, homes = append(s.Clients, g.Names[client]), append(homes, own)
		}
	}
	s.Early = len(s.Clients) < len(elected)
	s.EventsMissing = r.graph.eventsMissing

	times := r.measureAll(ctx, elected)
	self := slices.IndexFunc(elected, func(c roster.Candidate) bool { return c.Operator == r.graph.self })
	for n := range elected {
		toCandidates, toClients := make([]distance, len(elected)), make([]distance, len(homes))
		for l := range elected {
			toCandidates[l] = inHops(between(times, self, n, l))
		}
		for client, own := range homes {
			toClients[client] = hop + slices.Min(pick(toCandidates, own))
		}
		s.Columns = append(s.Columns, column(toCandidates, toClients))
	}
	return s, ctx.Err()
}

// between is the round trip from candidate n to l: as measured if n is self, and otherwise the least
// that self believes. Of a path that it is not on, it knows only the triangle inequality, which
// the internet keeps loosely.
func between(times []time.Duration, self, n, l int) time.Duration {
	switch {
	case n == l:
		return 0
	case n == self:
		return times[l]
	case times[n] >= noAnswer || times[l] >= noAnswer:
		return 0
	case l == self:
		return max(0, times[n]*3/4-jitter)
	}
	return max(0, (times[n]-times[l]).Abs()/2-jitter)
}

func (r *roundTripSource) reach(ctx context.Context, hubs roster.List) ([]placement.Cost, error) {
	costs := make([]placement.Cost, len(hubs))
	for i, t := range r.measureAll(ctx, hubs) {
		costs[i] = placement.Cost(inHops(t).cost(placement.ManagementPerHop))
	}
	return costs, ctx.Err()
}

func (r *roundTripSource) measureAll(ctx context.Context, candidates roster.List) []time.Duration {
	times := make([]time.Duration, len(candidates))
	var wg sync.WaitGroup
	for i, candidate := range candidates {
		if candidate.Operator != r.graph.self {
			wg.Go(func() { times[i] = r.measure(ctx, candidate) })
		}
	}
	wg.Wait()
	return times
}

func inHops(t time.Duration) distance { return distance(t) * hop / distance(hopTime) }

// roundTrip is the quickest of a few pings. They travel inside the pinned TLS connection, so
// nothing nearer can answer in the hub's place.
func roundTrip(ctx context.Context, hub roster.Candidate) time.Duration {
	ctx, cancel := context.WithTimeout(ctx, noAnswer)
	defer cancel()
	transport := peertls.HTTPClient(hub.LinkKey, nil)
	defer transport.CloseIdleConnections()
	service := splicerv1connect.NewCoordinatorServiceClient(transport, "https://"+hub.Endpoint, connect.WithReadMaxBytes(maxPong))
	best := noAnswer
	for range pings {
		start := time.Now()
		if _, err := service.Ping(ctx, &splicerv1.PingRequest{}); err != nil {
			break
		}
		best = min(best, time.Since(start))
	}
	return best
}
