package trial

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/ethclient/simulated"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"
)

// batchSize is how many transactions are offered to the node at once, well within its pool.
const batchSize = 500

type account struct {
	key     *ecdsa.PrivateKey
	address common.Address
	nonce   uint64
}

type transaction struct {
	from *account
	to   *common.Address // nil deploys
	data []byte
	gas  uint64
}

type blockReader interface {
	BlockReceipts(context.Context, rpc.BlockNumberOrHash) ([]*types.Receipt, error)
}

// Chain is an embedded chain, reachable only from this process, that holds one election after another.
type Chain struct {
	progress func(format string, args ...any)
	backend  *simulated.Backend
	blocks   blockReader
	accounts []*account
}

// Start returns a chain for elections of up to this many ballots.
func Start(ballots int) (*Chain, error) {
	c := &Chain{progress: func(string, ...any) {}}
	funds := types.GenesisAlloc{}
	for range max(ballots, maxCandidates) {
		key, err := crypto.GenerateKey()
		if err != nil {
			return nil, err
		}
		a := &account{key: key, address: crypto.PubkeyToAddress(key.PublicKey)}
		c.accounts = append(c.accounts, a)
		funds[a.address] = types.Account{Balance: new(big.Int).Lsh(big.NewInt(params.Ether), 32)}
	}
	c.backend = simulated.NewBackend(funds, simulated.WithBlockGasLimit(500_000_000), withOsakaRules)
	var ok bool
	c.blocks, ok = c.backend.Client().(blockReader)
	if !ok {
		return nil, errors.Join(errors.New("the embedded chain does not serve a block's receipts"), c.Close())
	}
	return c, nil
}

// withOsakaRules prices gas as Ethereum does today. go-ethereum's own development chain turns on a
// future fork, in which a new storage slot costs five times as much.
func withOsakaRules(_ *node.Config, config *ethconfig.Config) {
	rules := *config.Genesis.Config
	rules.BogotaTime = nil
	config.Genesis.Config = &rules
}

// Close stops the chain.
func (c *Chain) Close() error { return c.backend.Close() }

// mine runs the transactions, and fails if one does. They run in order if they all come from one
// account, or each from its own; otherwise the pool can hold some back for a block.
func (c *Chain) mine(ctx context.Context, transactions ...transaction) ([]*types.Receipt, error) {
	var receipts []*types.Receipt
	for batch := range slices.Chunk(transactions, batchSize) {
		if err := c.offer(ctx, batch); err != nil {
			return nil, err
		}
		// A block can be sealed before the batch is all in.
		for want := len(receipts) + len(batch); len(receipts) < want; {
			mined, err := c.blocks.BlockReceipts(ctx, rpc.BlockNumberOrHashWithHash(c.backend.Commit(), false))
			if err != nil {
				return nil, err
			}
			receipts = append(receipts, mined...)
		}
	}
	for i, receipt := range receipts {
		if receipt.Status != types.ReceiptStatusSuccessful {
			return nil, fmt.Errorf("transaction %d of %d failed after using %d gas", i+1, len(receipts), receipt.GasUsed)
		}
	}
	return receipts, nil
}

// offer gives each transaction a lower tip than the one before, which fixes their order in a block.
func (c *Chain) offer(ctx context.Context, batch []transaction) error {
	signer := types.LatestSigner(params.AllDevChainProtocolChanges)
	for i, t := range batch {
		tx, err := types.SignNewTx(t.from.key, signer, &types.DynamicFeeTx{
			Nonce: t.from.nonce, To: t.to, Data: t.data, Gas: t.gas,
			GasTipCap: big.NewInt(params.GWei - int64(i)), GasFeeCap: big.NewInt(50 * params.GWei),
		})
		if err != nil {
			return err
		}
		if err := c.backend.Client().SendTransaction(ctx, tx); err != nil {
			return err
		}
		t.from.nonce++
	}
	return nil
}
