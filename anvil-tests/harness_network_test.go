package anviltests

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// network is a running `dev up`. If its test fails, the end of every log is printed.
type network struct {
	chain.Network
	// owner is the test that started the network. Daemons that a subtest starts live as long as it.
	owner *testing.T
	dir   string
	flags []string
	up    *process
	// binary runs `dev up`, and every party but those in switched, which holds binaries by their homes.
	binary   string
	switched sync.Map
}

// startNetwork runs `dev up` with these flags until it is ready. Without "--rpc" it uses the embedded chain.
func startNetwork(t *testing.T, flags ...string) *network {
	t.Helper()
	return startNetworkOf(t, binary, flags...)
}

// startNetworkOf is startNetwork with a binary of any release.
func startNetworkOf(t *testing.T, binary string, flags ...string) *network {
	t.Helper()
	n := &network{owner: t, dir: t.TempDir(), flags: flags, binary: binary}
	t.Cleanup(func() {
		if !t.Failed() {
			return
		}
		logs, _ := filepath.Glob(filepath.Join(n.dir, "*", "log"))
		for _, log := range append(logs, n.up.log) {
			t.Logf("%s:\n%s", log, tail(log))
		}
	})
	n.up = &process{log: filepath.Join(t.TempDir(), "dev-up.log")}
	n.start(t)
	return n
}

// start runs `dev up` on the network's folder, and so resumes it after stop.
func (n *network) start(t *testing.T) {
	t.Helper()
	n.up = spawn(n.owner, n.up.log, n.binary, append([]string{"dev", "up", "--dir", n.dir}, n.flags...)...)
	n.up.await(t, "the network is ready", func() error {
		_, err := os.Stat(filepath.Join(n.dir, "ready"))
		return err
	})
	var err error
	n.Network, err = chain.ReadNetwork(filepath.Join(n.dir, "network.json"))
	check(t, err)
}

func (n *network) stop(t *testing.T) {
	t.Helper()
	n.up.stop(t)
}

// dial connects to the network's chain until the test ends.
func (n *network) dial(t *testing.T) *chain.Client {
	t.Helper()
	client, err := chain.Dial(t.Context(), n.Network, zerolog.Nop())
	check(t, err)
	client.Patience = patience
	t.Cleanup(client.Close)
	return client
}

// onChain reads an account's tokens from the chain, and not from a daemon.
func (n *network) onChain(t *testing.T, account common.Address) tokens {
	t.Helper()
	held, err := n.dial(t).TokenBalance(t.Context(), chain.Block{}, account)
	check(t, err)
	return tokens{held}
}

func (n *network) hub(i int) party    { return n.party("hub", i, "hub") }
func (n *network) client(i int) party { return n.party("client", i, "wallet") }

func (n *network) party(role string, i int, daemon string) party {
	name := role + strconv.Itoa(i)
	return party{network: n, name: name, home: filepath.Join(n.dir, name), daemon: daemon}
}

// party is a home of a network, and the daemon that runs on it.
type party struct {
	network            *network
	name, home, daemon string
}

// binary is the splicerctl of the party's daemon and commands.
func (p party) binary() string {
	if own, ok := p.network.switched.Load(p.home); ok {
		return own.(string)
	}
	return p.network.binary
}

// use gives the party another binary, for its commands and for the next start of its daemon.
func (p party) use(binary string) { p.network.switched.Store(p.home, binary) }

// run runs a command on the party's home.
func (p party) run(t *testing.T, args ...string) outcome {
	return runBinary(t, p.binary(), append([]string{"--home", p.home}, args...)...)
}

type balance struct {
	Address    common.Address `json:"address"`
	OnChain    tokens         `json:"on_chain"`
	InChannels tokens         `json:"in_channels"`
	Locked     tokens         `json:"locked"`
	Pending    tokens         `json:"pending"`
}

func (b balance) total() tokens { return sum(b.OnChain, b.InChannels, b.Locked, b.Pending) }

