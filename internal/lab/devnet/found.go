package devnet

import (
	"context"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// What each starts with, in whole tokens. An owner has more than its stake, so that it can add to it.
const (
	stake          = 50_000
	ownerTokens    = 2 * stake
	operatorTokens = 1_000_000
	clientTokens   = 10_000
	runningCost    = 100
)

var regions = []string{"europe", "americas", "asia", "africa", "oceania"}

// found takes the community from its deployment to its first seated winners. Later, it only follows
// hubs to their new ports.
func (n *Network) found(ctx context.Context) error {
	n.Chain.SetInstant(true)
	defer n.Chain.SetInstant(false)
	r, err := n.Roster(ctx)
	if err != nil {
		return err
	}
	if r.Term > 0 {
		return n.updateEndpoints(ctx, r)
	}
	if err := n.mint(ctx); err != nil {
		return err
	}
	ids, err := n.register(ctx, r)
	if err != nil {
		return err
	}
	n.options.Progress("%d candidates staked %s each.", len(ids), n.Client.Network().Format(Tokens(stake)))
	if err := n.updateEndpoints(ctx, r); err != nil {
		return err
	}
	return n.elect(ctx, ids)
}

// Roster reads who stands, is elected and serves.
func (n *Network) Roster(ctx context.Context) (roster.Roster, error) {
	at, err := n.Client.Confirmed(ctx)
	if err != nil {
		return roster.Roster{}, err
	}
	return registry.Read(ctx, n.Client, at)
}

func (n *Network) mint(ctx context.Context) error {
	grants := make(map[common.Address]uint64)
	for i, h := range n.Candidates {
		grants[h.Address], grants[crypto.PubkeyToAddress(n.owners[i].PublicKey)] = operatorTokens, ownerTokens
	}
	for _, h := range n.Members {
		grants[h.Address] = clientTokens
	}
	token, contract := n.Client.Network().Token, testtokenbind.NewTestToken()
	var calls []chain.Call
	for account, grant := range grants {
		has, err := n.Client.TokenBalance(ctx, chain.Block{}, account)
		if err != nil {
			return err
		}
		if has.IsZero() {
			calls = append(calls, chain.Call{To: &token, Data: contract.PackMint(account, Tokens(grant).Big()), Label: "mint"})
		}
	}
	sender, err := n.sender(n.deployer.Key)
	if err == nil {
		_, err = sender.SendAll(ctx, calls...)
	}
	return err
}

// register stakes the candidates that r lacks, and returns the ids of all.
func (n *Network) register(ctx context.Context, r roster.Roster) ([]roster.ID, error) {
	ids := make([]roster.ID, len(n.Candidates))
	group, ctx := errgroup.WithContext(ctx)
	for i, h := range n.Candidates {
		if known, ok := r.Candidates.ByOperator(h.Address); ok {
			ids[i] = known.ID
			continue
		}
		group.Go(func() error {
			owner, err := n.sender(n.owners[i])
			if err != nil {
				return err
			}
			keys, err := governance.Prove(n.Client.Network(), h.Key, owner.Address(), peertls.Public(h.LinkKey()))
			if err != nil {
				return err
			}
			profile := governance.Profile{
				Name: h.Config.Name, Endpoint: h.Config.Peer.Listen, Region: regions[i%len(regions)],
				// Costs that rise break ties by name, and not by who happened to register first.
				RunningCost: Tokens(runningCost * uint64(i+1)),
			}
			ids[i], err = governance.Register(ctx, owner, profile, keys, Tokens(stake))
			return err
		})
	}
	return ids, group.Wait()
}

func (n *Network) updateEndpoints(ctx context.Context, r roster.Roster) error {
	for i, h := range n.Candidates {
		known, ok := r.Candidates.ByOperator(h.Address)
		if !ok || known.Endpoint == h.Config.Peer.Listen {
			continue
		}
		owner, err := n.sender(n.owners[i])
		if err != nil {
			return err
		}
		if err := governance.Update(ctx, owner, known.ID, h.Config.Peer.Listen, known.RunningCost); err != nil {
			return fmt.Errorf("moving %s to a free port: %w", known.Name, err)
		}
	}
	return nil
}

func (n *Network) elect(ctx context.Context, ids []roster.ID) error {
	deployer, err := n.sender(n.deployer.Key)
	if err != nil {
		return err
	}
	// Votes are weighed a second before the opening, and anvil can put a whole setup in one second.
	deployed, err := n.Client.Head(ctx)
	if err != nil {
		return err
	}
	if _, err := n.Client.AwaitTime(ctx, deployed.Time+1); err != nil {
		return err
	}
	if err := election.Open(ctx, n.Client, deployer); err != nil {
		return err
	}
	group, voting := errgroup.WithContext(ctx)
	for member, h := range n.Members {
		group.Go(func() error {
			voter, err := n.sender(h.Key)
			if err != nil {
				return err
			}
			return election.Vote(voting, n.Client, voter, n.ballot(member, ids))
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if err := election.Count(ctx, n.Client, deployer); err != nil {
		return err
	}
	r, err := n.Roster(ctx)
	if err == nil {
		n.options.Progress("%d members cast ballots, and the contract elected %s.", len(n.Members), strings.Join(r.Elected.Names(), ", "))
	}
	return err
}

func (n *Network) ballot(member int, ids []roster.ID) (approved []roster.ID) {
	if n.options.Ballot == nil {
		return ids[:n.record.Hubs]
	}
	for _, candidate := range n.options.Ballot(member) {
		approved = append(approved, ids[candidate])
	}
	return approved
}
