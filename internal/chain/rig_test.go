package chain_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/money"
)

var token = testtokenbind.NewTestToken()

// rig is a real chain with a token, and a client that reaches it through an endpoint whose faults
// the test chooses. The embedded Env reaches the chain directly.
type rig struct {
	*chaintest.Env
	t       *testing.T
	network chain.Network
	client  *chain.Client
	logged  logBuffer

	gate  atomic.Pointer[gate]
	fault atomic.Pointer[fault]
}

// gate may answer a whole HTTP request, and reports whether it did.
type gate func(w http.ResponseWriter, batch bool) bool

// fault answers a JSON-RPC call, with the help of the real node if it likes.
type fault func(c *call, node func() (any, error)) (any, error)

type call struct {
	ID     json.RawMessage
	Method string
	Params []any
}

// refusal is a JSON-RPC error.
type refusal struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    any    `json:"data,omitempty"`
}

func (r *refusal) Error() string { return r.Message }

func newRig(t *testing.T, confirmations uint64) *rig {
	t.Parallel()
	r := &rig{Env: chaintest.New(t, 2), t: t}
	r.network = r.Client.Network()
	r.network.Token, r.network.Symbol = r.Deploy(testtokenbind.TestTokenMetaData.Bin, nil), "SPT"
	r.Join(r.network)
	r.Mine(int(confirmations))

	node := must(rpc.Dial(r.Chain.URL))
	t.Cleanup(node.Close)
	endpoint := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) { r.serve(w, request, node) }))
	t.Cleanup(endpoint.Close)
	r.network.RPC, r.network.Confirmations, r.network.PollMillis = endpoint.URL+"/secret-key", confirmations, 5
	r.redial()
	return r
}

func (r *rig) redial() {
	r.client = must(chain.Dial(r.t.Context(), r.network, zerolog.New(&r.logged)))
	r.t.Cleanup(r.client.Close)
}

func (r *rig) setGate(g gate)   { r.gate.Store(&g) }
func (r *rig) setFault(f fault) { r.fault.Store(&f) }

func (r *rig) serve(w http.ResponseWriter, request *http.Request, node *rpc.Client) {
	body, _ := io.ReadAll(request.Body)
	batch := bytes.HasPrefix(body, []byte("["))
	if g := r.gate.Load(); g != nil && *g != nil && (*g)(w, batch) {
		return
	}
	if !batch {
		body = []byte("[" + string(body) + "]")
	}
	var calls []*call
	if json.Unmarshal(body, &calls) != nil {
		return // the client hung up
	}
	answer := fault(func(_ *call, node func() (any, error)) (any, error) { return node() })
	if f := r.fault.Load(); f != nil && *f != nil {
		answer = *f
	}
	var replies []any
	for _, c := range calls {
		result, err := answer(c, func() (any, error) { return forward(node, c) })
		if err != nil {
			replies = append(replies, map[string]any{"jsonrpc": "2.0", "id": c.ID, "error": err})
		} else {
			replies = append(replies, map[string]any{"jsonrpc": "2.0", "id": c.ID, "result": result})
		}
	}
	if batch {
		_ = json.NewEncoder(w).Encode(replies)
	} else {
		_ = json.NewEncoder(w).Encode(replies[0])
	}
}

func forward(node *rpc.Client, c *call) (result any, err error) {
	if err = node.Call(&result, c.Method, c.Params...); err == nil {
		return result, nil
	}
	refused := &refusal{Code: -32000, Message: err.Error()}
	if data, ok := err.(rpc.DataError); ok && data.ErrorData() != nil { //nolint:errorlint // Call does not wrap
		refused.Code, refused.Data = 3, data.ErrorData()
	}
	return nil, refused
}

// transaction returns what a call broadcasts, or nil if it is no broadcast.
func (c *call) transaction() *types.Transaction {
	if c.Method != "eth_sendRawTransaction" {
		return nil
	}
	tx := new(types.Transaction)
	return must(tx, tx.UnmarshalBinary(hexutil.MustDecode(c.Params[0].(string))))
}

func (c *call) blockRange() (from, to uint64) {
	filter := c.Params[0].(map[string]any)
	return hexutil.MustDecodeUint64(filter["fromBlock"].(string)), hexutil.MustDecodeUint64(filter["toBlock"].(string))
}

// sender sends from the first account through the faulty endpoint.
func (r *rig) sender(st kv.Store) *chain.Sender {
	return must(chain.NewSender(r.client, r.Keys[0], st, zerolog.New(&r.logged)))
}

var beneficiary = common.Address{0xbe}

// minting is a call whose effect shows how often it was made.
func (r *rig) minting(amount int64) chain.Call {
	return chain.Call{To: &r.network.Token, Data: token.PackMint(beneficiary, big.NewInt(amount)), Label: "mint"}
}

// mint makes one event in one block, from the second account.
func (r *rig) mint(amount int64) { r.Send(1, r.network.Token, r.minting(amount).Data) }

func (r *rig) wantMinted(want uint64) {
	r.t.Helper()
	if got := must(r.Client.TokenBalance(r.t.Context(), chain.Block{}, beneficiary)); got != money.New(want) {
		r.t.Fatalf("%v were minted, not %d", got, want)
	}
}

// background runs work until it returns or the test ends.
func (r *rig) background(work func(ctx context.Context) error) (done <-chan error, cancel func()) {
	ctx, cancel := context.WithCancel(r.t.Context())
	result, ended := make(chan error, 1), make(chan struct{})
	go func() {
		defer close(ended)
		result <- work(ctx)
	}()
	r.t.Cleanup(func() { <-ended })
	return result, cancel
}

func (r *rig) startSend(s *chain.Sender, c chain.Call) (done <-chan error, cancel func()) {
	return r.background(func(ctx context.Context) error {
		_, err := s.Send(ctx, c)
		return err
	})
}

// until waits for a condition.
func (r *rig) until(what string, holds func() bool) {
	r.t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			r.t.Fatalf("gave up waiting until %s; the log says:\n%s", what, r.logged.String())
		}
	}
}

// mineUntil makes blocks, each once the client has seen the last, until a condition holds.
func (r *rig) mineUntil(what string, holds func() bool) {
	r.t.Helper()
	r.until(what, func() bool {
		if holds() {
			return true
		}
		r.Mine(1)
		must(r.client.Head(r.t.Context()))
		return false
	})
}

func (r *rig) mineUntilDone(done <-chan error) {
	r.t.Helper()
	r.mineUntil("the call returns", func() bool { return len(done) > 0 })
	if err := <-done; err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) untilLogged(text string) {
	r.t.Helper()
	r.until("the log says "+text, func() bool { return strings.Contains(r.logged.String(), text) })
}

// untilPooled waits until the first account has that many transactions, mined or waiting.
func (r *rig) untilPooled(nonce uint64) {
	r.t.Helper()
	r.until("the transaction reaches the node", func() bool { return r.nonce() == nonce })
}

func (r *rig) nonce() uint64 { return must(r.Client.Nonce(r.t.Context(), r.Senders[0].Address())) }

type logBuffer struct {
	mu   sync.Mutex
	text strings.Builder
}

func (b *logBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}

func (b *logBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("got the error %v, want one that says %q", err, text)
	}
}
