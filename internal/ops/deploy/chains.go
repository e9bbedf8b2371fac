package deploy

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/community/governance"
)

// Chain is what deploy knows of a public chain, and picks for it. Times are in seconds.
type Chain struct {
	Name string
	// Testnet is the name of its test network, which is treated alike.
	Testnet       string
	ID, TestnetID uint64

	BlockTime time.Duration
	// ForcedInclusion is how long a rollup's sequencer can keep a transaction out, if that is sent
	// by way of Ethereum. It is 0 for a chain without a sequencer.
	ForcedInclusion uint64

	// Confirmations stays well below 128, as nodes keep the state of no more blocks than that.
	Confirmations            uint64
	SafetyGap, DisputeWindow uint64
}

// chains is the table in docs/community.md. A rollup's gap is its forced inclusion and six hours in
// which to use it. No gap can exceed 33.6 hours, or a path of locks would not fit in maxLockTime.
var chains = []Chain{
	{
		Name: "Ethereum", ID: 1, Testnet: "Sepolia", TestnetID: 11155111, BlockTime: 12 * time.Second,
		Confirmations: 64, SafetyGap: 12 * hour, DisputeWindow: 3 * day,
	},
	{
		Name: "Base", ID: 8453, Testnet: "Base Sepolia", TestnetID: 84532, BlockTime: 2 * time.Second, ForcedInclusion: 12 * hour,
		Confirmations: 60, SafetyGap: 18 * hour, DisputeWindow: 3 * day,
	},
	{
		Name: "OP Mainnet", ID: 10, Testnet: "OP Sepolia", TestnetID: 11155420, BlockTime: 2 * time.Second, ForcedInclusion: 12 * hour,
		Confirmations: 60, SafetyGap: 18 * hour, DisputeWindow: 3 * day,
	},
	{
		Name: "Arbitrum One", ID: 42161, Testnet: "Arbitrum Sepolia", TestnetID: 421614, BlockTime: 250 * time.Millisecond, ForcedInclusion: 24 * hour,
		Confirmations: 40, SafetyGap: 30 * hour, DisputeWindow: 3 * day,
	},
	{
		Name: "Polygon", ID: 137, Testnet: "Amoy", TestnetID: 80002, BlockTime: 2 * time.Second,
		Confirmations: 64, SafetyGap: 12 * hour, DisputeWindow: 3 * day,
	},
	{
		Name: "Gnosis", ID: 100, Testnet: "Chiado", TestnetID: 10200, BlockTime: 5 * time.Second,
		Confirmations: 32, SafetyGap: 12 * hour, DisputeWindow: 3 * day,
	},
}

// KnownChain returns the table's row for a chain id.
func KnownChain(id uint64) (Chain, bool) {
	i := slices.IndexFunc(chains, func(c Chain) bool { return c.ID == id || c.TestnetID == id })
	if i < 0 {
		return Chain{}, false
	}
	return chains[i], true
}

// Suit gives the plan the safety gap and the dispute window of a known chain, and leaves it alone on any other.
func (p *Plan) Suit(chainID uint64) {
	if c, known := KnownChain(chainID); known {
		p.SafetyGap = c.SafetyGap
		p.DisputeWindow = c.DisputeWindow
	}
}

func usualConfirmations(chainID uint64) uint64 {
	if c, known := KnownChain(chainID); known {
		return c.Confirmations
	}
	return defaultConfirmations
}

// Risk is a way in which a deployment falls short of what its chain needs.
type Risk int

// The risks.
const (
	FewConfirmations Risk = iota
	GapBelowConfirming
	GapBelowInclusion
	WindowBelowInclusion
)

// Warning is a risk, and a sentence about it.
type Warning struct {
	Risk Risk
	Text string
}

// Warnings lists where the plan and the confirmations are below the needs of a known chain.
func (p Plan) Warnings(chainID, confirmations uint64) []Warning {
	c, known := KnownChain(chainID)
	if !known {
		return nil
	}
	var warnings []Warning
	warn := func(risk Risk, format string, args ...any) {
		warnings = append(warnings, Warning{risk, fmt.Sprintf(format, args...)})
	}
	name := c.Name
	if chainID == c.TestnetID {
		name = c.Testnet
	}
	// More confirmations than fit in the longest window change no verdict, and could overflow.
	confirming := uint64(math.Ceil(min(float64(confirmations)*c.BlockTime.Seconds(), maxDisputeWindow)))
	// A party sees only what is confirmed, and must then get its answer into a block.
	answering := confirming + c.ForcedInclusion
	text := governance.FormatDuration

	if confirmations < c.Confirmations {
		warn(FewConfirmations, "%s needs %d confirmations: with %d, a reorganisation can more easily undo a deposit", name, c.Confirmations, confirmations)
	}
	if p.SafetyGap/2 <= confirming {
		warn(GapBelowConfirming, "confirming takes about %s on %s, and hubs refuse payments unless that is under half the safety gap of %s",
			text(confirming), name, text(p.SafetyGap))
	}
	if c.ForcedInclusion > 0 && p.SafetyGap <= answering {
		warn(GapBelowInclusion, "the sequencer of %s can hold a transaction back for %s, so with a safety gap of %s a hub can lose a payment that it forwarded; the usual gap is %s",
			name, text(c.ForcedInclusion), text(p.SafetyGap), text(c.SafetyGap))
	}
	if p.DisputeWindow <= answering {
		warn(WindowBelowInclusion, "answering a forced close can take %s on %s, so with a dispute window of %s a stale state can win; the usual window is %s",
			text(answering), name, text(p.DisputeWindow), text(c.DisputeWindow))
	}
	return warnings
}
