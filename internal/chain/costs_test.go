package chain_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

func TestTheReserveFollowsTheChainsOwnPrices(t *testing.T) {
	r := newRig(t, 0)
	reserve := func(f fault) *big.Int {
		r.setFault(f)
		r.redial()
		_, needs, err := r.client.GasReserve(t.Context(), beneficiary)
		return must(needs, err)
	}
	usual := reserve(func(_ *call, node func() (any, error)) (any, error) { return node() })
	dearStorage := reserve(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_estimateGas" {
			return hexutil.Uint64(1_240_000), nil
		}
		return node()
	})
	if want := new(big.Int).Mul(usual, big.NewInt(4)); dearStorage.Cmp(want) != 0 {
		t.Errorf("where a scalar costs four times as much, the reserve is %s and not %s", dearStorage, want)
	}
	l1Fee := big.NewInt(1 << 50)
	rollup := reserve(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_call" && strings.HasPrefix(c.Params[0].(map[string]any)["to"].(string), "0x42000") {
			return common.BigToHash(l1Fee), nil
		}
		return node()
	})
	if want := new(big.Int).Add(usual, l1Fee); rollup.Cmp(want) != 0 {
		t.Errorf("with an L1 fee, the reserve is %s and not %s", rollup, want)
	}
}

func TestLimitsAreFound(t *testing.T) {
	for name, c := range map[string]struct {
		habits providertest.Habits
		pruned bool
		want   chain.Limits
	}{
		"none":           {},
		"a short range":  {habits: providertest.Habits{LogBlocks: 3, LongRange: providertest.Alchemy.LongRange}, want: chain.Limits{LogBlocks: 2}},
		"open pruning":   {habits: providertest.Geth, pruned: true, want: chain.Limits{LacksEvents: true, LacksState: true}},
		"silent pruning": {habits: providertest.Reth, pruned: true, want: chain.Limits{LacksEvents: true, LacksState: true}},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 0)
			r.mint(1)
			r.Mine(20 - int(must(r.Client.Head(t.Context())).Number))
			if endpoint := r.through(c.habits); c.pruned {
				endpoint.KeptFrom.Store(10)
			}
			if got := must(r.client.Limits(t.Context())); got != c.want {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestNothingIsFinalBeforeTheChainSaysSo(t *testing.T) {
	r := newRig(t, 1)
	r.Mine(8)
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_getBlockByNumber" && c.Params[0] == "finalized" {
			c.Params[0] = "0x3"
		}
		return node()
	})
	r.network.Finality = chain.Finalized
	r.redial()
	head := must(r.client.Head(t.Context()))
	if final, confirmed := r.client.LastFinal(), r.client.LastConfirmed(); final.Number != 3 || confirmed.Number != head.Number-1 {
		t.Errorf("at head %d, block %d is final and %d confirmed", head.Number, final.Number, confirmed.Number)
	}
	path := t.TempDir() + "/network.json"
	must(0, r.network.Write(path))
	if read := must(chain.ReadNetwork(path)); read.Finality != chain.Finalized || read.Version != 2 {
		t.Errorf("the network file has version %d and the finality %q", read.Version, read.Finality)
	}
}
