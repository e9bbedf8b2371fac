package anviltests

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
	"github.com/splicer-pcn/splicer/money"
)

// TestPlacementChallengeOnALargeInstance feeds the gas figures in docs/placement.md. An auditor that
// is no candidate forces an instance of 3,000 clients and 64 candidates onto the chain, and refutes
// the dearest plan to check, which places all 64.
func TestPlacementChallengeOnALargeInstance(t *testing.T) {
	const candidates, clients = 64, 3000
	c := foundOnAnvil(t, placementtest.Options{Elected: candidates})
	c.SetCosts(randomHops(t, candidates, clients), c.Candidates[0])
	d := c.Draft()
	d.Collude(c.Candidates[:candidates*2/3+1]...)
	all := make([]int, candidates)
	for n := range all {
		all[n] = n
	}
	lie := d.Plan(all...)
	lie.Cost--
	t.Logf("open: %d gas", d.Open(lie).GasUsed)

	runCoordinators(t, c, c.Auditor)
	c.GiveTurns()
	c.Await("the instance is demanded", func(s coordinator.Status) bool { return s.Round.Demanded == len(d.Table.Chunks) })
	var supply, start uint64
	for index, chunk := range d.Table.Chunks {
		receipt := c.Must(c.Candidates[1], placementContract.PackSupply(1, uint8(index), chunk))
		supply, start = supply+receipt.GasUsed, receipt.BlockNumber.Uint64()
	}
	t.Logf("supplying %d chunks: %d gas", len(d.Table.Chunks), supply)
	c.GiveTurns()
	c.AwaitPlans(coordinator.Refuted)
	count, total, largest := gasSince(t, c, start, c.Auditor.Address)
	t.Logf("refuting 64 hubs: %d transactions, %d gas, at most %d in one", count, total, largest)
	if count != 1+len(d.Table.Chunks) || largest >= params.MaxTxGas {
		t.Errorf("the challenge took %d transactions, of up to %d gas", count, largest)
	}
	// At 10 gwei and 3,000 tokens for an ether, a token buys 33,333 gas.
	bond := new(big.Int).Mul(coordinator.DefaultSettings(decimals).ChunkBond, big.NewInt(int64(len(d.Table.Chunks))))
	if covered := bond.Quo(bond, money.Tokens(1, decimals).Big()).Uint64() * 33_333; covered < total {
		t.Errorf("the default bond covers %d gas, but the challenge took %d", covered, total)
	}

	// The contract must also agree, to the millionth, with a true plan.
	c.Must(c.Candidates[1], placementContract.PackCommit(1, d.Plan(1, 9, 18, 27, 36, 45, 54, 63)))
	total = c.Must(c.Candidates[2], placementContract.PackChallenge(2)).GasUsed
	for index, chunk := range d.Table.Chunks {
		total += c.Must(c.Candidates[2], placementContract.PackEvaluate(2, uint8(index), chunk)).GasUsed
	}
	t.Logf("confirming 8 hubs: %d gas", total)
	c.AwaitPlans(coordinator.Leading, coordinator.Refuted)
	c.Finish(1, 9, 18, 27, 36, 45, 54, 63)
}

func randomHops(t *testing.T, candidates, clients int) *placement.Instance {
	random := rand.New(rand.NewPCG(1, 2))
	names, hops := make([]string, candidates+clients), make([][]int32, candidates)
	for i := range names {
		names[i] = fmt.Sprint("hub", i)
	}
	for n := range hops {
		for range names {
			hops[n] = append(hops[n], 1+random.Int32N(6))
		}
		hops[n][n] = 0
	}
	in, err := placement.FromHops(placement.Whole/25, names[:candidates], names[candidates:], hops)
	check(t, err)
	return in
}

// gasSince adds up an account's transactions from a block on.
func gasSince(t *testing.T, c *placementtest.Community, block uint64, account common.Address) (count int, total, largest uint64) {
	head, err := c.Client.Head(t.Context())
	check(t, err)
	for ; block <= head.Number; block++ {
		var receipts []struct {
			From    hexutil.Bytes
			GasUsed hexutil.Uint64
		}
		check(t, c.Client.Request(t.Context(), &receipts, "eth_getBlockReceipts", hexutil.Uint64(block)))
		for _, r := range receipts {
			if bytes.Equal(r.From, account[:]) {
				count, total, largest = count+1, total+uint64(r.GasUsed), max(largest, uint64(r.GasUsed))
			}
		}
	}
	return count, total, largest
}
