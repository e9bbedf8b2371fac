package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
)

// errNonceBusy reports that another transaction with the nonce waits to be mined.
var errNonceBusy = errors.New("the account has another transaction waiting under this nonce")

// start gives the call a place in the queue and broadcasts it.
func (s *Sender) start(ctx context.Context, call Call) (*pending, error) {
	if p, err := s.adopt(ctx, call); p != nil || err != nil {
		return p, err
	}
	gas, err := s.gasLimit(ctx, call)
	if err != nil {
		return nil, err
	}
	if err := s.queueing.lock(ctx); err != nil {
		return nil, err
	}
	defer s.queueing.unlock()
	for least := s.floor; ; {
		m, err := s.client.readMarket(ctx, s.address)
		if err != nil {
			return nil, err
		}
		nonce := max(least, m.nonce)
		if len(s.queue) > 0 {
			nonce = max(nonce, s.queue[len(s.queue)-1].Tx.Nonce()+1)
		}
		p, err := s.submit(ctx, call, nonce, gas, m)
		if !errors.Is(err, errNonceBusy) {
			if err == nil {
				p.awaited.Store(true)
			}
			return p, err
		}
		least = nonce + 1
	}
}

// adopt returns the unconfirmed transaction for the same call that nobody waits for, if any.
func (s *Sender) adopt(ctx context.Context, call Call) (*pending, error) {
	if err := s.queueing.lock(ctx); err != nil {
		return nil, err
	}
	defer s.queueing.unlock()
	orphan := func(p *pending) bool { return !p.awaited.Load() && p.carries(call) }
	if !slices.ContainsFunc(s.queue, orphan) {
		return nil, nil
	}
	// One that is confirmed already is part of the state in which the caller chose to send.
	err := s.tend(ctx)
	i := slices.IndexFunc(s.queue, orphan)
	if err != nil || i < 0 {
		return nil, err
	}
	s.queue[i].awaited.Store(true)
	s.queue[i].Deadline = call.Deadline
	s.queue[i].worth = call.Worth
	return s.queue[i], nil
}

// gasLimit adds a margin to the estimate, because the state may change before the call is mined.
func (s *Sender) gasLimit(ctx context.Context, call Call) (uint64, error) {
	if call.Gas != 0 {
		return call.Gas, nil
	}
	var estimate hexutil.Uint64
	ask := func(ctx context.Context) error {
		// A node that lacks the calls confirmed so far might refuse this one for want of them.
		confirmed := uint64(s.client.current().confirmed.Number)
		return s.client.witnessed(ctx, confirmed, new(header), request(&estimate, "eth_estimateGas", call.message(s.address), "latest"))
	}
	err := s.client.trial(ctx, func() error { return s.client.retry(ctx, ask, transient) })
	if answered(err) && mentions(err, noGasMoneyPhrases...) {
		return 0, fmt.Errorf("%w: %s cannot pay for this transaction", ErrNoGasMoney, s.address)
	} else if err != nil {
		return 0, err
	}
	gas := uint64(estimate)
	if gas == params.TxGas {
		return gas, nil
	}
	ceiling := min(params.MaxTxGas, uint64(s.client.current().head.GasLimit)/100*99)
	return max(gas, min(gas+gas/4+50_000, ceiling)), nil
}

// submit signs, stores and broadcasts a new transaction, and forgets it if the node refuses it.
func (s *Sender) submit(ctx context.Context, call Call, nonce, gas uint64, m market) (*pending, error) {
	value := new(big.Int)
	if call.Value != nil {
		value = call.Value
	}
	offer, err := s.firstOffer(m, gas, m.besideGas(value, call.Data))
	if err != nil {
		return nil, err
	}
	s.warnIfLow(m)
	p := &pending{record: record{Version: recordVersion, Label: call.Label, Deadline: call.Deadline, Started: s.client.Now()}, worth: call.Worth}
	err = s.publish(ctx, p, &types.DynamicFeeTx{Nonce: nonce, To: call.To, Data: call.Data, Value: value, Gas: gas}, offer)
	if err != nil && len(p.Hashes) > 0 { // it was stored
		err = errors.Join(err, s.forget(nonce))
	}
	if err != nil {
		return nil, err
	}
	at, _ := slices.BinarySearchFunc(s.queue, nonce, func(p *pending, nonce uint64) int { return int(p.Tx.Nonce() - nonce) })
	s.queue = slices.Insert(s.queue, at, p)
	return p, nil
}

// publish makes the transaction, at the offered price, p's latest version: first in the store, and
// only then on the network.
func (s *Sender) publish(ctx context.Context, p *pending, unsigned *types.DynamicFeeTx, offer price) error {
	unsigned.GasTipCap = offer.tip
	unsigned.GasFeeCap = offer.limit
	tx, err := types.SignNewTx(s.key, s.signer, unsigned)
	if err != nil {
		return err
	}
	next := p.record
	next.Tx = tx
	if !slices.Contains(next.Hashes, tx.Hash()) {
		next.Hashes = append(slices.Clone(next.Hashes), tx.Hash())
	}
	if err := s.save(next); err != nil {
		return err
	}
	p.Hashes = next.Hashes
	p.pricedAt = uint64(s.client.current().head.Number)
	if err := s.broadcast(ctx, p, tx); err != nil {
		return err
	}
	p.Tx = tx
	s.log.Debug().Str("call", p.Label).Uint64("nonce", tx.Nonce()).Stringer("hash", tx.Hash()).Msg("sent a transaction")
	return nil
}

// broadcast offers tx, a version of p, to the node once. It fails only if the node surely refused it: where that is
// unknown, or the refusal may pass, tend finds out and offers it again.
func (s *Sender) broadcast(ctx context.Context, p *pending, tx *types.Transaction) error {
	raw, err := tx.MarshalBinary()
	if err != nil {
		return err
	}
	err = s.client.once(ctx, func(ctx context.Context) error {
		return s.client.conn.Load().rpc.CallContext(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(raw))
	})
	switch {
	case err == nil:
	case mentions(err, nonceBusyPhrases...):
		return errNonceBusy
	case mentions(err, noGasMoneyPhrases...):
		return fmt.Errorf("%w: %s cannot pay for this transaction and those before it", ErrNoGasMoney, s.address)
	case !transient(err) && !mentions(err, offerAgainPhrases...):
		return fmt.Errorf("the endpoint refused the transaction: %s", printable(err.Error()))
	}
	// Only now, since a transaction that was refused is forgotten, and must not be mined after all.
	if p.Deadline != 0 {
		s.client.spread(raw)
	}
	return nil
}
