package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
)

const (
	// patientBlocks is how long a transaction that is not urgent waits between raises.
	patientBlocks = 3
	// patientTipFactor bounds such a transaction's tip, as a multiple of the going one.
	patientTipFactor = 4
	warnInterval     = 10 * time.Minute
)

// ErrNoGasMoney reports an account that cannot pay for a transaction.
var ErrNoGasMoney = errors.New("too little gas money")

// price is an offer for a unit of gas: limit covers the base fee and the tip.
type price struct{ tip, limit *big.Int }

// market is what pricing a transaction needs to know.
type market struct {
	baseFee, tip, byteFee, balance *big.Int
	nonce                          uint64 // the account's next, counting transactions that wait
}

func (m market) going() *big.Int { return new(big.Int).Add(m.baseFee, m.tip) }

// limitFor leaves room for the base fee to double, which takes six full blocks.
func (m market) limitFor(tip *big.Int) *big.Int {
	return new(big.Int).Add(percent(m.baseFee, 200), tip)
}

func (c *Client) readMarket(ctx context.Context, account common.Address) (market, error) {
	var (
		tip, balance hexutil.Big
		nonce        hexutil.Uint64
	)
	v, err := c.recent(ctx)
	if err != nil {
		return market{}, err
	}
	err = c.insist(ctx, func(ctx context.Context) error {
		return c.together(ctx,
			request(&tip, "eth_maxPriorityFeePerGas"),
			request(&balance, "eth_getBalance", account, "latest"),
			request(&nonce, "eth_getTransactionCount", account, "pending"))
	})
	if err != nil {
		return market{}, err
	}
	return market{
		baseFee: v.head.BaseFee.ToInt(), tip: bigMax(tip.ToInt(), big.NewInt(1), Gwei(c.network.FeeBounds().LeastTip)), byteFee: c.byteFee(ctx),
		balance: balance.ToInt(), nonce: uint64(nonce),
	}, nil
}

// besideGas is what a transaction takes from its account apart from its gas.
func (m market) besideGas(value *big.Int, data []byte) *big.Int {
	return new(big.Int).Add(value, cost(uint64(len(data)+envelopeBytes), m.byteFee))
}

func (s *Sender) firstOffer(m market, gas uint64, besideGas *big.Int) (price, error) {
	if needs := new(big.Int).Add(cost(gas, bigMin(m.going(), s.MaxGasPrice)), besideGas); m.balance.Cmp(needs) < 0 {
		return price{}, fmt.Errorf("%w: %s has %s and needs %s", ErrNoGasMoney, s.address, FormatGasMoney(m.balance), FormatGasMoney(needs))
	}
	if m.baseFee.Cmp(s.MaxGasPrice) > 0 {
		s.log.Warn().Stringer("base_fee_wei", m.baseFee).Msg("gas costs more than max_gas_price_gwei allows, so a transaction has to wait")
	}
	// A few random wei keep two processes that make the same call from making the same transaction.
	limit := new(big.Int).Add(m.limitFor(m.tip), big.NewInt(rand.Int64N(1<<16)))
	return s.affordable(price{tip: m.tip, limit: limit}, m, gas, besideGas), nil
}

// haste is how often a transaction's tip may double, beyond the going one. It is 0 for one that is not urgent.
type haste uint

const (
	// An urgent transaction's haste grows evenly with the time that it has used, to mostTimedHaste at its
	// deadline, and is unbounded in the last eighth of its time.
	leastHaste     haste = 3
	mostTimedHaste haste = 12
	fullHaste      haste = 64
)

// hasteOf is above 0 once p has used a quarter of its time, or has under half a safety gap left. It goes by
// time and not by blocks, or an endpoint that swallows a transaction would soon drive its tip to the limit.
func (s *Sender) hasteOf(p *pending, now uint64) haste {
	if now > p.Deadline {
		return 0
	}
	left, used := p.Deadline-now, now-min(now, p.Started)
	switch {
	case left <= used/7:
		return fullHaste
	case left <= 3*used || left <= s.client.network.SafetyGap/2:
		return max(leastHaste, haste(uint64(mostTimedHaste)*used/(used+left)))
	}
	return 0
}

// mostTip is the tip from which an urgent transaction's doubles no more. Beyond the first doublings, it must not
// cost more than it is worth. It is 0 for one that is not urgent.
func (p *pending) mostTip(m market, h haste) *big.Int {
	if h == 0 {
		return new(big.Int)
	}
	fair := bigMax(m.tip, percent(m.baseFee, 5))
	timed := new(big.Int).Lsh(fair, uint(h))
	if p.worth == 0 {
		return timed
	}
	worth := cost(p.worth, bigMax(m.going(), Gwei(1)))
	worth.Div(worth, new(big.Int).SetUint64(2*p.Tx.Gas()))
	return bigMin(timed, bigMax(worth, new(big.Int).Lsh(fair, uint(leastHaste))))
}

