package channels

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/chain"
)

func TestWhenAnAuditIsDue(t *testing.T) {
	block := func(number uint64) chain.Block { return chain.Block{Number: number, Time: 2 * number} }
	s := Schedule{DisputeWindow: 3 * 24 * 3600, Last: block(10_000)}
	for name, c := range map[string]struct {
		cursor, end, confirmed uint64
		incomplete, want       bool
	}{
		"the next block":                        {cursor: 10_500, end: 10_501, confirmed: 10_501},
		"catching up with the last audit":       {cursor: 100, end: 420, confirmed: 10_900},
		"the blocks that a long audit took":     {cursor: 9000, end: 10_001, confirmed: 10_001},
		"an outage":                             {cursor: 10_500, end: 10_900, confirmed: 10_900, want: true},
		"an outage that began during the audit": {cursor: 9990, end: 10_900, confirmed: 10_900, want: true},
		"refused events":                        {cursor: 9990, end: 9999, confirmed: 10_001, incomplete: true, want: true},
		"a sixteenth of the window":             {cursor: 18_099, end: 18_100, confirmed: 18_100, want: true},
	} {
		if got := s.Due(block(c.cursor), block(c.confirmed), chain.Batch{Cursor: block(c.end), Incomplete: c.incomplete}); got != c.want {
			t.Errorf("%s: due is %t", name, got)
		}
	}
}
