package providertest

import (
	"slices"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// blockParameter is the position of the block number among a method's parameters.
var blockParameter = map[string]int{
	"eth_getBlockByNumber": 0, "eth_getBlockReceipts": 0,
	"eth_call": 1, "eth_estimateGas": 1, "eth_getBalance": 1, "eth_getCode": 1, "eth_getTransactionCount": 1,
}

// unshift gives a request the chain's own block numbers. One from before its first block stands for the first.
func (e *Endpoint) unshift(r *Request) {
	change := func(n uint64) uint64 { return n - min(n, e.habits.Shift) }
	renumber(r.Params, change, "fromBlock", "toBlock")
	if i, takes := blockParameter[r.Method]; takes && i < len(r.Params) {
		if n, ok := number(r.Params[i]); ok {
			r.Params[i] = hexutil.EncodeUint64(change(n))
		}
	}
}

// shift gives a result the endpoint's block numbers.
func (e *Endpoint) shift(r *Request, result any) any {
	change := func(n uint64) uint64 { return n + e.habits.Shift }
	if n, ok := number(result); ok && r.Method == "eth_blockNumber" {
		return hexutil.Uint64(change(n))
	}
	renumber(result, change, "number", "blockNumber")
	if block, _ := result.(map[string]any); r.Method == "eth_getBlockByNumber" && r.Params[0] == "latest" {
		n, _ := number(block["number"])
		e.head.Store(n)
	}
	return result
}

// renumber changes the block numbers in the named fields, anywhere in a JSON value.
func renumber(value any, change func(uint64) uint64, names ...string) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			renumber(item, change, names...)
		}
	case map[string]any:
		for name, field := range value {
			if n, ok := number(field); ok && slices.Contains(names, name) {
				value[name] = hexutil.EncodeUint64(change(n))
			}
			renumber(field, change, names...)
		}
	}
}

// number reads a block's number. It fails for a tag such as "latest".
func number(param any) (uint64, bool) {
	text, _ := param.(string)
	n, err := hexutil.DecodeUint64(text)
	return n, err == nil
}
