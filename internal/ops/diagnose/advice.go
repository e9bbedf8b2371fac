package diagnose

import (
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// Step is something that a party should do or know. Programs go by its code, which never changes.
type Step struct {
	Code string `json:"code"`
	Text string `json:"text"`
	// Proposal is the one that it concerns, and Deadline the chain time by which to act, if any.
	Proposal governance.ProposalID `json:"proposal,omitempty"`
	Deadline uint64                `json:"deadline,omitempty"`
}

func step(code, format string, args ...any) []Step {
	return []Step{{Code: code, Text: fmt.Sprintf(format, args...)}}
}

// Next lists what the party should do, the most pressing first.
func (o Overview) Next() []Step {
	return slices.Concat(o.onFunds(), o.asCandidate(), o.asOwner(), o.asVoter(), o.onMotions(), o.onSuccessor(), o.asClient())
}

func (o Overview) onFunds() (steps []Step) {
	if o.GasMoney.Sign() == 0 {
		steps = step("send_gas_money", "Send gas money to %s: it can make no transaction without.", o.Account)
	}
	if !o.Credit.IsZero() {
		steps = append(steps, step("collect", "The token refused a reward or a bond that is yours: `report collect` takes it.")...)
	}
	return steps
}

func (o Overview) onSuccessor() []Step {
	if o.Successor == nil {
		return nil
	}
	return step("move", "The members have named new governance: `network check` shows it, and `network move` takes this home there.")
}

func (o Overview) asClient() []Step {
	switch {
	case o.IsHub || o.Candidate != nil:
		return nil
	case o.Phase() == Nominating:
		return step("no_candidates", "Nobody stands for election yet. To run a hub, stake with `hub register`.")
	case len(o.Roster.Serving) == 0:
		return step("await_hubs", "Wait for hubs to be elected before you open a channel.")
	}
	return step("run_wallet", "To pay and be paid, keep `wallet run` going; `balance` shows your funds, and `channel open` makes a channel.")
}

func (o Overview) asCandidate() []Step {
	c := o.Candidate
	if c == nil {
		if o.IsHub {
			return step("register", "This hub is not registered: give what `hub keys OWNER` prints to its owner, for `hub register`.")
		}
		return nil
	}
	_, elected := o.Roster.Elected.ByID(c.ID)
	_, serving := o.Roster.Serving.ByID(c.ID)
	switch {
	case c.Status == roster.Slashed:
		return append(step("slashed", "%s was slashed and removed.", c.Name), o.closing()...)
	case c.Status == roster.Withdrawn:
		return append(step("withdrawn", "%s has withdrawn its stake. To stand again, `hub register` with a new operator key.", c.Name), o.closing()...)
	case c.Status == roster.Unbonding && o.Block.Time >= c.WithdrawableAt:
		return append(step("withdraw_stake", "%s has unbonded: its owner takes the stake with `hub withdraw`.", c.Name), o.closing()...)
	case c.Status == roster.Unbonding:
		return append(step("unbonding", "%s is unbonding until %s.", c.Name, chain.Date(c.WithdrawableAt)), o.closing()...)
	case o.Account != c.Owner && o.Account != c.Operator:
		return append(step("retired_key", "%s has retired this key. Destroy it once `balance` shows nothing left: what it signs may still cost the stake.", c.Name), o.closing()...)
	case !c.Listed:
		return step("displaced", "%s was displaced from the list by larger stakes: `hub stake` adds enough to stand again.", c.Name)
	case serving:
		return step("serving", "%s serves as a hub: keep `hub run` going.", c.Name)
	case elected:
		return step("in_reserve", "%s is elected and in reserve: keep `hub run` going, as the next placement may call on it.", c.Name)
	}
	return step("standing", "%s stands in the next election: ask the members for their approval, and keep `hub run` going.", c.Name)
}

func (o Overview) asOwner() (steps []Step) {
	switch u := o.Underway; {
	case u.Leaving.IsZero():
	case o.Block.Time >= u.LeavesAt:
		steps = step("withdraw_part", "A part of the stake has unbonded: the owner takes it with `hub withdraw`.")
	default:
		steps = step("part_unbonding", "A part of the stake is unbonding until %s.", chain.Date(u.LeavesAt))
	}
	if to := o.Underway.OfferedTo; to != (common.Address{}) {
		steps = append(steps, step("ownership_offered", "%s can take over the stake with `hub accept`, until the owner runs `hub transfer none`.", to)...)
	}
	return steps
}

// closing is for a hub key that serves no more.
func (o Overview) closing() []Step {
	switch {
	case o.HubChannels == 0:
		return nil
	case o.Successor != nil:
		return step("move_hub", "The hub has %d channel(s), which close unless it runs under the new governance.", o.HubChannels)
	}
	return step("close_channels", "The hub still has %d channel(s): keep `hub run` going until they are paid out, or end them with `channel close --all`.", o.HubChannels)
}

func (o Overview) asVoter() []Step {
	switch e := o.Election; {
	case e.Countable:
		return step("count", "The ballots await their count: a running hub pays for it, or `election finish` does.")
	case len(o.Roster.Candidates) == 0:
	case e.Phase == election.Voting && o.Say.Voted:
		return []Step{{Code: "ballot_cast", Deadline: e.ClosesAt, Text: "You have voted, and can change your ballot until " + chain.Date(e.ClosesAt) + "."}}
	case e.Phase == election.Voting && o.Say.Weight.Sign() > 0:
		text := "Cast or change your ballot by " + chain.Date(e.ClosesAt) + ": `election candidates`, then `election vote NAME...`."
		return []Step{{Code: "cast_ballot", Deadline: e.ClosesAt, Text: text}}
	case o.Weight.Sign() == 0:
	case e.Phase == election.Voting:
		return step("no_weight_yet", "You had no weight when election %d opened, so yours counts from the next.", e.Election)
	case e.Phase == election.Idle && e.Due != election.NotDue && e.Due != election.OnDemand:
		return step("open_election", "An election is due: `election vote NAME...` opens it and casts your ballot.")
	}
	return nil
}

func (o Overview) onMotions() (steps []Step) {
	for _, m := range o.Open {
		switch {
		case m.CanVote:
			text := fmt.Sprintf("Vote by %s: `proposal show %d`, then `proposal vote %[2]d for|against`.", chain.Date(m.VotingEnds), m.ID)
			steps = append(steps, Step{"vote_on_proposal", text, m.ID, m.VotingEnds})
		case m.State == governance.Passed:
			text := fmt.Sprintf("Proposal %d passed. Unless a hub executes it, it lapses without `proposal execute %[1]d` by %s.", m.ID, chain.Date(m.Expires))
			steps = append(steps, Step{"execute_proposal", text, m.ID, m.Expires})
		case m.State == governance.Expired && m.Proposer == o.Account:
			steps = append(steps, Step{"reclaim_bond", fmt.Sprintf("Your report lapsed: `proposal execute %d` returns its bond.", m.ID), m.ID, 0})
		}
	}
	return steps
}
