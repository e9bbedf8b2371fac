// Package trial holds an election on the real contracts, on an embedded chain, and reports its
// result and what it cost.
package trial

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/bindings/testvotesbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
)

const (
	// maxCandidates and maxSeats are the contract's limits.
	maxCandidates = 256
	maxSeats      = 128
	// mintSize is how many voters get their weight in one transaction.
	mintSize = 80
	// smallGas is enough for any one ballot or registration.
	smallGas = 1_000_000
)

var (
	electionABI = electionbind.NewElection()
	registryABI = registrybind.NewRegistry()
	tokenABI    = testtokenbind.NewTestToken()
)

// Gas is what an election cost, as its receipts give it.
type Gas struct {
	// Ballot is the mean.
	Ballot uint64 `json:"ballot"`
	// Count is the total over CountTransactions.
	Count              uint64 `json:"count"`
	CountTransactions  int    `json:"count_transactions"`
	Open               uint64 `json:"open"`
	LargestTransaction uint64 `json:"largest_transaction"`
}

// Report is the contract's result.
type Report struct {
	Seats     []phragmen.Seat
	RunnersUp []phragmen.RunnerUp
	Gas       Gas
}

// contracts are those of one election.
type contracts struct{ token, votes, channels, registry, election common.Address }

// Run holds one election on a chain of its own, and tells progress of each stage.
func Run(ctx context.Context, e phragmen.Election, progress func(format string, args ...any)) (Report, error) {
	if err := fits(e); err != nil {
		return Report{}, err
	}
	c, err := Start(len(e.Ballots))
	if err != nil {
		return Report{}, err
	}
	c.progress = progress
	report, err := c.Hold(ctx, e)
	return report, errors.Join(err, c.Close())
}

// fits reports whether the contract can hold an election of this size.
func fits(e phragmen.Election) error {
	if len(e.Candidates) == 0 {
		return errors.New("the contract needs at least one candidate")
	}
	if len(e.Candidates) > maxCandidates {
		return fmt.Errorf("the contract takes at most %d candidates, and there are %d", maxCandidates, len(e.Candidates))
	}
	if min(e.Seats, len(e.Candidates)) > maxSeats {
		return fmt.Errorf("the contract fills at most %d seats, not %d", maxSeats, e.Seats)
	}
	return nil
}

// Hold deploys the contracts, registers the candidates, casts each ballot from an account of its own
// and pays for the count. The election must be one that Count accepts, with positive weights. No
// candidate has a record yet, so none is barred or has a discount.
func (c *Chain) Hold(ctx context.Context, e phragmen.Election) (Report, error) {
	if err := fits(e); err != nil {
		return Report{}, err
	}
	if len(e.Ballots) == 0 || len(e.Ballots) > len(c.accounts) {
		return Report{}, fmt.Errorf("this chain takes from 1 to %d ballots, not %d", len(c.accounts), len(e.Ballots))
	}
	c.progress("deploying the contracts and registering %d candidates", len(e.Candidates))
	at, err := c.deploy(ctx, e)
	if err != nil {
		return Report{}, fmt.Errorf("deploying: %w", err)
	}
	if err := c.enrol(ctx, at, e); err != nil {
		return Report{}, fmt.Errorf("registering: %w", err)
	}
	var report Report
	c.progress("casting %d ballots", len(e.Ballots))
	if err := c.cast(ctx, at, e.Ballots, &report.Gas); err != nil {
		return Report{}, fmt.Errorf("voting: %w", err)
	}
	if err := c.count(ctx, at, &report); err != nil {
		return Report{}, fmt.Errorf("counting: %w", err)
	}
	return report, nil
}

func (c *Chain) deploy(ctx context.Context, e phragmen.Election) (contracts, error) {
	deployer := c.accounts[0]
	address := func(n uint64) common.Address { return crypto.CreateAddress(deployer.address, deployer.nonce+n) }
	at := contracts{token: address(0), votes: address(1), channels: address(2), registry: address(3), election: address(4)}
	create := func(contract *bind.MetaData, arguments []byte) transaction {
		return transaction{from: deployer, data: append(common.FromHex(contract.Bin), arguments...), gas: params.MaxTxGas}
	}
	rule := election.DefaultSettings(18)
	rule.Seats = uint16(min(e.Seats, len(e.Candidates)))                   //nolint:gosec // see fits
	rule.LeastSeated = uint16(min(max(e.LeastSeated, 1), int(rule.Seats))) //nolint:gosec // bounded here
	rule.RegionCap = uint16(min(e.RegionCap, maxSeats))                    //nolint:gosec // bounded here
	// The token only stands in for the ballots' weights, so the safeguards against its holders are off.
	safeguards := governance.Safeguards{
		"election.least-backing": uint32(e.LeastBacking), "election.runners-up": uint32(e.RunnersUp), //nolint:gosec // the contract bounds it
		"election.holding-time": 0, "election.ballot-room": 0,
	}
	staking := registrybind.RegistrySettings{MinStake: common.Big1, UnbondingPeriod: rule.Term, ReporterShare: 1000}
	peers := registrybind.RegistryPeers{Channels: at.channels, Election: at.election}
	_, err := c.mine(ctx,
		create(&testtokenbind.TestTokenMetaData, nil),
		create(&testvotesbind.TestVotesMetaData, nil),
		create(&channelsbind.ChannelsMetaData, channelsbind.NewChannels().PackConstructor(at.token)),
		create(&registrybind.RegistryMetaData, registryABI.PackConstructor(at.token, common.Address{}, peers, rule.Term, staking)),
		create(&electionbind.ElectionMetaData,
			append(electionABI.PackConstructor(common.Address{}, at.registry, at.votes, at.channels, rule), safeguards.Words("election")...)),
	)
	return at, err
}

