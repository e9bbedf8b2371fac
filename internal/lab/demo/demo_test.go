package demo

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/money"
)

// The whole demo runs in anvil-tests. These are the cases that a run which goes well never meets.

type balances map[common.Address]uint64

func (balances) Network() chain.Network { return chain.Network{Channels: common.Address{9}} }

func (b balances) TokenBalance(_ context.Context, _ chain.Block, account common.Address) (money.Amount, error) {
	return devnet.Tokens(b[account]), nil
}

func TestTheAuditNamesWhatIsWrong(t *testing.T) {
	payer, hub, contract := common.Address{1}, common.Address{2}, common.Address{9}
	for _, c := range []struct {
		fee   uint64
		chain balances
		fault string
	}{
		{1, balances{payer: 9, hub: 11}, ""},
		{1, balances{payer: 8, hub: 12}, "payer holds 8 tokens, and should hold 9"},
		{1, balances{payer: 9, hub: 11, contract: 3}, "3 tokens are still in channels"},
		{2, balances{payer: 9, hub: 12}, "held 20 tokens, and now hold 21"},
	} {
		ten := devnet.Tokens(10)
		b := books{{"payer", payer, ten, ten}, {"hub", hub, ten, ten}}
		b.debit(payer, devnet.Tokens(1))
		b.credit(hub, devnet.Tokens(c.fee))
		err := b.audit(t.Context(), c.chain, new(Report))
		if (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("with %v on chain: got %v, want %q", c.chain, err, c.fault)
		}
	}
}

func TestAWorkloadCrossesHubsAndFitsTheChannels(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		hubOf := []string{"0", "1"}
		for range random.IntN(mostClients - 1) {
			hubOf = append(hubOf, fmt.Sprint(random.IntN(mostSeats)))
		}
		plan := workload(hubOf, devnet.Tokens(largePayment), random)
		clients, hubs, passed := make([]float64, len(hubOf)), map[string]float64{}, map[string]float64{}
		for i, p := range plan {
			size, from, to := p.amount.Float()/devnet.Tokens(1).Float(), hubOf[p.from], hubOf[p.to]
			clients[p.from], clients[p.to], hubs[from], hubs[to] = clients[p.from]-size, clients[p.to]+size, hubs[from]-size, hubs[to]+size
			// A channel that drifts by half of one side makes payments dear, and the router holds some back.
			passed[from+to], passed[to+from] = passed[from+to]+size, passed[to+from]-size
			if from == to || size == 0 || i < cardPayments && passed[from+to] > hubFunding/4 || max(-clients[p.from], clients[p.to]) > clientFunding || max(-hubs[from], hubs[to]) > (leastHubs-1)*hubFunding {
				t.Fatalf("seed %d, payment %d of %v from %d to %d: clients %v, hubs %v", seed, i, size, p.from, p.to, clients, hubs)
			}
		}
	}
}

func TestEverySizeOfGraphFillsItsSeats(t *testing.T) {
	edges := "a b\nb c\nc d\nd e\n"
	for nodes := leastHubs + leastClients; nodes <= 20; nodes++ {
		edges += fmt.Sprintf("a n%d\n", nodes)
		path := filepath.Join(t.TempDir(), "graph")
		if err := os.WriteFile(path, []byte(edges), 0o600); err != nil {
			t.Fatal(err)
		}
		a, err := readAtlas(path, nil)
		if err != nil {
			t.Fatal(err)
		}
		var approved []int
		for member := range a.clients() {
			approved = append(approved, a.ballot(member)...)
		}
		slices.Sort(approved)
		if approved = slices.Compact(approved); a.seats() < leastHubs || len(approved) < a.seats() || a.clients() < leastClients {
			t.Errorf("%d nodes give %d seats, %d clients and approvals of %v", nodes, a.seats(), a.clients(), approved)
		}
	}
}
