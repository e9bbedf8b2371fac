package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
)

func kmgCommand() *cli.Command {
	return &cli.Command{
		Name:  "kmg",
		Usage: "look at the key management group, whose keys seal payments",
		Subcommands: []*cli.Command{{
			Name:        "status",
			Usage:       "show the group's term, members, threshold and public key",
			Description: "Reads the group from the chain, with any round that is forming the next one.\n\nExample:\n   splicerctl kmg status",
			Action:      kmgStatus,
		}},
	}
}

func kmgStatus(c *cli.Context) error {
	if err := arguments(c, 0); err != nil {
		return err
	}
	s, err := observe(c)
	if err != nil {
		return err
	}
	defer s.Close()
	status, err := keygroup.ReadStatus(c.Context, s.Client)
	if err != nil {
		return err
	}
	return show(c, status, func(w io.Writer) { writeKeyGroup(w, status) })
}

func writeKeyGroup(w io.Writer, status keygroup.Status) {
	list := func(names []string) string { return plain(strings.Join(names, ", ")) }
	if group := status.Group; group == nil {
		fmt.Fprintln(w, "No key group has formed yet. The hubs form one by themselves, once elected and running.")
	} else {
		fmt.Fprintf(w, "Term\t%d\nRound\t%d\nMembers\t%s\n", group.Term, group.Round, list(group.Members))
		if len(group.LeftOut) > 0 {
			fmt.Fprintf(w, "Left out\t%s\n", list(group.LeftOut))
		}
		fmt.Fprintf(w, "Threshold\t%d\nPublic key\t%s\n", group.Threshold, group.PublicKey)
		fmt.Fprintf(w, "Key epoch\t%s\n", time.Duration(status.EpochSeconds)*time.Second)
	}
	switch next := status.Next; {
	case next != nil && next.Phase == keygroup.Failed:
		fmt.Fprintf(w, "Next group\tround %d failed without %s\n", next.Round, list(next.Missing))
	case next != nil:
		fmt.Fprintf(w, "Next group\tround %d is %s, and waits until %s for %s\n", next.Round, next.Phase, chain.Date(next.Deadline), list(next.Missing))
	case status.Group != nil && status.Outdated:
		fmt.Fprintln(w, "Next group\tis due, as the term or the hubs have changed")
	}
}
