package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

// maxAnswer bounds the answer to a question, as standard input may have no end.
const maxAnswer = 4 << 10

// show prints a command's result: value as JSON under --json, and otherwise what text writes,
// with tab-separated cells aligned.
func show(c *cli.Context, value any, text func(w io.Writer)) error {
	if c.Bool("json") {
		encoder := json.NewEncoder(c.App.Writer)
		encoder.SetIndent("", "  ")
		return encoder.Encode(value)
	}
	table := tabwriter.NewWriter(c.App.Writer, 0, 0, 2, ' ', 0)
	text(table)
	return table.Flush()
}

// progress tells the user what is happening, on standard error.
func progress(c *cli.Context, format string, args ...any) {
	fmt.Fprintf(c.App.ErrWriter, format+"\n", args...)
}

// asks reports whether a command puts questions.
func asks(c *cli.Context) bool { return !c.Bool("yes") && !c.Bool("json") }

// confirm asks before a command spends or risks money.
func confirm(c *cli.Context, format string, args ...any) error {
	if c.IsSet(printForFlag) {
		// The other wallet asks, and it shows only bytes.
		progress(c, "Before you sign: "+format, args...)
		return nil
	}
	if !asks(c) {
		return nil
	}
	fmt.Fprintf(c.App.ErrWriter, format+" [y/N] ", args...)
	typed := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(io.LimitReader(c.App.Reader, maxAnswer)).ReadString('\n')
		typed <- line
	}()
	var answer string
	select {
	case answer = <-typed:
	case <-c.Done(): // an interrupt is a no
	}
	answer = strings.ToLower(strings.TrimSpace(answer))
	if answer != "y" && answer != "yes" {
		return errors.New("not confirmed, so nothing was done (--yes confirms in advance)")
	}
	return nil
}

// arguments checks that the command got n arguments.
func arguments(c *cli.Context, n int) error {
	if c.NArg() != n {
		return mistake("expected %d argument(s) but got %d; usage: %s %s", n, c.NArg(), c.Command.HelpName, c.Command.ArgsUsage)
	}
	return nil
}

// plain makes text that somebody else chose safe to print on a terminal.
func plain(text string) string { return textfile.Printable(text) }

func nameList(names []string) string {
	return either(len(names) == 0, "nobody", plain(strings.Join(names, ", ")))
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
