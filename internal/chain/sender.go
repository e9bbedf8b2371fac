package chain

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// maxReruns bounds how often a call that was mined and ran out of gas is paid for again.
	maxReruns = 2
	// upkeep is how often Run checks the gas money, but it leaves a minute at least.
	upkeep = Pace(15 * time.Minute)
)

// Call is something to have the chain do.
type Call struct {
	To    *common.Address // nil deploys Data
	Data  []byte
	Value *big.Int
	// Takes is how much of the network's token the call takes from its sender, through Taker or, if that is
	// nil, through To. Send approves that first.
	Takes money.Amount
	Taker *common.Address
	// Label names the operation in errors, logs and gas reports.
	Label string
	// Deadline is the chain time by which the call must be mined, if any. Fees rise steeply as it
	// nears. The sender does not give up when it passes: the contract decides what is too late.
	Deadline uint64
	// Worth, unless it is 0, bounds that rise. It is the gas that the money at stake would buy when gas is dear.
	Worth uint64
	// Gas is the gas limit. If it is zero, the call is first tried, and not sent if it would fail.
	Gas uint64
}

func (c Call) message(from common.Address) map[string]any {
	message := map[string]any{"from": from, "to": c.To, "data": hexutil.Bytes(c.Data)}
	if c.Value != nil {
		message["value"] = (*hexutil.Big)(c.Value)
	}
	return message
}

// Sender sends one account's transactions. It is safe for concurrent use, and survives the account
// being used elsewhere. Set its fields before it is shared.
type Sender struct {
	// OnGas, if set, is told what each successful call used.
	OnGas func(label string, gas uint64)
	// MaxGasPrice is the most that is ever offered for a unit of gas, in wei.
	MaxGasPrice *big.Int
	// LeastApproval has the spenders that are allowed more than a call needs, so that later ones need no approval.
	LeastApproval map[common.Address]money.Amount

	client  *Client
	key     *ecdsa.PrivateKey
	address common.Address
	signer  types.Signer
	store   kv.Store
	log     zerolog.Logger

	approving patientLock // guards promised, and is held until an approval is confirmed
	promised  map[common.Address]*promises
	gasMoney  atomic.Pointer[big.Int]
	gasPrice  atomic.Pointer[big.Int]
	showGas   atomic.Uint64
	refused   atomic.Pointer[failedStart] // of the last call, if it could not be sent
	unmined   atomic.Pointer[record]      // the first of the queue that waits for a block

	queueing  patientLock // guards the fields below, and is held across requests
	queue     []*pending  // by nonce
	floor     uint64      // nonces below it are known to be used
	tended    common.Hash
	tendedAt  time.Time
	warnedLow time.Time
}

// NewSender returns a sender for key's account. With a store, each transaction is synced to it
// before it is broadcast, and those that an earlier run left unfinished are taken up again.
func NewSender(c *Client, key *ecdsa.PrivateKey, st kv.Store, log zerolog.Logger) (*Sender, error) {
	s := &Sender{
		MaxGasPrice: Gwei(c.network.FeeBounds().Most),
		client:      c,
		key:         key,
		address:     crypto.PubkeyToAddress(key.PublicKey),
		signer:      types.LatestSignerForChainID(new(big.Int).SetUint64(c.network.ChainID)),
		store:       st,
		log:         log,
		approving:   make(patientLock, 1),
		promised:    map[common.Address]*promises{},
		queueing:    make(patientLock, 1),
	}
	if err := s.load(); err != nil {
		return nil, err
	}
	return s, nil
}

// Address returns the account that the sender sends from.
func (s *Sender) Address() common.Address { return s.address }

// Client returns the client that the sender sends through.
func (s *Sender) Client() *Client { return s.client }

// Send gets the call mined, and returns its receipt once it is confirmed. A refusal by the contract
// is a *RevertError, and usually costs nothing.
//
// If ctx ends or the process dies first, the transaction may still be mined. While it is
// unconfirmed, sending the same call again waits for it and makes no second one.
func (s *Sender) Send(ctx context.Context, call Call) (*types.Receipt, error) {
	if s.key != nil && !call.Takes.IsZero() {
		return s.spend(ctx, call)
	}
	receipts, err := s.SendAll(ctx, call)
	if err != nil {
		return nil, err
	}
	return receipts[0], nil
}

