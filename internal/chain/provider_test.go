package chain_test

import (
	"context"
	"errors"
	"math/big"
	"net/http"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// through puts a provider between the rig's client and the chain.
func (r *rig) through(habits providertest.Habits) *providertest.Endpoint {
	endpoint := providertest.New(r.t, r.Chain.URL, habits)
	r.network.RPC = endpoint.URL
	r.redial()
	return endpoint
}

func TestEachProviderServesAFollowerAndASender(t *testing.T) {
	for _, habits := range providertest.Providers {
		t.Run(habits.Name, func(t *testing.T) {
			r := newRig(t, 1)
			r.mint(1)
			r.Mine(12)
			r.mint(2)
			habits.LogBlocks = min(habits.LogBlocks, 7) // so that a short chain meets the limit
			habits.Shift = 0
			r.through(habits)
			done, _ := r.startSend(r.sender(nil), r.minting(3))
			r.mineUntilDone(done)
			r.follow(chain.Block{}).wantSeen(1, 2, 3)
		})
	}
}

func TestAFollowerPassesOverRefusedHistoryAndSaysSo(t *testing.T) {
	for _, habits := range []providertest.Habits{providertest.Geth, providertest.Publicnode} {
		t.Run(habits.Name, func(t *testing.T) {
			r := newRig(t, 0)
			r.mint(1)
			pruned := must(r.Client.Head(t.Context())).Number
			r.Mine(20)
			r.mint(2)
			r.through(habits).KeptFrom.Store(pruned + 1)
			var batches []chain.Batch
			enough := errors.New("enough")
			err := r.client.Follow(t.Context(), chain.Block{}, []common.Address{r.network.Token}, func(b chain.Batch) error {
				if batches = append(batches, b); len(b.Logs) > 0 {
					return enough
				}
				return nil
			})
			if !errors.Is(err, enough) || len(batches) != 2 || !batches[0].Incomplete || batches[1].Incomplete || amounts(batches[1].Logs)[0] != 2 {
				t.Fatalf("got %v, and the batches %+v", err, batches)
			}
		})
	}
}

func TestTheSenderGoesOnAfterAnOutageThatOutlastsTheState(t *testing.T) {
	r := newRig(t, 2)
	endpoint := r.through(providertest.Geth)
	var refusals atomic.Int64
	endpoint.Fault.Store(new(func(q providertest.Request) *providertest.Refusal {
		if q.Method == "eth_getTransactionCount" && r.nonce() > 1 {
			refusals.Add(1)
			return &providertest.Refusal{Status: http.StatusBadGateway}
		}
		return nil
	}))
	sender := r.sender(nil)
	done, _ := r.startSend(sender, r.minting(1))
	r.until("the sender meets the outage", func() bool { return refusals.Load() > 0 })
	r.Mine(5)
	endpoint.KeptFrom.Store(must(r.Client.Head(t.Context())).Number - 2)
	endpoint.Fault.Store(nil)
	r.mineUntilDone(done)
	r.wantMinted(1)
}

func TestAReadOutlastsAnyRefusal(t *testing.T) {
	r := newRig(t, 0)
	endpoint := r.through(providertest.Reth)
	for _, refusal := range []providertest.Refusal{
		{Code: -32603, Message: "internal error"},
		{Status: http.StatusPaymentRequired},
		{Status: http.StatusBadRequest, Code: -32019, Message: "block is out of range"},
		{Code: -32000, Message: "missing trie node"},
		{Code: 17, Message: "words that nobody has seen"},
	} {
		var left atomic.Int64
		left.Store(2)
		endpoint.Fault.Store(new(func(q providertest.Request) *providertest.Refusal {
			if q.Method == "eth_call" && left.Add(-1) >= 0 {
				return &refusal
			}
			return nil
		}))
		_, err := r.client.AtConfirmed(t.Context(), func(ctx context.Context, at chain.Block) error {
			_, err := r.client.TokenBalance(ctx, at, beneficiary)
			return err
		})
		if err != nil || left.Load() >= 0 {
			t.Errorf("%+v: got %v, with %d refusals to come", refusal, err, left.Load())
		}
	}
}

func TestOtherClientsWordsAreUnderstood(t *testing.T) {
	r := newRig(t, 0)
	answer := func(method string, with *refusal) {
		var struck atomic.Bool
		r.setFault(func(c *call, node func() (any, error)) (any, error) {
			if c.Method == method && !struck.Swap(true) {
				return nil, with
			}
			return node()
		})
	}
	sender := r.sender(nil)
	for _, words := range []string{"InsufficientFunds, Balance is zero", "Upfront cost exceeds account balance"} {
		for _, method := range []string{"eth_sendRawTransaction", "eth_estimateGas"} {
			answer(method, &refusal{Code: -32000, Message: words})
			if _, err := sender.Send(t.Context(), r.minting(1)); !errors.Is(err, chain.ErrNoGasMoney) || !errors.Is(sender.Trouble(), chain.ErrNoGasMoney) {
				t.Errorf("%q to %s gave %v, and the trouble %v", words, method, err, sender.Trouble())
			}
		}
	}
	reason := "0x08c379a0" + common.Bytes2Hex(append(append(common.LeftPadBytes([]byte{32}, 32), common.LeftPadBytes([]byte{2}, 32)...), common.RightPadBytes([]byte("no"), 32)...))
	answer("eth_estimateGas", &refusal{Code: -32015, Message: "VM execution error.", Data: "Reverted " + reason})
	if _, err := sender.Send(t.Context(), r.minting(1)); !chain.Reverted(err, "Error") {
		t.Errorf("Nethermind's revert gave %v", err)
	}
	passing := []string{"FeeTooLow", "OldNonce", "AlreadyKnown", "queue full", "could not replace existing tx"}
	for _, words := range passing {
		answer("eth_sendRawTransaction", &refusal{Code: -32000, Message: words})
		done, _ := r.startSend(sender, r.minting(1))
		r.mineUntilDone(done)
	}
	r.wantMinted(uint64(len(passing)))
	if err := sender.Trouble(); err != nil {
		t.Errorf("a sender that works has the trouble %v", err)
	}
}

func TestNoOfferCouldCostMoreThanOneCoin(t *testing.T) {
	r := newRig(t, 0)
	const gas, tip = 10_000_000, 60 * params.GWei
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		switch tx := c.transaction(); {
		case c.Method == "eth_maxPriorityFeePerGas":
			return (*hexutil.Big)(big.NewInt(tip)), nil
		case c.Method == "eth_getBlockByNumber":
			block, err := node()
			if fields, ok := block.(map[string]any); ok {
				fields["baseFeePerGas"] = hexutil.Uint64(30 * params.GWei)
			}
			return block, err
		case tx != nil && tx.Cost().Cmp(big.NewInt(params.Ether)) > 0:
			return nil, &refusal{Code: -32000, Message: "tx fee (1.20 ether) exceeds the configured cap (1.00 ether)"}
		}
		return node()
	})
	r.redial()
	dear := r.minting(1)
	dear.Gas = gas
	done, _ := r.startSend(r.sender(nil), dear)
	r.mineUntilDone(done)
}

func TestADaemonWaitsForAnEndpointThatIsDownAtItsStart(t *testing.T) {
	r := newRig(t, 0)
	r.setGate(func(w http.ResponseWriter, _ bool) bool {
		http.Error(w, "down", http.StatusBadGateway)
		return true
	})
	done, _ := r.background(func(ctx context.Context) error {
		client, err := chain.Outwait(ctx, zerolog.New(&r.logged), func() (*chain.Client, error) { return chain.Dial(ctx, r.network, zerolog.Nop()) })
		if err == nil {
			client.Close()
		}
		return err
	})
	r.untilLogged("waiting for the chain's endpoint")
	r.setGate(nil)
	must(0, <-done)
}

func TestOneRefusalAsTooOldLosesNoEvent(t *testing.T) {
	r := newRig(t, 0)
	r.mint(1)
	var refused atomic.Bool
	r.through(providertest.Geth).Fault.Store(new(func(q providertest.Request) *providertest.Refusal {
		if q.Method == "eth_getLogs" && !refused.Swap(true) {
			return providertest.Geth.OldLogs
		}
		return nil
	}))
	r.follow(chain.Block{}).wantSeen(1)
}
