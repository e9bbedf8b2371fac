package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/ops/diagnose"
)

func doctorCommand() *cli.Command {
	return &cli.Command{
		Name:  "doctor",
		Usage: "check the home, key, endpoint, clock, gas money and reachability",
		Description: "Changes nothing, and works while a daemon runs. Exits non-zero if a check fails; warnings do not count.\n\n" +
			"Example:\n   splicerctl doctor",
		Action: func(c *cli.Context) error {
			dir, err := homeDir(c)
			if err := cmp.Or(arguments(c, 0), err); err != nil {
				return err
			}
			report := diagnose.Examine(c.Context, dir, password(c))
			for i, check := range report.Checks {
				if check.Cause != nil {
					report.Checks[i].Detail = advise(check.Cause).Error()
				}
			}
			err = show(c, report, func(w io.Writer) {
				for _, check := range report.Checks {
					fmt.Fprintf(w, "%s\t%s\t%s\n", check.Status, check.Name, plain(check.Detail))
				}
			})
			if failure := report.Err(); failure != nil {
				return fmt.Errorf("%s", plain(failure.Error()))
			}
			return err
		},
	}
}
