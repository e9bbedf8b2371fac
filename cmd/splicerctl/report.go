package main

import (
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
)

func reportCommand() *cli.Command {
	return &cli.Command{
		Name:  "report",
		Usage: "report a hub, with a proof or with a bond, and follow the verdict",
		Subcommands: []*cli.Command{{
			Name: "file", ArgsUsage: "HUB", Usage: "ask the members to judge a hub, for a bond",
			Description: "For what cannot be proved on chain, such as withholding payments. HUB is a name or an address.\n" +
				"If 67% uphold the report, the hub is slashed, and you get the bond back with a part of the stake.\n" +
				"If not, the bond is lost. It returns once members can vote, with 'proposal vote'.\n\n" +
				"Example:\n   splicerctl report file aurora --reason \"has not answered since 3 May\"",
			Flags:  []cli.Flag{reasonFlag()},
			Action: inSession(connect, 1, fileReport),
		}, {
			Name: "prove", ArgsUsage: "FILE", Usage: "slash a hub that signed two states under one number",
			Description: "A running node does this by itself. FILE holds the two states, as docs/governance.md describes.\n\n" +
				"Example:\n   splicerctl report prove evidence.json",
			Action: inSession(connect, 1, proveReport),
		}, {
			Name: "list", Usage: "list reports with their verdicts, and every slashing",
			Description: "'proposal show ID' says more of one report.\n\nExample:\n   splicerctl report list",
			Flags:       []cli.Flag{lastFlag()},
			Action:      inSession(observe, 0, listReports),
		}, {
			Name: "collect", Usage: "take a reward or a bond that the token refused to pay you",
			Description: "Rewards and bonds are paid at once, unless the token is paused or has blocked the account.\n\n" +
				"Example:\n   splicerctl report collect --to 0x7099...79C8",
			Flags:  []cli.Flag{recipientFlag()},
			Action: inSession(connect, 0, collectCredit),
		}},
	}
}

func fileReport(c *cli.Context, s *session) error {
	hub, err := registry.Find(c.Context, s.Client, c.Args().First())
	if err != nil {
		return err
	}
	if !hub.Status.AtStake() {
		return fmt.Errorf("%s has no stake to lose: it is %s", plain(hub.Name), hub.Status)
	}
	bond, err := governance.ReportBond(c.Context, s.Client)
	if err != nil {
		return err
	}
	if err := confirm(c, "Report %s? You lose a bond of %s unless the members uphold it.", plain(hub.Name), s.Client.Network().Format(bond)); err != nil {
		return err
	}
	p, err := governance.Report(c.Context, s.Sender, hub.ID, c.String("reason"), bond)
	if err != nil {
		return err
	}
	return showProposal(c, p)
}

type slashingView struct {
	Hub      string         `json:"hub"`
	Offence  string         `json:"offence"`
	Stake    string         `json:"stake"`
	Reporter common.Address `json:"reporter"`
	Reward   string         `json:"reward"`
	Block    uint64         `json:"block"`
	// EventMissing says that only Hub is known.
	EventMissing bool `json:"event_missing,omitempty"`
}

func viewSlashing(s governance.Slashing, n chain.Network) slashingView {
	if s.EventMissing {
		return slashingView{Hub: s.Hub, EventMissing: true}
	}
	return slashingView{s.Hub, s.Offence, s.Stake.Format(n.Decimals), s.Reporter, s.Reward.Format(n.Decimals), s.Block, false}
}

func writeSlashing(w io.Writer, s governance.Slashing, n chain.Network) {
	if s.EventMissing {
		fmt.Fprintf(w, "%s was slashed. %s\n", plain(s.Hub), eventsMissing("when, why and for how much"))
		return
	}
	reward := either(s.Reward.IsZero(), "all of which went to the pool", "of which "+n.Format(s.Reward)+" went to the reporter")
	fmt.Fprintf(w, "%s lost %s in block %d (%s), %s.\n", plain(s.Hub), n.Format(s.Stake), s.Block, s.Offence, reward)
}

func proveReport(c *cli.Context, s *session) error {
	file, err := readArgument(c)
	if err != nil {
		return err
	}
	evidence, err := registry.ParseEvidence(file)
	if err != nil {
		return err
	}
	if err := confirm(c, "Have the signer of these two states slashed? That cannot be undone."); err != nil {
		return err
	}
	slashing, err := governance.ReportDoubleSigning(c.Context, s.Sender, evidence)
	if err != nil {
		return err
	}
	n := s.Client.Network()
	return show(c, viewSlashing(slashing, n), func(w io.Writer) { writeSlashing(w, slashing, n) })
}

func listReports(c *cli.Context, s *session) error {
	reports, err := governance.ReadProposals(c.Context, s.Client, c.Int("last"), true)
	if err != nil {
		return err
	}
	slashings, err := governance.ReadSlashings(c.Context, s.Client)
	if err != nil {
		return err
	}
	n, views := s.Client.Network(), make([]slashingView, len(slashings))
	for i, slashing := range slashings {
		views[i] = viewSlashing(slashing, n)
	}
	return show(c, map[string]any{"reports": reports, "slashings": views}, func(w io.Writer) {
		writeProposals(w, reports, "No bonded report has been filed.")
		for _, slashing := range slashings {
			writeSlashing(w, slashing, n)
		}
	})
}

func collectCredit(c *cli.Context, s *session) error {
	to, err := recipientOr(c, s.Home.Address)
	if err != nil {
		return err
	}
	credit, err := governance.Credit(c.Context, s.Client, s.Home.Address)
	if err != nil {
		return err
	}
	if credit.IsZero() {
		return fmt.Errorf("the registry owes %s nothing", s.Home.Address)
	}
	n := s.Client.Network()
	if err := confirm(c, "Pay %s to %s?", n.Format(credit), to); err != nil {
		return err
	}
	if err := governance.Collect(c.Context, s.Sender, to); err != nil {
		return err
	}
	view := map[string]any{"amount": credit.Format(n.Decimals), "to": to}
	return show(c, view, func(w io.Writer) { fmt.Fprintf(w, "Paid %s to %s.\n", n.Format(credit), to) })
}
