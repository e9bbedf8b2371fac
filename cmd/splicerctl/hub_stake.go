package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// hubStakeCommands are the subcommands of hub that act on the registry.
func hubStakeCommands() []*cli.Command {
	endpoint := &cli.StringFlag{Name: "endpoint", Usage: "the `HOST:PORT` at which others dial the hub"}
	cost := &cli.StringFlag{Name: "running-cost", Usage: "the `AMOUNT` that a term of service costs you"}
	return append([]*cli.Command{{
		Name: "keys", ArgsUsage: "OWNER", Usage: "print this hub's public keys, for its owner to register",
		Description: "Run it in the hub's home, with the address of the key that will own the stake. What it\n" +
			"prints is no secret, and is of use only to that owner.\n\nExample:\n   splicerctl --home ~/hub hub keys 0x7099...79C8",
		Action: printHubKeys,
	}, {
		Name: "register", Usage: "stake, and stand for election",
		Description: "Run it in the owner's home, off the hub. The name and the region cannot change later.\n\n" +
			"Example:\n   splicerctl hub register --name aurora --region eu-west --endpoint hub.example.org:9745 --keys hubkeys1:0x...",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "name", Usage: "the `NAME` that voters see", DefaultText: "the home's"},
			&cli.StringFlag{Name: "region", Usage: "the hub's `REGION`, such as eu-west", Required: true},
			endpoint, cost,
			&cli.StringFlag{Name: "stake", Usage: "the `AMOUNT` to stake", DefaultText: "the least allowed"},
			&cli.StringFlag{Name: "keys", Usage: "the `KEYS` that 'hub keys' printed on the hub", DefaultText: "this home's, if it is a hub's"},
		},
		Action: inSession(connect, 0, registerHub),
	}, {
		Name: "stake", ArgsUsage: "AMOUNT", Usage: "add to the stake",
		Description: "It works in the owner's home and in the hub's; only the owner can withdraw. A candidate that\n" +
			"was displaced from a full list is listed again if it now has a place.\n\nExample:\n   splicerctl hub stake 2500",
		Action: inSession(connect, 1, forCandidate(addStake)),
	}, {
		Name: "update", Usage: "change the endpoint or the running cost",
		Description: "It works in the owner's home and in the hub's.\n\nExample:\n   splicerctl hub update --endpoint new.example.org:9745",
		Flags:       []cli.Flag{endpoint, cost},
		Action:      inSession(connect, 0, forCandidate(updateHub)),
	}, {
		Name: "rotate", ArgsUsage: "KEYS", Usage: "replace the operator key",
		Description: "This closes every channel of the hub, since they belong to the old key: its clients and the other\n" +
			"hubs open new ones, at a cost in gas. Make a new home for the hub, fund it, and give the owner what\n" +
			"'hub keys' prints there. Run the old home until its channels are closed. Two rotations are allowed in\n" +
			"an unbonding period.\n\nExample:\n   splicerctl hub rotate hubkeys1:0x...",
		Action: inSession(connect, 1, forOwner(rotateKeys)),
	}, {
		Name: "unbond", Usage: "retire the candidate and start the wait for its stake, or only for a part",
		Description: "Without --amount it loses its seat at once and for good. What is unbonding stays slashable\n" +
			"until it is withdrawn.\n\nExample:\n   splicerctl hub unbond\n   splicerctl hub unbond --amount 2500",
		Flags:  []cli.Flag{&cli.StringFlag{Name: "amount", Usage: "keep standing, and unbond this `AMOUNT` of the stake above the least"}},
		Action: inSession(connect, 0, forOwner(unbondStake)),
	}, {
		Name: "withdraw", Usage: "take back a stake, or a part of it, that has unbonded",
		Description: "An open report or challenge delays it.\n\nExample:\n   splicerctl hub withdraw",
		Flags:       []cli.Flag{recipientFlag()},
		Action:      inSession(connect, 0, forOwner(withdrawStake)),
	}}, hubOwnerCommands()...)
}

type candidateView struct {
	ID             roster.ID      `json:"id"`
	Name           string         `json:"name"`
	Status         roster.Status  `json:"status"`
	Listed         bool           `json:"listed"`
	Owner          common.Address `json:"owner"`
	Operator       common.Address `json:"operator"`
	Endpoint       string         `json:"endpoint"`
	Region         string         `json:"region"`
	RunningCost    string         `json:"running_cost"`
	Stake          string         `json:"stake"`
	WithdrawableAt uint64         `json:"withdrawable_at,omitempty"`
	// The rest is set only by the commands that act on one candidate.
	Leaving   string         `json:"leaving,omitempty"`
	LeavesAt  uint64         `json:"leaves_at,omitempty"`
	OfferedTo common.Address `json:"offered_to,omitzero"`
}

