// Package placementtest gives tests of placement a community on a real chain, and lets them play
// its dishonest members.
//
// The window is a day long, and only the test moves the clock, so no outcome depends on how fast
// the machine is.
package placementtest

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"net"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// Window is the placement window and response time, in seconds.
	Window = 24 * 60 * 60
	// Interval is the least time between voluntary placements.
	Interval = 30 * Window

	pollMillis = 100
)

// Contract packs calls to the Placement contract.
var Contract = placementbind.NewPlacement()

// Funds is what each party has left after staking. A chunk's bond is one token.
var Funds = money.Tokens(100, 18)

// Community is a deployed network whose candidates are named hub0, hub1 and so on. In the first
// round, it is hub0's turn first.
type Community struct {
	Chain      *devchain.Chain
	Client     *chain.Client
	Candidates []*Party
	// Auditor is no candidate.
	Auditor *Party

	t testing.TB
}

// Party is a coordinator's home, with a sender for its key, which also owns its stake.
type Party struct {
	*home.Home
	ID     roster.ID
	Sender *chain.Sender
}

// Options describe a community.
type Options struct {
	// The first Elected candidates are elected, and Spare more are only staked.
	Elected, Spare int
	// Adjust may change the contract's settings.
	Adjust func(*placementbind.PlacementSettings)
}

// Found deploys a community, and holds its election. The chain must make blocks on a timer.
func Found(t testing.TB, dev *devchain.Chain, options Options) *Community {
	t.Helper()
	c := &Community{Chain: dev, t: t}
	dev.SetInstant(true)
	c.Auditor = c.NewParty("auditor", home.Coordinator)
	for n := range options.Elected + options.Spare {
		c.Candidates = append(c.Candidates, c.NewParty(fmt.Sprint("hub", n), home.Hub))
	}
	parties := append([]*Party{c.Auditor}, c.Candidates...)
	var addresses []common.Address
	for _, p := range parties {
		addresses = append(addresses, p.Address)
	}
	c.check(dev.Fund(t.Context(), addresses...))

	plan := deploy.DevPlan(deploy.TestToken, []common.Address{c.Auditor.Address})
	plan.PollMillis, plan.Election.Seats = pollMillis, 64
	plan.Placement.Window, plan.Placement.ResponseTime, plan.Placement.Interval, plan.Placement.Patience = Window, Window, Interval, 30
	if options.Adjust != nil {
		options.Adjust(&plan.Placement)
	}
	bare := dev.Network()
	bare.PollMillis = 25
	c.connect(bare, parties)
	network, err := deploy.Run(t.Context(), c.Auditor.Sender, plan, deploy.Options{})
	c.check(err)
	stake, err := money.FromBig(plan.Registry.MinStake)
	c.check(err)
	for _, p := range parties {
		c.check(p.Join(network))
	}
	network.PollMillis = 25
	c.connect(network, parties)
	c.Mint(Funds, c.Auditor)
	c.Mint(Funds.Add(stake), c.Candidates...)
	c.register(stake)
	c.elect(c.Candidates[:options.Elected])
	return c
}

// lastPort counts through a range of this process's own, below those that the system hands out, so
// that a port stays free until its coordinator starts.
var lastPort atomic.Int32

func (c *Community) freeAddress() string {
	const first, ranges, size = 2000, 25, 400
	for range size {
		address := fmt.Sprint("127.0.0.1:", first+os.Getpid()%ranges*size+int(lastPort.Add(1))%size)
		if listener, err := new(net.ListenConfig).Listen(c.t.Context(), "tcp", address); err == nil {
			c.check(listener.Close())
			return address
		}
	}
	c.t.Fatal("no port is free")
	return ""
}

// NewParty makes a home that has nothing yet, and that takes its costs from its own costs.json.
func (c *Community) NewParty(name string, role home.Role) *Party {
	options := home.Options{Role: role, Name: name, Configure: func(config *home.Config) {
		config.Peer.Listen, config.LogLevel = c.freeAddress(), "debug"
		config.Placement.Source, config.Placement.File = "costs", "costs.json"
	}}
	if c.Client != nil {
		options.Network = c.Client.Network()
		options.Network.PollMillis = pollMillis
	}
	h, err := home.Create(filepath.Join(c.t.TempDir(), name), options)
	c.check(err)
	return &Party{Home: h}
}

// Mint gives each of the parties some tokens.
func (c *Community) Mint(amount money.Amount, parties ...*Party) {
	token := c.Client.Network().Token
	var mints []chain.Call
	for _, p := range parties {
		mints = append(mints, chain.Call{To: &token, Data: testtokenbind.NewTestToken().PackMint(p.Address, amount.Big())})
	}
	_, err := c.Auditor.Sender.SendAll(c.t.Context(), mints...)
	c.check(err)
}

func (c *Community) connect(network chain.Network, parties []*Party) {
	client, err := chain.Dial(c.t.Context(), network, zerolog.Nop())
	c.check(err)
	c.t.Cleanup(client.Close)
	c.Client = client
	for _, p := range parties {
		p.Sender, err = chain.NewSender(client, p.Key, nil, zerolog.Nop())
		c.check(err)
	}
}

