// Package providertest plays a provider or a pruned node, on loopback, in front of a real chain.
package providertest

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// Endpoint is a JSON-RPC endpoint with a provider's habits.
type Endpoint struct {
	URL string
	// Calls counts the requests, each of a batch by itself.
	Calls atomic.Int64
	// KeptFrom is the first block whose state and events are not pruned.
	KeptFrom atomic.Uint64
	// Fault, if it is set and returns a refusal for a method, answers in the chain's place.
	Fault atomic.Pointer[func(method string) *Refusal]

	habits Habits
	node   *rpc.Client
}

type request struct {
	ID     json.RawMessage
	Method string
	Params []any
}

type reply struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   any             `json:"error,omitempty"`
}

// New serves the chain at url until the test ends.
func New(t testing.TB, url string, habits Habits) *Endpoint {
	t.Helper()
	node, err := rpc.Dial(url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(node.Close)
	e := &Endpoint{habits: habits, node: node}
	server := httptest.NewServer(http.HandlerFunc(e.serve))
	t.Cleanup(server.Close)
	e.URL = server.URL
	return e
}

func (e *Endpoint) serve(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	batch := bytes.HasPrefix(body, []byte("["))
	if !batch {
		body = []byte("[" + string(body) + "]")
	}
	var requests []request
	if json.Unmarshal(body, &requests) != nil || len(requests) == 0 {
		return // the client hung up
	}
	e.Calls.Add(int64(len(requests)))
	replies := make([]reply, len(requests))
	for i := range requests {
		refusal := e.refusal(&requests[i], len(requests))
		switch {
		case refusal == nil:
			replies[i] = e.forward(&requests[i])
		case refusal.Status != 0:
			w.WriteHeader(refusal.Status)
			_ = json.NewEncoder(w).Encode(reply{Version: "2.0", Error: refusal})
			return
		case e.habits.Contagious:
			for j := range requests {
				replies[j] = reply{Version: "2.0", ID: requests[j].ID, Error: refusal}
			}
			write(w, replies, batch)
			return
		default:
			replies[i] = reply{Version: "2.0", ID: requests[i].ID, Error: refusal}
		}
	}
	write(w, replies, batch)
}

func write(w io.Writer, replies []reply, batch bool) {
	if batch {
		_ = json.NewEncoder(w).Encode(replies)
	} else {
		_ = json.NewEncoder(w).Encode(replies[0])
	}
}

func (e *Endpoint) refusal(r *request, batchSize int) *Refusal {
	if fault := e.Fault.Load(); fault != nil {
		if refusal := (*fault)(r.Method); refusal != nil {
			return refusal
		}
	}
	h := &e.habits
	if h.BatchSize > 0 && batchSize > h.BatchSize {
		return &h.LongBatch
	}
	switch r.Method {
	case "eth_call", "eth_getBalance", "eth_getTransactionCount":
		if at, ok := number(r.Params[1]); ok && at < e.KeptFrom.Load() {
			return h.OldState
		}
	case "eth_getLogs":
		filter, _ := r.Params[0].(map[string]any)
		from, _ := number(filter["fromBlock"])
		to, _ := number(filter["toBlock"])
		if h.LogBlocks > 0 && to-from >= h.LogBlocks {
			return &h.LongRange
		} else if from < e.KeptFrom.Load() {
			return h.OldLogs
		}
	}
	return nil
}

func (e *Endpoint) forward(r *request) reply {
	answer := reply{Version: "2.0", ID: r.ID}
	if r.Method == "eth_getLogs" {
		filter, _ := r.Params[0].(map[string]any)
		from, _ := number(filter["fromBlock"])
		from = max(from, e.KeptFrom.Load())
		if to, _ := number(filter["toBlock"]); to < from {
			answer.Result = json.RawMessage("[]")
			return answer
		}
		filter["fromBlock"] = hexutil.EncodeUint64(from)
	}
	if r.Method == "eth_chainId" && e.habits.ChainID != 0 {
		answer.Result, _ = json.Marshal(hexutil.Uint64(e.habits.ChainID))
		return answer
	}
	e.unshift(r)
	var result any
	if err := e.node.Call(&result, r.Method, r.Params...); err == nil {
		renumber(result, func(n uint64) uint64 { return n + e.habits.Shift }, "number", "blockNumber")
		answer.Result, _ = json.Marshal(result)
	} else {
		failure := map[string]any{"code": -32000, "message": err.Error()}
		if coded, ok := errors.AsType[rpc.Error](err); ok {
			failure["code"] = coded.ErrorCode()
		}
		if carrier, ok := errors.AsType[rpc.DataError](err); ok {
			failure["data"] = carrier.ErrorData()
		}
		answer.Error = failure
	}
	return answer
}
