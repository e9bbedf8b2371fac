package chain

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
)

const (
	// idlePolls is how many polls may pass without a block before the queue is broadcast again.
	idlePolls = 10
	// maxMisses is how often a receipt must be missing before its nonce counts as taken by another
	// transaction. A wrong verdict would make the call twice.
	maxMisses = 3
)

// tendUntil looks after the queue, taking turns with others who wait, until done.
func (s *Sender) tendUntil(ctx context.Context, done func() bool) error {
	v, err := s.client.current(), ctx.Err()
	var pause time.Duration
	for ; err == nil; v, err = s.client.next(ctx, v, pause) {
		if err = s.queueing.lock(ctx); err != nil {
			break
		}
		if !done() && (v.head.Hash != s.tended || time.Since(s.tendedAt) > idlePolls*s.client.network.pollInterval()) {
			err = s.tend(ctx)
		}
		finished := done()
		pause = s.pause(v)
		s.queueing.unlock()
		if finished {
			return nil
		} else if err != nil {
			break
		}
	}
	return err
}

// pause is 0 unless every transaction is mined, and only waits to be final.
func (s *Sender) pause(v view) time.Duration {
	if len(s.queue) == 0 || s.queue[len(s.queue)-1].minedBy == 0 {
		return 0
	}
	return s.client.untilFinal(v, s.queue[0].minedBy)
}

// tend ends the transactions that are final, and pushes those that are not mined.
func (s *Sender) tend(ctx context.Context) error {
	if len(s.queue) == 0 {
		return nil
	}
	var (
		v                view
		confirmed, mined hexutil.Uint64
	)
	// Each attempt takes the newest block: after an outage, the endpoint may have pruned the state of the last.
	err := s.client.insist(ctx, func(ctx context.Context) (err error) {
		if v, err = s.client.recent(ctx); err != nil {
			return err
		}
		return s.client.together(ctx,
			request(&confirmed, "eth_getTransactionCount", s.address, v.confirmed.Number),
			request(&mined, "eth_getTransactionCount", s.address, "latest"))
	})
	if err != nil {
		return err
	}
	s.unmined.Store(nil)
	if i := slices.IndexFunc(s.queue, func(p *pending) bool { return p.Tx.Nonce() >= uint64(mined) }); i >= 0 {
		s.unmined.Store(new(s.queue[i].record))
	}
	s.floor = uint64(confirmed)
	for _, p := range slices.Clone(s.queue) {
		if p.Tx.Nonce() >= uint64(mined) {
			p.minedBy = 0
		} else if p.minedBy == 0 {
			p.minedBy = uint64(v.head.Number)
		}
		if p.Tx.Nonce() < uint64(confirmed) {
			if err := s.conclude(ctx, p, v); err != nil {
				return err
			}
		}
	}
	if err := s.push(ctx, v, max(uint64(mined), s.floor)); err != nil {
		return err
	}
	s.tended = v.head.Hash
	s.tendedAt = time.Now()
	return nil
}

// conclude finds out what became of p, whose nonce is used as of the confirmed block.
func (s *Sender) conclude(ctx context.Context, p *pending, v view) error {
	var receipt *types.Receipt
	for _, hash := range slices.Backward(p.Hashes) {
		err := s.client.insist(ctx, func(ctx context.Context) error {
			return s.client.witnessed(ctx, uint64(v.confirmed.Number), new(header), request(&receipt, "eth_getTransactionReceipt", hash))
		})
		if err != nil {
			return err
		} else if receipt != nil {
			break
		}
	}
	if receipt == nil {
		p.misses++
		if p.misses < maxMisses {
			return nil
		}
		s.log.Warn().Str("call", p.Label).Uint64("nonce", p.Tx.Nonce()).Msg("this account is used elsewhere too: another transaction took the nonce")
	} else if receipt.BlockNumber == nil || receipt.BlockNumber.Uint64() > uint64(v.final.Number) {
		return nil
	}
	if err := s.forget(p.Tx.Nonce()); err != nil {
		return err
	}
	p.ended = true
	p.receipt = receipt
	s.queue = slices.DeleteFunc(s.queue, func(other *pending) bool { return other == p })
	return nil
}

// push broadcasts again the transactions from nonce next on, which the node may have dropped, and
// raises their fees where that is due.
func (s *Sender) push(ctx context.Context, v view, next uint64) error {
	waiting := slices.DeleteFunc(slices.Clone(s.queue), func(p *pending) bool { return p.Tx.Nonce() < next })
	head := uint64(v.head.Number)
	stalled := v.head.Hash == s.tended
	if !stalled && !slices.ContainsFunc(waiting, func(p *pending) bool { return p.pricedAt < head }) || len(waiting) == 0 {
		return nil
	}
	m, err := s.client.readMarket(ctx, s.address)
	if err != nil {
		return err
	}
	// A transaction holds up all later ones, so it is as urgent as the most urgent of them.
	mostTips, now := make([]*big.Int, len(waiting)+1), s.client.Now()
	mostTips[len(waiting)] = new(big.Int)
	for i, p := range slices.Backward(waiting) {
		mostTips[i] = bigMax(p.mostTip(m, s.hasteOf(p, now)), mostTips[i+1])
	}
	urgent := mostTips[0].Sign() > 0
	// A nonce that was used elsewhere may have been dropped since, or be stuck at a low price.
	if first := waiting[0]; first.Tx.Nonce() > next && (m.nonce <= next || urgent) {
		s.fillGap(ctx, next, m, urgent)
	}
	for i, p := range waiting {
		var err error
		if offer, due := s.nextOffer(p, m, head-min(head, p.pricedAt), mostTips[i]); due {
			s.log.Info().Str("call", p.Label).Stringer("tip_wei", offer.tip).Stringer("limit_wei", offer.limit).Msg("raising a transaction's fee")
			err = s.publish(ctx, p, &types.DynamicFeeTx{Nonce: p.Tx.Nonce(), To: p.Tx.To(), Data: p.Tx.Data(), Value: p.Tx.Value(), Gas: p.Tx.Gas()}, offer)
		} else {
			err = s.broadcast(ctx, p, p.Tx)
		}
		if err != nil && !errors.Is(err, errNonceBusy) {
			s.log.Warn().Err(err).Str("call", p.Label).Msg("a transaction is stuck")
		}
	}
	return nil
}

// fillGap uses up a nonce that holds up the queue, by sending nothing to the account itself.
func (s *Sender) fillGap(ctx context.Context, nonce uint64, m market, urgent bool) {
	if urgent {
		// Outbid whatever waits there: the queue's own price rises with each block until this does.
		m.tip = bigMax(m.tip, s.queue[len(s.queue)-1].Tx.GasTipCap())
	}
	_, err := s.submit(ctx, Call{To: &s.address, Label: "fill a gap in nonces"}, nonce, params.TxGas, m)
	if err != nil && !errors.Is(err, errNonceBusy) {
		s.log.Warn().Err(err).Uint64("nonce", nonce).Msg("cannot fill a gap in this account's nonces")
	}
}
