package coordinator

import (
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/money"
)

const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
)

// DefaultSettings are the Placement contract's settings for a public network whose token has the
// given decimals.
func DefaultSettings(decimals uint8) placementbind.PlacementSettings {
	return placementbind.PlacementSettings{
		Omega:        40_000,
		CostFloor:    10_000,
		MinHubs:      3,
		MinGain:      500,
		Window:       6 * hour,
		ResponseTime: 12 * hour,
		Interval:     7 * day,
		Warmup:       day,
		Patience:     hour,
		ChunkBond:    money.Tokens(100, decimals).Big(),
	}
}

// DevSettings place a network's hubs within seconds. They leave too little time for a dispute to
// be safe for real money.
func DevSettings(decimals uint8) placementbind.PlacementSettings {
	s := DefaultSettings(decimals)
	s.Window, s.ResponseTime, s.Interval, s.Warmup, s.Patience = 3, 30, 10*minute, 0, 15
	s.ChunkBond = money.Tokens(1, decimals).Big()
	return s
}