// nextOffer returns a higher price for p, which has waited some blocks at its last, if one is due.
func (s *Sender) nextOffer(p *pending, m market, waited uint64, mostTip *big.Int) (price, bool) {
	urgent := mostTip.Sign() > 0
	old := price{tip: p.Tx.GasTipCap(), limit: p.Tx.GasFeeCap()}
	var tip *big.Int
	switch {
	case old.tip.Cmp(mostTip) < 0 && waited >= 1:
		tip = bigMax(percent(old.tip, 200), percent(m.tip, 200), percent(m.baseFee, 10))
	case urgent && waited >= 1 && old.limit.Cmp(m.going()) < 0:
		tip = percent(old.tip, 125)
	case waited >= patientBlocks && (old.limit.Cmp(m.going()) < 0 || old.tip.Cmp(percent(m.tip, 100*patientTipFactor)) < 0):
		tip = bigMax(percent(old.tip, 125), m.tip)
	default:
		return price{}, false
	}
	// Nodes take a replacement only if both of its numbers are a tenth higher.
	least := price{tip: percent(old.tip, 111), limit: percent(old.limit, 111)}
	offer := s.affordable(price{tip: tip, limit: bigMax(m.limitFor(tip), least.limit)}, m, p.Tx.Gas(), m.besideGas(p.Tx.Value(), p.Tx.Data()))
	possible := offer.tip.Cmp(least.tip) >= 0 && offer.limit.Cmp(least.limit) >= 0
	if urgent && !possible && !p.capped {
		p.capped = true
		s.log.Error().Str("call", p.Label).Uint64("deadline", p.Deadline).
			Msg("a transaction may miss its deadline: gas money or max_gas_price_gwei allows no higher fee")
	}
	return offer, possible
}

// affordable lowers an offer to what the operator allows, the account can pay, and the endpoint is likely to take.
func (s *Sender) affordable(offer price, m market, gas uint64, besideGas *big.Int) price {
	most := new(big.Int).Sub(m.balance, besideGas)
	limit := bigMin(offer.limit, bigMin(s.MaxGasPrice, most.Div(most, new(big.Int).SetUint64(gas))))
	// By default geth and bor refuse a transaction that could cost more than one coin. Where even the going
	// price is above that, only an endpoint without the cap can help.
	if capped := new(big.Int).SetUint64(params.Ether / gas); capped.Cmp(m.going()) >= 0 {
		limit = bigMin(limit, capped)
	}
	return price{tip: bigMin(offer.tip, limit), limit: limit}
}

// ReadGasMoney brings GasMoney and GasPrice up to date.
func (s *Sender) ReadGasMoney(ctx context.Context) error {
	m, err := s.client.readMarket(ctx, s.address)
	if err == nil {
		s.showGas.Store(s.client.showGas(ctx))
		err = s.queueing.lock(ctx)
	}
	if err != nil {
		return err
	}
	defer s.queueing.unlock()
	s.warnIfLow(m)
	return nil
}

// GasMoney returns the account's gas money in wei, as Run last saw it, or nil before that.
func (s *Sender) GasMoney() *big.Int { return s.gasMoney.Load() }

// GasPrice returns the going price of gas in wei, as Run last saw it, or nil before that.
func (s *Sender) GasPrice() *big.Int { return s.gasPrice.Load() }

func (s *Sender) warnIfLow(m market) {
	s.gasMoney.Store(m.balance)
	s.gasPrice.Store(m.going())
	if needs := reserve(m, max(usualShowGas, s.showGas.Load())); m.balance.Cmp(needs) < 0 && time.Since(s.warnedLow) > warnInterval {
		s.warnedLow = time.Now()
		s.log.Warn().Stringer("account", s.address).Str("has", FormatGasMoney(m.balance)).Str("should_have", FormatGasMoney(needs)).
			Msg("gas money is running low; without it this account cannot defend its channels")
	}
}

func cost(gas uint64, price *big.Int) *big.Int {
	return new(big.Int).Mul(new(big.Int).SetUint64(gas), price)
}

// percent returns that share of n, rounded up so that raising a tiny number changes it.
func percent(n *big.Int, share int64) *big.Int {
	scaled := new(big.Int).Mul(n, big.NewInt(share))
	return scaled.Div(scaled.Add(scaled, big.NewInt(99)), big.NewInt(100))
}

func bigMin(a, b *big.Int) *big.Int {
	if b.Cmp(a) < 0 {
		return b
	}
	return a
}

func bigMax(most *big.Int, others ...*big.Int) *big.Int {
	for _, n := range others {
		if n.Cmp(most) > 0 {
			most = n
		}
	}
	return most
}
