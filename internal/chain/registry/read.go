// Package registry reads the roster from the Registry contract, and reports double signatures to it.
package registry

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// ErrUnknown reports that the registry has never had such a candidate.
var ErrUnknown = errors.New("no such candidate")

var contract = registrybind.NewRegistry()

// Read returns the roster at a block, or at the latest if at is zero. It makes one request.
func Read(ctx context.Context, client *chain.Client, at chain.Block) (roster.Roster, error) {
	return readRoster(ctx, client, at, client.Network().Registry)
}

func readRoster(ctx context.Context, client *chain.Client, at chain.Block, address common.Address) (roster.Roster, error) {
	raw, err := chain.Read(ctx, client, at, address, contract.PackRoster(), contract.UnpackRoster)
	if err != nil {
		return roster.Roster{}, fmt.Errorf("reading the roster: %w", err)
	}
	return decode(raw)
}

func decode(raw registrybind.RegistryRoster) (roster.Roster, error) {
	listed := len(raw.Ids) - len(raw.Elected)
	if listed < 0 || len(raw.Records) != len(raw.Ids) || len(raw.Offsets) != len(raw.Serving) {
		return roster.Roster{}, errors.New("the registry's roster is malformed")
	}
	r := roster.Roster{Term: raw.Term, Lineup: raw.Lineup, Placed: raw.Placed}
	for i, id := range raw.Ids {
		if _, seen := r.Candidates.ByID(roster.ID(id)); seen {
			continue
		}
		c, err := newCandidate(roster.ID(id), raw.Records[i], i < listed)
		if err != nil {
			return roster.Roster{}, err
		}
		r.Candidates = append(r.Candidates, c)
	}
	slices.SortFunc(r.Candidates, func(a, b roster.Candidate) int { return cmp.Compare(a.ID, b.ID) })
	for _, c := range r.Candidates {
		if slices.Contains(raw.Elected, uint32(c.ID)) {
			r.Elected = append(r.Elected, c)
		}
		if i := slices.Index(raw.Serving, uint32(c.ID)); i >= 0 {
			c.Offset = raw.Offsets[i]
			r.Serving = append(r.Serving, c)
		}
	}
	return r, nil
}

func newCandidate(id roster.ID, record registrybind.IRegistryCandidate, listed bool) (roster.Candidate, error) {
	stake, stakeErr := money.FromBig(record.Stake)
	cost, costErr := money.FromBig(record.RunningCost)
	if err := errors.Join(stakeErr, costErr); err != nil {
		return roster.Candidate{}, fmt.Errorf("candidate %d: %w", id, err)
	}
	c := roster.Candidate{
		ID:          id,
		Name:        record.Name,
		Owner:       record.Owner,
		Operator:    record.Operator,
		Endpoint:    record.Endpoint,
		LinkKey:     record.LinkKey,
		Region:      string(bytes.TrimRight(record.Region[:], "\x00")),
		RunningCost: cost,
		Stake:       stake,
		Status:      roster.Status(record.Status),
		Listed:      listed,
	}
	if c.Status == roster.Unbonding {
		c.WithdrawableAt = max(record.UnbondsAt, record.HeldUntil)
	}
	return c, nil
}

// Lookup returns the record of any candidate, in the roster or not, or ErrUnknown.
func Lookup(ctx context.Context, client *chain.Client, at chain.Block, id roster.ID) (roster.Candidate, error) {
	address := client.Network().Registry
	record, err := chain.Read(ctx, client, at, address, contract.PackCandidate(uint32(id)), contract.UnpackCandidate)
	if err != nil {
		return roster.Candidate{}, err
	}
	if record.Status == 0 {
		return roster.Candidate{}, ErrUnknown
	}
	listed, err := chain.Read(ctx, client, at, address, contract.PackIsListed(uint32(id)), contract.UnpackIsListed)
	if err != nil {
		return roster.Candidate{}, err
	}
	return newCandidate(id, record, listed)
}

// Of is Lookup for the latest candidate of which key is the owner or an operator key, even a retired one.
func Of(ctx context.Context, client *chain.Client, key common.Address) (roster.Candidate, error) {
	address := client.Network().Registry
	owned, err := chain.Read(ctx, client, chain.Block{}, address, contract.PackIdOfOwner(key), contract.UnpackIdOfOwner)
	if err != nil {
		return roster.Candidate{}, err
	}
	operated, err := chain.Read(ctx, client, chain.Block{}, address, contract.PackIdOf(key), contract.UnpackIdOf)
	if err != nil {
		return roster.Candidate{}, err
	}
	return Lookup(ctx, client, chain.Block{}, roster.ID(max(owned, operated)))
}

// Find is Lookup for a name, in any letter case, or for an address as Of takes it.
func Find(ctx context.Context, client *chain.Client, nameOrAddress string) (c roster.Candidate, err error) {
	// Forty hex digits without "0x" can be a name.
	if len(nameOrAddress) == 2+2*common.AddressLength && common.IsHexAddress(nameOrAddress) {
		c, err = Of(ctx, client, common.HexToAddress(nameOrAddress))
	} else {
		var id uint32
		id, err = chain.Read(ctx, client, chain.Block{}, client.Network().Registry, contract.PackIdOfName(nameOrAddress), contract.UnpackIdOfName)
		if err == nil {
			c, err = Lookup(ctx, client, chain.Block{}, roster.ID(id))
		}
	}
	if errors.Is(err, ErrUnknown) {
		return c, fmt.Errorf("%w: %.90q", err, nameOrAddress)
	}
	return c, err
}

// RosterTopics lists the kinds of event after which the roster may differ: all of the registry, the election and the placement.
func RosterTopics() []common.Hash { return slices.Clone(rosterTopics()) }

var rosterTopics = sync.OnceValue(func() (topics []common.Hash) {
	for _, contract := range []abi.ABI{contract.GetABI(), electionbind.NewElection().GetABI(), placementbind.NewPlacement().GetABI()} {
		for _, event := range contract.Events {
			topics = append(topics, event.ID)
		}
	}
	return topics
})
