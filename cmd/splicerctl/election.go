package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
)

func electionCommand() *cli.Command {
	numberFlag := &cli.Uint64Flag{Name: "election", Usage: "the election's `NUMBER`", DefaultText: "the latest"}
	return &cli.Command{
		Name:  "election",
		Usage: "elect the hub candidates, and check the count",
		Subcommands: slices.Concat([]*cli.Command{
			{
				Name:        "candidates",
				Usage:       "list the candidates with their region, stake, excellence and record",
				Description: "Excellence runs from 0 to 1. It, the channels and their funds are averages since the last count. The cost is what the candidate\ndeclares now; one that declares none earns no mark for it.\n\nExample:\n   splicerctl election candidates",
				Action:      withElection(observe, 0, listCandidates),
			},
		}, ballotCommands(), []*cli.Command{
			{
				Name:        "standing",
				Usage:       "show the turnout, and who would win if the count ran now",
				Description: "Example:\n   splicerctl election standing",
				Action:      withElection(observe, 0, showStanding),
			},
			{
				Name:        "ballot",
				Usage:       "show a ballot, and which winners it supported",
				ArgsUsage:   "[VOTER]",
				Description: "The voter is this home's account, unless an address is given.\n\nExample:\n   splicerctl election ballot --election 1",
				Flags:       []cli.Flag{numberFlag},
				Action:      withElection(observe, anyArguments, showBallot),
			},
			{
				Name:        "recount",
				Usage:       "count a finished election again from the chain's logs",
				Description: "Fails unless the contract's winners and loads are the same, bit for bit.\n\nExample:\n   splicerctl election recount",
				Flags:       []cli.Flag{numberFlag},
				Action:      withElection(observe, 0, recountElection),
			},
			{
				Name:        "open",
				Usage:       "open an election that is due",
				Description: "Hubs do this by themselves.\n\nExample:\n   splicerctl election open",
				Action:      inSession(connect, 0, openElection),
			},
			{
				Name:        "enter",
				Usage:       "add candidates who registered after the election opened",
				ArgsUsage:   "NAME...",
				Description: "Voting for such a candidate does this too.\n\nExample:\n   splicerctl election enter hub4",
				Action:      inSession(connect, anyArguments, enterCandidates),
			},
			{
				Name:        "finish",
				Usage:       "wait for voting to close, and pay for the count",
				Description: "Hubs do this by themselves. A count that is cut short can be carried on by anyone.\n\nExample:\n   splicerctl election finish",
				Action:      withElection(connect, 0, finishElection),
			},
			countCommand(),
		}),
	}
}

type candidateRow struct {
	Name       string         `json:"name"`
	Address    common.Address `json:"address"`
	Operator   common.Address `json:"operator"`
	Region     string         `json:"region"`
	Stake      string         `json:"stake"`
	Excellence float64        `json:"excellence"`
	Role       string         `json:"role"`
	Record     recordRow      `json:"record"`
	// RunningCost is what the candidate declares now, or 0 if it declares none.
	RunningCost string `json:"running_cost"`
}

type recordRow struct {
	Terms       int     `json:"terms"`
	Channels    float64 `json:"channels"`
	Funds       string  `json:"funds"`
	RunningCost string  `json:"running_cost"`
	Coverage    float64 `json:"coverage"`
	// EventsMissing says that Terms may be too low.
	EventsMissing bool `json:"events_missing,omitempty"`
}

func listCandidates(c *cli.Context, s *session, state election.State) error {
	profiles, err := election.Profiles(c.Context, s.Client, state)
	if err != nil {
		return err
	}
	decimals := s.Client.Network().Decimals
	rows := make([]candidateRow, len(profiles))
	for i, p := range profiles {
		e := p.Excellence
		rows[i] = candidateRow{
			p.Name, p.Owner, p.Operator, p.Region, p.Stake.Format(decimals), e.Score.Float(), p.Role,
			recordRow{p.Terms, e.Channels.Float(), e.Funds.Format(decimals), e.RunningCost.Format(decimals), e.Coverage.Float(), p.EventsMissing},
			p.RunningCost.Format(decimals),
		}
	}
	return show(c, rows, func(w io.Writer) {
		if len(rows) == 0 {
			fmt.Fprintln(w, "No candidate has registered yet.")
			return
		}
		token := math.Pow10(int(decimals))
		fmt.Fprintln(w, "NAME\tREGION\tSTAKE\tEXCELLENCE\tROLE\tTERMS\tCHANNELS\tFUNDS\tCOST\tADDRESS")
		for i, r := range rows {
			e := profiles[i].Excellence
			fmt.Fprintf(w, "%s\t%s\t%s\t%.3f\t%s\t%d\t%.1f\t%.2f\t%s\t%s\n", plain(r.Name), plain(r.Region), r.Stake, r.Excellence,
				r.Role, r.Record.Terms, r.Record.Channels, e.Funds.Float()/token, either(profiles[i].RunningCost.IsZero(), "undeclared", r.RunningCost), r.Address)
		}
		if rows[0].Record.EventsMissing {
			fmt.Fprintln(w, "TERMS may be too low.", eventsMissing("every term"))
		}
	})
}

