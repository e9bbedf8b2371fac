package roster

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

// ErrUnknown reports that the registry has never had such a candidate.
var ErrUnknown = errors.New("no such candidate")

var registry = registrybind.NewRegistry()

// Read returns the roster at a block, or at the latest if at is zero. It makes one request.
func Read(ctx context.Context, client *chain.Client, at chain.Block) (Roster, error) {
	raw, err := chain.Read(ctx, client, at, client.Network().Registry, registry.PackRoster(), registry.UnpackRoster)
	if err != nil {
		return Roster{}, fmt.Errorf("reading the roster: %w", err)
	}
	return decode(raw)
}

func decode(raw registrybind.RegistryRoster) (Roster, error) {
	listed := len(raw.Ids) - len(raw.Elected)
	if listed < 0 || len(raw.Records) != len(raw.Ids) || len(raw.Offsets) != len(raw.Serving) {
		return Roster{}, errors.New("the registry's roster is malformed")
	}
	r := Roster{Term: raw.Term, Lineup: raw.Lineup, Placed: raw.Placed}
	for i, id := range raw.Ids {
		if _, seen := r.Candidates.ByID(ID(id)); seen {
			continue
		}
		c, err := newCandidate(ID(id), raw.Records[i], i < listed)
		if err != nil {
			return Roster{}, err
		}
		r.Candidates = append(r.Candidates, c)
	}
	slices.SortFunc(r.Candidates, func(a, b Candidate) int { return cmp.Compare(a.ID, b.ID) })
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

func newCandidate(id ID, record registrybind.IRegistryCandidate, listed bool) (Candidate, error) {
	stake, stakeErr := money.FromBig(record.Stake)
	cost, costErr := money.FromBig(record.RunningCost)
	if err := errors.Join(stakeErr, costErr); err != nil {
		return Candidate{}, fmt.Errorf("candidate %d: %w", id, err)
	}
	c := Candidate{
		ID:          id,
		Name:        record.Name,
		Owner:       record.Owner,
		Operator:    record.Operator,
		Endpoint:    record.Endpoint,
		LinkKey:     record.LinkKey,
		Region:      string(bytes.TrimRight(record.Region[:], "\x00")),
		RunningCost: cost,
		Stake:       stake,
		Status:      Status(record.Status),
		Listed:      listed,
	}
	if c.Status == Unbonding {
		c.WithdrawableAt = max(record.UnbondsAt, record.HeldUntil)
	}
	return c, nil
}

// Lookup returns the record of any candidate, in the roster or not, or ErrUnknown.
func Lookup(ctx context.Context, client *chain.Client, at chain.Block, id ID) (Candidate, error) {
	address := client.Network().Registry
	record, err := chain.Read(ctx, client, at, address, registry.PackCandidate(uint32(id)), registry.UnpackCandidate)
	if err != nil {
		return Candidate{}, err
	}
	if record.Status == 0 {
		return Candidate{}, ErrUnknown
	}
	listed, err := chain.Read(ctx, client, at, address, registry.PackIsListed(uint32(id)), registry.UnpackIsListed)
	if err != nil {
		return Candidate{}, err
	}
	return newCandidate(id, record, listed)
}

// Of is Lookup for the latest candidate of which key is the owner or an operator key, even a retired one.
func Of(ctx context.Context, client *chain.Client, key common.Address) (Candidate, error) {
	address := client.Network().Registry
	owned, err := chain.Read(ctx, client, chain.Block{}, address, registry.PackIdOfOwner(key), registry.UnpackIdOfOwner)
	if err != nil {
		return Candidate{}, err
	}
	operated, err := chain.Read(ctx, client, chain.Block{}, address, registry.PackIdOf(key), registry.UnpackIdOf)
	if err != nil {
		return Candidate{}, err
	}
	return Lookup(ctx, client, chain.Block{}, ID(max(owned, operated)))
}

// Find is Lookup for a name, in any letter case, or for an address as Of takes it.
func Find(ctx context.Context, client *chain.Client, nameOrAddress string) (c Candidate, err error) {
	// Forty hex digits without "0x" can be a name.
	if len(nameOrAddress) == 2+2*common.AddressLength && common.IsHexAddress(nameOrAddress) {
		c, err = Of(ctx, client, common.HexToAddress(nameOrAddress))
	} else {
		var id uint32
		id, err = chain.Read(ctx, client, chain.Block{}, client.Network().Registry, registry.PackIdOfName(nameOrAddress), registry.UnpackIdOfName)
		if err == nil {
			c, err = Lookup(ctx, client, chain.Block{}, ID(id))
		}
	}
	if errors.Is(err, ErrUnknown) {
		return c, fmt.Errorf("%w: %.90q (`splicerctl election candidates` lists them)", err, nameOrAddress)
	}
	return c, err
}
