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
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

func deployCommand() *cli.Command {
	return &cli.Command{
		Name:  "deploy",
		Usage: "set up a community's contracts, and write the network file that its members join with",
		Description: "The home's key pays, and keeps no power. Nothing is sent until the chain, the token and every\n" +
			"parameter have been checked. If the command is cut short, repeat it to resume, and do not use\n" +
			"the key for anything else in between. The network file holds the --rpc URL, unless that may hold an API key.\n\n" +
			"Example:\n   splicerctl deploy --rpc http://127.0.0.1:8545 --token 0x5FbD...0aa3 --members members.csv --set election.seats=8\n" +
			"   splicerctl deploy --rpc http://127.0.0.1:8545 --channels 0x9fE4...a6e0 --out next.json",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "rpc", Usage: "the chain's JSON-RPC `URL`", Required: true},
			&cli.Uint64Flag{Name: "chain-id", Usage: "refuse any chain but this `ID`", DefaultText: "any"},
			&cli.StringFlag{Name: "token", Usage: "the `ADDRESS` of the ERC-20 to pay and stake in"},
			&cli.BoolFlag{Name: "test-token", Usage: "deploy play money instead, which anyone can mint"},
			&cli.StringFlag{Name: "channels", Usage: "deploy only governance, round the Channels contract at `ADDRESS`, whose channels stay open"},
			&cli.StringFlag{Name: "members", Usage: "a `FILE` of the founding members' addresses, who get one vote each"},
			&cli.StringSliceFlag{Name: "member", Usage: "a founding member's `ADDRESS`"},
			&cli.StringFlag{Name: "votes", Usage: "the `ADDRESS` of an IVotes token to vote by, instead of members"},
			&cli.BoolFlag{Name: "dev", Usage: "make votes and disputes last seconds, which is safe only for play money"},
			&cli.StringSliceFlag{Name: "set", Usage: "give a parameter another first value, as `NAME=VALUE`"},
			&cli.StringFlag{Name: "safety-gap", Usage: "the `TIME` between the expiries of two hops' locks", DefaultText: "12h, or longer on a known rollup"},
			&cli.StringFlag{Name: "dispute-window", Usage: "the `TIME` that a party has to answer a forced close", DefaultText: "3d"},
			&cli.Uint64Flag{Name: "confirmations", Usage: "how many `BLOCKS` must follow one before it counts; 0 is only for a development chain", DefaultText: "what a known chain needs, 0 on a development chain, or else 12"},
			&cli.StringFlag{Name: "finality", Usage: "also wait until the chain calls a block `safe` or finalized, before it moves money; older releases cannot join such a network"},
			&cli.StringFlag{Name: "out", Usage: "write the network to `FILE`", Value: "network.json"},
		},
		Action: inSession(connectToDeploy, 0, runDeploy),
	}
}

