package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/money"
)

func proposalCommand() *cli.Command {
	return &cli.Command{
		Name:  "proposal",
		Usage: "propose, vote on and execute changes, which pass by 67% of the votes cast",
		Subcommands: []*cli.Command{
			{
				Name: "list", Usage: "list proposals and reports, the newest first",
				Description: "Example:\n   splicerctl proposal list --last 5",
				Flags:       []cli.Flag{lastFlag()},
				Action:      inSession(observe, 0, listProposals),
			},
			{
				Name: "show", ArgsUsage: "ID", Usage: "show what a proposal would do, and who has voted how",
				Description: "The effects are decoded from the proposal's calls. The reason is only the proposer's word.\n\nExample:\n   splicerctl proposal show 3",
				Action:      inSession(observe, 1, showWholeProposal),
			},
			{
				Name: "vote", ArgsUsage: "ID for|against|abstain", Usage: "vote on a proposal or a report",
				Description: "The vote has the weight that you had when the proposal was made, and cannot be changed.\nAn abstention is a vote cast, so it lowers the share in favour as a vote against does.\n\nExample:\n   splicerctl proposal vote 3 for",
				Action:      inSession(connect, 2, forProposal(voteOnProposal)),
			},
			{
				Name: "execute", ArgsUsage: "ID", Usage: "wait for the vote and the delay after it to end, and carry out the proposal",
				Description: "Anyone may. It exits 0 only if the proposal passed and took effect. For a report that did\n" +
					"not, it settles the bond.\n\nExample:\n   splicerctl proposal execute 3",
				Action: inSession(connect, 1, forProposal(executeProposal)),
			},
			{
				Name: "parameters", Usage: "list the parameters that a vote can change, with their values",
				Description: "Example:\n   splicerctl proposal parameters",
				Action:      inSession(observe, 0, listParameters),
			},
			motion("set", "NAME=VALUE...", anyArguments, "propose new values for parameters", "election.seats=12 council.quorum=25%", amendments),
			motion("early-election", "", 0, "propose to end the term now", "", func(c *cli.Context, client *chain.Client) ([]governance.Action, error) {
				return governance.EndTerm(c.Context, client)
			}),
			motion("grant", "ADDRESS AMOUNT", 2, "propose a payment from the public pool", "0x7099...79C8 250", grant),
			motion("admit", "ADDRESS...", anyArguments, "propose new members", "0x7099...79C8", membership(governance.Admit)),
			motion("expel", "ADDRESS...", anyArguments, "propose to end memberships", "0x7099...79C8", membership(governance.Expel)),
			motion("successor", "FILE|none", 1, "propose to name the governance of a network file to follow this one", "next.json", successor),
		},
	}
}

// drafter turns a command's arguments into what the council would do.
type drafter func(*cli.Context, *chain.Client) ([]governance.Action, error)

// motion is a command that makes a proposal.
func motion(name, argsUsage string, args int, usage, example string, draft drafter) *cli.Command {
	return &cli.Command{
		Name: name, ArgsUsage: argsUsage, Usage: usage,
		Description: "It returns once members can vote. What the contracts would refuse is not proposed.\n\n" +
			"Example:\n   splicerctl proposal " + strings.TrimSpace(name+" "+example) + ` --reason "..."`,
		Flags: []cli.Flag{reasonFlag()},
		Action: inSession(connect, args, func(c *cli.Context, s *session) error {
			if args == anyArguments && c.NArg() == 0 {
				return arguments(c, 1)
			}
			actions, err := draft(c, s.Client)
			if err != nil {
				return err
			}
			effects := make([]string, len(actions))
			for i, action := range actions {
				effects[i] = action.Describe(s.Client.Network())
			}
			if err := confirm(c, "Propose to %s?", strings.Join(effects, " and ")); err != nil {
				return err
			}
			p, err := governance.Propose(c.Context, s.Sender, actions, c.String("reason"))
			if err != nil {
				return err
			}
			return showProposal(c, p)
		}),
	}
}

func reasonFlag() cli.Flag {
	return &cli.StringFlag{Name: "reason", Usage: "the `TEXT` that members see, which is public for ever", Required: true}
}

