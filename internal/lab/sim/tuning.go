package sim

import "time"

// Tuning holds the baselines' free parameters.
type Tuning struct {
	// Retry is how long the senders of shortest path, A2L, landmark routing and Flash, and Splicer's
	// clients, wait before they try a failed payment again. At 0 they try once.
	Retry time.Duration

	Landmarks int
	A2LDelay  time.Duration

	FlashMice   float64 // the share of payments that use the routing table first
	FlashProbes int     // paths probed at a time

	SpiderWindow   float64       // at the start, in units
	SpiderPatience time.Duration // after which a queued unit goes back to try another path; 0 is never
	SpiderShortest bool          // edge-disjoint shortest paths, not widest

	PaperWindow float64 // at the start, in units
	PaperRate   float64 // at the start, in units a second
	PaperAlpha  float64
	PaperStep   float64 // κ and η, for each unit
}

// bestTuning is what served each baseline best on generated workloads.
var bestTuning = Tuning{
	Retry:     60 * time.Millisecond,
	Landmarks: 20,
	// COMIT's proof of concept (github.com/comit-network/a2l-poc) measures 4.04 s for a payment, of
	// which 0.35 s is the puzzle solver. The puzzle promise is taken to be made in advance.
	A2LDelay:  350 * time.Millisecond,
	FlashMice: 0.5, FlashProbes: 10,
	SpiderWindow: 1, SpiderPatience: 100 * time.Millisecond,
	PaperWindow: 4, PaperRate: 50, PaperAlpha: 1, PaperStep: 0.001,
}
