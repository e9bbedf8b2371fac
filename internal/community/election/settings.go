package election

import (
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/money"
)

const day = 24 * 60 * 60

// DefaultSettings are what a new community starts with, for a payment token with these decimals.
func DefaultSettings(decimals uint8) electionbind.ElectionSettings {
	return electionbind.ElectionSettings{
		Seats:            16,
		LeastSeated:      3,
		RegionCap:        6,
		ExcellenceWeight: 1000,
		Quorum:           1000,
		Term:             180 * day,
		VotingPeriod:     7 * day,
		Lapse:            14 * day,
		ChannelsPar:      100,
		FundsPar:         money.Tokens(100_000, decimals).Big(),
		CostPar:          money.Tokens(1000, decimals).Big(),
	}
}

// DevSettings let a member vote at any time, and keep a lone ballot from replacing the hubs.
func DevSettings(decimals uint8) electionbind.ElectionSettings {
	s := DefaultSettings(decimals)
	s.RegionCap = 0
	s.Quorum = 6700
	s.Term = 0
	s.VotingPeriod = 15
	s.Lapse = 60 * 60
	s.ChannelsPar = 4
	s.FundsPar = money.Tokens(5000, decimals).Big()
	return s
}