func viewCandidate(c roster.Candidate, n chain.Network) candidateView {
	return candidateView{
		ID: c.ID, Name: c.Name, Status: c.Status, Listed: c.Listed, Owner: c.Owner, Operator: c.Operator, Endpoint: c.Endpoint, Region: c.Region,
		RunningCost: c.RunningCost.Format(n.Decimals), Stake: c.Stake.Format(n.Decimals), WithdrawableAt: c.WithdrawableAt,
	}
}

func showCandidate(c *cli.Context, s *session, id roster.ID) error {
	candidate, err := registry.Lookup(c.Context, s.Client, chain.Block{}, id)
	if err != nil {
		return err
	}
	underway, err := governance.ReadUnderway(c.Context, s.Client, id)
	if err != nil {
		return err
	}
	n := s.Client.Network()
	view := viewCandidate(candidate, n)
	view.OfferedTo = underway.OfferedTo
	if !underway.Leaving.IsZero() {
		view.Leaving = underway.Leaving.Format(n.Decimals)
		view.LeavesAt = underway.LeavesAt
	}
	return show(c, view, func(w io.Writer) {
		displaced := either(candidate.Status == roster.Active && !candidate.Listed, ", but displaced from the list by larger stakes", "")
		fmt.Fprintf(w, "Candidate\t%s, %s%s\n", plain(candidate.Name), candidate.Status, displaced)
		fmt.Fprintf(w, "Stake\t%s\n", n.Format(candidate.Stake))
		if candidate.Status == roster.Unbonding {
			fmt.Fprintf(w, "Withdrawable\tfrom %s\n", chain.Date(candidate.WithdrawableAt))
		}
		if !underway.Leaving.IsZero() {
			fmt.Fprintf(w, "Leaving\t%s more, withdrawable from %s\n", n.Format(underway.Leaving), chain.Date(underway.LeavesAt))
		}
		fmt.Fprintf(w, "Endpoint\t%s, in %s\n", plain(candidate.Endpoint), plain(candidate.Region))
		fmt.Fprintf(w, "Running cost\t%s a term\n", n.Format(candidate.RunningCost))
		fmt.Fprintf(w, "Owner\t%s\nOperator\t%s\n", candidate.Owner, candidate.Operator)
		if underway.OfferedTo != (common.Address{}) {
			fmt.Fprintf(w, "Offered to\t%s, which takes over with `hub accept %s`\n", underway.OfferedTo, plain(candidate.Name))
		}
	})
}

type candidateAction func(*cli.Context, *session, roster.Candidate) error

// forCandidate acts on the candidate that the home's key owns or operates, and then shows it.
func forCandidate(action candidateAction) func(*cli.Context, *session) error {
	return func(c *cli.Context, s *session) error {
		candidate, err := registry.Of(c.Context, s.Client, s.Home.Address)
		if errors.Is(err, registry.ErrUnknown) {
			return fmt.Errorf("%s neither owns nor operates a candidate: `hub register` makes one", s.Home.Address)
		} else if err != nil {
			return err
		}
		if !candidate.Status.AtStake() {
			return fmt.Errorf("%s has no stake any more: it is %s", plain(candidate.Name), candidate.Status)
		}
		if err := action(c, s, candidate); err != nil {
			return err
		}
		return showCandidate(c, s, candidate.ID)
	}
}

// forOwner is forCandidate, with the owner's key as the sender.
func forOwner(action candidateAction) func(*cli.Context, *session) error {
	return forCandidate(func(c *cli.Context, s *session, candidate roster.Candidate) (err error) {
		if s.Sender, err = ownerSender(c, s); err != nil {
			return err
		}
		if s.Sender.Address() != candidate.Owner {
			return fmt.Errorf("only the owner key, %s, can do that: run this in its home, or with --print-for and that address", candidate.Owner)
		}
		return action(c, s, candidate)
	})
}

// ownerSender sends from the owner key that a development home holds, or else from the home's key.
func ownerSender(c *cli.Context, s *session) (*chain.Sender, error) {
	if c.IsSet(printForFlag) {
		return s.Sender, nil
	}
	key, err := s.Home.OwnerKey(password(c))
	if errors.Is(err, home.ErrNoOwner) {
		return s.Sender, nil
	} else if err != nil {
		return nil, err
	}
	return s.Home.NewSenderFor(key, s.Client, nil, s.Log)
}