// enrol registers candidate i with the id i+1, and gives each voter its weight.
func (c *Chain) enrol(ctx context.Context, at contracts, e phragmen.Election) error {
	var funding, registering []transaction
	for i, candidate := range e.Candidates {
		owner := c.accounts[i]
		keys := registrybind.RegistryKeys{Operator: owner.address, LinkKey: common.BytesToHash(owner.address[:])}
		question := ethereum.CallMsg{To: &at.registry, Data: registryABI.PackPossessionDigest(owner.address, keys.LinkKey)}
		digest, err := c.backend.Client().CallContract(ctx, question, nil)
		if err != nil {
			return err
		}
		if keys.Proof, err = chain.Sign(digest, owner.key); err != nil {
			return err
		}
		profile := registrybind.RegistryProfile{Name: fmt.Sprint("candidate", i), Endpoint: "hub.invalid:1", RunningCost: common.Big1}
		copy(profile.Region[:], cmp.Or(candidate.Region, "anywhere"))
		funding = append(funding,
			transaction{owner, &at.token, tokenABI.PackMint(owner.address, common.Big1), smallGas},
			transaction{owner, &at.token, tokenABI.PackApprove(at.registry, common.Big1), smallGas},
		)
		registering = append(registering, transaction{owner, &at.registry, registryABI.PackRegister(profile, keys, common.Big1), smallGas})
	}
	votes, voters := testvotesbind.NewTestVotes(), c.accounts
	for ballots := range slices.Chunk(e.Ballots, mintSize) {
		addresses, weights := make([]common.Address, len(ballots)), make([]*big.Int, len(ballots))
		for i, ballot := range ballots {
			addresses[i], weights[i] = voters[i].address, ballot.Weight
		}
		voters = voters[len(ballots):]
		funding = append(funding, transaction{c.accounts[0], &at.votes, votes.PackMint(addresses, weights), params.MaxTxGas})
	}
	if _, err := c.mine(ctx, funding...); err != nil {
		return err
	}
	_, err := c.mine(ctx, registering...)
	return err
}

func (c *Chain) cast(ctx context.Context, at contracts, ballots []phragmen.Ballot, gas *Gas) error {
	opening, err := c.mine(ctx, transaction{c.accounts[0], &at.election, electionABI.PackOpen(), params.MaxTxGas})
	if err != nil {
		return err
	}
	gas.Open, gas.LargestTransaction = opening[0].GasUsed, opening[0].GasUsed
	var all []transaction
	for i, ballot := range ballots {
		approvals := new(big.Int)
		for _, position := range ballot.Approves {
			approvals.SetBit(approvals, position, 1)
		}
		all = append(all, transaction{c.accounts[i], &at.election, electionABI.PackVote(1, approvals), smallGas})
	}
	receipts, err := c.mine(ctx, all...)
	if err != nil {
		return err
	}
	var total uint64
	for _, receipt := range receipts {
		total += receipt.GasUsed
		gas.LargestTransaction = max(gas.LargestTransaction, receipt.GasUsed)
	}
	gas.Ballot = total / uint64(len(ballots))
	return nil
}

// count need not wait: a founding election can be counted once every member has voted.
func (c *Chain) count(ctx context.Context, at contracts, report *Report) error {
	gas := &report.Gas
	for over := false; !over; {
		receipts, err := c.mine(ctx, transaction{c.accounts[0], &at.election, election.CountCall(params.MaxTxGas), params.MaxTxGas})
		if err != nil {
			return err
		}
		gas.CountTransactions++
		gas.Count += receipts[0].GasUsed
		gas.LargestTransaction = max(gas.LargestTransaction, receipts[0].GasUsed)
		for _, log := range receipts[0].Logs {
			// Each of these fails for the logs of other events.
			if won, err := electionABI.UnpackSeatWonEvent(log); err == nil {
				report.Seats = append(report.Seats, phragmen.Seat{Candidate: int(won.Id) - 1, Load: phragmen.JoinLoad(won.Load, won.LoadFraction)})
			} else if ranked, err := electionABI.UnpackRankedEvent(log); err == nil {
				report.RunnersUp = append(report.RunnersUp, phragmen.RunnerUp{Candidate: int(ranked.Id) - 1, Needs: int(ranked.Needs)})
			} else if _, err := electionABI.UnpackCountedEvent(log); err == nil {
				over = true
			}
		}
		c.progress("counting: transaction %d, %d seats filled", gas.CountTransactions, len(report.Seats))
	}
	return nil
}
