package hubd

import (
	"fmt"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// policy is a hub's configuration, in the token's smallest unit.
type policy struct {
	fees    wire.Fees
	limits  hubrole.Limits
	router  router.Config
	funding funding
}

// dustsWorthGas turns what is worth a claim into what is well worth a forced close, which takes six times the gas.
const dustsWorthGas = 50

func readPolicy(c home.HubConfig, decimals uint8) (p policy, err error) {
	amount := func(t home.Tokens) money.Amount {
		a, problem := t.Amount(decimals)
		if problem != nil {
			err = problem
		}
		return a
	}
	p.fees = wire.Fees{Base: amount(c.FeeBase), Rate: c.FeePPM}
	p.limits = hubrole.Limits{
		InFlight: c.MaxInFlight, ClientLocks: c.ClientMaxLocks, ClientValue: amount(c.ClientMaxValue),
	}
	p.funding = funding{
		hub: amount(c.HubFunding), client: amount(c.ClientFunding), clientDeposit: amount(c.ClientMinDeposit),
		budget: amount(c.Budget), reserve: amount(c.Reserve), rebalance: c.Rebalance,
		worthGas: times(amount(c.DustBelow), dustsWorthGas),
	}
	p.router = router.Defaults(decimals)
	p.router.MinUnit, p.router.MaxUnit, p.router.Paths, p.router.Order = amount(c.MinUnit), amount(c.MaxUnit), c.Paths, c.QueueOrder
	if err == nil {
		err = p.router.Check()
	}
	if err != nil {
		return policy{}, fmt.Errorf("the [hub] section of config.toml: %w", err)
	}
	return p, nil
}
