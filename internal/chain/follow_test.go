package chain_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// follower records the amounts of the mints that Follow hands over.
type follower struct {
	r    *rig
	done <-chan error
	stop func()

	mu      sync.Mutex
	amounts []int64
	cursor  chain.Block
}

func (r *rig) follow(cursor chain.Block) *follower {
	f, client := &follower{r: r}, r.client
	f.done, f.stop = r.background(func(ctx context.Context) error {
		return client.Follow(ctx, cursor, []common.Address{r.network.Token}, func(batch chain.Batch) error {
			f.mu.Lock()
			defer f.mu.Unlock()
			f.amounts, f.cursor = append(f.amounts, amounts(batch.Logs)...), batch.Cursor
			return nil
		})
	})
	return f
}

func amounts(logs []types.Log) (all []int64) {
	for _, log := range logs {
		all = append(all, new(big.Int).SetBytes(log.Data).Int64())
	}
	return all
}

// wantSeen waits for the follower to reach the confirmed block, checks all it saw, and returns its cursor.
func (f *follower) wantSeen(want ...int64) chain.Block {
	f.r.t.Helper()
	confirmed := must(f.r.Client.Head(f.r.t.Context())).Number - f.r.network.Confirmations
	f.r.until("the follower catches up", func() bool {
		if len(f.done) > 0 {
			f.r.t.Fatalf("the follower stopped: %v", <-f.done)
		}
		f.mu.Lock()
		defer f.mu.Unlock()
		return f.cursor.Number >= confirmed
	})
	f.mu.Lock()
	defer f.mu.Unlock()
	if !slices.Equal(f.amounts, want) || f.cursor != must(f.r.Client.BlockAt(f.r.t.Context(), confirmed)) {
		f.r.t.Fatalf("the follower saw %v up to block %d, want %v up to %d", f.amounts, f.cursor.Number, want, confirmed)
	}
	return f.cursor
}

func (r *rig) reorg(depth uint64) {
	r.t.Helper()
	if err := r.Chain.Reorg(r.t.Context(), depth); err != nil {
		r.t.Fatal(err)
	}
}

func TestFollowerResumesFromItsCursor(t *testing.T) {
	r := newRig(t, 1)
	r.mint(1)
	r.mint(2)
	first := r.follow(chain.Block{})
	cursor := first.wantSeen(1)
	first.stop()
	r.mint(3)
	r.Mine(1)
	r.follow(cursor).wantSeen(2, 3)

	r.network.StartBlock = cursor.Number + 2
	r.redial()
	r.follow(chain.Block{}).wantSeen(3)

	refused := errors.New("the handler failed")
	if err := r.client.Follow(t.Context(), cursor, nil, func(chain.Batch) error { return refused }); !errors.Is(err, refused) {
		t.Fatalf("got %v", err)
	}
}

func TestFollowerSurvivesAReorgWithinItsDepth(t *testing.T) {
	r := newRig(t, 3)
	f := r.follow(chain.Block{})
	r.mint(1)
	r.mint(2)
	r.Mine(2)
	f.wantSeen(1)
	r.reorg(3) // undoes the second mint
	r.Join(r.Client.Network())
	r.mint(3)
	r.Mine(3)
	f.wantSeen(1, 3)
}

func TestFollowerReportsADeeperReorg(t *testing.T) {
	r := newRig(t, 2)
	f := r.follow(chain.Block{})
	r.mint(1)
	r.Mine(2)
	cursor := f.wantSeen(1)
	r.reorg(3)
	r.Mine(1)
	if err := <-f.done; !errors.Is(err, chain.ErrDeepReorg) {
		t.Fatalf("got %v", err)
	}

	r.Mine(5)
	r.redial()
	if err := <-r.follow(cursor).done; !errors.Is(err, chain.ErrDeepReorg) {
		t.Fatalf("after a restart, got %v", err)
	}
}

func TestFollowerDropsEventsThatAReorgUndoesWhileItReads(t *testing.T) {
	r := newRig(t, 0)
	r.mint(1)
	r.mint(2)
	r.redial()
	var once sync.Once
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		result, err := node()
		if c.Method == "eth_getLogs" {
			once.Do(func() { _ = r.Chain.Reorg(t.Context(), 1) })
		}
		return result, err
	})
	r.follow(chain.Block{}).wantSeen(1)
}

