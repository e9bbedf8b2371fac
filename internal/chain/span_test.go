package chain

import "testing"

func TestTheSpanSettlesNearTheEndpointsLimit(t *testing.T) {
	var span logSpan
	for _, limit := range []uint64{10, 500, 5, 1, maxLogSpan} {
		var blocks, queries uint64
		for i := range 1000 {
			asked := span.next()
			if asked > limit {
				span.refused(asked)
				asked = 0
			} else {
				span.answered(asked)
			}
			if i >= 500 {
				blocks += asked
				queries++
			}
		}
		if blocks*100 < queries*limit*85 {
			t.Errorf("with a limit of %d, %d queries read %d blocks", limit, queries, blocks)
		}
	}
}
