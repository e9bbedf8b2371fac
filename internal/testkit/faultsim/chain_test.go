package faultsim

import (
	"maps"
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
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

var (
	token       = testtokenbind.NewTestToken()
	chainConfig = params.MergedTestChainConfig
	rules       = chainConfig.Rules(common.Big1, true, genesisTime)
	jumpDests   = core.NewJumpDestCache()
	ecrecover   = common.Address{19: 1}
	precompiles = func() vm.PrecompiledContracts {
		all := maps.Clone(vm.ActivePrecompiledContracts(rules))
		all[ecrecover] = plainRecovery{all[ecrecover]}
		return all
	}()
)

// plainKeys "signs" by writing the digest and the signer's address.
type plainKeys common.Address

func (k plainKeys) Address() common.Address { return common.Address(k) }

func (k plainKeys) Sign(digest common.Hash) (s channel.Signature) {
	copy(s[:], digest[:])
	copy(s[44:], k[:])
	s[64] = 1
	return s
}

func (plainKeys) Verify(digest common.Hash, s channel.Signature, signer common.Address) bool {
	return s == plainKeys(signer).Sign(digest)
}

// plainRecovery reads those signatures, whose v is 28. The contract checks scalars with 27, for real.
type plainRecovery struct{ vm.PrecompiledContract }

func (p plainRecovery) Run(input []byte) ([]byte, error) {
	switch {
	case input[63] != 28:
		return p.PrecompiledContract.Run(input)
	case common.Hash(input[:32]) == common.Hash(input[64:96]):
		return common.CopyBytes(input[96:128]), nil
	}
	return nil, nil
}

// ledger is a chain with a block each second, and no accounts beyond what its contracts keep.
type ledger struct {
	network chain.Network
	state   *state.StateDB
	txs     int
	// blocks has the facts of each block. The last one is being built.
	blocks [][]engine.Fact
}

func newLedger(t testing.TB) *ledger {
	t.Helper()
	db, err := state.New(types.EmptyRootHash, state.NewDatabaseForTesting())
	if err != nil {
		t.Fatal(err)
	}
	l := &ledger{state: db, blocks: make([][]engine.Fact, 1), network: chain.Network{ChainID: chainConfig.ChainID.Uint64(), DisputeWindow: disputeWindow}}
	deploy := func(code []byte) common.Address {
		_, address, _, err := l.evm().Create(common.Address{1}, code, vm.NewGasBudget(params.MaxTxGas, 0), new(uint256.Int))
		if err != nil {
			t.Fatal(err)
		}
		return address
	}
	l.network.Token = deploy(common.FromHex(testtokenbind.TestTokenMetaData.Bin))
	l.network.Channels = deploy(append(common.FromHex(channelsbind.ChannelsMetaData.Bin), channels.Contract.PackConstructor(l.network.Token)...))
	return l
}

func (l *ledger) clone() *ledger {
	return &ledger{network: l.network, state: l.state.Copy(), txs: l.txs, blocks: [][]engine.Fact{l.blocks[0], nil}}
}

func (l *ledger) head() uint64 { return uint64(len(l.blocks) - 2) }
func (l *ledger) mine()        { l.blocks = append(l.blocks, nil) }

func (l *ledger) evm() *vm.EVM {
	number := uint64(len(l.blocks) - 1)
	evm := vm.NewEVM(vm.BlockContext{
		CanTransfer: core.CanTransfer, Transfer: core.Transfer, Random: &common.Hash{},
		BlockNumber: new(big.Int).SetUint64(number), Time: genesisTime + number,
	}, l.state, chainConfig, vm.Config{})
	evm.SetPrecompiles(precompiles)
	evm.SetJumpDestCache(jumpDests)
	return evm
}

// call runs a transaction in the block being built.
func (l *ledger) call(from, to common.Address, data []byte) ([]byte, error) {
	l.txs++
	hash := common.BigToHash(big.NewInt(int64(l.txs)))
	l.state.SetTxContext(hash, l.txs, 0)
	l.state.Prepare(rules, from, common.Address{}, &to, nil, nil)
	evm := l.evm()
	defer evm.Release()
	out, _, err := evm.Call(from, to, data, vm.NewGasBudget(params.MaxTxGas, 0), new(uint256.Int))
	if err != nil {
		return nil, err
	}
	var logs []types.Log
	for _, log := range l.state.GetLogs(hash, 0, common.Hash{}, evm.Context.Time) {
		if log.Address == l.network.Channels {
			logs = append(logs, *log)
		}
	}
	facts, err := channels.Facts(logs)
	l.blocks[len(l.blocks)-1] = append(l.blocks[len(l.blocks)-1], facts...)
	return out, err
}

func (l *ledger) balance(account common.Address) money.Amount {
	out, err := l.call(account, l.network.Token, token.PackBalanceOf(account))
	if err != nil {
		panic(err)
	}
	return channels.Amount(new(big.Int).SetBytes(out))
}

func (l *ledger) pack(chore channel.Chore) chain.Call {
	call, err := channels.Call(l.network, chore)
	if err != nil {
		panic(err)
	}
	return call
}
