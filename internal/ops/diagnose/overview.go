package diagnose

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// Phase is how far a network is from carrying payments, or that it does.
type Phase string

// The phases, in the order of a network's life.
const (
	// Nominating is while there is no hub, and nobody stands.
	Nominating Phase = "nominating"
	// Electing is while there is no hub, and candidates await ballots or their count.
	Electing Phase = "electing"
	// FormingKeys is while the hubs have no key group of their own.
	FormingKeys Phase = "forming the key group"
	// Placing is while payments flow through all the elected, until a placement is final.
	Placing Phase = "placing hubs"
	Running Phase = "running"
)

// Overview is the network as one party sees it.
type Overview struct {
	Block    chain.Block
	Roster   roster.Roster
	Election election.State
	KeyGroup keygroup.Status
	Pool     money.Amount
	Revision registry.Revision
	// Successor is the governance that the members have named to follow this one, or nil.
	Successor *chain.Governance
	// Open are the proposals that await votes, execution or the settling of a bond.
	Open []Motion

	Account  common.Address
	IsHub    bool
	Tokens   money.Amount
	Credit   money.Amount
	GasMoney *big.Int
	Weight   governance.Weight
	Say      election.Say
	// Candidate is the one that Account owns or operates, or nil.
	Candidate *roster.Candidate
	// HubChannels counts the unsettled channels of its hub, or of Account if that is a hub's key.
	HubChannels uint32
	Underway    governance.Underway
}

// Motion is an open proposal, and whether the party has yet to vote on it.
type Motion struct {
	governance.Proposal
	CanVote bool `json:"can_vote"`
}

// ReadOverview gathers the overview for an account. IsHub says that the account is a hub's operator key.
func ReadOverview(ctx context.Context, client *chain.Client, account common.Address, isHub bool) (Overview, error) {
	o := Overview{Account: account, IsHub: isHub}
	var err error
	if o.Block, err = client.Confirmed(ctx); err != nil {
		return o, err
	}
	// The first read finds out a dead endpoint or a wrong network file.
	if o.Roster, err = registry.Read(ctx, client, o.Block); err != nil {
		return o, err
	}
	var errs [14]error
	o.Election, errs[0] = election.Read(ctx, client, o.Block)
	o.KeyGroup, errs[1] = keygroup.ReadStatus(ctx, client)
	o.Pool, errs[2] = governance.Pool(ctx, client)
	o.Open, errs[3] = openMotions(ctx, client, account)
	o.Tokens, errs[4] = client.TokenBalance(ctx, chain.Block{}, account)
	o.Credit, errs[5] = governance.Credit(ctx, client, account)
	o.GasMoney, errs[6] = client.GasMoney(ctx, account)
	o.Weight, errs[7] = governance.VotingWeight(ctx, client, account)
	o.Say, errs[8] = election.SayOf(ctx, client, o.Election, account)
	o.Revision, errs[9] = registry.ReadRevision(ctx, client)
	o.Successor, errs[10] = registry.Successor(ctx, client)
	if candidate, err := registry.Of(ctx, client, account); !errors.Is(err, registry.ErrUnknown) {
		o.Candidate, errs[11] = &candidate, err
		o.HubChannels, errs[12] = hubChannels(ctx, client, candidate, account)
		o.Underway, errs[13] = governance.ReadUnderway(ctx, client, candidate.ID)
	}
	return o, cmp.Or(errs[:]...)
}

// hubChannels goes by the count that the channels' contract keeps for elections.
func hubChannels(ctx context.Context, client *chain.Client, candidate roster.Candidate, key common.Address) (uint32, error) {
	if key == candidate.Owner {
		key = candidate.Operator
	}
	footprint, err := chain.Read(ctx, client, chain.Block{}, client.Network().Channels, channels.Contract.PackFootprint(key), channels.Contract.UnpackFootprint)
	return footprint.Channels, err
}

func openMotions(ctx context.Context, client *chain.Client, account common.Address) ([]Motion, error) {
	proposals, err := governance.ReadOpen(ctx, client)
	if err != nil {
		return nil, err
	}
	open := []Motion{}
	for _, p := range proposals {
		motion := Motion{Proposal: p}
		if p.State == governance.Voting {
			standing, err := governance.StandingOf(ctx, client, p, account)
			if err != nil {
				return nil, err
			}
			motion.CanVote = !standing.Voted && standing.Weight.Sign() > 0
		}
		open = append(open, motion)
	}
	return open, nil
}

// Phase says where the network stands.
func (o Overview) Phase() Phase {
	switch {
	case len(o.Roster.Candidates) == 0:
		return Nominating
	case len(o.Roster.Serving) == 0:
		return Electing
	case o.KeyGroup.Group == nil || o.KeyGroup.Outdated:
		return FormingKeys
	case !o.Roster.Placed:
		return Placing
	}
	return Running
}
