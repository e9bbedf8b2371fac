package main

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const transferOwnerKey = "transfer an owner key: withdraw the stake, and register again from the other key"

// hubOwnerCommands hand a candidate from one owner key to another.
func hubOwnerCommands() []*cli.Command {
	return []*cli.Command{{
		Name: "transfer", ArgsUsage: "ADDRESS|none", Usage: "offer the candidate and its stake to another owner key",
		Description: "Nothing changes until that key runs 'hub accept', so a mistyped address loses nothing. A new offer\n" +
			"replaces the last, and 'none' withdraws it.\n\nExample:\n   splicerctl hub transfer 0x7099...79C8",
		Action: inSession(connect, 1, forOwner(offerOwnership)),
	}, {
		Name: "accept", ArgsUsage: "HUB", Usage: "become the owner of a candidate that was offered to this key",
		Description: "Run it in the new owner's home. The hub keeps its keys, its seat and its channels.\n\n" +
			"Example:\n   splicerctl hub accept aurora",
		Action: inSession(connect, 1, acceptOwnership),
	}}
}

func offerOwnership(c *cli.Context, s *session, candidate roster.Candidate) error {
	if err := governance.CheckRegistryCan(c.Context, s.Client, transferOwnerKey); err != nil {
		return err
	}
	if c.Args().First() == "none" {
		return governance.OfferOwnership(c.Context, s.Sender, candidate.ID, common.Address{})
	}
	to, err := governance.ParseAddress(c.Args().First())
	switch {
	case err != nil:
		return err
	case to == candidate.Owner:
		return errors.New("that key is the owner already")
	case to == candidate.Operator:
		progress(c, "Warning: the hub's own key would own the stake, so whoever breaks into the hub could take it.")
	}
	if err := confirm(c, "Let %s take over %s and its whole stake?", to, plain(candidate.Name)); err != nil {
		return err
	}
	return governance.OfferOwnership(c.Context, s.Sender, candidate.ID, to)
}

func acceptOwnership(c *cli.Context, s *session) error {
	if err := governance.CheckRegistryCan(c.Context, s.Client, transferOwnerKey); err != nil {
		return err
	}
	candidate, err := registry.Find(c.Context, s.Client, c.Args().First())
	if err != nil {
		return err
	}
	if !candidate.Status.AtStake() {
		return fmt.Errorf("%s has no stake any more: it is %s", plain(candidate.Name), candidate.Status)
	}
	owner, err := ownerSender(c, s)
	if err != nil {
		return err
	}
	if err := confirm(c, "Make %s the owner of %s?", owner.Address(), plain(candidate.Name)); err != nil {
		return err
	}
	if err := governance.AcceptOwnership(c.Context, owner, candidate.ID); err != nil {
		return err
	}
	return showCandidate(c, s, candidate.ID)
}
