package providertest

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"
)

// refusal is nil for a request that goes on to the chain.
func (e *Endpoint) refusal(r *Request, batchSize int) *Refusal {
	if fault := e.Fault.Load(); fault != nil {
		if refusal := (*fault)(*r); refusal != nil {
			return refusal
		}
	}
	h := &e.habits
	if h.BatchSize > 0 && batchSize > h.BatchSize {
		return &h.LongBatch
	}
	if asked := e.asked.Add(1); len(h.Busy) > 0 && asked%busyEvery == 0 {
		return &h.Busy[asked/busyEvery%uint64(len(h.Busy))]
	}
	switch r.Method {
	case "eth_call", "eth_getBalance", "eth_getTransactionCount":
		if r.Block() < e.keptFrom() {
			return h.OldState
		}
	case "eth_getLogs":
		from, to := r.blocks()
		if h.LogBlocks > 0 && to-from >= h.LogBlocks {
			return &h.LongRange
		} else if from < e.keptFrom() {
			return h.OldLogs
		}
	case "eth_sendRawTransaction":
		if h.CapsFees {
			return capped(r)
		}
	}
	return nil
}

func (e *Endpoint) keptFrom() uint64 {
	if head := e.head.Load(); e.habits.Keeps > 0 && head > e.habits.Keeps {
		return max(e.KeptFrom.Load(), head-e.habits.Keeps)
	}
	return e.KeptFrom.Load()
}

// Block is the number of the block whose state is asked for, or a very large one for the latest.
func (r Request) Block() uint64 {
	if at, ok := number(r.Params[1]); ok {
		return at
	}
	return math.MaxInt64
}

// Filter is the first parameter of a log query or a call.
func (r Request) Filter() map[string]any {
	filter, _ := r.Params[0].(map[string]any)
	return filter
}

func (r Request) blocks() (from, to uint64) {
	from, _ = number(r.Filter()["fromBlock"])
	to, _ = number(r.Filter()["toBlock"])
	return from, to
}

// Transaction is the one that the request broadcasts, or nil.
func (r Request) Transaction() *types.Transaction {
	tx := new(types.Transaction)
	if r.Method != "eth_sendRawTransaction" || tx.UnmarshalBinary(common.FromHex(fmt.Sprint(r.Params[0]))) != nil {
		return nil
	}
	return tx
}

func capped(r *Request) *Refusal {
	const mostBytes = 128 << 10
	switch tx := r.Transaction(); {
	case tx == nil:
	case tx.Size() > mostBytes:
		return &Refusal{Code: -32000, Message: "oversized data"}
	case new(big.Int).Sub(tx.Cost(), tx.Value()).Cmp(big.NewInt(params.Ether)) > 0:
		return &Refusal{Code: -32000, Message: "tx fee exceeds the configured cap (1.00 ether)"}
	}
	return nil
}

// reword gives the node's error as the provider would.
func (h *Habits) reword(err error) Refusal {
	refusal := Refusal{Code: -32000, Message: err.Error()}
	if coded, ok := errors.AsType[rpc.Error](err); ok {
		refusal.Code = coded.ErrorCode()
	}
	if carrier, ok := errors.AsType[rpc.DataError](err); ok {
		refusal.Data = carrier.ErrorData()
	}
	if h.OldReverts && strings.Contains(refusal.Message, "execution reverted") {
		data, _ := refusal.Data.(string)
		return Refusal{Code: -32015, Message: "VM execution error.", Data: "Reverted 0x" + strings.TrimPrefix(data, "0x")}
	}
	for usual, own := range h.Words {
		if strings.Contains(strings.ToLower(err.Error()), usual) {
			refusal.Message = own
		}
	}
	return refusal
}