func TestFollowerMissesNothingOnAPoorEndpoint(t *testing.T) {
	r := newRig(t, 0)
	var want []int64
	for block := range int64(6) {
		var calls []chain.Call
		for i := range 1 + block%3 {
			calls, want = append(calls, r.minting(10*block+i)), append(want, 10*block+i)
		}
		r.Chain.SetInstant(false)
		before := r.nonce()
		done, _ := r.background(func(ctx context.Context) error {
			_, err := r.Senders[0].SendAll(ctx, calls...)
			return err
		})
		r.untilPooled(before + uint64(len(calls)))
		r.Mine(2)
		must(0, <-done)
	}

	var requests, hits atomic.Int64
	now := func(condition bool) bool { // counts the faults that struck
		if condition {
			hits.Add(1)
		}
		return condition
	}
	sometimes := func() bool { return now(requests.Add(1)%5 == 0) }
	httpError := func(status int) gate {
		return func(w http.ResponseWriter, _ bool) bool {
			failing := sometimes()
			if failing {
				http.Error(w, "no", status)
			}
			return failing
		}
	}
	rpcError := func(code int, message string) fault {
		return func(c *call, node func() (any, error)) (any, error) {
			if c.Method != "eth_chainId" && sometimes() {
				return nil, &refusal{Code: code, Message: message}
			}
			return node()
		}
	}
	for name, endpoint := range map[string]struct {
		gate  gate
		fault fault
	}{
		"HTTP 429":                 {gate: httpError(http.StatusTooManyRequests)},
		"HTTP 502":                 {gate: httpError(http.StatusBadGateway)},
		"a rate limit in JSON-RPC": {fault: rpcError(-32005, "project ID request rate exceeded")},
		"odd errors":               {fault: rpcError(-32603, "internal error")},
		"no batches": {gate: func(w http.ResponseWriter, batch bool) bool {
			if now(batch) {
				fmt.Fprint(w, `{"jsonrpc":"2.0","id":null,"error":{"code":-32600,"message":"invalid request"}}`)
			}
			return batch
		}},
		"a limit on ranges": {fault: func(c *call, node func() (any, error)) (any, error) {
			if c.Method == "eth_getLogs" {
				if from, to := c.blockRange(); now(to-from >= 3) {
					return nil, &refusal{Code: -32602, Message: "eth_getLogs is limited to a 3 range"}
				}
			}
			return node()
		}},
		"a limit on results that one block exceeds": {fault: func(c *call, node func() (any, error)) (any, error) {
			result, err := node()
			if logs, _ := result.([]any); now(c.Method == "eth_getLogs" && len(logs) > 2) {
				return nil, &refusal{Code: -32005, Message: "query returned more than 2 results"}
			}
			return result, err
		}},
	} {
		t.Log(name)
		hits.Store(0)
		r.setGate(endpoint.gate)
		r.setFault(endpoint.fault)
		r.redial()
		f := r.follow(chain.Block{})
		f.wantSeen(want...)
		r.until("the fault strikes", func() bool { return hits.Load() > 0 })
		f.stop()
		wantError(t, <-f.done, "canceled")
	}
}

// lagging answers as a node that stopped at a block, and that clamps a log query without a word.
func lagging(head uint64, asked *atomic.Int64) fault {
	return func(c *call, node func() (any, error)) (any, error) {
		switch c.Method {
		case "eth_getBlockByNumber":
			if c.Params[0] == "latest" {
				c.Params[0] = hexutil.EncodeUint64(head)
			} else if hexutil.MustDecodeUint64(c.Params[0].(string)) > head {
				return nil, nil
			}
		case "eth_getLogs":
			asked.Add(1)
			return []any{}, nil
		case "eth_getTransactionReceipt":
			asked.Add(1)
			return nil, nil
		}
		return node()
	}
}

func TestFollowerIsNotFooledByALaggingNode(t *testing.T) {
	r := newRig(t, 0)
	behind := must(r.client.Head(t.Context()))
	r.mint(1)
	r.mint(2)
	seen := must(r.client.Confirmed(t.Context()))

	var asked atomic.Int64
	r.setFault(lagging(behind.Number, &asked))
	if now := must(r.client.Confirmed(t.Context())); now != seen {
		t.Fatalf("the confirmed block went from %d back to %d", seen.Number, now.Number)
	}
	f := r.follow(behind)
	r.until("the lagging node is asked again and again", func() bool { return asked.Load() > 2 })
	r.setFault(nil)
	f.wantSeen(1, 2)
	r.untilLogged("no new block")
}

func TestFollowerWaitsOutAnOutage(t *testing.T) {
	r := newRig(t, 0)
	f := r.follow(chain.Block{})
	r.mint(1)
	f.wantSeen(1)
	r.setGate(func(http.ResponseWriter, bool) bool { panic(http.ErrAbortHandler) })
	r.mint(2)
	r.untilLogged("endpoint is failing")
	r.setGate(nil)
	f.wantSeen(1, 2)
	r.untilLogged("answers again")
	if strings.Contains(r.logged.String(), "secret-key") {
		t.Fatalf("the log gives away the endpoint's key:\n%s", r.logged.String())
	}
}

func TestLogsFromReceiptsObeyTheFilter(t *testing.T) {
	r := newRig(t, 0)
	r.mint(1)
	r.Send(1, r.network.Token, token.PackMint(common.Address{1}, big.NewInt(2)))
	head := must(r.client.Head(t.Context())).Number
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_getLogs" {
			return nil, &refusal{Code: -32005, Message: "too many results"}
		}
		return node()
	})
	to := []common.Hash{common.BytesToHash(beneficiary[:])}
	for _, client := range []*chain.Client{r.Client, r.client} {
		if got := amounts(must(client.Logs(t.Context(), head-1, head, []common.Address{r.network.Token}, nil, nil, to))); !slices.Equal(got, []int64{1}) {
			t.Errorf("by topic, got %v", got)
		}
		if got := must(client.Logs(t.Context(), head-1, head, []common.Address{{1}})); len(got) != 0 {
			t.Errorf("by address, got %v", got)
		}
	}
}
