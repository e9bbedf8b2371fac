package home

import (
	"cmp"

	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/router"
)

// HubConfig is a hub's policy.
type HubConfig struct {
	Dashboard string `toml:"dashboard" comment:"A host:port on which anyone may see the dashboard, /metrics and /healthz, such as \":9747\".\nIts figures are late and rounded. The admin address has exact ones. Single clients show only there, and only with the admin token."`

	FeeBase Tokens `toml:"fee_base" comment:"What a client pays for each payment, in tokens, besides fee_ppm."`
	FeePPM  uint32 `toml:"fee_ppm" comment:"What a client pays in millionths of the amount. Transit hubs are paid out of it."`

	HubFunding       Tokens `toml:"hub_funding" comment:"What the hub puts into its channel to each other hub at first. With rebalance, it adds what the traffic needs."`
	ClientFunding    Tokens `toml:"client_funding" comment:"What it puts into a new client's channel, and so what that client can receive,\nbut no more than ten times the client's own deposit."`
	ClientMinDeposit Tokens `toml:"client_min_deposit" comment:"A client is funded only while it holds this much, or has lately paid or been paid as much.\nAt 0, anyone who pays the gas to open a channel gets all of client_funding."`
	Budget           Tokens `toml:"budget" comment:"The hub deposits nothing that would take its own money in all channels above this.\nA fifth of it, or of the hub's tokens if they are fewer, is kept for channels to other hubs."`
	Reserve          Tokens `toml:"reserve" comment:"What it leaves on chain, for the bonds of placement and reports."`
	Rebalance        bool   `toml:"rebalance" comment:"Whether to top channels up ahead of demand, and to take back what is not used.\nIf false, each channel is only funded for its opening."`

	MaxInFlight    int    `toml:"max_in_flight" comment:"How many payments and transit units the hub holds at once. It refuses more."`
	ClientMaxLocks int    `toml:"client_max_locks" comment:"How many payments a client may be sending, and how many units may wait for it to accept."`
	ClientMaxValue Tokens `toml:"client_max_value" comment:"The same limits by value. Neither applies to a client's only payment."`
	DustBelow      Tokens `toml:"dust_below" comment:"A lock below this is not worth the gas of a claim, nor is 50 times this worth a withdrawal or a forced close."`
	DustLimit      Tokens `toml:"dust_limit" comment:"The most that such locks may add up to in one channel."`

	KeyScope   kmg.Scope       `toml:"key_scope" comment:"epoch, or unit to have the key group issue a key for each unit, which is far slower."`
	MinUnit    Tokens          `toml:"min_unit" comment:"Payments are split into units of at least this size."`
	MaxUnit    Tokens          `toml:"max_unit" comment:"And of at most this size, unless that would make more than 64."`
	Paths      router.PathType `toml:"paths" comment:"How paths are chosen: current, ksp, heuristic, edw or eds."`
	QueueOrder router.Order    `toml:"queue_order" comment:"Which waiting unit goes first: lifo, fifo, spf or edf."`
}

func defaultHubConfig() HubConfig {
	routing := router.Defaults(0)
	return HubConfig{
		FeeBase: "0", FeePPM: 3000,
		HubFunding: "5000", ClientFunding: "1000", ClientMinDeposit: "1", Budget: "1000000", Reserve: "5000", Rebalance: true,
		MaxInFlight: 4096, ClientMaxLocks: 256, ClientMaxValue: "5000", DustBelow: defaultDustBelow, DustLimit: defaultDustLimit,
		MinUnit: Tokens(routing.MinUnit.String()), MaxUnit: Tokens(routing.MaxUnit.String()),
		Paths: routing.Paths, QueueOrder: routing.Order,
	}
}

func (c HubConfig) check() error {
	return cmp.Or(
		require(c.Dashboard == "" || isHostPort(c.Dashboard), "hub.dashboard", "must be empty or host:port, such as :9747"),
		c.FeeBase.check("hub.fee_base"),
		require(c.FeePPM <= 1_000_000, "hub.fee_ppm", "must be at most 1000000"),
		c.HubFunding.check("hub.hub_funding"),
		c.ClientFunding.check("hub.client_funding"),
		c.ClientMinDeposit.check("hub.client_min_deposit"),
		c.Budget.check("hub.budget"),
		c.Reserve.check("hub.reserve"),
		require(c.MaxInFlight > 0, "hub.max_in_flight", "must be above 0"),
		require(c.ClientMaxLocks > 0, "hub.client_max_locks", "must be above 0"),
		c.ClientMaxValue.check("hub.client_max_value"),
		c.DustBelow.check("hub.dust_below"),
		c.DustLimit.check("hub.dust_limit"),
		c.MinUnit.check("hub.min_unit"),
		c.MaxUnit.check("hub.max_unit"),
	)
}
