package registry

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// successorPause is how long a daemon waits before it looks for a successor again.
const successorPause = time.Hour

var errUnfit = errors.New("is not a council round this network's channels")

// NamingCall is what a council must send to the network's votes token to name its successor: it delegates to it.
// No other state can be written by the first council and read by anyone. The zero address names none.
func NamingCall(successor common.Address) []byte {
	return membersbind.NewMembers().PackDelegate(successor)
}

// Successor returns the governance that the network's council has named to follow it, or nil. Naming moves
// nobody. Without a successor it makes one request.
func Successor(ctx context.Context, client *chain.Client) (*chain.Governance, error) {
	n := client.Network()
	named, err := readAddress(ctx, client, n.Votes, membersbind.NewMembers().PackDelegates(n.Council))
	if err != nil || named == (common.Address{}) || named == n.Council {
		return nil, err
	}
	g, err := ReadGovernance(ctx, client, named)
	if errors.Is(err, errUnfit) { // a council that holds votes may delegate them like anyone
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return &g, nil
}

// ReadGovernance finds the contracts that go with a council, and checks that they name each other, the
// network's channels and its token.
func ReadGovernance(ctx context.Context, client *chain.Client, address common.Address) (chain.Governance, error) {
	var failure error
	ask := func(of common.Address, getter []byte) common.Address {
		if failure != nil || of == (common.Address{}) {
			return common.Address{}
		}
		var answer common.Address
		answer, failure = readAddress(ctx, client, of, getter)
		return answer
	}
	g := chain.Governance{Council: address, Votes: ask(address, council.PackVOTES()), Registry: ask(address, council.PackREGISTRY())}
	g.Election = ask(g.Registry, contract.PackELECTION())
	g.Placement = ask(g.Registry, contract.PackPLACEMENT())
	g.KeyGroup = ask(g.Registry, contract.PackKEYGROUP())
	n := client.Network()
	fits := ask(g.Registry, contract.PackCHANNELS()) == n.Channels && ask(g.Registry, contract.PackTOKEN()) == n.Token
	for _, governed := range []common.Address{g.Registry, g.Election, g.Placement, g.KeyGroup} {
		fits = fits && ask(governed, contract.PackCOUNCIL()) == address
	}
	if !fits {
		return g, cmp.Or(failure, fmt.Errorf("%s %w", address, errUnfit))
	}
	return g, nil
}

// readAddress gives zero if there is no such getter, and an error only if the endpoint fails.
func readAddress(ctx context.Context, client *chain.Client, of common.Address, getter []byte) (common.Address, error) {
	answer, err := client.Simulate(ctx, chain.Block{}, common.Address{}, chain.Call{To: &of, Data: getter})
	if chain.Reverted(err) || err == nil && len(answer) != common.HashLength {
		return common.Address{}, nil
	}
	return common.BytesToAddress(answer), err
}

// ReadUnder is Read for the latest roster of other governance.
func ReadUnder(ctx context.Context, client *chain.Client, g chain.Governance) (roster.Roster, error) {
	return readRoster(ctx, client, chain.Block{}, g.Registry)
}

// ServingUnderSuccessor lists the hubs of the successor, if one is named, but for those that the present
// registry has slashed.
func ServingUnderSuccessor(ctx context.Context, client *chain.Client) (roster.List, error) {
	g, err := Successor(ctx, client)
	if g == nil {
		return nil, err
	}
	r, err := ReadUnder(ctx, client, *g)
	if err != nil {
		return nil, err
	}
	var hubs roster.List
	for _, hub := range r.Serving {
		slashed, err := operatorSlashed(ctx, client, hub.Operator)
		if err != nil {
			return nil, err
		}
		if !slashed {
			hubs = append(hubs, hub)
		}
	}
	return hubs, nil
}

// operatorSlashed does not go through Of, which would answer with a clean candidate that the key has come to own.
func operatorSlashed(ctx context.Context, client *chain.Client, operator common.Address) (bool, error) {
	id, err := chain.Read(ctx, client, chain.Block{}, client.Network().Registry, contract.PackIdOf(operator), contract.UnpackIdOf)
	if err != nil || id == 0 {
		return false, err
	}
	c, err := Lookup(ctx, client, chain.Block{}, roster.ID(id))
	return c.Status == roster.Slashed, err
}

// AnnounceSuccessor says in a daemon's log when a successor is named, until ctx ends.
func AnnounceSuccessor(ctx context.Context, client *chain.Client, log zerolog.Logger) error {
	var told common.Address
	for tick := time.Tick(successorPause); ; {
		// A failure is the follower's to report.
		if g, _ := Successor(ctx, client); g != nil && g.Council != told {
			told = g.Council
			log.Warn().Stringer("council", g.Council).Msg("the members have named new governance; this node stays until its owner runs `splicerctl network move`")
		}
		select {
		case <-tick:
		case <-ctx.Done():
			return nil
		}
	}
}