func lastFlag() cli.Flag {
	return &cli.IntFlag{Name: "last", Usage: "show at most `N`", Value: 20}
}

func amendments(c *cli.Context, client *chain.Client) ([]governance.Action, error) {
	assignments := make([]governance.Assignment, c.NArg())
	for i, text := range c.Args().Slice() {
		var err error
		if assignments[i], err = governance.ParseAssignment(text, client.Network().Decimals); err != nil {
			return nil, err
		}
	}
	return governance.Amend(c.Context, client, assignments...)
}

func grant(c *cli.Context, client *chain.Client) ([]governance.Action, error) {
	to, toErr := governance.ParseAddress(c.Args().Get(0))
	amount, amountErr := money.Parse(c.Args().Get(1), client.Network().Decimals)
	if err := errors.Join(toErr, amountErr); err != nil {
		return nil, err
	}
	return governance.Grant(c.Context, client, to, amount)
}

func successor(c *cli.Context, client *chain.Client) ([]governance.Action, error) {
	if c.Args().First() == "none" {
		return governance.NameSuccessor(c.Context, client, common.Address{})
	}
	network, err := networkArgument(c)
	if err != nil {
		return nil, err
	}
	if network.Council == (common.Address{}) {
		return nil, errors.New("that file names no council")
	}
	return governance.NameSuccessor(c.Context, client, network.Council)
}

func membership(change func(context.Context, *chain.Client, []common.Address) ([]governance.Action, error)) drafter {
	return func(c *cli.Context, client *chain.Client) ([]governance.Action, error) {
		accounts, err := parseAddresses(c.Args().Slice())
		if err != nil {
			return nil, err
		}
		return change(c.Context, client, accounts)
	}
}

// forProposal acts on the proposal that the first argument names, and shows it.
func forProposal(action func(*cli.Context, *session, governance.Proposal) (governance.Proposal, error)) func(*cli.Context, *session) error {
	return func(c *cli.Context, s *session) error {
		p, err := namedProposal(c, s)
		if err == nil {
			p, err = action(c, s, p)
		}
		if err != nil {
			return err
		}
		return showProposal(c, p)
	}
}

func namedProposal(c *cli.Context, s *session) (governance.Proposal, error) {
	id, err := governance.ParseProposalID(c.Args().First())
	if err != nil {
		return governance.Proposal{}, fmt.Errorf("%w; `splicerctl proposal list` shows them", err)
	}
	return governance.ReadProposal(c.Context, s.Client, id)
}

type proposalView struct {
	governance.Proposal
	Changes []governance.Change `json:"changes"`
	Voters  []governance.Voter  `json:"voters"`
	// VotersMissing says that the endpoint lacks the events of some votes.
	VotersMissing bool `json:"voters_missing,omitempty"`
}

func showWholeProposal(c *cli.Context, s *session) (err error) {
	var v proposalView
	if v.Proposal, err = namedProposal(c, s); err != nil {
		return err
	}
	if v.Changes, err = governance.ReadChanges(c.Context, s.Client, v.Proposal); err != nil {
		return err
	}
	voters, all, err := governance.ReadVoters(c.Context, s.Client, v.Proposal)
	if err != nil {
		return err
	}
	v.Voters = voters
	v.VotersMissing = !all
	return show(c, v, func(w io.Writer) {
		writeProposal(w, v.Proposal)
		for _, change := range v.Changes {
			fmt.Fprintf(w, "Change\t%s from %s to %s\n", change.Name, cmp.Or(change.Old, "a value that the endpoint cannot give"), change.New)
		}
		for _, voter := range v.Voters {
			fmt.Fprintf(w, "Voter\t%s, %s, with a weight of %s\n", voter.Address, voter.Side, voter.Weight)
		}
		if v.VotersMissing {
			fmt.Fprintln(w, eventsMissing("all voters"))
		}
	})
}

