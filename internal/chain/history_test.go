package chain_test

import (
	"math/big"
	"slices"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// minted reads all mints with a new client, as a command does, which keeps its history in dir.
func (r *rig) minted(dir string) (amounts []int64) {
	client := must(chain.Dial(r.t.Context(), r.network, zerolog.Nop()))
	defer client.Close()
	client.KeepHistory(dir)
	logs := must(client.History(r.t.Context(), must(client.Head(r.t.Context())), chain.Search{
		Contract: r.network.Token,
		Judge: func(logs []types.Log) chain.Finding {
			if len(logs) > 0 && new(big.Int).SetBytes(logs[0].Data).Int64() == 1 {
				return chain.Sufficient
			}
			return chain.Lacking
		},
	}))
	for _, log := range logs {
		amounts = append(amounts, new(big.Int).SetBytes(log.Data).Int64())
	}
	return amounts
}

func TestKeptHistoryFollowsReorganisations(t *testing.T) {
	for name, depth := range map[string]int{"of unconfirmed blocks": 2, "of confirmed blocks": 6} {
		t.Run(name, func(t *testing.T) {
			r, dir := newRig(t, 2), t.TempDir()
			direct := r.Client.Network()
			mint := func(account int, amount int64) {
				r.Send(account, r.network.Token, token.PackMint(common.Address{1}, big.NewInt(amount)))
			}
			mint(0, 1)
			r.Mine(15)
			mint(0, 2)
			r.Mine(depth - 1)
			if got := r.minted(dir); !slices.Equal(got, []int64{1, 2}) {
				t.Fatalf("before the reorganisation: got %v", got)
			}

			if err := r.Chain.Reorg(t.Context(), uint64(depth)); err != nil {
				t.Fatal(err)
			}
			r.Join(direct)
			mint(1, 3)
			r.Mine(depth + 2)
			want := r.minted("")
			var readers sync.WaitGroup
			for range 4 {
				readers.Go(func() {
					if got := r.minted(dir); !slices.Equal(got, want) || !slices.Contains(got, 3) {
						t.Errorf("after it: got %v, and the chain has %v", got, want)
					}
				})
			}
			readers.Wait()
		})
	}
}
