package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

func deployCommand() *cli.Command {
	return &cli.Command{
		Name:  "deploy",
		Usage: "set up a community's contracts, and write the network file that its members join with",
		Description: "The home's key pays, and keeps no power. Nothing is sent until the chain, the token and every\n" +
			"parameter have been checked. If the command is cut short, repeat it to resume, and do not use\n" +
			"the key for anything else in between. The network file holds the --rpc URL, unless that may hold an API key.\n\n" +
			"Example:\n   splicerctl deploy --rpc http://127.0.0.1:8545 --token 0x5FbD...0aa3 --members members.csv --set election.seats=8",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "rpc", Usage: "the chain's JSON-RPC `URL`", Required: true},
			&cli.Uint64Flag{Name: "chain-id", Usage: "refuse any chain but this `ID`", DefaultText: "any"},
			&cli.StringFlag{Name: "token", Usage: "the `ADDRESS` of the ERC-20 to pay and stake in"},
			&cli.BoolFlag{Name: "test-token", Usage: "deploy play money instead, which anyone can mint"},
			&cli.StringFlag{Name: "members", Usage: "a `FILE` of the founding members' addresses, who get one vote each"},
			&cli.StringSliceFlag{Name: "member", Usage: "a founding member's `ADDRESS`"},
			&cli.StringFlag{Name: "votes", Usage: "the `ADDRESS` of an IVotes token to vote by, instead of members"},
			&cli.BoolFlag{Name: "dev", Usage: "make votes and disputes last seconds, which is safe only for play money"},
			&cli.StringSliceFlag{Name: "set", Usage: "give a parameter another first value, as `NAME=VALUE`"},
			&cli.StringFlag{Name: "safety-gap", Usage: "the `TIME` between the expiries of two hops' locks", DefaultText: "12h, or longer on a known rollup"},
			&cli.StringFlag{Name: "dispute-window", Usage: "the `TIME` that a party has to answer a forced close", DefaultText: "3d"},
			&cli.Uint64Flag{Name: "confirmations", Usage: "how many `BLOCKS` must follow one before it counts; 0 is only for a development chain", DefaultText: "what a known chain needs, 0 on a development chain, or else 12"},
			&cli.StringFlag{Name: "out", Usage: "write the network to `FILE`", Value: "network.json"},
		},
		Action: inSession(connectToDeploy, 0, runDeploy),
	}
}

