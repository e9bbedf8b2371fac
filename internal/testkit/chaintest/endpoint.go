package chaintest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Quirks are how an endpoint differs from a perfect node.
type Quirks struct {
	// Shift is added to every block number that the endpoint shows, while contracts go on seeing the
	// chain's own. On Arbitrum the two differ like that.
	Shift uint64
	// PrunedBefore is the first block, as the endpoint numbers it, whose events it still returns.
	PrunedBefore uint64
	// ChainID, if not 0, is the id that the endpoint claims. Transactions signed for it are refused.
	ChainID uint64
}

// Through returns the network as it is reached through a loopback endpoint with these quirks.
func (e *Env) Through(q Quirks) chain.Network {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := q.relay(w, r, e.Chain.URL); err != nil {
			http.Error(w, err.Error(), http.StatusBadGateway)
		}
	}))
	e.t.Cleanup(server.Close)
	network := e.Client.Network()
	network.RPC = server.URL
	network.ChainID = cmp.Or(q.ChainID, network.ChainID)
	network.StartBlock += q.Shift
	return network
}

// Prune makes Client and Senders use an endpoint that has forgotten every event so far.
func (e *Env) Prune() {
	e.t.Helper()
	head, err := e.Client.Head(e.t.Context())
	e.check(err)
	e.Join(e.Through(Quirks{PrunedBefore: head.Number + 1}))
}

// object is a JSON object: a request, an answer, or a part of one.
type object = map[string]any

func (q Quirks) relay(w io.Writer, r *http.Request, node string) error {
	var requests, answers any
	if err := json.NewDecoder(r.Body).Decode(&requests); err != nil {
		return err
	}
	eachObject(requests, q.editRequest)
	body, err := json.Marshal(requests)
	if err != nil {
		return err
	}
	forwarded, err := http.NewRequestWithContext(r.Context(), http.MethodPost, node, bytes.NewReader(body))
	if err != nil {
		return err
	}
	forwarded.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(forwarded)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if err := json.NewDecoder(response.Body).Decode(&answers); err != nil {
		return err
	}
	eachObject(answers, q.editAnswer)
	if q.ChainID != 0 {
		q.claimChainID(requests, answers)
	}
	return json.NewEncoder(w).Encode(answers)
}

// blockParameter is the position of the block number among a method's parameters.
var blockParameter = map[string]int{
	"eth_getBlockByNumber": 0, "eth_getBlockReceipts": 0,
	"eth_call": 1, "eth_estimateGas": 1, "eth_getBalance": 1, "eth_getCode": 1, "eth_getTransactionCount": 1,
}

func (q Quirks) editRequest(o object) {
	// A block from before the chain's first stands for the first, which has no events.
	unshift := func(n uint64) uint64 { return n - min(n, q.Shift) }
	renumberFields(o, unshift, "fromBlock", "toBlock")
	method, _ := o["method"].(string)
	parameters, _ := o["params"].([]any)
	if i, ok := blockParameter[method]; ok && i < len(parameters) {
		parameters[i] = renumber(parameters[i], unshift)
	}
}

func (q Quirks) editAnswer(o object) {
	renumberFields(o, func(n uint64) uint64 { return n + q.Shift }, "number", "blockNumber")
	if list, ok := o["result"].([]any); ok {
		o["result"] = slices.DeleteFunc(list, q.pruned)
	}
}

func (q Quirks) claimChainID(requests, answers any) {
	asked := map[any]bool{}
	eachObject(requests, func(o object) {
		if o["method"] == "eth_chainId" {
			asked[o["id"]] = true
		}
	})
	eachObject(answers, func(o object) {
		if asked[o["id"]] {
			o["result"] = hexutil.EncodeUint64(q.ChainID)
		}
	})
}

func (q Quirks) pruned(item any) bool {
	event, _ := item.(object)
	number, ok := quantity(event["blockNumber"])
	return ok && number < q.PrunedBefore
}

// eachObject visits every object in a JSON value, the inner ones first.
func eachObject(value any, visit func(object)) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			eachObject(item, visit)
		}
	case object:
		for _, field := range value {
			eachObject(field, visit)
		}
		visit(value)
	}
}

func renumberFields(o object, change func(uint64) uint64, names ...string) {
	for _, name := range names {
		if value, ok := o[name]; ok {
			o[name] = renumber(value, change)
		}
	}
}

// renumber changes a block number, and leaves a tag such as "latest" alone.
func renumber(value any, change func(uint64) uint64) any {
	if number, ok := quantity(value); ok {
		return hexutil.EncodeUint64(change(number))
	}
	return value
}

func quantity(value any) (uint64, bool) {
	text, _ := value.(string)
	number, err := hexutil.DecodeUint64(text)
	return number, err == nil
}
