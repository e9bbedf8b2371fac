package channels

import "github.com/splicer-pcn/splicer/internal/chain"

const (
	// auditsPerWindow is how many audits fall into a dispute window, and leastAuditPause bounds them
	// where that window is short.
	auditsPerWindow = 16
	leastAuditPause = 10 * 60
)

// Schedule says when to audit all of a party's channels. An endpoint that has pruned its events may answer
// that there were none, so silence proves nothing.
type Schedule struct {
	// DisputeWindow is in seconds.
	DisputeWindow uint64
	// Last is the block that was final when the last audit ended. Counting from there keeps a long audit
	// from calling for the next.
	Last chain.Block
}

// Due reports whether an audit must go with the batch that follows cursor.
func (s *Schedule) Due(cursor, final chain.Block, batch chain.Batch) bool {
	switch {
	case s.Last == chain.Block{} || batch.Incomplete:
		return true
	case batch.Cursor.Number <= s.Last.Number:
		return false
	case cursor.Number < s.Last.Number:
		cursor = s.Last
	}
	share := s.DisputeWindow / auditsPerWindow
	wasAway := final.Number > cursor.Number+chain.RecentBlocks && final.Time > cursor.Time+min(share, leastAuditPause)
	return wasAway || final.Time >= s.Last.Time+max(share, leastAuditPause)
}
