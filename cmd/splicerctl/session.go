package main

import (
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// commandPatience is how long a command, unlike a daemon, waits for a failing endpoint.
const commandPatience = 20 * time.Second

// session is what a command that talks to the chain works with.
type session struct {
	Home   *home.Home
	Client *chain.Client
	Sender *chain.Sender // nil after observe
	Log    zerolog.Logger
}

// Close releases the session's connections.
func (s *session) Close() { s.Client.Close() }

// observe connects to the home's network to read it. It needs no password.
func observe(c *cli.Context) (*session, error) {
	h, err := loadHome(c)
	if err != nil {
		return nil, err
	}
	log := logger(c, zerolog.WarnLevel)
	client, err := h.Dial(c.Context, log)
	if err != nil {
		return nil, err
	}
	client.Patience = commandPatience
	return &session{Home: h, Client: client, Log: log}, nil
}

// connect is observe for a command that also sends transactions. Its sender has no store, which a
// daemon may be holding.
func connect(c *cli.Context) (*session, error) {
	s, err := observe(c)
	if err != nil {
		return nil, err
	}
	if c.IsSet(printForFlag) {
		// The command acts for that account throughout, and the home's key stays locked.
		if account := c.String(printForFlag); account != "self" {
			s.Home.Address, err = governance.ParseAddress(account)
		}
		s.Sender = chain.NewKeylessSender(s.Client, s.Home.Address)
	} else if err = s.Home.Unlock(password(c)); err == nil {
		s.Sender, err = s.Home.NewSender(s.Client, nil, s.Log)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

func homeDir(c *cli.Context) (string, error) {
	if dir := c.String("home"); dir != "" {
		return dir, nil
	}
	return home.DefaultDir()
}

// loadHome reads the home and leaves its key locked.
func loadHome(c *cli.Context) (*home.Home, error) {
	dir, err := homeDir(c)
	if err != nil {
		return nil, err
	}
	h, err := home.Load(dir)
	if err != nil {
		return nil, err
	}
	return h, chooseGovernance(c, h)
}

// openHome reads the home and unlocks its key.
func openHome(c *cli.Context) (*home.Home, error) {
	h, err := loadHome(c)
	if err != nil {
		return nil, err
	}
	return h, h.Unlock(password(c))
}

// password reads --password-file, or else asks on the terminal.
func password(c *cli.Context) home.Password {
	if file := c.String("password-file"); file != "" {
		return home.PasswordFile(file)
	}
	return func() (string, error) { return askSecret(c, "Keystore password: ", "--password-file") }
}

// askSecret reads a line from the terminal without showing it. Flag is the way to do without one.
func askSecret(c *cli.Context, prompt, flag string) (string, error) {
	fd, ok := terminal(c.App.Reader)
	if !ok || c.Bool("json") {
		return "", fmt.Errorf("%w, and cannot be asked for here: use %s", home.ErrNeedsPassword, flag)
	}
	state, err := term.GetState(fd)
	if err != nil {
		return "", err
	}
	fmt.Fprint(c.App.ErrWriter, prompt)
	defer fmt.Fprintln(c.App.ErrWriter)
	var secret []byte
	read := make(chan error, 1)
	go func() {
		var err error
		secret, err = term.ReadPassword(fd)
		read <- err
	}()
	select {
	case err := <-read:
		return string(secret), err
	case <-c.Done():
		_ = term.Restore(fd, state) // or the shell would be left without echo
		return "", c.Err()
	}
}

// terminal returns the descriptor of a stream, and whether it is a terminal.
func terminal(stream any) (int, bool) {
	file, ok := stream.(*os.File)
	if !ok {
		return 0, false
	}
	return int(file.Fd()), term.IsTerminal(int(file.Fd()))
}

// logger writes to standard error: for people on a terminal, and otherwise as JSON lines. A daemon
// passes its home's Config.Level().
func logger(c *cli.Context, level zerolog.Level) zerolog.Logger {
	out := c.App.ErrWriter
	if _, ok := terminal(out); ok {
		out = zerolog.ConsoleWriter{Out: out, TimeFormat: time.TimeOnly}
	}
	return zerolog.New(zerolog.SyncWriter(out)).Level(level).With().Timestamp().Logger()
}

// inSession makes the action of a command that takes so many arguments, and a session from open,
// which is observe or connect.
func inSession(open func(*cli.Context) (*session, error), args int, action func(*cli.Context, *session) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		if args != anyArguments {
			if err := arguments(c, args); err != nil {
				return err
			}
		}
		s, err := open(c)
		if err != nil {
			return err
		}
		defer s.Close()
		err = action(c, s)
		if unsent, ok := errors.AsType[*chain.UnsentError](err); ok {
			return showUnsent(c, s.Client.Network(), unsent)
		}
		return err
	}
}

// anyArguments has inSession leave the count to the action.
const anyArguments = -1
