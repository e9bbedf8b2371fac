package main

import (
	"cmp"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/userpath"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

func initCommand() *cli.Command {
	return &cli.Command{
		Name:  "init",
		Usage: "make a home, with a new or an imported key",
		Description: "Writes a commented config.toml and an encrypted keystore, which geth and cast can open too.\n" +
			"The password comes from --password-file, or is asked for. An existing home is never\n" +
			"overwritten: there, --network joins a network, and --rpc alone gives it another endpoint.\n\n" +
			"Example:\n" +
			"   splicerctl init --network network.json\n" +
			"   splicerctl --home ~/hub init --role hub --name lisbon --network network.json\n" +
			"   splicerctl init --network network.json --import keystore.json",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "network", Usage: "join the network of this `FILE`, which deploy wrote", TakesFile: true},
			&cli.StringFlag{Name: "role", Usage: "what the home is for, as a `ROLE`: wallet (also for voting), hub, coordinator or watchtower", Value: string(home.Wallet)},
			&cli.StringFlag{Name: "name", Usage: "this party's `NAME`"},
			&cli.StringFlag{Name: "rpc", Usage: "use this `URL` in place of the network file's endpoint"},
			&cli.StringFlag{Name: "listen", Usage: "the `HOST:PORT` on which other nodes connect to this one", Value: home.DefaultConfig().Peer.Listen},
			&cli.StringFlag{Name: "import", Usage: "take the key from `FILE`: a keystore, or a private key in hexadecimal", TakesFile: true},
			&cli.StringFlag{Name: "import-password-file", Usage: "read the imported keystore's password from `FILE`, if it is not the new one", TakesFile: true},
			&cli.BoolFlag{Name: "no-password", Usage: "leave the key unprotected, for development"},
		},
		Action: initHome,
	}
}

func initHome(c *cli.Context) error {
	dir, err := homeDir(c)
	if err := cmp.Or(arguments(c, 0), err); err != nil {
		return err
	}
	options := home.Options{Role: home.Role(strings.ToLower(c.String("role"))), Name: c.String("name"), Configure: func(config *home.Config) {
		config.Chain.RPC, config.Peer.Listen = c.String("rpc"), c.String("listen")
	}}
	if c.IsSet("network") {
		if options.Network, err = chain.ReadNetwork(c.String("network")); err != nil {
			return err
		}
	}
	if err := deploy.CheckConfirmations(options.Network); err != nil && c.IsSet("network") {
		progress(c, "Warning: %v. Keep little money in this network.", err)
	}
	// All that can be refused is refused before a password is typed.
	if err := options.Check(dir); errors.Is(err, home.ErrExists) && slices.Equal(c.LocalFlagNames(), []string{"network"}) {
		return joinNetwork(c, options.Network)
	} else if errors.Is(err, home.ErrExists) && slices.Equal(c.LocalFlagNames(), []string{"rpc"}) {
		return changeEndpoint(c)
	} else if err != nil {
		return err
	}
	if options.Key, err = importedKey(c); err != nil {
		return err
	}
	if options.Password, err = newPassword(c); err != nil {
		return err
	}
	_, before := home.Load(dir)
	h, err := home.Create(dir, options)
	if err != nil {
		return err
	}
	if errors.Is(before, home.ErrUnfinished) {
		progress(c, "The folder held a key already, so the home has that one.")
	}
	return showHome(c, h)
}

func joinNetwork(c *cli.Context, network chain.Network) error {
	h, err := loadHome(c)
	if err != nil {
		return err
	}
	if h.Network.Channels == network.Channels && h.Network.Governance() != network.Governance() {
		return moveOnJoining(c, network)
	}
	if err := h.Join(network); err != nil {
		return err
	}
	return showHome(c, h)
}

func changeEndpoint(c *cli.Context) error {
	h, err := loadHome(c)
	if err != nil {
		return err
	}
	if err := h.SetEndpoint(c.String("rpc")); err != nil {
		return err
	}
	return showHome(c, h)
}

// importedKey returns nil if a new key is wanted.
func importedKey(c *cli.Context) (*ecdsa.PrivateKey, error) {
	if !c.IsSet("import") {
		return nil, nil
	}
	source := func() (string, error) {
		return askSecret(c, "Password of the imported keystore: ", "--import-password-file")
	}
	if file := cmp.Or(c.String("import-password-file"), c.String("password-file")); file != "" {
		source = home.PasswordFile(file)
	}
	return home.ImportKey(c.String("import"), source)
}

func newPassword(c *cli.Context) (secret string, err error) {
	const instead = "--password-file or --no-password"
	inherited, _ := userpath.Expand(os.Getenv(passwordFileVariable)) // its fault has been reported, if it is in use
	switch file := c.String("password-file"); {
	// The flag overrides a password file that only the environment names.
	case c.Bool("no-password") && file != inherited:
		return "", errors.New("--no-password and --password-file contradict each other")
	case c.Bool("no-password"):
		return "", nil
	case file != "":
		secret, err = home.PasswordFile(file)()
	default:
		var again string
		if secret, err = askSecret(c, "Password for the new keystore: ", instead); err == nil {
			again, err = askSecret(c, "The same again: ", instead)
		}
		if err == nil && again != secret {
			err = errors.New("the two passwords differ")
		}
	}
	if err == nil && secret == "" {
		err = errors.New("the password is empty (--no-password leaves the key unprotected)")
	}
	if err != nil {
		return "", fmt.Errorf("no home was made: %w", err)
	}
	return secret, nil
}

func showHome(c *cli.Context, h *home.Home) error {
	result := struct {
		Home     string    `json:"home"`
		Role     home.Role `json:"role"`
		Address  string    `json:"address"`
		Keystore string    `json:"keystore"`
		ChainID  uint64    `json:"chain_id,omitempty"`
	}{h.Dir, h.Config.Role, h.Address.Hex(), h.KeyFile(), h.Network.ChainID}
	return show(c, result, func(w io.Writer) {
		fmt.Fprintf(w, "Home\t%s\nRole\t%s\nAddress\t%s\nKeystore\t%s\n\n", result.Home, result.Role, result.Address, result.Keystore)
		fmt.Fprintln(w, "Back up the keystore and its password: nobody can recover either.")
		if result.ChainID == 0 {
			fmt.Fprintln(w, "Next, join a network with `splicerctl init --network FILE`, or start one with `splicerctl deploy`.")
		} else if h.CheckEndpoint() != nil {
			fmt.Fprintf(w, "The network file names no endpoint, so this home has none. Next, %s.\n", endpointAdvice)
		} else {
			fmt.Fprintf(w, "Next, send gas money to this address on chain %d, and run `splicerctl doctor`.\n", result.ChainID)
		}
	})
}
