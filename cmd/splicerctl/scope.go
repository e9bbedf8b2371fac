package main

import (
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// The global flags that only the governing commands obey.
const (
	printForFlag   = "print-for"
	governanceFlag = "governance"
)

func governingFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: printForFlag, Usage: "print a governing command's transactions for the wallet at `ADDRESS` (or self), and send nothing"},
		&cli.StringFlag{Name: governanceFlag, Usage: "govern in the network of this `FILE`, which has the home's channels, without moving to it", TakesFile: true},
	}
}

// checkGoverningFlags refuses them to any other command, which would ignore them, and really send.
func checkGoverningFlags(c *cli.Context) error {
	group, command := c.Args().Get(0), c.Args().Get(1)
	staking := slices.ContainsFunc(hubStakeCommands(), func(known *cli.Command) bool { return known.HasName(command) })
	governs := slices.Contains([]string{"election", "proposal", "report"}, group) || group == "hub" && staking
	signs := group == "election" && command == "sign" || group == "hub" && command == "keys"
	switch {
	case c.IsSet(printForFlag) && signs:
		return mistake("`%s %s` sends no transaction, so --%s has none to print", group, command, printForFlag)
	case c.IsSet(printForFlag) && !governs:
		return mistake("--%s is for `election`, `proposal`, `report` and the staking commands of `hub`; nothing was done", printForFlag)
	case c.IsSet(governanceFlag) && !governs && group != "status" && group != "kmg":
		return mistake("--%s is for `status`, `kmg`, `election`, `proposal`, `report` and the staking commands of `hub`; nothing was done", governanceFlag)
	}
	return nil
}

// chooseGovernance gives the home the contracts of --governance, for this command only.
func chooseGovernance(c *cli.Context, h *home.Home) error {
	if !c.IsSet(governanceFlag) {
		return nil
	}
	other, err := chain.ReadNetwork(c.String(governanceFlag))
	if err == nil {
		h.Network, err = h.Under(other)
	}
	if err != nil {
		return fmt.Errorf("--%s: %w", governanceFlag, err)
	}
	return nil
}
