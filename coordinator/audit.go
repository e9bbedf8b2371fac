package coordinator

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
)

// nextBlocks is the least time, in seconds, in which one coordinator sees what another has done.
const nextBlocks = 2

// The contract's verdicts on a plan.
const (
	unchecked uint8 = iota
	confirmed
	refuted
)

var errPlanMissing = errors.New("the chain's endpoint counts a plan that it does not show")

// audit is what this coordinator has worked out about the open round.
type audit struct {
	round uint64
	// hash names the instance, and so what best and truthful were priced on.
	hash     common.Hash
	table    collection
	instance *placement.Instance
	// best is the cheapest plan among the candidates in bestAmong; its Hubs are nil if there is none.
	best      placementbind.PlacementProposal
	bestAmong []uint32
	// truthful holds the plans that have been checked, by what they claim.
	truthful map[common.Hash]bool
	// awaitedSince is when it saw the demands that are open.
	awaitedSince uint64
}

// plan is one of the round's plans.
type plan struct {
	placementbind.RoundsPlan
	id uint64
}

func (p plan) stands() bool { return p.Verdict != refuted && !p.Dropped }

// hubs lists the ids of the plan's hubs.
func (p plan) hubs(r placementbind.RoundsRound) (ids []uint32) {
	for _, n := range chain.Positions(p.Hubs) {
		ids = append(ids, r.Candidates[n])
	}
	return ids
}

// readPlans returns a round's plans, the newest first.
func readPlans(ctx context.Context, client *chain.Client, at chain.Block, r placementbind.RoundsRound) (plans []plan, err error) {
	for id := r.LastPlan; id >= r.FirstPlan; id-- {
		p := plan{id: id}
		if p.RoundsPlan, err = read(ctx, client, at, contract.PackPlan(id), contract.UnpackPlan); err != nil {
			return nil, err
		}
		// An empty plan would pass for a false one, and challenging it would cost the bond.
		if p.Coordinator == 0 {
			return nil, fmt.Errorf("%w: plan %d at block %d", errPlanMissing, id, at.Number)
		}
		plans = append(plans, p)
	}
	return plans, nil
}

// auditRound does what the open round needs at this block. One task's failure holds up no other.
func (c *Coordinator) auditRound(ctx context.Context, v view) error {
	// A reorganization can give a round of the same number another instance.
	if hash := costtable.InstanceHash(v.Round); c.audit.round != v.Round.Number || c.audit.hash != hash {
		c.audit = audit{round: v.Round.Number, hash: hash, table: newCollection(v), truthful: map[common.Hash]bool{}}
	}
	plans, err := readPlans(ctx, c.client, v.block, v.Round)
	if err != nil {
		return err
	}
	faults := []error{c.secureTable(ctx, v)}
	awaited := chain.Positions(new(big.Int).Xor(v.Round.Demanded, v.Round.Supplied))
	if awaited == nil {
		c.audit.awaitedSince = v.block.Time
	}

	// A plan that is false or unchecked is left for others to finalize, but not for ever: an open
	// round keeps the next one from opening.
	abandoned := v.block.Time > v.Round.Closes+uint64(v.Round.ResponseTime) && v.block.Time > v.Round.ChallengesDue
	var leader *plan
	if i := slices.IndexFunc(plans, plan.stands); i >= 0 {
		leader = &plans[i]
	}
	var lies []plan
	if c.audit.instance != nil && !abandoned {
		lies = slices.DeleteFunc(slices.Clone(plans), func(p plan) bool { return p.Verdict != unchecked || c.isTruthful(p) })
	}
	falseLeader := leader != nil && slices.ContainsFunc(lies, func(p plan) bool { return p.id == leader.id })
	unseated := leader != nil && slices.ContainsFunc(leader.hubs(v.Round), func(id uint32) bool { return !slices.Contains(v.Elected, id) })
	if awaited != nil {
		faults = append(faults, c.answerDemands(ctx, v, c.audit.table, awaited))
	}
	if falseLeader || unseated {
		faults = append(faults, each(lies, func(p plan) error { return c.challenge(ctx, v, p, p.id == leader.id) })...)
		if !falseLeader && c.hasTurn(v) {
			faults = append(faults, c.send(ctx, "placement drop", 0, contract.PackDrop(leader.id)))
		}
	} else {
		faults = append(faults, c.displace(ctx, v, plans, leader))
		faults = append(faults, each(lies, func(p plan) error { return c.challenge(ctx, v, p, true) })...)
		if awaited == nil && (c.audit.instance != nil || leader == nil || abandoned) {
			faults = append(faults, c.finalize(ctx, v))
		}
	}
	return errors.Join(faults...)
}

// secureTable obtains the instance, or demands it.
func (c *Coordinator) secureTable(ctx context.Context, v view) error {
	a := &c.audit
	if a.instance != nil {
		return nil
	}
	fault := c.obtain(ctx, v, a.table)
	if missing := a.table.missing(); missing != nil {
		return errors.Join(fault, c.demand(ctx, v, missing))
	}
	instance, err := a.table.Instance(v.Round.Omega, v.Round.CostFloor)
	if err != nil {
		return err
	}
	a.instance = instance
	c.table.Store(&rootedTable{costtable.Root(v.Round.Chunks), a.table.Chunks})
	return c.archive.keep(a.table.Table, pledge{Round: a.round, Expiry: math.MaxUint64}, v.block.Time)
}