type standingView struct {
	Election election.Number  `json:"election"`
	Phase    election.Phase   `json:"phase"`
	Due      election.Cause   `json:"due"`
	ClosesAt uint64           `json:"closes_at"`
	Ballots  int              `json:"ballots"`
	Turnout  string           `json:"turnout"`
	Quorum   string           `json:"quorum"`
	Supply   string           `json:"supply"`
	Final    bool             `json:"final"`
	Winners  []string         `json:"winners"`
	Places   []election.Place `json:"candidates"`
	// EventsMissing says that the ballots could not be read. Places is then empty, and Sitting names
	// the winners of the present term.
	EventsMissing bool     `json:"events_missing,omitempty"`
	Sitting       []string `json:"sitting,omitempty"`
}

// count fills in the latest election's count, or what the contract's state gives in its place.
func (v *standingView) count(ctx context.Context, client *chain.Client, state election.State) error {
	tally, err := election.Recount(ctx, client, state, state.Election)
	if errors.Is(err, chain.ErrEventsMissing) {
		v.EventsMissing = true
		v.Final = state.Phase == election.Idle
		v.Sitting, err = election.SittingWinners(ctx, client, state)
		return err
	}
	if err != nil {
		return err
	}
	v.Final = tally.Final
	v.Places, err = tally.Places(ctx, client)
	return err
}

func showStanding(c *cli.Context, s *session, state election.State) error {
	view := standingView{
		Election: state.Election, Phase: state.Phase, Due: state.Due, ClosesAt: state.ClosesAt, Ballots: state.Ballots,
		Turnout: state.Turnout.String(), Quorum: state.Quorum.String(), Supply: state.Supply.String(), Places: []election.Place{},
	}
	if state.Phase != election.Idle || state.Quorate() {
		if err := view.count(c.Context, s.Client, state); err != nil {
			return err
		}
	}
	view.Winners = seated(view.Places)
	return show(c, view, func(w io.Writer) {
		switch {
		case view.EventsMissing:
			fmt.Fprintf(w, "Election %d: %d ballot(s), with a weight of %s out of %s.\n", view.Election, view.Ballots, view.Turnout, view.Supply)
			fmt.Fprintf(w, "The present term was won by %s.\n%s\n", nameList(view.Sitting), eventsMissing("each candidate's support"))
		case len(view.Places) > 0:
			fmt.Fprintf(w, "Election %d: %d ballot(s), with a weight of %s out of %s. %s\n\n", view.Election, view.Ballots, view.Turnout, view.Supply,
				either(view.Final, "The result:", "If the count ran now:"))
			printPlaces(w, view.Places)
		case state.Election > 0:
			fmt.Fprintf(w, "Election %d lapsed without its quorum.\n", view.Election)
		}
		fmt.Fprintf(w, "Now %s.\n", state)
	})
}

func recountElection(c *cli.Context, s *session, state election.State) error {
	number, err := electionNumber(c, func() (election.Number, error) { return election.LastCounted(c.Context, s.Client, state) })
	if err != nil {
		return err
	}
	tally, err := election.Recount(c.Context, s.Client, state, number)
	if err != nil {
		return err
	}
	if err := tally.Verify(); err != nil {
		return err
	}
	places, err := tally.Places(c.Context, s.Client)
	if err != nil {
		return err
	}
	ballots := len(tally.Election.Ballots)
	return show(c, map[string]any{"election": number, "ballots": ballots, "winners": seated(places), "candidates": places}, func(w io.Writer) {
		printPlaces(w, places)
		fmt.Fprintf(w, "The recount of election %d, with %d ballot(s), agrees with the contract.\n", number, ballots)
	})
}