func voteOnProposal(c *cli.Context, s *session, p governance.Proposal) (governance.Proposal, error) {
	side, err := governance.ParseSide(c.Args().Get(1))
	if err != nil {
		return p, err
	}
	return governance.Vote(c.Context, s.Sender, p, side)
}

func executeProposal(c *cli.Context, s *session, p governance.Proposal) (governance.Proposal, error) {
	if p.State == governance.Pending || p.State == governance.Voting {
		progress(c, "Waiting for the vote to end, at %s.", chain.Date(p.VotingEnds))
	}
	if p.ExecutableAt > p.VotingEnds+1 && (p.State == governance.Voting || p.State == governance.Passed) {
		progress(c, "A proposal that passed waits until %s to be executed.", chain.Date(p.ExecutableAt))
	}
	return governance.Execute(c.Context, s.Sender, p)
}

func showProposal(c *cli.Context, p governance.Proposal) error {
	return show(c, p, func(w io.Writer) { writeProposal(w, p) })
}

func writeProposal(w io.Writer, p governance.Proposal) {
	fmt.Fprintf(w, "%s\t%d, by %s\n", either(p.Accused == "", "Proposal", "Report"), p.ID, p.Proposer)
	for _, effect := range p.Effects {
		fmt.Fprintf(w, "Effect\t%s\n", plain(effect))
	}
	fmt.Fprintf(w, "Reason\t%s\n", either(p.EventMissing, eventsMissing("the reason"), plain(strings.Join(strings.Fields(p.Reason), " "))))
	fmt.Fprintf(w, "Votes\t%s for, %s against, %s abstaining; the quorum is %s in favour\n", p.For, p.Against, p.Abstain, p.Quorum)
	switch shortfall := p.Shortfall(); p.State {
	case governance.Pending, governance.Voting:
		fmt.Fprintf(w, "State\tvoting until %s; so far %s\n", chain.Date(p.VotingEnds), either(shortfall == "", "it passes", shortfall))
	case governance.Passed:
		fmt.Fprintf(w, "State\tpassed; anyone can execute it from %s until %s\n", chain.Date(p.ExecutableAt), chain.Date(p.Expires))
	case governance.Defeated:
		fmt.Fprintf(w, "State\tdefeated, as %s\n", shortfall)
	case governance.Expired, governance.Executed:
		fmt.Fprintf(w, "State\t%s\n", p.State)
	}
}

func listProposals(c *cli.Context, s *session) error {
	proposals, err := governance.ReadProposals(c.Context, s.Client, c.Int("last"), false)
	if err != nil {
		return err
	}
	return show(c, proposals, func(w io.Writer) { writeProposals(w, proposals, "Nothing has been proposed.") })
}

func writeProposals(w io.Writer, proposals []governance.Proposal, ifNone string) {
	fmt.Fprintln(w, either(len(proposals) == 0, ifNone, "ID\tSTATE\tFOR\tAGAINST\tVOTING ENDS\tEFFECT"))
	for _, p := range proposals {
		more := either(len(p.Effects) > 1, fmt.Sprintf(" (and %d more)", len(p.Effects)-1), "")
		fmt.Fprintf(w, "%d\t%s\t%s\t%s\t%s\t%.100s%s\n", p.ID, p.State, p.For, p.Against, chain.Date(p.VotingEnds), plain(p.Effects[0]), more)
	}
	if slices.ContainsFunc(proposals, func(p governance.Proposal) bool { return p.EventMissing }) {
		fmt.Fprintln(w, eventsMissing("all reasons and effects"))
	}
}

// eventsMissing tells what a command could not show, where it has shown what the contracts' state gives.
func eventsMissing(what string) string {
	return "The chain's endpoint lacks old events; use one that keeps them to see " + what + "."
}

func listParameters(c *cli.Context, s *session) error {
	settings, err := governance.ReadSettings(c.Context, s.Client)
	if err != nil {
		return err
	}
	return show(c, settings, func(w io.Writer) {
		fmt.Fprintln(w, "NAME\tVALUE\tMEANING")
		for _, setting := range settings {
			fmt.Fprintf(w, "%s\t%s\t%s\n", setting.Name, setting.Value, setting.About)
		}
	})
}
