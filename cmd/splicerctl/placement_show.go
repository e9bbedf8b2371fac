package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/chain"
)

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
	names := func(list []string) string { return plain(strings.Join(list, ", ")) }
	switch {
	case len(s.Hubs) == 0:
		fmt.Fprintln(w, "Nobody is elected, so no hub serves.")
	case !s.Placed:
		fmt.Fprintln(w, "No plan is final yet, so all the elected serve.")
	case s.Due:
		fmt.Fprintf(w, "The plan of %s has lost a hub or has too few, so a new one is due.\n", chain.Date(s.PlacedAt))
	default:
		fmt.Fprintf(w, "The plan became final at %s, at a cost of %v.\n", chain.Date(s.PlacedAt), s.Cost)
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
		fmt.Fprintf(w, "\nRound %d, for %d candidates and %d clients, can end at %s.\n", r.Number, len(r.Candidates), r.Clients, chain.Date(r.Closes))
		if r.Demanded != 0 {
			fmt.Fprintf(w, "It waits for %d demanded chunk(s) of its instance.\n", r.Demanded)
		}
		fmt.Fprintln(w, "\nPLAN\tBY\tCOST\tSTATE\tCHALLENGES\tHUBS")
		for _, p := range r.Plans {
			fmt.Fprintf(w, "%d\t%s\t%v\t%s\t%d\t%s\n", p.ID, plain(p.Coordinator), p.Cost, p.State, p.Challenges, names(p.Hubs))
		}
	}
}
