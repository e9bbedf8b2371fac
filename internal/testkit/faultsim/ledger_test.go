package faultsim

import (
	"errors"
	"fmt"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// maxTxSize is what geth relays, and envelopeSize what a transaction takes besides its data.
	maxTxSize    = 131_072
	envelopeSize = 150
	// maxTxGas is what a sender may use of the smallest block that a network can be deployed on.
	maxTxGas = 8_000_000 / 100 * 99
)

var (
	token       = testtokenbind.NewTestToken()
	chainConfig = params.MergedTestChainConfig
	rules       = chainConfig.Rules(common.Big1, true, genesisTime)

	errTooLarge = errors.New("no node relays so large a transaction")
)

// ledger is a chain with a block each second, and no accounts beyond what its contracts keep.
type ledger struct {
	network   chain.Network
	state     *state.StateDB
	jumpDests vm.JumpDestCache
	txs       int
	// blocks has the facts of each block. The last one is being built.
	blocks [][]engine.Fact
}

// receipt is how a transaction went.
type receipt struct {
	output []byte
	gas    uint64
	facts  []engine.Fact
	err    error
}

func newLedger(t testing.TB) *ledger {
	t.Helper()
	db, err := state.New(types.EmptyRootHash, state.NewDatabaseForTesting())
	must(t, err)
	l := &ledger{
		state: db, jumpDests: core.NewJumpDestCache(), blocks: make([][]engine.Fact, 1),
		network: chain.Network{ChainID: chainConfig.ChainID.Uint64(), DisputeWindow: disputeWindow, SafetyGap: gap, Decimals: decimals},
	}
	deploy := func(code []byte) common.Address {
		_, address, _, err := l.evm().Create(common.Address{1}, code, vm.NewGasBudget(params.MaxTxGas, 0), new(uint256.Int))
		must(t, err)
		return address
	}
	l.network.Token = deploy(common.FromHex(testtokenbind.TestTokenMetaData.Bin))
	l.network.Channels = deploy(append(common.FromHex(channelsbind.ChannelsMetaData.Bin), channels.Contract.PackConstructor(l.network.Token)...))
	return l
}

// clone starts a run's chain, with all that has been done so far as its first block.
func (l *ledger) clone() *ledger {
	return &ledger{network: l.network, state: l.state.Copy(), jumpDests: l.jumpDests, txs: l.txs, blocks: [][]engine.Fact{l.blocks[0], nil}}
}

func (l *ledger) head() uint64 { return uint64(len(l.blocks) - 2) }
func (l *ledger) mine()        { l.blocks = append(l.blocks, nil) }

// time is that of the block being built.
func (l *ledger) time() chaintime.Time { return genesisTime + chaintime.Time(len(l.blocks)-1) }

func (l *ledger) evm() *vm.EVM {
	evm := vm.NewEVM(vm.BlockContext{
		CanTransfer: core.CanTransfer, Transfer: core.Transfer, Random: &common.Hash{},
		BlockNumber: big.NewInt(int64(len(l.blocks) - 1)), Time: uint64(l.time()),
	}, l.state, chainConfig, vm.Config{})
	evm.SetPrecompiles(precompiles)
	evm.SetJumpDestCache(l.jumpDests)
	return evm
}

// run runs a transaction in the block being built, within the chain's limits.
func (l *ledger) run(from common.Address, call chain.Call) (r receipt) {
	if len(call.Data)+envelopeSize > maxTxSize || call.To == nil && len(call.Data) > params.MaxInitCodeSize {
		return receipt{err: errTooLarge}
	}
	value := new(uint256.Int)
	intrinsic, err := core.IntrinsicGas(call.Data, nil, nil, from, call.To, value, rules)
	if err != nil {
		return receipt{err: err}
	}
	l.txs++
	hash := common.BigToHash(big.NewInt(int64(l.txs)))
	l.state.SetTxContext(hash, l.txs, 0)
	l.state.Prepare(rules, from, common.Address{}, call.To, vm.ActivePrecompiles(rules), nil)
	evm := l.evm()
	defer evm.Release()
	left := vm.NewGasBudget(maxTxGas-intrinsic, 0)
	if call.To == nil {
		r.output, _, left, r.err = evm.Create(from, call.Data, left, value)
	} else {
		r.output, left, r.err = evm.Call(from, *call.To, call.Data, left, value)
	}
	l.state.Finalise(rules)
	r.gas = maxTxGas - left.ExecutionGas
	if errors.Is(r.err, vm.ErrExecutionReverted) {
		r.err = revertError(r.output)
	}
	if r.err != nil {
		return r
	}
	var logs []types.Log
	for _, log := range l.state.GetLogs(hash, 0, common.Hash{}, uint64(l.time())) {
		if log.Address == l.network.Channels {
			logs = append(logs, *log)
		}
	}
	r.facts, r.err = channels.Facts(logs)
	l.blocks[len(l.blocks)-1] = append(l.blocks[len(l.blocks)-1], r.facts...)
	return r
}

// revertError names the contract's error, as a sender does.
func revertError(output []byte) error {
	revert := &chain.RevertError{Data: output}
	if len(output) >= 4 {
		contract := channels.Contract.GetABI()
		if known, err := contract.ErrorByID([4]byte(output)); err == nil {
			revert.Name = known.Name
		}
	}
	return fmt.Errorf("reverted %s%w", revert.Name, revert)
}

// read calls a view of a contract.
func (l *ledger) read(contract common.Address, data []byte) []byte {
	r := l.run(common.Address{1}, chain.Call{To: &contract, Data: data})
	if r.err != nil {
		panic(r.err)
	}
	return r.output
}

func (l *ledger) balance(account common.Address) money.Amount {
	return channels.Amount(new(big.Int).SetBytes(l.read(l.network.Token, token.PackBalanceOf(account))))
}