func showBallot(c *cli.Context, s *session, state election.State) error {
	if c.NArg() > 1 {
		return arguments(c, 1)
	}
	voter, err := accountOrSelf(s, c.Args().First())
	if err != nil {
		return err
	}
	number, err := electionNumber(c, func() (election.Number, error) { return election.LastVoted(c.Context, s.Client, state, voter) })
	if err != nil {
		return err
	}
	tally, err := election.Recount(c.Context, s.Client, state, number)
	if err != nil {
		return err
	}
	account, err := tally.Account(c.Context, s.Client, voter)
	if err != nil {
		return err
	}
	return show(c, account, func(w io.Writer) {
		fmt.Fprintf(w, "In election %d, with a weight of %s, %s approves %s.\n", number, account.Weight, voter, nameList(account.Approves))
		verb := either(account.Final, "It supported", "If the count ran now, it would support")
		fmt.Fprintln(w, verb+either(len(account.Supported) == 0, " no winner.", ":"))
		for _, backing := range account.Supported {
			fmt.Fprintf(w, "  %s\twith %.1f%% of its weight\n", plain(backing.Name), 100*backing.Share)
		}
	})
}

func openElection(c *cli.Context, s *session) error {
	return thenStanding(c, s, election.Open(c.Context, s.Client, s.Sender))
}

func enterCandidates(c *cli.Context, s *session) error {
	if c.NArg() == 0 {
		return arguments(c, 1)
	}
	chosen, err := election.Resolve(c.Context, s.Client, c.Args().Slice())
	if err != nil {
		return err
	}
	return thenStanding(c, s, election.Enter(c.Context, s.Client, s.Sender, chosen.IDs()))
}

func finishElection(c *cli.Context, s *session, state election.State) error {
	if state.Phase != election.Idle && state.Quorate() {
		if err := confirm(c, "Pay the gas to count the %d ballot(s) of election %d?", state.Ballots, state.Election); err != nil {
			return err
		}
		if !state.Countable {
			progress(c, "waiting: %s", state)
		}
	}
	s.Sender.OnGas = func(_ string, gas uint64) { progress(c, "counting: a transaction used %d gas", gas) }
	return thenStanding(c, s, election.Count(c.Context, s.Client, s.Sender))
}

// thenStanding shows where things stand after an action, unless that failed.
func thenStanding(c *cli.Context, s *session, failure error) error {
	if failure != nil {
		return failure
	}
	state, err := election.Current(c.Context, s.Client)
	if err != nil {
		return err
	}
	return showStanding(c, s, state)
}

// withElection is inSession for an action that needs the election's current state.
func withElection(open func(*cli.Context) (*session, error), args int, action func(*cli.Context, *session, election.State) error) cli.ActionFunc {
	return inSession(open, args, func(c *cli.Context, s *session) error {
		state, err := election.Current(c.Context, s.Client)
		if err != nil {
			return err
		}
		return action(c, s, state)
	})
}

func electionNumber(c *cli.Context, otherwise func() (election.Number, error)) (election.Number, error) {
	if !c.IsSet("election") {
		return otherwise()
	}
	if number := c.Uint64("election"); number <= math.MaxUint32 {
		return election.Number(number), nil
	}
	return 0, errors.New("--election is too large to be an election's number")
}

func seated(places []election.Place) []string {
	names := []string{}
	for _, place := range places {
		if place.Seat > 0 {
			names = append(names, place.Name)
		}
	}
	return names
}

func printPlaces(w io.Writer, places []election.Place) {
	fmt.Fprintln(w, "SEAT\tNAME\tREGION\tSUPPORT\tDISCOUNT")
	for _, p := range places {
		seat := either(p.Seat > 0, fmt.Sprint(p.Seat), either(p.Barred, "out", "-"))
		if p.RunnerUp > 0 {
			seat = fmt.Sprint("runner-up ", p.RunnerUp)
		}
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%.2f%%\n", seat, plain(p.Name), plain(p.Region), p.Support, 100*p.Discount)
	}
	fmt.Fprintln(w)
}
