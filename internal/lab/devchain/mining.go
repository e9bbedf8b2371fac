package devchain

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/miner"
	"github.com/ethereum/go-ethereum/params"
)

var errStopped = errors.New("the chain has stopped")

// watchPool drains the pool's announcements apart from mining, which waits for the pool.
func (e *embedded) watchPool() {
	arrivals := make(chan core.NewTxsEvent, 16)
	subscription := e.backend.TxPool().SubscribeTransactions(arrivals, false)
	defer subscription.Unsubscribe()
	for {
		e.nudge()
		select {
		case <-arrivals:
		case <-e.quit:
			return
		}
	}
}

func (e *embedded) nudge() {
	select {
	case e.wanted <- struct{}{}:
	default:
	}
}

func (e *embedded) keepMining(period time.Duration) {
	for ticks := time.Tick(period); ; {
		var err error
		select {
		case <-e.quit:
			return
		case <-ticks:
			err = e.mine(nil, false)
		case <-e.wanted:
			if e.instant.Load() {
				err = e.mine(nil, true)
			}
		}
		if err != nil {
			// Users then see an outage, rather than wait for blocks that never come.
			_ = e.server.Close()
			return
		}
	}
}

// mine adds a block with the transactions that wait, unless there are none and ifNeeded is set.
func (e *embedded) mine(withdrawals types.Withdrawals, ifNeeded bool) error {
	e.mining.Lock()
	defer e.mining.Unlock()
	return e.mineLocked(withdrawals, ifNeeded)
}

func (e *embedded) mineLocked(withdrawals types.Withdrawals, ifNeeded bool) error {
	if e.closed {
		return errStopped
	}
	if err := e.backend.TxPool().Sync(); err != nil {
		return err
	}
	if waiting, _ := e.backend.TxPool().Stats(); ifNeeded && waiting == 0 {
		return nil
	}
	blocks := e.backend.BlockChain()
	parent, now := blocks.CurrentBlock(), time.Now().Unix()
	args := &miner.BuildPayloadArgs{
		Parent:      parent.Hash(),
		Timestamp:   max(parent.Time+1, uint64(now+e.ahead)),
		Withdrawals: withdrawals,
		BeaconRoot:  new(common.Hash),
	}
	_, _ = rand.Read(args.Random[:]) // it never fails
	block, _, err := e.backend.Miner().BuildTestingPayload(args, nil, false, nil)
	if err != nil {
		return fmt.Errorf("building a block: %w", err)
	}
	if len(block.Transactions()) > 0 {
		e.nudge() // more may wait than the block held
	} else if ifNeeded {
		return nil
	}
	if _, err := blocks.InsertBlockWithoutSetHead(context.Background(), block, false); err != nil {
		return fmt.Errorf("adding a block: %w", err)
	}
	if _, err := blocks.SetCanonical(block); err != nil {
		return fmt.Errorf("adding a block: %w", err)
	}
	// geth buffers its writes. To the nodes that saw them, blocks lost to a kill are a deep reorganisation.
	if err := e.backend.ChainDb().SyncKeyValue(); err != nil {
		return fmt.Errorf("saving a block: %w", err)
	}
	e.ahead = int64(args.Timestamp) - now
	// The pool must know the new balances before anyone who saw this block sends to it.
	return e.backend.TxPool().Sync()
}

type web3API struct{}

func (web3API) ClientVersion() string { return embeddedVersion }

// evmAPI has the two controls that anvil has under the same names.
type evmAPI struct{ e *embedded }

func (api evmAPI) Mine() error { return api.e.mine(nil, false) }

func (api evmAPI) IncreaseTime(seconds uint32) {
	api.e.mining.Lock()
	defer api.e.mining.Unlock()
	api.e.ahead += int64(seconds)
}

type splicerAPI struct{ e *embedded }

// Fund pays by withdrawals from the beacon chain, which need no account to pay from.
func (api splicerAPI) Fund(accounts []common.Address) error {
	withdrawals := make(types.Withdrawals, len(accounts))
	for i, account := range accounts {
		withdrawals[i] = &types.Withdrawal{Address: account, Amount: fundEther * params.Ether / params.GWei}
	}
	return api.e.mine(withdrawals, false)
}

func (api splicerAPI) Reorg(depth uint64) error {
	e := api.e
	e.mining.Lock()
	defer e.mining.Unlock()
	blocks := e.backend.BlockChain()
	head := blocks.CurrentBlock().Number.Uint64()
	if e.closed {
		return errStopped
	} else if depth > head {
		return fmt.Errorf("the chain has only %d blocks", head)
	}
	if _, err := blocks.SetCanonical(blocks.GetBlockByNumber(head - depth)); err != nil {
		return err
	}
	e.backend.TxPool().Clear()
	for range depth {
		if err := e.mineLocked(nil, false); err != nil {
			return err
		}
	}
	return nil
}
