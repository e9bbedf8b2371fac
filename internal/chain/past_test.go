package chain_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

func TestEveryBlockIsFoundByItsTime(t *testing.T) {
	env := chaintest.New(t, 1)
	var blocks []chain.Block
	for range 20 {
		env.Advance(10)
		head, err := env.Client.Head(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		blocks = append(blocks, head)
	}
	expect := func(since, want uint64) {
		t.Helper()
		if got, err := env.Client.FirstBlockSince(t.Context(), since, blocks[len(blocks)-1]); got != want || err != nil {
			t.Errorf("the first block since %d is %d (%v), want %d", since, got, err, want)
		}
	}
	expect(0, env.Client.Network().StartBlock)
	for _, block := range blocks {
		expect(block.Time, block.Number)
		expect(block.Time+1, block.Number+1)
	}
}
