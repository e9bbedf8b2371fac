package devchain_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chaintest"
)

func TestAdvancedClockStaysAhead(t *testing.T) {
	env := chaintest.New(t, 1)
	before := env.Client.Now()
	env.Advance(1000)
	env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	head, err := env.Client.Head(t.Context())
	if err != nil || head.Time < before+1000 || env.Client.Now() < head.Time {
		t.Fatalf("the clock went from %d to %d, and Now is %d: %v", before, head.Time, env.Client.Now(), err)
	}
}