func connectToDeploy(c *cli.Context) (*session, error) {
	if c.IsSet("channels") && c.Bool("test-token") {
		return nil, errors.New("the channels have their token already, so leave out --test-token")
	}
	if !c.IsSet("channels") && c.Bool("test-token") == c.IsSet("token") {
		return nil, errors.New("name the ERC-20 with --token, or ask for play money with --test-token")
	}
	h, err := openHome(c)
	if err != nil {
		return nil, err
	}
	var confirmations *uint64
	var finality chain.Finality
	if present := presentNetwork(c, h); present != nil {
		confirmations, finality = &present.Confirmations, present.Finality
	}
	if c.IsSet("confirmations") {
		confirmations = new(c.Uint64("confirmations"))
	}
	if c.IsSet("finality") {
		finality = chain.Finality(c.String("finality"))
	}
	s := &session{Home: h, Log: logger(c, zerolog.WarnLevel)}
	if s.Client, err = deploy.Dial(c.Context, c.String("rpc"), c.Uint64("chain-id"), confirmations, finality, s.Log); err != nil {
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
	plan, err := planFromFlags(c, s)
	if err != nil {
		return err
	}
	s.Sender.OnGas = func(label string, gas uint64) { progress(c, "%s: confirmed, %d gas", label, gas) }
	network, err := deploy.Run(c.Context, s.Sender, plan, deploy.Options{
		File: c.String("out"),
		Confirm: func(transactions int, gas uint64, resumed bool) error {
			describeSettings(c, plan)
			voters := either(len(plan.Members) > 0, fmt.Sprint(len(plan.Members), " founding member(s)"), "the holders of "+plan.Votes.Hex())
			progress(c, "A community of %s on chain %d, paying in %s (%d decimals).", voters, s.Client.Network().ChainID, plain(plan.Token.Symbol), plan.Token.Decimals)
			describeExisting(c, plan)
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
		if plan.Existing != nil {
			fmt.Fprintf(w, "\nNo home has moved. Hubs register and members elect them with --governance %s,\nand `splicerctl proposal successor %[1]s` asks the members to name it.\n", c.String("out"))
			return
		}
		fmt.Fprintf(w, "\n%sOthers join with: splicerctl init --network %s\n", either(joined, "This home has joined. ", ""), c.String("out"))
	})
}

func describeSettings(c *cli.Context, plan deploy.Plan) {
	progress(c, "The parameters, with times in d (days), h (hours), m (minutes) and s (seconds):")
	for _, setting := range plan.Settings() {
		progress(c, "  %-27s %s", setting.Name, setting.Value)
	}
}

// describeTimings shows what no vote can change later, and where that is too little for the chain.
func describeTimings(c *cli.Context, plan deploy.Plan, network chain.Network) {
	progress(c, "It has %d confirmations, a safety gap of %s and a dispute window of %s.",
		network.Confirmations, governance.FormatDuration(plan.SafetyGap), governance.FormatDuration(plan.DisputeWindow))
	for _, warning := range plan.Warnings(network.ChainID, network.Confirmations) {
		progress(c, "Warning: %s.", warning.Text)
	}
}

// presentNetwork is the home's, if --channels names its contract, and otherwise nil.
func presentNetwork(c *cli.Context, h *home.Home) *chain.Network {
	if address, err := governance.ParseAddress(c.String("channels")); err != nil || address != h.Network.Channels {
		return nil
	}
	return &h.Network
}

func describeExisting(c *cli.Context, plan deploy.Plan) {
	if plan.Existing == nil {
		return
	}
	progress(c, "It keeps the channels at %s, whose events begin at block %d or later.", plan.Existing.Channels, plan.Existing.StartBlock)
	if plan.Existing.Present == nil {
		progress(c, "Warning: this home has not joined their network, and the chain does not hold its safety gap. Homes move only to a file with the same.")
	}
}

// foundation reads the token, and the channels' contract if there is one already.
func foundation(c *cli.Context, s *session) (token deploy.Token, existing *deploy.Existing, err error) {
	token = deploy.TestToken
	if c.IsSet("token") {
		address, err := governance.ParseAddress(c.String("token"))
		if err != nil {
			return token, nil, fmt.Errorf("--token: %w", err)
		}
		if token, err = deploy.ReadToken(c.Context, s.Client, address); err != nil {
			return token, nil, err
		}
	}
	if !c.IsSet("channels") {
		return token, nil, nil
	}
	address, err := governance.ParseAddress(c.String("channels"))
	if err != nil {
		return token, nil, fmt.Errorf("--channels: %w", err)
	}
	present := presentNetwork(c, s.Home)
	if id := s.Client.Network().ChainID; present != nil && present.ChainID != id {
		return token, nil, fmt.Errorf("%w: this home's channels are on chain %d, and --rpc serves chain %d", chain.ErrWrongChain, present.ChainID, id)
	}
	found, err := deploy.ReadExisting(c.Context, s.Client, address, present)
	if err == nil && c.IsSet("token") && token.Address != found.Token.Address {
		err = fmt.Errorf("the channels at %s hold the token %s, and not %s", address, found.Token.Address, token.Address)
	}
	return found.Token, &found, err
}

func planFromFlags(c *cli.Context, s *session) (plan deploy.Plan, err error) {
	token, existing, err := foundation(c, s)
	if err != nil {
		return plan, err
	}
	members, err := foundersFromFlags(c)
	if err != nil {
		return plan, err
	}
	plan = deploy.DefaultPlan(token, members)
	plan.Suit(s.Client.Network().ChainID)
	if c.Bool("dev") {
		plan = deploy.DevPlan(token, members)
	}
	if existing != nil {
		plan.Surround(*existing)
	}
	if c.IsSet("votes") {
		if plan.Votes, err = governance.ParseAddress(c.String("votes")); err != nil {
			return plan, fmt.Errorf("--votes: %w", err)
		}
	} else if existing != nil && existing.Present != nil && !c.IsSet("members") && !c.IsSet("member") {
		if err := plan.Inherit(c.Context, s.Client, *existing.Present); err != nil {
			return plan, fmt.Errorf("reading the present members, whom --members can name instead: %w", err)
		}
	}
	for flag, seconds := range map[string]*uint64{"safety-gap": &plan.SafetyGap, "dispute-window": &plan.DisputeWindow} {
		if c.IsSet(flag) {
			if *seconds, err = governance.ParseDuration(c.String(flag)); err != nil {
				return plan, fmt.Errorf("--%s: %w", flag, err)
			}
		}
	}
	plan.OutlastDisputes()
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
