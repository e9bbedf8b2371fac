package chain

import (
	"context"
	"crypto/rand"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
)

const (
	// ReserveGas is the gas that an account should be able to pay for at any time, at Osaka's prices: enough to
	// dispute a channel, show the scalars of a full lane, claim its locks and settle. Those calls carry reserveBytes.
	ReserveGas   = 40_000_000
	reserveBytes = 128 << 10
	// usualShowGas is what one scalar takes at those prices, with its share of a small transaction.
	usualShowGas = 31_000
	// envelopeBytes is more than a signed transaction has besides its data.
	envelopeBytes = 200
)

// FeeBounds are a chain's limits for the price of a unit of gas, in gwei.
type FeeBounds struct {
	// LeastTip is what its nodes demand.
	LeastTip uint64
	// Most is offered unless the home says otherwise. It is far above what the chain asks when it is busy.
	Most uint64
}

// FeeBounds returns those of the network's chain.
func (n Network) FeeBounds() FeeBounds {
	switch n.ChainID {
	case 137, 80002: // Polygon and Amoy, whose coin is cheap
		return FeeBounds{LeastTip: 25, Most: 50_000}
	case 8453, 84532, 10, 11155420, 42161, 421614: // Base, OP and Arbitrum
		return FeeBounds{Most: 200}
	}
	return FeeBounds{Most: 1000}
}

// Gwei converts to wei.
func Gwei(gwei uint64) *big.Int { return cost(gwei, big.NewInt(params.GWei)) }

// gasPriceOracle is where an OP Stack chain tells its L1 fee, which it takes on top of the gas.
var (
	gasPriceOracle     = common.HexToAddress("0x420000000000000000000000000000000000000F")
	l1FeeBoundSelector = crypto.Keccak256([]byte("getL1FeeUpperBound(uint256)"))[:4:4]
)

// byteFee is the most that a byte of a transaction costs on top of its gas, in wei.
func (c *Client) byteFee(ctx context.Context) *big.Int {
	fee := new(big.Int)
	if c.noL1Fee.Load() {
		return fee
	}
	call := Call{To: &gasPriceOracle, Data: append(l1FeeBoundSelector, common.BigToHash(big.NewInt(reserveBytes)).Bytes()...)}
	answer, err := c.Simulate(hasty(ctx), Block{}, common.Address{}, call)
	if err == nil && len(answer) != common.HashLength || Reverted(err) {
		c.noL1Fee.Store(true)
	}
	if err != nil || len(answer) != common.HashLength {
		return fee
	}
	fee.SetBytes(answer).Add(fee, big.NewInt(reserveBytes-1))
	return fee.Div(fee, big.NewInt(reserveBytes))
}

// showGas is the chain's own estimate for showing a scalar, which is most of what a dispute can cost. Chains differ
// in what new storage costs, and Arbitrum adds its L1 cost to the gas.
func (c *Client) showGas(ctx context.Context) uint64 {
	const samples, day = 10, 24 * 60 * 60
	openings := make([]channelsbind.ScalarsOpening, samples)
	for i := range openings {
		scalar := make([]byte, 31)
		rand.Read(scalar)
		openings[i] = channelsbind.ScalarsOpening{Scalar: new(big.Int).SetBytes(scalar), Expiry: c.Now() + day}
	}
	call := Call{To: &c.network.Channels, Data: channelsbind.NewChannels().PackShow(openings)}
	var estimate hexutil.Uint64
	_ = c.Request(hasty(ctx), &estimate, "eth_estimateGas", call.message(common.Address{}), "latest") // the usual price has to do
	return max(usualShowGas, uint64(estimate)/samples)
}

// reserve is what the dearest dispute costs, in wei.
func reserve(m market, showGas uint64) *big.Int {
	needs := cost(ReserveGas/usualShowGas*showGas, m.going())
	return needs.Add(needs, cost(reserveBytes, m.byteFee))
}

// GasReserve returns an account's gas money, and what the dearest dispute costs today, in wei.
func (c *Client) GasReserve(ctx context.Context, account common.Address) (has, needs *big.Int, err error) {
	return c.GasReserveAnd(ctx, account, 0)
}

// GasReserveAnd is GasReserve for an account that is to spend that much gas first.
func (c *Client) GasReserveAnd(ctx context.Context, account common.Address, gas uint64) (has, needs *big.Int, err error) {
	m, err := c.readMarket(ctx, account)
	if err != nil {
		return nil, nil, err
	}
	needs = reserve(m, c.showGas(ctx))
	return m.balance, needs.Add(needs, cost(gas, m.going())), nil
}

// ShowsAtOnce is how many scalars one transaction can show today. It stays within half a block, and within the
// one coin that geth and bor let it cost, with room for the margin on its gas and for its price to double.
func (s *Sender) ShowsAtOnce(ctx context.Context) (int, error) {
	m, err := s.client.readMarket(ctx, s.address)
	if err != nil {
		return 0, err
	}
	affordable := new(big.Int).Div(big.NewInt(params.Ether), percent(m.going(), 200))
	gas := min(params.MaxTxGas, uint64(s.client.current().head.GasLimit)/2, affordable.Uint64())
	return int(max(1, gas*4/5/s.client.showGas(ctx))), nil
}
