package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/diagnose"
)

func statusCommand() *cli.Command {
	return &cli.Command{
		Name:        "status",
		Usage:       "show the network's phase and hubs, and what this party should do next",
		Description: "It reads the chain alone, and needs no password.\n\nExample:\n   splicerctl status",
		Action:      inSession(observe, 0, showStatus),
	}
}

type statusView struct {
	Phase      diagnose.Phase    `json:"phase"`
	ChainID    uint64            `json:"chain_id"`
	Block      uint64            `json:"block"`
	Term       uint64            `json:"term"`
	Hubs       []string          `json:"hubs"`
	Elected    []string          `json:"elected"`
	Candidates []string          `json:"candidates"`
	Placed     bool              `json:"placed"`
	KeyGroup   []string          `json:"key_group"`
	Election   string            `json:"election"`
	Pool       string            `json:"pool"`
	Proposals  []diagnose.Motion `json:"open_proposals"`

	Address   common.Address    `json:"address"`
	OnChain   string            `json:"on_chain"`
	Weight    governance.Weight `json:"voting_weight"`
	Candidate *candidateView    `json:"candidate,omitempty"`
	Next      []string          `json:"next"`

	// Steps and ElectionState are Next and Election, for programs.
	Steps         []diagnose.Step   `json:"steps"`
	ElectionState electionStateView `json:"election_state"`
	Delegate      *common.Address   `json:"delegate"`
	GasMoney      string            `json:"gas_money_wei"`
	Revision      registry.Revision `json:"revision"`
	Risks         []diagnose.Risk   `json:"risks"`
	Successor     *common.Address   `json:"successor"`
	Recovery      *recoveryView     `json:"recovery,omitempty"`
}

type electionStateView struct {
	Election   election.Number `json:"election"`
	Phase      election.Phase  `json:"phase"`
	Due        election.Cause  `json:"due"`
	Countable  bool            `json:"countable"`
	ClosesAt   uint64          `json:"closes_at"`
	TermEndsAt uint64          `json:"term_ends_at"`
	Ballots    int             `json:"ballots"`
	Turnout    string          `json:"turnout"`
	Quorum     string          `json:"quorum"`
	Weight     string          `json:"own_weight"`
	Voted      bool            `json:"voted"`
}

func viewElectionState(e election.State, say election.Say) electionStateView {
	return electionStateView{
		e.Election, e.Phase, e.Due, e.Countable, e.ClosesAt, e.TermEndsAt, e.Ballots, e.Turnout.String(), e.Quorum.String(), say.Weight.String(), say.Voted,
	}
}

func showStatus(c *cli.Context, s *session) error {
	o, err := diagnose.ReadOverview(c.Context, s.Client, s.Home.Address, s.Home.Config.Role == home.Hub)
	if err != nil {
		return err
	}
	n := s.Client.Network()
	v := statusView{
		Phase: o.Phase(), ChainID: n.ChainID, Block: o.Block.Number, Term: o.Roster.Term,
		Hubs: o.Roster.Serving.Names(), Elected: o.Roster.Elected.Names(), Candidates: o.Roster.Candidates.Names(),
		Placed: o.Roster.Placed, KeyGroup: []string{}, Election: o.Election.String(), Pool: o.Pool.Format(n.Decimals), Proposals: o.Open,
		Address: o.Account, OnChain: o.Tokens.Format(n.Decimals), Weight: o.Weight, Steps: o.Next(),
		ElectionState: viewElectionState(o.Election, o.Say), GasMoney: o.GasMoney.String(), Revision: o.Revision, Risks: diagnose.Risks(o.Revision),
	}
	for _, step := range v.Steps {
		v.Next = append(v.Next, step.Text)
	}
	if o.Say.Delegate != (common.Address{}) {
		v.Delegate = &o.Say.Delegate
	}
	if o.Successor != nil {
		v.Successor = &o.Successor.Council
	}
	v.Recovery = recoveryOf(c, s.Home)
	slices.Sort(v.Hubs)
	if o.KeyGroup.Group != nil {
		v.KeyGroup = o.KeyGroup.Members
	}
	if o.Candidate != nil {
		v.Candidate = new(viewCandidate(*o.Candidate, n))
	}
	return show(c, v, func(w io.Writer) {
		fmt.Fprintf(w, "Network\t%s, in term %d (chain %d, block %d)\n", v.Phase, v.Term, v.ChainID, v.Block)
		fmt.Fprintf(w, "Hubs\t%s\n", nameList(v.Hubs))
		fmt.Fprintf(w, "Candidates\t%d, of whom %d are elected\n", len(v.Candidates), len(v.Elected))
		fmt.Fprintf(w, "Key group\t%s\n", nameList(v.KeyGroup))
		fmt.Fprintf(w, "Election\t%s\n", v.Election)
		fmt.Fprintf(w, "Proposals\t%d open\n", len(v.Proposals))
		fmt.Fprintf(w, "Public pool\t%s\n", n.Format(o.Pool))
		if v.Successor != nil {
			fmt.Fprintf(w, "Successor\tthe council at %s\n", v.Successor)
		}
		fmt.Fprintf(w, "You\t%s, with a voting weight of %s\n", v.Address, v.Weight)
		if v.Delegate != nil && *v.Delegate != v.Address {
			fmt.Fprintf(w, "Your delegate\t%s votes for you, until `election delegate self`\n", v.Delegate)
		}
		fmt.Fprintf(w, "On chain\t%s, and %s for gas\n", n.Format(o.Tokens), chain.FormatGasMoney(o.GasMoney))
		if candidate := o.Candidate; candidate != nil {
			fmt.Fprintf(w, "Your candidate\t%s, %s, with a stake of %s\n", plain(candidate.Name), candidate.Status, n.Format(candidate.Stake))
		}
		v.Recovery.write(w)
		if len(v.Risks) > 0 {
			fmt.Fprintln(w, "\nThe governance contracts are of the first release. Money in channels is safe, but until `deploy --channels` replaces them these risks remain:")
		}
		for _, risk := range v.Risks {
			fmt.Fprintln(w, "  -", risk.Text)
		}
		fmt.Fprintln(w, "\nNext:")
		for _, step := range v.Next {
			fmt.Fprintln(w, "  -", plain(step))
		}
	})
}