func printHubKeys(c *cli.Context) error {
	if err := arguments(c, 1); err != nil {
		return err
	}
	owner, err := governance.ParseAddress(c.Args().First())
	if err != nil {
		return err
	}
	h, err := openHome(c)
	if err != nil {
		return err
	}
	keys, err := keysOf(h, owner)
	if err != nil {
		return err
	}
	view := map[string]any{"keys": keys.String(), "operator": keys.Operator, "owner": owner}
	return show(c, view, func(w io.Writer) { fmt.Fprintln(w, keys) })
}

func parseKeys(text string, network chain.Network, owner common.Address) (governance.Keys, error) {
	keys, err := governance.ParseKeys(text, network, owner)
	if err != nil {
		err = fmt.Errorf("%w; on the hub, `splicerctl hub keys %s` prints them", err, owner)
	}
	return keys, err
}

func keysOf(h *home.Home, owner common.Address) (governance.Keys, error) {
	if h.Network.Version == 0 {
		return governance.Keys{}, home.ErrNoNetwork
	}
	if h.Config.Role != home.Hub && h.Config.Role != home.Coordinator {
		return governance.Keys{}, fmt.Errorf("%s is a %s's home: run `hub keys %s` in the hub's, and give that to --keys", h.Dir, h.Config.Role, owner)
	}
	if h.Key == nil {
		return governance.Keys{}, fmt.Errorf("give --keys what `hub keys %s` prints", owner)
	}
	return governance.Prove(h.Network, h.Key, owner, peertls.Public(h.LinkKey()))
}

func registerHub(c *cli.Context, s *session) error {
	n := s.Client.Network()
	owner, err := ownerSender(c, s)
	if err != nil {
		return err
	}
	terms, err := governance.ReadTerms(c.Context, s.Client)
	if err != nil {
		return err
	}
	keys, keysErr := keysOf(s.Home, owner.Address())
	if c.IsSet("keys") {
		keys, keysErr = parseKeys(c.String("keys"), n, owner.Address())
	}
	stake, stakeErr := amountFlagOr(c, "stake", n, terms.MinStake)
	cost, costErr := amountFlagOr(c, "running-cost", n, money.Amount{})
	if err := cmp.Or(keysErr, stakeErr, costErr); err != nil {
		return err
	}
	profile := governance.Profile{Name: cmp.Or(c.String("name"), s.Home.Config.Name), Endpoint: c.String("endpoint"), Region: c.String("region"), RunningCost: cost}
	if profile.Name == "" || profile.Endpoint == "" {
		return errors.New("a candidate needs a --name and an --endpoint")
	}
	if keys.Operator == owner.Address() {
		progress(c, "Warning: the hub's own key will own the stake, so whoever breaks into the hub can take it. See --keys.")
	}
	err = confirm(c, "Stake %s from %s on %s? Getting it back takes %s of unbonding, and misconduct forfeits it.",
		n.Format(stake), owner.Address(), plain(profile.Name), governance.FormatDuration(terms.UnbondingPeriod))
	if err != nil {
		return err
	}
	id, err := governance.Register(c.Context, owner, profile, keys, stake)
	if err != nil {
		return err
	}
	return showCandidate(c, s, id)
}

func addStake(c *cli.Context, s *session, candidate roster.Candidate) error {
	n := s.Client.Network()
	amount, err := money.Parse(c.Args().First(), n.Decimals)
	if err != nil {
		return err
	}
	if amount.IsZero() && candidate.Listed {
		return errors.New("the amount must be above 0")
	}
	// Of a development home's two keys, the owner pays if it can.
	payer, err := ownerSender(c, s)
	if err != nil {
		return err
	}
	if funds, err := s.Client.TokenBalance(c.Context, chain.Block{}, payer.Address()); err != nil || funds.Less(amount) {
		payer = s.Sender
	}
	if err := confirm(c, "Add %s from %s to the stake of %s?", n.Format(amount), payer.Address(), plain(candidate.Name)); err != nil {
		return err
	}
	return governance.AddStake(c.Context, payer, candidate.ID, amount)
}

func updateHub(c *cli.Context, s *session, candidate roster.Candidate) error {
	if !c.IsSet("endpoint") && !c.IsSet("running-cost") {
		return errors.New("say what to change: --endpoint, --running-cost or both")
	}
	cost, err := amountFlagOr(c, "running-cost", s.Client.Network(), candidate.RunningCost)
	if err != nil {
		return err
	}
	return governance.Update(c.Context, s.Sender, candidate.ID, cmp.Or(c.String("endpoint"), candidate.Endpoint), cost)
}

