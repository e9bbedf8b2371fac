// Package providertest plays a provider or a pruned node, on loopback, in front of a real chain.
package providertest

import (
	"bytes"
	"cmp"
	"encoding/json"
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
	// KeptFrom is the first block whose state and events are not pruned, unless its habits prune more.
	KeptFrom atomic.Uint64
	// Tip, unless it is 0, is the one that it suggests, in wei.
	Tip atomic.Uint64
	// Fault, if it is set and returns a refusal for a request, answers in the chain's place.
	Fault atomic.Pointer[func(Request) *Refusal]

	habits Habits
	node   *rpc.Client
	// asked counts the requests that Busy may answer, and head is the latest block that was shown.
	asked, head atomic.Uint64
}

// Request is one JSON-RPC request.
type Request struct {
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
	var requests []Request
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
		case e.habits.Contagious:
			for j := range requests {
				replies[j] = reply{Version: "2.0", ID: requests[j].ID, Error: refusal}
			}
			w.WriteHeader(cmp.Or(refusal.Status, http.StatusOK))
			write(w, replies, batch)
			return
		case refusal.Status != 0:
			w.WriteHeader(refusal.Status)
			_ = json.NewEncoder(w).Encode(reply{Version: "2.0", Error: refusal})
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

func (e *Endpoint) forward(r *Request) reply {
	answer := reply{Version: "2.0", ID: r.ID}
	if r.Method == "eth_getLogs" {
		from, to := r.blocks()
		from = max(from, e.keptFrom())
		if to < from {
			answer.Result = json.RawMessage("[]")
			return answer
		}
		r.Filter()["fromBlock"] = hexutil.EncodeUint64(from)
	}
	if r.Method == "eth_chainId" && e.habits.ChainID != 0 {
		answer.Result, _ = json.Marshal(hexutil.Uint64(e.habits.ChainID))
		return answer
	}
	if tip := e.Tip.Load(); r.Method == "eth_maxPriorityFeePerGas" && tip != 0 {
		answer.Result, _ = json.Marshal(hexutil.Uint64(tip))
		return answer
	}
	if e.habits.NoMempool && r.Method == "eth_getTransactionCount" && r.Params[1] == "pending" {
		r.Params[1] = "latest"
	}
	e.unshift(r)
	var result any
	if err := e.node.Call(&result, r.Method, r.Params...); err != nil {
		answer.Error = e.habits.reword(err)
		return answer
	}
	answer.Result, _ = json.Marshal(e.shift(r, result))
	return answer
}
