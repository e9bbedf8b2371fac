package diagnose

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

const (
	patience = 5 * time.Second
	// paceBlocks is over how many blocks the chain's pace is taken.
	paceBlocks = 16
	// clockSlack is the skew, in seconds, that rounding and a block's travel explain.
	clockSlack = 5
)

func (r *Report) checkChain(ctx context.Context, h *home.Home) {
	client, err := h.Dial(ctx, zerolog.Nop())
	if errors.Is(err, chain.ErrWrongChain) {
		r.failed("chain id", err)
		return
	} else if r.failed("endpoint", err) {
		return
	}
	defer client.Close()
	client.Patience = patience
	network := client.Network()

	head, err := client.Head(ctx)
	if err == nil {
		// Some endpoints answer single calls but neither batches nor log queries.
		_, err = client.Logs(ctx, head.Number, head.Number, []common.Address{network.Channels})
	}
	if r.failed("endpoint", err) {
		return
	}
	r.add("endpoint", OK, "answers, and is at block %d", head.Number)
	r.add("chain id", OK, "%d", network.ChainID)
	earlier, err := client.BlockAt(ctx, min(head.Number, max(head.Number, paceBlocks+1)-paceBlocks))
	if !r.failed("clock", err) {
		pace := (head.Time - min(head.Time, earlier.Time)) / max(1, head.Number-earlier.Number)
		r.checkClock(network, head.Time, pace, time.Now())
		r.checkLimits(ctx, client, h, time.Duration(head.Time-min(head.Time, earlier.Time))*time.Second/time.Duration(max(1, head.Number-earlier.Number)))
	}
	r.checkGasMoney(ctx, client, h)
	if r.checkContracts(ctx, client) {
		r.checkGovernance(ctx, client)
		r.checkPeers(ctx, client, h)
	}
}

// checkConfirmations only warns, since such a network's members need a working node to leave it.
func (r *Report) checkConfirmations(network chain.Network) {
	if err := deploy.CheckConfirmations(network); err != nil && network.ChainID != 0 {
		r.add("confirmations", Warning, "%v: raise \"confirmations\" in the home's network.json", err)
	}
}

// checkClock compares this machine's time with the head's. Pace is the seconds between blocks.
func (r *Report) checkClock(network chain.Network, headTime, pace uint64, now time.Time) {
	const name = "clock"
	age := now.Unix() - int64(headTime)
	switch confirming := (network.Confirmations + 1) * pace; {
	case age < -clockSlack:
		r.add(name, Warning, "the chain is %d s ahead of this machine: set the clock, unless this is a development chain that was advanced", -age)
	case age > int64(max(5*pace+clockSlack, network.SafetyGap/2)):
		r.add(name, Failed, "the latest block is %d s old: the node lags, the chain has stalled, or this machine's clock is ahead", age)
	case age > int64(5*pace+clockSlack):
		r.add(name, Warning, "the latest block is %d s old: the node lags, or this machine's clock is ahead", age)
	case confirming > network.SafetyGap:
		r.add(name, Warning, "confirming a transaction takes about %d s, more than the network's safety gap of %d s", confirming, network.SafetyGap)
	default:
		r.add(name, OK, "agrees with the chain, whose latest block is %d s old", max(age, 0))
	}
}

func (r *Report) checkGasMoney(ctx context.Context, client *chain.Client, h *home.Home) {
	const name = "gas money"
	has, needs, err := client.GasReserve(ctx, h.Address)
	switch {
	case r.failed(name, err):
	case has.Sign() == 0:
		r.add(name, Failed, "%s has none: send it at least %s", h.Address, chain.FormatGasMoney(needs))
	case has.Cmp(needs) < 0:
		r.add(name, Warning, "%s has %s, and should keep %s to defend its channels", h.Address, chain.FormatGasMoney(has), chain.FormatGasMoney(needs))
	default:
		r.add(name, OK, "%s", chain.FormatGasMoney(has))
	}
}

// checkContracts reports whether the network file describes what is on the chain.
func (r *Report) checkContracts(ctx context.Context, client *chain.Client) bool {
	const name = "contracts"
	n := client.Network()
	var missing []string
	for _, contract := range []struct {
		name    string
		address common.Address
	}{
		{"token", n.Token}, {"votes", n.Votes}, {"council", n.Council}, {"registry", n.Registry},
		{"election", n.Election}, {"placement", n.Placement}, {"key_group", n.KeyGroup}, {"channels", n.Channels},
	} {
		if code, err := client.Code(ctx, contract.address); r.failed(name, err) {
			return false
		} else if len(code) == 0 {
			missing = append(missing, contract.name)
		}
	}
	if len(missing) > 0 {
		r.add(name, Failed, "there is no code at the address of %s: the network file is for another chain, or the node is still syncing", strings.Join(missing, ", "))
		return false
	}
	// A token need not state its decimals, but one that does is right.
	if decimals, _, err := client.DescribeToken(ctx, n.Token); err == nil && decimals != n.Decimals {
		r.add(name, Failed, "the token has %d decimals but the network file says %d, so every amount would be misread", decimals, n.Decimals)
		return false
	}
	r.add(name, OK, "all are deployed")
	return true
}