func rotateKeys(c *cli.Context, s *session, candidate roster.Candidate) error {
	keys, err := parseKeys(c.Args().First(), s.Client.Network(), candidate.Owner)
	if err != nil {
		return err
	}
	progress(c, "Rotating closes every channel of %s, and its clients cannot pay until they have opened new ones. "+
		"Keep the old home running until its channels are closed.", plain(candidate.Name))
	revision, err := registry.ReadRevision(c.Context, s.Client)
	if err != nil {
		return err
	}
	err = confirm(c, "Replace the operator key %s by %s? The old key can never serve again, and can cost the stake %s.",
		candidate.Operator, keys.Operator, either(revision == registry.FirstRevision, "for ever", "for one more unbonding period"))
	if err != nil {
		return err
	}
	return governance.Rotate(c.Context, s.Sender, candidate.ID, keys)
}

func unbondStake(c *cli.Context, s *session, candidate roster.Candidate) error {
	terms, err := governance.ReadTerms(c.Context, s.Client)
	if err != nil {
		return err
	}
	if c.IsSet("amount") {
		return unbondPart(c, s, candidate, terms)
	}
	err = confirm(c, "Retire %s for good, which closes every channel of its hub? Its stake of %s is free after %s.",
		plain(candidate.Name), s.Client.Network().Format(candidate.Stake), governance.FormatDuration(terms.UnbondingPeriod))
	if err != nil {
		return err
	}
	return governance.Unbond(c.Context, s.Sender, candidate.ID)
}

func unbondPart(c *cli.Context, s *session, candidate roster.Candidate, terms governance.Terms) error {
	if err := governance.CheckRegistryCan(c.Context, s.Client, "unbond a part of a stake, only all of it"); err != nil {
		return err
	}
	n := s.Client.Network()
	amount, err := amountFlagOr(c, "amount", n, money.Amount{})
	if err != nil {
		return err
	}
	if amount.IsZero() {
		return errors.New("the amount must be above 0")
	}
	underway, err := governance.ReadUnderway(c.Context, s.Client, candidate.ID)
	if err != nil {
		return err
	}
	if !underway.Leaving.IsZero() {
		progress(c, "Warning: the wait starts again for the %s that are leaving already.", n.Format(underway.Leaving))
	}
	err = confirm(c, "Take %s from the stake of %s? It stops counting at once, and is free after %s.",
		n.Format(amount), plain(candidate.Name), governance.FormatDuration(terms.UnbondingPeriod))
	if err != nil {
		return err
	}
	return governance.UnbondPart(c.Context, s.Sender, candidate.ID, amount)
}

// withdrawStake takes all that is free: the whole stake, or else the part that is leaving.
func withdrawStake(c *cli.Context, s *session, candidate roster.Candidate) error {
	underway, err := governance.ReadUnderway(c.Context, s.Client, candidate.ID)
	if err != nil {
		return err
	}
	if candidate.Status == roster.Active && underway.Leaving.IsZero() {
		return fmt.Errorf("%s still stands: `hub unbond` starts the wait for its stake", plain(candidate.Name))
	}
	to, err := recipientOr(c, candidate.Owner)
	if err != nil {
		return err
	}
	head, err := s.Client.Head(c.Context)
	if err != nil {
		return err
	}
	amount, withdraw := candidate.Stake.Add(underway.Leaving), governance.Withdraw
	if !underway.Leaving.IsZero() && (candidate.Status == roster.Active || head.Time < candidate.WithdrawableAt) {
		amount, withdraw = underway.Leaving, governance.WithdrawPart
	}
	if err := confirm(c, "Pay %s of the stake of %s to %s?", s.Client.Network().Format(amount), plain(candidate.Name), to); err != nil {
		return err
	}
	return withdraw(c.Context, s.Sender, candidate.ID, to)
}

func recipientFlag() cli.Flag {
	return &cli.StringFlag{Name: "to", Usage: "pay to this `ADDRESS`", DefaultText: "your own"}
}

func recipientOr(c *cli.Context, own common.Address) (common.Address, error) {
	if !c.IsSet("to") {
		return own, nil
	}
	return governance.ParseAddress(c.String("to"))
}

func amountFlagOr(c *cli.Context, flag string, n chain.Network, otherwise money.Amount) (money.Amount, error) {
	if !c.IsSet(flag) {
		return otherwise, nil
	}
	amount, err := money.Parse(c.String(flag), n.Decimals)
	if err != nil {
		return amount, fmt.Errorf("--%s: %w", flag, err)
	}
	return amount, nil
}