// SendAll is Send for several calls that take no tokens, which it broadcasts in order without waiting in between. A
// call that depends on an earlier one must state its Gas. After an error, some may have been mined.
func (s *Sender) SendAll(ctx context.Context, calls ...Call) ([]*types.Receipt, error) {
	if s.key == nil {
		return nil, s.leave(ctx, calls...)
	}
	started := make([]*pending, 0, len(calls))
	for _, call := range calls {
		p, err := s.start(ctx, call)
		s.remember(ctx, call, err)
		if err != nil {
			abandon(started...)
			return nil, labelled(call, err)
		}
		started = append(started, p)
	}
	receipts := make([]*types.Receipt, len(calls))
	for i, call := range calls {
		var err error
		if receipts[i], err = s.finish(ctx, call, started[i]); err != nil {
			abandon(started[i+1:]...)
			return nil, labelled(call, err)
		}
	}
	return receipts, nil
}

// abandon leaves transactions for a later Send of the same call to adopt.
func abandon(started ...*pending) {
	for _, p := range started {
		p.awaited.Store(false)
	}
}

func labelled(call Call, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", cmp.Or(call.Label, "transaction"), err)
}

// finish waits for p, and sends the call anew if p lost its nonce or was only short of gas.
func (s *Sender) finish(ctx context.Context, call Call, p *pending) (*types.Receipt, error) {
	for reruns := 0; ; {
		if err := s.tendUntil(ctx, func() bool { return p.ended }); err != nil {
			abandon(p)
			return nil, fmt.Errorf("a transaction was sent and may yet be mined: %w", err)
		}
		if p.receipt != nil {
			if p.receipt.Status == types.ReceiptStatusSuccessful {
				if s.OnGas != nil {
					s.OnGas(call.Label, p.receipt.GasUsed)
				}
				return p.receipt, nil
			}
			// A receipt gives no reason. The same call in the state that it left does, unless the
			// trouble was that calls ahead of it in the block made it dearer.
			at := Block{Number: p.receipt.BlockNumber.Uint64()}
			if _, err := s.client.Simulate(ctx, at, s.address, call); err != nil {
				return nil, fmt.Errorf("%w (transaction %s failed)", err, p.receipt.TxHash)
			}
			reruns++
			if call.Gas != 0 || reruns > maxReruns {
				return nil, fmt.Errorf("transaction %s failed after using %d of its %d gas", p.receipt.TxHash, p.receipt.GasUsed, p.Tx.Gas())
			}
		}
		again, err := s.start(ctx, call)
		if err != nil {
			return nil, err
		}
		p = again
	}
}

// Run is a daemon's upkeep, until ctx ends: it sees through the transactions that nobody waits for,
// such as those from before a restart, and warns when gas money runs low.
func (s *Sender) Run(ctx context.Context) error {
	pause := max(time.Minute, s.client.network.Pause(upkeep))
	var checked time.Time
	for ctx.Err() == nil {
		v := s.client.current()
		round, cancel := context.WithTimeout(ctx, pause)
		var err error
		if time.Since(checked) >= pause {
			checked = time.Now()
			err = s.ReadGasMoney(round)
		}
		err = errors.Join(err, s.tendUntil(round, func() bool { return len(s.queue) == 0 }))
		if err == nil {
			// Whoever sends polls too, so no transaction stays unnoticed for long.
			_, err = s.client.next(round, v, pause)
		}
		if err != nil && round.Err() == nil {
			s.log.Warn().Err(err).Msg("cannot look after this account's transactions")
			<-round.Done()
		}
		cancel()
	}
	return ctx.Err()
}

// patientLock is a mutex whose waiters can give up.
type patientLock chan struct{}

func (l patientLock) lock(ctx context.Context) error {
	select {
	case l <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (l patientLock) unlock() { <-l }