func connectToDeploy(c *cli.Context) (*session, error) {
	if c.Bool("test-token") == c.IsSet("token") {
		return nil, errors.New("name the ERC-20 with --token, or ask for play money with --test-token")
	}
	h, err := openHome(c)
	if err != nil {
		return nil, err
	}
	var confirmations *uint64
	if c.IsSet("confirmations") {
		confirmations = new(c.Uint64("confirmations"))
	}
	s := &session{Home: h, Log: logger(c, zerolog.WarnLevel)}
	if s.Client, err = deploy.Dial(c.Context, c.String("rpc"), c.Uint64("chain-id"), confirmations, s.Log); err != nil {
		return nil, err
	}
	s.Client.Patience = commandPatience
	if s.Sender, err = h.NewSender(s.Client, nil, s.Log); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

func runDeploy(c *cli.Context, s *session) error {
	plan, err := planFromFlags(c, s.Client)
	if err != nil {
		return err
	}
	s.Sender.OnGas = func(label string, gas uint64) { progress(c, "%s: confirmed, %d gas", label, gas) }
	network, err := deploy.Run(c.Context, s.Sender, plan, deploy.Options{
		File: c.String("out"),
		Confirm: func(transactions int, gas uint64, resumed bool) error {
			voters := either(len(plan.Members) > 0, fmt.Sprint(len(plan.Members), " founding member(s)"), "the holders of "+plan.Votes.Hex())
			progress(c, "A community of %s on chain %d, paying in %s (%d decimals).", voters, s.Client.Network().ChainID, plain(plan.Token.Symbol), plan.Token.Decimals)
			describeTimings(c, plan, s.Client.Network())
			if c.Bool("dev") && !c.Bool("test-token") {
				progress(c, "Warning: with --dev, a party that is offline for seconds can lose its money.")
			}
			return confirm(c, "%s with %d transactions from %s, using up to %d gas?", either(resumed, "Resume", "Deploy"), transactions, s.Home.Address, gas)
		},
	})
	if err != nil {
		return err
	}
	joined := s.Home.Network.Version == 0
	if joined {
		if err := s.Home.Join(network); err != nil {
			return fmt.Errorf("the network is deployed, and %s is written, but this home could not join it: %w", c.String("out"), err)
		}
	}
	return show(c, network, func(w io.Writer) {
		fmt.Fprintf(w, "Token\t%s\nVotes\t%s\nCouncil\t%s\nRegistry\t%s\n", network.Token, network.Votes, network.Council, network.Registry)
		fmt.Fprintf(w, "Election\t%s\nPlacement\t%s\nKey group\t%s\nChannels\t%s\n", network.Election, network.Placement, network.KeyGroup, network.Channels)
		fmt.Fprintf(w, "\n%sOthers join with: splicerctl init --network %s\n", either(joined, "This home has joined. ", ""), c.String("out"))
	})
}

// describeTimings shows what no vote can change later, and where that is too little for the chain.
func describeTimings(c *cli.Context, plan deploy.Plan, network chain.Network) {
	progress(c, "It has %d confirmations, a safety gap of %s and a dispute window of %s.",
		network.Confirmations, governance.FormatDuration(plan.SafetyGap), governance.FormatDuration(plan.DisputeWindow))
	for _, warning := range plan.Warnings(network.ChainID, network.Confirmations) {
		progress(c, "Warning: %s.", warning.Text)
	}
}

func planFromFlags(c *cli.Context, client *chain.Client) (plan deploy.Plan, err error) {
	token := deploy.TestToken
	if c.IsSet("token") {
		address, err := governance.ParseAddress(c.String("token"))
		if err != nil {
			return plan, fmt.Errorf("--token: %w", err)
		}
		if token, err = deploy.ReadToken(c.Context, client, address); err != nil {
			return plan, err
		}
	}
	members, err := foundersFromFlags(c)
	if err != nil {
		return plan, err
	}
	plan = deploy.DefaultPlan(token, members)
	plan.Suit(client.Network().ChainID)
	if c.Bool("dev") {
		plan = deploy.DevPlan(token, members)
	}
	if c.IsSet("votes") {
		if plan.Votes, err = governance.ParseAddress(c.String("votes")); err != nil {
			return plan, fmt.Errorf("--votes: %w", err)
		}
	}
	for flag, seconds := range map[string]*uint64{"safety-gap": &plan.SafetyGap, "dispute-window": &plan.DisputeWindow} {
		if c.IsSet(flag) {
			if *seconds, err = governance.ParseDuration(c.String(flag)); err != nil {
				return plan, fmt.Errorf("--%s: %w", flag, err)
			}
		}
	}
	for _, assignment := range c.StringSlice("set") {
		if err := plan.Set(assignment); err != nil {
			return plan, err
		}
	}
	return plan, nil
}

func foundersFromFlags(c *cli.Context) ([]common.Address, error) {
	named, err := parseAddresses(c.StringSlice("member"))
	if err != nil || !c.IsSet("members") {
		return named, err
	}
	file, err := textfile.ReadData(c.String("members"))
	if err != nil {
		return nil, err
	}
	listed, err := deploy.ParseMembers(file)
	return append(listed, named...), err
}

func parseAddresses(texts []string) ([]common.Address, error) {
	addresses := make([]common.Address, len(texts))
	for i, text := range texts {
		var err error
		if addresses[i], err = governance.ParseAddress(text); err != nil {
			return nil, err
		}
	}
	return addresses, nil
}
