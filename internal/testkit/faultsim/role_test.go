package faultsim

import (
	"context"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/liquidity"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

func hubIn(t *turn.Turn) *hubd.Role       { return t.Role.(*hubd.Role) }
func walletIn(t *turn.Turn) *walletd.Role { return t.Role.(*walletd.Role) }

// newRole gives a party the role that its daemon would.
func (p *party) newRole(t *turn.Turn) (turn.Role, error) {
	p.engine = t.Engine
	if p.isHub() {
		return hubd.NewRole(t, p.disk, hubd.RoleConfig{
			Self: p.id(), Keyring: p.rings[p.index],
			Config: liquidity.Config{
				Settings: p.hubSettings(), Network: p.chain.network, Random: p.stream, Log: zerolog.Nop(),
				Balance: func(context.Context, engine.Cursor) (money.Amount, error) { return p.chain.balance(p.address), nil },
			},
		})
	}
	config := walletd.RoleConfig{
		Network: p.chain.network, Random: p.stream, Log: zerolog.Nop(), MaxPayments: func(int64) {},
		Secret: func(string) [32]byte { return aliasSecret(p.index) },
		ChooseHub: func(_ context.Context, serving roster.List) (roster.Candidate, error) {
			return pick(p.world, serving...), nil
		},
	}
	if p.guarded {
		config.Brief = p.brief
	}
	return walletd.NewRole(t, p.disk, config)
}

func (w *world) hubSettings() home.HubConfig {
	tokens := func(amount money.Amount) home.Tokens { return home.Tokens(amount.Format(decimals)) }
	c := home.DefaultConfig().Hub
	c.FeeBase, c.FeePPM = tokens(fees.Base), fees.Rate
	c.HubFunding, c.ClientFunding = tokens(money.New(hubDeposit)), tokens(money.New(w.clientFunding))
	c.MaxInFlight, c.ClientMaxLocks, c.ClientMaxValue = 64, 16, tokens(money.New(wealth))
	c.DustBelow, c.DustLimit = tokens(w.dust.Below), tokens(w.dust.Limit)
	c.MinUnit, c.MaxUnit = tokens(money.New(unitSize/4)), tokens(money.New(unitSize))
	return c
}