// register stakes the candidates one after another, so that their ids ascend with their names.
func (c *Community) register(stake money.Amount) {
	network := c.Client.Network()
	faults := make([]error, len(c.Candidates))
	var approvals sync.WaitGroup
	for n, p := range c.Candidates {
		approvals.Go(func() { faults[n] = p.Sender.Approve(c.t.Context(), network.Registry, money.Tokens(1_000_000, 18)) })
	}
	approvals.Wait()
	c.check(errors.Join(faults...))
	for _, p := range c.Candidates {
		keys, err := governance.Prove(network, p.Key, p.Address, peertls.Public(p.LinkKey()))
		c.check(err)
		p.ID, err = governance.Register(c.t.Context(), p.Sender, governance.Profile{Name: p.Config.Name, Endpoint: p.Config.Peer.Listen, Region: "here"}, keys, stake)
		c.check(err)
	}
}

func (c *Community) elect(winners []*Party) {
	var ids []roster.ID
	for _, p := range winners {
		ids = append(ids, p.ID)
	}
	c.Skip(2) // votes count from the second after they are issued
	c.check(election.Vote(c.t.Context(), c.Client, c.Auditor.Sender, ids))
	c.Skip(60)
	c.check(election.Count(c.t.Context(), c.Client, c.Auditor.Sender))
}

// Costs returns an instance with a client next to each of the candidates numbered in near, and far
// from the others, so that just those are worth placing.
func (c *Community) Costs(near ...int) *placement.Instance {
	var names, clients []string
	hops := make([][]int32, len(c.Candidates))
	for n, p := range c.Candidates {
		names = append(names, p.Config.Name)
		hops[n] = slices.Concat(slices.Repeat([]int32{1}, len(hops)), slices.Repeat([]int32{10}, len(near)))
		hops[n][n] = 0
	}
	for client, n := range near {
		clients, hops[n][len(hops)+client] = append(clients, fmt.Sprint("client", client)), 1
	}
	in, err := placement.FromHops(placement.Whole/25, names, clients, hops)
	c.check(err)
	return in
}

// SetCosts writes the costs file of some parties, or else of all the candidates.
func (c *Community) SetCosts(in *placement.Instance, parties ...*Party) {
	data, err := json.Marshal(in)
	c.check(err)
	if len(parties) == 0 {
		parties = c.Candidates
	}
	for _, p := range parties {
		c.check(atomicfile.Write(p.Path("costs.json"), data, 0o600))
	}
}

// Skip moves the chain's clock ahead.
func (c *Community) Skip(seconds uint64) {
	c.t.Helper()
	c.check(c.Chain.Advance(c.t.Context(), seconds))
	_, err := c.Client.Head(c.t.Context())
	c.check(err)
}

// GiveTurns lets so much of the window pass that it is every coordinator's turn to act.
func (c *Community) GiveTurns() { c.Skip(Window * 6 / 10) }

// Status returns the placement.
func (c *Community) Status() coordinator.Status {
	c.t.Helper()
	s, err := coordinator.Read(c.t.Context(), c.Client)
	c.check(err)
	return s
}

// Await returns the first status that meets a condition.
func (c *Community) Await(what string, met func(coordinator.Status) bool) coordinator.Status {
	c.t.Helper()
	const hung = 2 * time.Minute
	var block chain.Block
	for deadline := time.Now().Add(hung); ; {
		var err error
		block, err = c.Client.Await(c.t.Context(), block)
		c.check(err)
		s := c.Status()
		if met(s) {
			return s
		}
		if time.Now().After(deadline) {
			c.t.Fatalf("gave up waiting until %s: %+v, in round %+v", what, s, s.Round)
		}
	}
}

// AwaitPlans waits until the open round's plans, the newest first, are in these states.
func (c *Community) AwaitPlans(states ...coordinator.PlanState) *coordinator.Round {
	c.t.Helper()
	return c.Await(fmt.Sprint("the plans are ", states), func(s coordinator.Status) bool {
		return s.Round != nil && slices.EqualFunc(s.Round.Plans, states, func(p coordinator.Plan, state coordinator.PlanState) bool { return p.State == state })
	}).Round
}

// Finish lets the window pass, waits for the coordinators to end the round, and expects these hubs.
func (c *Community) Finish(hubs ...int) {
	c.t.Helper()
	number := c.Status().Round.Number
	c.Skip(Window * 3 / 2)
	s := c.Await("the round ends", func(s coordinator.Status) bool { return s.Round == nil || s.Round.Number != number })
	if !s.Placed || !slices.EqualFunc(s.Hubs, hubs, func(hub coordinator.Hub, n int) bool { return hub.Name == c.Candidates[n].Config.Name }) {
		c.t.Fatalf("the placement is %+v, want hubs %v", s, hubs)
	}
}

// Standing returns a candidate's status in the registry.
func (c *Community) Standing(p *Party) roster.Status {
	c.t.Helper()
	record, err := registry.Lookup(c.t.Context(), c.Client, chain.Block{}, p.ID)
	c.check(err)
	return record.Status
}

// Gain returns by how many whole tokens a party's balance differs from Funds.
func (c *Community) Gain(p *Party) int64 {
	c.t.Helper()
	balance, err := c.Client.TokenBalance(c.t.Context(), chain.Block{}, p.Address)
	c.check(err)
	gain := new(big.Int).Sub(balance.Big(), Funds.Big())
	return gain.Quo(gain, money.Tokens(1, 18).Big()).Int64()
}

func (c *Community) check(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatal(err)
	}
}
