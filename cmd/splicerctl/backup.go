package main

import (
	"fmt"
	"io"
	"time"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/internal/ops/backup"
)

func backupCommand() *cli.Command {
	return &cli.Command{Name: "backup", Usage: "save a home to one file, and recover from one", Subcommands: []*cli.Command{
		{
			Name: "export", Usage: "write a backup, even while the node runs", ArgsUsage: "FILE",
			Description: "It holds the keystore, under the same password, and no API key. It never replaces a file that holds more.\n\nExample:\n   splicerctl backup export wallet.backup",
			Action:      exportBackup,
		},
		{
			Name: "check", Usage: "check that a backup is whole, and show what it holds", ArgsUsage: "FILE",
			Description: "Example:\n   splicerctl backup check wallet.backup",
			Action: onBackup(func(c *cli.Context, b *backup.Backup, _ string) error {
				return showBackup(c, b.Summary, "The backup is sound.")
			}),
		},
		{
			Name: "restore", Usage: "make a home from a backup", ArgsUsage: "FILE",
			Description: "The restored node signs nothing more on its old channels. `channel close --all` or a daemon\n" +
				"closes them, and their other ends bring any newer states.\n\nExample:\n   splicerctl --home restored backup restore wallet.backup",
			Action: onBackup(restoreBackup),
		},
	}}
}

func exportBackup(c *cli.Context) error {
	path, err := fileArgument(c)
	if err != nil {
		return err
	}
	h, err := openHome(c)
	if err != nil {
		return err
	}
	saved, err := backup.Save(h, path, func(to io.Writer) error { return adminapi.Backup(c.Context, h, to, logger(c, zerolog.WarnLevel)) })
	if err != nil {
		return err
	}
	return showBackup(c, saved, "Wrote "+path+".")
}

// onBackup makes the action of a command whose argument is a backup. Dir is the home's.
func onBackup(action func(c *cli.Context, b *backup.Backup, dir string) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		path, err := fileArgument(c)
		if err != nil {
			return err
		}
		dir, err := homeDir(c)
		if err != nil {
			return err
		}
		f, err := backup.Read(path)
		if err != nil {
			return err
		}
		defer f.Close()
		b, err := f.Unlock(dir, password(c))
		if err != nil {
			return err
		}
		return action(c, b, dir)
	}
}

func restoreBackup(c *cli.Context, b *backup.Backup, dir string) error {
	if err := confirm(c, "Restore into %s? Its %d channel(s) can then only be closed, which `channel close` or a daemon does.", dir, len(b.Channels)); err != nil {
		return err
	}
	kept, err := b.Restore(dir, logger(c, zerolog.WarnLevel))
	if err != nil {
		return err
	}
	if kept != "" {
		progress(c, "The store that was there is now %s.", kept)
	}
	h, err := home.Load(dir)
	if err != nil {
		return err
	}
	if h.CheckEndpoint() != nil {
		return showBackup(c, b.Summary, "Restored, but the home has no endpoint: "+endpointAdvice+".\n"+
			"Then run `channel close --all --force` to bring the money back on chain.")
	}
	return showBackup(c, b.Summary, "Restored. Run `channel close --all --force` to bring the money back on chain.")
}

func showBackup(c *cli.Context, b backup.Summary, heading string) error {
	network := b.Network
	view := struct {
		Address  string    `json:"address"`
		Created  time.Time `json:"created"`
		Block    uint64    `json:"block"`
		Channels int       `json:"channels"`
		Balance  string    `json:"in_channels"`
		Payments int       `json:"payments"`
		Invoices int       `json:"invoices"`
	}{b.Address.Hex(), b.Created.UTC(), b.Block, len(b.Channels), b.Balance.Format(network.Decimals), len(b.Payments), len(b.Invoices)}
	return show(c, view, func(w io.Writer) {
		fmt.Fprintf(w, "%s\naddress\t%s\nmade\t%s, at block %d\nchannels\t%d, with %s\npayments\t%d\ninvoices\t%d\n", heading, view.Address,
			chain.FormatTime(b.Created), b.Block, view.Channels, plain(network.Format(b.Balance)), view.Payments, view.Invoices)
	})
}