func (c *Coordinator) isTruthful(p plan) bool {
	claim := costtable.PlanHash(c.audit.hash, p.RoundsPlan)
	truthful, checked := c.audit.truthful[claim]
	if !checked {
		truth, err := costtable.Propose(c.audit.instance, chain.Positions(p.Hubs))
		truthful = err == nil && truth.Cost == p.Cost && slices.Equal(truth.SyncSums, p.SyncSums)
		c.audit.truthful[claim] = truthful
	}
	return truthful
}

// hasTurn reports whether those before this coordinator have had their time since the window began.
func (c *Coordinator) hasTurn(v view) bool {
	return c.client.Now() >= v.Round.Closes-uint64(v.Round.Window)+v.turn(v.Round.Window, 0)
}

// displace commits the best plan, if it beats the leader.
func (c *Coordinator) displace(ctx context.Context, v view, plans []plan, leader *plan) error {
	a, r := &c.audit, v.Round
	if a.instance == nil || v.self == 0 || v.Lineup != r.Lineup || v.block.Time >= r.Closes || !c.hasTurn(v) ||
		slices.ContainsFunc(plans, func(p plan) bool { return p.Coordinator == v.self && p.stands() }) {
		return nil
	}
	if !slices.Equal(a.bestAmong, v.Elected) {
		limits := placement.Limits{MinHubs: min(int(r.MinHubs), len(v.Elected))}
		for n, id := range r.Candidates {
			if !slices.Contains(v.Elected, id) {
				limits.Barred = append(limits.Barred, n)
			}
		}
		a.best, a.bestAmong = placementbind.PlacementProposal{}, v.Elected
		if len(r.Candidates)-len(limits.Barred) >= max(1, limits.MinHubs) {
			var err error
			if a.best, err = solve(ctx, a.instance, limits, r.Window); err != nil {
				return err
			}
		}
	}
	toBeat := r.Ceiling
	if leader != nil {
		toBeat = leader.Cost
	}
	if a.best.Hubs == nil || a.best.Cost >= toBeat {
		return nil
	}
	if err := c.allowBonds(ctx, r.ChunkBond, len(r.Chunks)); err != nil {
		return err
	}
	c.log.Info().Uint64("round", r.Number).Stringer("cost", placement.Cost(a.best.Cost)).Msg("committing a cheaper plan")
	call := contract.PackCommitFor(a.hash, a.best)
	if c.revision == registry.FirstRevision {
		call = contract.PackCommit(r.Number, a.best)
	}
	return c.send(ctx, "placement commit", r.Closes, call)
}

// challenge has the contract re-evaluate a false plan. It goes on with a challenge under way even
// without mayBegin: left to expire, that would cost the bond.
func (c *Coordinator) challenge(ctx context.Context, v view, p plan, mayBegin bool) error {
	own, err := c.ownChallenge(ctx, p)
	if err != nil {
		return err
	}
	if r, now := v.Round, c.client.Now(); own.Due < now {
		// Another's challenge gets half the window, and no more: it may be the liar's, made to stall.
		if !mayBegin || v.block.Time >= r.Closes || !c.hasTurn(v) || p.OpenChallenges != 0 && now < r.Closes-uint64(r.Window+1)/2 {
			return nil
		}
		if err := c.allowBonds(ctx, r.ChunkBond, len(r.Chunks)); err != nil {
			return err
		}
		c.log.Warn().Uint64("plan", p.id).Str("coordinator", v.name(p.Coordinator)).Msg("challenging a false plan")
		call := contract.PackChallengeFor(p.id, costtable.PlanHash(c.audit.hash, p.RoundsPlan))
		if c.revision == registry.FirstRevision {
			call = contract.PackChallenge(p.id)
		}
		if err := c.send(ctx, "placement challenge", r.Closes, call); err != nil {
			return err
		}
		if own, err = c.ownChallenge(ctx, p); err != nil {
			return err
		}
	}
	return c.evaluate(ctx, p, own)
}

// evaluate sends a challenge's chunks. One that can end the challenge needs more gas than was
// estimated beside the others, so it goes alone: each of δ and ε, and the last.
func (c *Coordinator) evaluate(ctx context.Context, p plan, own placementbind.RoundsChallenge) error {
	table := c.audit.table
	send := func(index int) error {
		return c.send(ctx, "placement evaluate", own.Due, contract.PackEvaluate(p.id, uint8(index), table.Chunks[index]))
	}
	for pending := chain.Positions(own.Pending); len(pending) != 0; {
		together := 1
		if pending[0] >= costtable.SyncChunks(table.Candidates) {
			const mostAtOnce = 16 // what a node's pool guarantees to hold for one account
			together = min(max(1, len(pending)-1), mostAtOnce)
		}
		if err := errors.Join(each(pending[:together], send)...); err != nil {
			return err
		}
		pending = pending[together:]
	}
	return nil
}

// ownChallenge reads the newest block, so that a challenge just made is not made twice.
func (c *Coordinator) ownChallenge(ctx context.Context, p plan) (placementbind.RoundsChallenge, error) {
	return read(ctx, c.client, chain.Block{}, contract.PackChallengeOf(p.id, c.sender.Address()), contract.UnpackChallengeOf)
}

func (c *Coordinator) finalize(ctx context.Context, v view) error {
	r := v.Round
	from := r.Closes
	if r.OpenChallenges != 0 {
		from = max(from, r.ChallengesDue+1)
	}
	if v.block.Time < from+v.turn(r.Window, nextBlocks) {
		return nil
	}
	if err := c.send(ctx, "placement finalize", 0, contract.PackFinalize(r.Number)); err != nil {
		return err
	}
	c.log.Info().Uint64("round", r.Number).Msg("finalized the placement round")
	return nil
}
