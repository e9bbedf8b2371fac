package sim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// source is what the schemes without queues share. The sender chooses paths, a node that lacks the
// funds cancels at once, and the recipient takes the payment whole or not at all.
type source struct {
	*network
	// try sends the part of a payment that is unsent, or calls retry.
	try  func(s *source, t *trial)
	open map[*payment]*trial
}

// trial is a sender's effort for one payment.
type trial struct {
	*payment
	unsent money.Amount
	busy   bool // a try is under way or due
	tries  int
	paths  [][]graph.Edge
}

func newSource(n *network, try func(*source, *trial)) *source {
	return &source{network: n, try: try, open: make(map[*payment]*trial)}
}

func (s *source) resume()            {}
func (s *source) acked(*parcel)      {}
func (s *source) changed(graph.Edge) {}
func (s *source) forward(c *parcel)  { s.pass(c) }
func (s *source) deliver(c *parcel)  { s.accept(c) }

func (s *source) start(p *payment) {
	t := &trial{payment: p, unsent: p.amount}
	s.open[p] = t
	s.next(t, 0)
}

func (s *source) expire(p *payment) {
	delete(s.open, p)
	s.release(p, false)
}

func (s *source) ended(c *parcel, settled bool) {
	t := s.open[c.payment]
	if settled || t == nil {
		delete(s.open, c.payment)
		return
	}
	t.unsent = t.unsent.Add(c.amount)
	if !t.busy {
		s.retry(t, c.tag != 0)
	}
}

// retry tries again, at once if the scheme has another idea, and otherwise after a pause.
func (s *source) retry(t *trial, atOnce bool) {
	switch {
	case atOnce:
		s.next(t, 0)
	case s.Tuning.Retry > 0:
		s.next(t, s.Tuning.Retry)
	default:
		t.busy = true
		s.release(t.payment, false)
	}
}

func (s *source) next(t *trial, delay time.Duration) {
	t.busy = true
	s.after(delay, func() {
		if !s.late(t.payment) {
			t.tries++
			s.try(s, t)
		}
	})
}

// part is an amount for a path.
type part struct {
	path   []graph.Edge
	amount money.Amount
}

// dispatch ends a try by sending parts. If one comes back, the next try follows at once or not, as
// eager says.
func (s *source) dispatch(t *trial, eager bool, parts ...part) {
	t.busy = false
	for _, part := range parts {
		t.unsent = t.unsent.Sub(part.amount)
		c := s.newParcel(t.payment, part.path, part.amount)
		if eager {
			c.tag = 1
		}
		s.pass(c)
	}
	if !t.busy && !t.unsent.IsZero() {
		s.retry(t, eager)
	}
}

// survey probes paths at the same time, and notes what they find in funds.
func (s *source) survey(paths [][]graph.Edge, funds map[graph.Edge]money.Amount, done func()) {
	pending := len(paths)
	for _, path := range paths {
		s.probe(path, func(found []money.Amount) {
			for i, e := range path {
				funds[e] = found[i]
			}
			pending--
			if pending == 0 {
				done()
			}
		})
	}
}

// allot fills the paths in turn from the funds found, and returns what is left over.
func allot(amount money.Amount, paths [][]graph.Edge, funds map[graph.Edge]money.Amount) (parts []part, rest money.Amount) {
	for _, path := range paths {
		share := amount
		for _, e := range path {
			share = money.Min(share, funds[e])
		}
		if share.IsZero() {
			continue
		}
		for _, e := range path {
			funds[e] = funds[e].Sub(share)
		}
		parts, amount = append(parts, part{path, share}), amount.Sub(share)
	}
	return parts, amount
}
