package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"
)

func completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Usage:     "print a script that completes commands and flags in a shell",
		ArgsUsage: "bash|zsh|fish",
		Description: "Load it from the shell's start-up file.\n\n" +
			"Example:\n   source <(splicerctl completion bash)\n   splicerctl completion fish | source",
		Action: func(c *cli.Context) (err error) {
			if err := arguments(c, 1); err != nil {
				return err
			}
			var script string
			switch shell := c.Args().First(); shell {
			case "bash":
				script = bashCompletion(c.App)
			case "zsh":
				script = "autoload -Uz compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n" + bashCompletion(c.App)
			case "fish":
				if script, err = c.App.ToFishCompletion(); err != nil {
					return err
				}
			default:
				return fmt.Errorf("there is no completion for %q, only for bash, zsh and fish", shell)
			}
			if c.Bool("json") {
				return show(c, map[string]string{"script": script}, nil)
			}
			_, err = io.WriteString(c.App.Writer, script)
			return err
		},
	}
}

// bashScript holds the whole command tree. The library's own completion runs the half-typed command
// line, which, after a "--", carries the command out.
const bashScript = `_splicerctl_words() {
	case "$1" in
%s	*) return 1 ;;
	esac
}
_splicerctl() {
	local at="" offered word i current="${COMP_WORDS[COMP_CWORD]}"
	COMPREPLY=()
	for ((i = 1; i <= COMP_CWORD; i++)); do
		_splicerctl_words "$at"
		word="${COMP_WORDS[i]}"
		if ((i == COMP_CWORD)); then
			case "$current" in
			-*) COMPREPLY=($(compgen -W "${offered//=/}" -- "$current")) ;;
			*) COMPREPLY=($(compgen -W "${offered%%%%--*}" -- "$current")) ;;
			esac
		elif [[ "$offered " == *" $word= "* ]]; then
			((i++))
		elif _splicerctl_words "$at/$word"; then
			at="$at/$word"
		fi
	done
}
complete -o default -F _splicerctl splicerctl
`

// bashCompletion lists each command's subcommands and then its flags, with = after those that take
// a value.
func bashCompletion(app *cli.App) string {
	var cases strings.Builder
	var visit func(path string, flags []cli.Flag, below []*cli.Command)
	visit = func(path string, flags []cli.Flag, below []*cli.Command) {
		var words []string
		for _, command := range below {
			if !command.Hidden && command.Name != "help" {
				words = append(words, command.Name)
				visit(path+"/"+command.Name, append(command.VisibleFlags(), app.VisibleFlags()...), command.Subcommands)
			}
		}
		for _, flag := range flags {
			word := "--" + flag.Names()[0]
			if takesValue(flags, word) {
				word += "="
			}
			words = append(words, word)
		}
		fmt.Fprintf(&cases, "\t%q) offered=%q ;;\n", path, " "+strings.Join(words, " "))
	}
	visit("", app.VisibleFlags(), app.Commands)
	return fmt.Sprintf(bashScript, cases.String())
}
