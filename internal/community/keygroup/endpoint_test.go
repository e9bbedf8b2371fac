package keygroup_test

import (
	"errors"
	"testing"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// reconnect gives the hubs the network's present client, from their next start.
func (n *network) reconnect() {
	for i, h := range n.hubs {
		h.config.Client = n.Client
		h.config.Sender = n.Senders[i]
	}
}

func TestAGroupFormsWhereContractsSeeOtherBlockNumbers(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 3)
	n.Join(n.Through(providertest.Habits{Shift: 400_000_000}, 0))
	n.reconnect()
	stepAll(n.hubs...) // joining
	n.Mine(20)
	stepAll(n.hubs...) // dealing
	stepAll(n.hubs...) // checking
	n.expectGroup(1, 2, "hub0", "hub1", "hub2")

	n.Advance(10 * phaseLength)
	n.Mine(20)
	stepAll(n.hubs...)
	for _, h := range n.hubs {
		if _, share, _ := h.Secrets(1); share == nil {
			t.Errorf("%s did not find its share in the old blocks", h.Name)
		}
	}
}

func TestAHubSaysThatItsEndpointLacksTheRoundsPosts(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 2)
	stepAll(n.hubs...)
	n.Prune()
	n.reconnect()
	if err := n.hubs[0].open().Step(t.Context()); !errors.Is(err, chain.ErrEventsMissing) {
		t.Errorf("dealing without the members' keys gave %v", err)
	}
}
