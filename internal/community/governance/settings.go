package governance

import (
	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/money"
)

const day = 24 * 60 * 60

// DefaultSettings are what a new community starts with, for a payment token with these decimals.
func DefaultSettings(decimals uint8) (registrybind.RegistrySettings, councilbind.CouncilSettings) {
	return registrybind.RegistrySettings{
			MinStake:        money.Tokens(10_000, decimals).Big(),
			UnbondingPeriod: 28 * day,
			ReporterShare:   1000,
		}, councilbind.CouncilSettings{
			VotingPeriod:    7 * day,
			ExecutionWindow: 7 * day,
			Quorum:          3000,
			ProposerShare:   0,
			ReportBond:      money.Tokens(100, decimals).Big(),
		}
}

// DevSettings let a vote and an unbonding pass while someone watches.
func DevSettings(decimals uint8) (registrybind.RegistrySettings, councilbind.CouncilSettings) {
	r, c := DefaultSettings(decimals)
	r.MinStake, r.UnbondingPeriod = money.Tokens(1000, decimals).Big(), 45
	c.VotingPeriod, c.ExecutionWindow, c.ReportBond = 25, 10*60, money.Tokens(10, decimals).Big()
	return r, c
}

// DevSafeguards keep the wait before execution brief, however long the voting period is set.
func DevSafeguards() Safeguards { return Safeguards{"council.execution-delay": 4} }
