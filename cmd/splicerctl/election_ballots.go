package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

func ballotCommands() []*cli.Command {
	blank := &cli.BoolFlag{Name: "blank", Usage: "approve nobody; the ballot still counts towards the quorum"}
	return []*cli.Command{
		{
			Name:        "vote",
			Usage:       "cast or replace this member's ballot",
			ArgsUsage:   "NAME...",
			Description: "Approves any number of candidates, by name or address. If an election is due, this opens it.\n\nExample:\n   splicerctl election vote hub0 hub2 hub3",
			Flags:       []cli.Flag{blank},
			Action:      castBallot,
		},
		{
			Name:        "delegate",
			Usage:       "let another account vote with this one's weight",
			ArgsUsage:   "ADDRESS|self",
			Description: "Holds for elections and proposals that open afterwards. With most tokens, holdings count only once they are delegated, if only to self.\n\nExample:\n   splicerctl election delegate self",
			Action:      withElection(connect, 1, delegateVotes),
		},
		{
			Name:        "sign",
			Usage:       "print a signed ballot that someone else can submit and pay for",
			ArgsUsage:   "NAME...",
			Description: "Needs an open election, and no gas money.\n\nExample:\n   splicerctl election sign hub0 hub2 > ballot.json",
			Flags: []cli.Flag{
				blank,
				&cli.StringFlag{Name: "voter", Usage: "sign for the contract wallet at `ADDRESS`"},
				&cli.BoolFlag{Name: "unsigned", Usage: "leave the signing to another wallet, and add the EIP-712 typed_data that it needs"},
			},
			Action: signBallot,
		},
		{
			Name:        "submit",
			Usage:       "cast a ballot that someone else signed",
			ArgsUsage:   "FILE",
			Description: "Example:\n   splicerctl election submit ballot.json",
			Flags:       []cli.Flag{&cli.StringFlag{Name: "signature", Usage: "the signature of an unsigned ballot, in `HEX`"}},
			Action:      inSession(connect, 1, submitBallot),
		},
	}
}

// withChoice runs action with the candidates that the arguments name.
func withChoice(c *cli.Context, open func(*cli.Context) (*session, error), action func(*session, roster.List) error) error {
	if c.Bool("blank") == c.Args().Present() {
		return errors.New("name the candidates to approve (election candidates lists them), or give --blank and no names")
	}
	return inSession(open, anyArguments, func(c *cli.Context, s *session) error {
		chosen, err := election.Resolve(c.Context, s.Client, c.Args().Slice())
		if err != nil {
			return err
		}
		return action(s, chosen)
	})(c)
}

func castBallot(c *cli.Context) error {
	return withChoice(c, connect, func(s *session, chosen roster.List) error {
		if err := election.Vote(c.Context, s.Client, s.Sender, chosen.IDs()); err != nil {
			return err
		}
		return showCast(c, s, s.Sender.Address(), chosen)
	})
}

func showCast(c *cli.Context, s *session, voter common.Address, chosen roster.List) error {
	state, err := election.Current(c.Context, s.Client)
	if err != nil {
		return err
	}
	value := map[string]any{"election": state.Election, "voter": voter, "approves": chosen.Names(), "quorum_reached": state.Quorate(), "closes_at": state.ClosesAt}
	return show(c, value, func(w io.Writer) {
		fmt.Fprintf(w, "The ballot of %s approves %s.\nNow %s.\n", voter, nameList(chosen.Names()), state)
	})
}

func signBallot(c *cli.Context) error {
	open := connect
	if c.Bool("unsigned") {
		open = observe
	}
	return withChoice(c, open, func(s *session, chosen roster.List) error {
		voter, err := accountOrSelf(s, c.String("voter"))
		if err != nil {
			return err
		}
		var file struct {
			election.Ballot
			TypedData map[string]any `json:"typed_data,omitempty"`
		}
		if file.Ballot, err = election.NewBallot(c.Context, s.Client, voter, chosen.IDs()); err != nil {
			return err
		}
		if c.Bool("unsigned") {
			file.TypedData = file.ForWallets()
		} else if err = file.Sign(s.Home.Key); err == nil {
			_, err = file.Check(c.Context, s.Client)
		}
		if err != nil {
			return err
		}
		progress(c, "This ballot of %s approves %s in election %d.", voter, nameList(chosen.Names()), file.Election)
		encoder := json.NewEncoder(c.App.Writer)
		encoder.SetIndent("", "  ")
		return encoder.Encode(file)
	})
}

func submitBallot(c *cli.Context, s *session) error {
	file, err := readArgument(c)
	if err != nil {
		return err
	}
	ballot, err := election.ParseBallot(file)
	if err != nil {
		return err
	}
	if c.IsSet("signature") {
		if ballot.Signature, err = hexutil.Decode(c.String("signature")); err != nil {
			return fmt.Errorf("--signature: %w", err)
		}
	}
	chosen, err := ballot.Check(c.Context, s.Client)
	if err != nil {
		return err
	}
	if err := confirm(c, "Pay the gas for the ballot of %s, which approves %s?", ballot.Voter, nameList(chosen.Names())); err != nil {
		return err
	}
	if err := ballot.Submit(c.Context, s.Sender); err != nil {
		return err
	}
	return showCast(c, s, ballot.Voter, chosen)
}

func delegateVotes(c *cli.Context, s *session, state election.State) error {
	to, err := accountOrSelf(s, c.Args().First())
	if err != nil {
		return err
	}
	if to != s.Sender.Address() {
		if err := confirm(c, "Let %s vote with this account's weight, in elections and on proposals?", to); err != nil {
			return err
		}
	}
	if err := election.Delegate(c.Context, s.Sender, to); err != nil {
		return err
	}
	return show(c, map[string]any{"delegate": to}, func(w io.Writer) {
		fmt.Fprintf(w, "The votes of %s are delegated to %s.\n", s.Sender.Address(), to)
		if state.Phase == election.Voting {
			fmt.Fprintf(w, "Election %d keeps the weights with which it opened.\n", state.Election)
		}
	})
}

// accountOrSelf reads an address. No text, or "self", means the home's own.
func accountOrSelf(s *session, text string) (common.Address, error) {
	if text == "" || text == "self" {
		return s.Home.Address, nil
	}
	return governance.ParseAddress(text)
}
