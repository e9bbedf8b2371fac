package chaintest

import (
	"cmp"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// Through returns the network as it is reached through a provider that keeps its history from a block on.
func (e *Env) Through(habits providertest.Habits, keptFrom uint64) chain.Network {
	endpoint := providertest.New(e.t, e.Chain.URL, habits)
	endpoint.KeptFrom.Store(keptFrom)
	network := e.Client.Network()
	network.RPC = endpoint.URL
	network.ChainID = cmp.Or(habits.ChainID, network.ChainID)
	network.StartBlock += habits.Shift
	return network
}

// Prune makes Client and Senders use an endpoint that has forgotten every event so far, and does not say so.
func (e *Env) Prune() {
	e.t.Helper()
	head, err := e.Client.Head(e.t.Context())
	e.check(err)
	e.Join(e.Through(providertest.Habits{}, head.Number+1))
}
