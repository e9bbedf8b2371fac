package diagnose

import (
	"fmt"
	"slices"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// Next lists what the party should do, the most pressing first.
func (o Overview) Next() []string {
	var first []string
	if o.GasMoney.Sign() == 0 {
		first = append(first, fmt.Sprintf("Send gas money to %s: it can make no transaction without.", o.Account))
	}
	if !o.Credit.IsZero() {
		first = append(first, "The token refused a reward or a bond that is yours: `report collect` takes it.")
	}
	next := slices.Concat(first, o.asCandidate(), o.asVoter(), o.onMotions())
	switch {
	case o.IsHub || o.Candidate != nil:
	case o.Phase() == Nominating:
		next = append(next, "Nobody stands for election yet. To run a hub, stake with `hub register`.")
	case len(o.Roster.Serving) == 0:
		next = append(next, "Wait for hubs to be elected before you open a channel.")
	default:
		next = append(next, "To pay and be paid, keep `wallet run` going; `balance` shows your funds, and `channel open` makes a channel.")
	}
	return next
}

func (o Overview) asCandidate() []string {
	c := o.Candidate
	if c == nil {
		if o.IsHub {
			return []string{"This hub is not registered: give what `hub keys OWNER` prints to its owner, for `hub register`."}
		}
		return nil
	}
	_, elected := o.Roster.Elected.ByID(c.ID)
	_, serving := o.Roster.Serving.ByID(c.ID)
	var advice string
	switch {
	case c.Status == roster.Slashed:
		advice = "was slashed and removed. Its channels are still its own: close them with `channel close --all`."
	case c.Status == roster.Withdrawn:
		advice = "has withdrawn its stake. To stand again, `hub register` with a new operator key."
	case c.Status == roster.Unbonding && o.Block.Time >= c.WithdrawableAt:
		advice = "has unbonded: its owner takes the stake with `hub withdraw`."
	case c.Status == roster.Unbonding:
		advice = "is unbonding until " + chain.Date(c.WithdrawableAt) + ". Keep the hub running until its channels are closed."
	case o.Account != c.Owner && o.Account != c.Operator:
		advice = "has retired this key. Close its channels, then destroy it: what it signs can still cost the stake."
	case !c.Listed:
		advice = "was displaced from the list by larger stakes: `hub stake` adds enough to stand again."
	case serving:
		advice = "serves as a hub: keep `hub run` going."
	case elected:
		advice = "is elected and in reserve: keep `hub run` going, as the next placement may call on it."
	default:
		advice = "stands in the next election: ask the members for their approval, and keep `hub run` going."
	}
	return []string{c.Name + " " + advice}
}

func (o Overview) asVoter() []string {
	e := o.Election
	switch {
	case e.Countable:
		return []string{"The ballots await their count: a running hub pays for it, or `election finish` does."}
	case o.Weight.Sign() == 0 || len(o.Roster.Candidates) == 0:
	case e.Phase == election.Voting:
		return []string{"Cast or change your ballot by " + chain.Date(e.ClosesAt) + ": `election candidates`, then `election vote NAME...`."}
	case e.Phase == election.Idle && e.Due != election.NotDue && e.Due != election.OnDemand:
		return []string{"An election is due: `election vote NAME...` opens it and casts your ballot."}
	}
	return nil
}

func (o Overview) onMotions() (advice []string) {
	for _, m := range o.Open {
		switch {
		case m.CanVote:
			advice = append(advice, fmt.Sprintf("Vote by %s: `proposal show %d`, then `proposal vote %[2]d for|against`.", chain.Date(m.VotingEnds), m.ID))
		case m.State == governance.Passed:
			advice = append(advice, fmt.Sprintf("Proposal %d passed, and lapses unless somebody runs `proposal execute %[1]d` by %s.", m.ID, chain.Date(m.Expires)))
		case m.State == governance.Expired && m.Proposer == o.Account:
			advice = append(advice, fmt.Sprintf("Your report lapsed: `proposal execute %d` returns its bond.", m.ID))
		}
	}
	return advice
}
