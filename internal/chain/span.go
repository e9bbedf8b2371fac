package chain

import "sync"

const (
	maxLogSpan = 10_000
	// growAfter is how many full-sized queries must succeed before one that was too long is tried again.
	growAfter = 16
)

// logSpan finds how many blocks an endpoint takes in one log query. Its limit may be on results, and so may move.
type logSpan struct {
	mu sync.Mutex
	// good is believed to work, and bad, unless it is 0, was refused. full counts the queries of good blocks since.
	good, bad, full uint64
}

// next is how many blocks to ask for.
func (s *logSpan) next() uint64 {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.good == 0:
		return maxLogSpan
	case s.full >= growAfter:
		return min(2*s.good, maxLogSpan)
	case s.full > 0 && s.bad > s.good+1+s.good/16:
		return (s.good + s.bad) / 2
	}
	return s.good
}

func (s *logSpan) refused(blocks uint64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.good == 0 || blocks <= s.good {
		s.good = blocks / 2
	}
	if s.bad == 0 || blocks < s.bad {
		s.bad = blocks
	}
	s.full = 0
}

func (s *logSpan) answered(blocks uint64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.good == 0 || blocks < s.good:
	case blocks == s.good:
		s.full++
	default:
		s.good = blocks
		s.full = 1
		if blocks >= s.bad {
			s.bad = 0
		}
	}
}
