package hubd

import (
	"cmp"
	"fmt"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/router"
)

// readPolicy converts a hub's settings for its forwarder.
func readPolicy(c home.HubConfig, decimals uint8) (hubrole.Config, error) {
	read := home.Amounts{Decimals: decimals}
	policy := hubrole.Config{
		Fees:   wire.Fees{Base: read.Of(c.FeeBase), Rate: c.FeePPM},
		Limits: hubrole.Limits{InFlight: c.MaxInFlight, ClientLocks: c.ClientMaxLocks, ClientValue: read.Of(c.ClientMaxValue)},
		Router: router.Defaults(decimals),
	}
	policy.Router.MinUnit = read.Of(c.MinUnit)
	policy.Router.MaxUnit = read.Of(c.MaxUnit)
	policy.Router.Paths = c.Paths
	policy.Router.Order = c.QueueOrder
	if err := cmp.Or(read.Err, policy.Router.Check()); err != nil {
		return hubrole.Config{}, fmt.Errorf("the [hub] section of config.toml: %w", err)
	}
	return policy, nil
}
