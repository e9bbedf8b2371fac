package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/coordinator"
)

func coordinatorCommand() *cli.Command {
	return &cli.Command{
		Name:  "coordinator",
		Usage: "audit and propose placements, without running a hub",
		Subcommands: []*cli.Command{{
			Name:  "run",
			Usage: "run a coordinator until it is stopped",
			Description: "Any key with gas money, and tokens for a bond, checks each plan and challenges a false one.\n" +
				"A staked candidate's operator key commits better plans too. A hub does all this by itself.\n\n" +
				"Example:\n   splicerctl --home ~/auditor coordinator run",
			Action: func(c *cli.Context) error {
				if err := arguments(c, 0); err != nil {
					return err
				}
				h, err := openHome(c)
				if err != nil {
					return err
				}
				if err := coordinator.Serve(c.Context, h, logger(c, h.Config.Level())); err != nil {
					return err
				}
				return show(c, map[string]string{"status": "stopped"}, func(io.Writer) {})
			},
		}},
	}
}

func placementShowCommand() *cli.Command {
	return &cli.Command{
		Name:  "show",
		Usage: "show the network's hubs, and the placement round in progress",
		Description: "A client uses the hub at which its own cost plus the offset is least.\n\n" +
			"Example:\n   splicerctl placement show",
		Action: func(c *cli.Context) error {
			if err := arguments(c, 0); err != nil {
				return err
			}
			s, err := observe(c)
			if err != nil {
				return err
			}
			defer s.Close()
			status, err := coordinator.Read(c.Context, s.Client)
			if err != nil {
				return err
			}
			return show(c, status, func(w io.Writer) { writePlacementStatus(w, status) })
		},
	}
}

func writePlacementStatus(w io.Writer, s coordinator.Status) {
	date := func(t uint64) string { return time.Unix(int64(t), 0).Format(time.DateTime) }
	names := func(list []string) string { return plain(strings.Join(list, ", ")) }
	switch {
	case len(s.Hubs) == 0:
		fmt.Fprintln(w, "Nobody is elected, so no hub serves.")
	case !s.Placed:
		fmt.Fprintln(w, "No plan is final yet, so all the elected serve.")
	case s.Due:
		fmt.Fprintf(w, "The plan of %s has lost a hub or has too few, so a new one is due.\n", date(s.PlacedAt))
	default:
		fmt.Fprintf(w, "The plan became final at %s, at a cost of %v.\n", date(s.PlacedAt), s.Cost)
	}
	if len(s.Hubs) != 0 {
		fmt.Fprintln(w, "\nHUB\tOFFSET")
	}
	for _, hub := range s.Hubs {
		fmt.Fprintf(w, "%s\t%v\n", plain(hub.Name), hub.Offset)
	}
	if len(s.Reserve) != 0 {
		fmt.Fprintf(w, "\nElected, in reserve: %s\n", names(s.Reserve))
	}
	if r := s.Round; r != nil {
		fmt.Fprintf(w, "\nRound %d, for %d candidates and %d clients, can end at %s.\n", r.Number, len(r.Candidates), r.Clients, date(r.Closes))
		if r.Demanded != 0 {
			fmt.Fprintf(w, "It waits for %d demanded chunk(s) of its instance.\n", r.Demanded)
		}
		fmt.Fprintln(w, "\nPLAN\tBY\tCOST\tSTATE\tCHALLENGES\tHUBS")
		for _, p := range r.Plans {
			fmt.Fprintf(w, "%d\t%s\t%v\t%s\t%d\t%s\n", p.ID, plain(p.Coordinator), p.Cost, p.State, p.Challenges, names(p.Hubs))
		}
	}
}