func (p party) balance(t *testing.T) (b balance) {
	t.Helper()
	check(t, p.run(t, "balance").decode(&b))
	return b
}

// atRest waits until none of the party's money is in flight, and returns its balance.
func (p party) atRest(t *testing.T) (b balance) {
	t.Helper()
	eventually(t, p.name+" has nothing in flight", func() error {
		if err := p.run(t, "balance").decode(&b); err != nil {
			return err
		}
		return expect(b.Locked.IsZero() && b.Pending.IsZero(), "its balance is %+v", b)
	})
	return b
}

func (p party) invoice(t *testing.T, amount string, flags ...string) string {
	t.Helper()
	var created struct{ Invoice string }
	check(t, p.run(t, append([]string{"invoice", "create", amount}, flags...)...).decode(&created))
	return created.Invoice
}

type payment struct {
	Status, Receipt string
	Amount, Fee     tokens
}

// pay pays a new invoice of the recipient's, and fails the test unless it settles.
func (p party) pay(t *testing.T, recipient party, amount string) (paid payment) {
	t.Helper()
	check(t, p.run(t, "pay", recipient.invoice(t, amount)).decode(&paid))
	if paid.Status != "settled" {
		t.Fatalf("pay exited with 0 and reported %+v", paid)
	}
	return paid
}

// pid is the process id of the party's daemon.
func (p party) pid(t *testing.T) int {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(p.home, "pid"))
	check(t, err)
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	check(t, err)
	return pid
}

// kill ends the party's daemon with SIGKILL, and waits until it is gone.
func (p party) kill(t *testing.T) {
	t.Helper()
	p.end(t, syscall.SIGKILL)
}

// stop asks the party's daemon to end, and waits until it is gone.
func (p party) stop(t *testing.T) {
	t.Helper()
	p.end(t, syscall.SIGTERM)
}

func (p party) end(t *testing.T, signal syscall.Signal) {
	t.Helper()
	pid := p.pid(t)
	check(t, syscall.Kill(pid, signal))
	eventually(t, p.name+" is gone", func() error {
		return expect(errors.Is(syscall.Kill(pid, 0), syscall.ESRCH), "process %d exists", pid)
	})
}

// start runs the party's daemon again, and waits until it answers.
func (p party) start(t *testing.T) {
	t.Helper()
	daemon := spawn(p.network.owner, filepath.Join(p.home, "log"), p.binary(), "--home", p.home, p.daemon, "run")
	check(t, os.WriteFile(filepath.Join(p.home, "pid"), fmt.Appendln(nil, daemon.cmd.Process.Pid), 0o600))
	daemon.await(t, p.name+" answers", func() error {
		_, err := p.api(t)
		return err
	})
}

// awaitReady waits until each party says that it can carry payments.
func awaitReady(t *testing.T, parties ...party) {
	t.Helper()
	for _, p := range parties {
		p.run(t, "info", "--wait").succeeds(t)
	}
}

// api reaches the party's running daemon, for a test that makes too many calls to start a process for each.
func (p party) api(t *testing.T) (adminapi.API, error) {
	h, err := home.Load(p.home)
	if err != nil {
		return nil, err
	}
	return adminapi.Dial(t.Context(), h)
}

// sender sends transactions with the party's key, behind its daemon's back.
func (p party) sender(t *testing.T) *chain.Sender {
	t.Helper()
	h, err := home.Open(p.home, nil)
	check(t, err)
	sender, err := h.NewSender(p.network.dial(t), nil, zerolog.Nop())
	check(t, err)
	return sender
}

// channel is the id of a client's only channel.
func (p party) channel(t *testing.T) common.Hash {
	t.Helper()
	api, err := p.api(t)
	check(t, err)
	list, err := api.ListChannels(t.Context(), &splicerv1.ListChannelsRequest{})
	check(t, err)
	check(t, expect(len(list.GetChannels()) == 1, "%s has the channels %v", p.name, list))
	return common.HexToHash(list.GetChannels()[0].GetId())
}
