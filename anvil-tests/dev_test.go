package anviltests

import (
	"net"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

func TestDevNetwork(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "3")
	alice, bob, carol := n.client(0), n.client(1), n.client(2)

	t.Run("client i uses hub i mod 3", func(t *testing.T) {
		for i := range 4 {
			var info struct{ Hub string }
			check(t, n.client(i).run(t, "info").decode(&info))
			equal(t, "the hub of "+n.client(i).name, info.Hub, n.hub(i%3).name)
		}
	})

	t.Run("kmg status shows the key group", func(t *testing.T) {
		var group struct {
			Term, Threshold int
			Members         []string
			PublicKey       string `json:"public_key"`
		}
		check(t, alice.run(t, "kmg", "status").decode(&group))
		equal(t, "the term, members and threshold", [...]int{group.Term, len(group.Members), group.Threshold}, [...]int{1, 3, 2})
		equal(t, "the length of the public key", len(group.PublicKey), len("0x")+2*48)
	})

	t.Run("a client can send and receive 1,000 tokens", func(t *testing.T) {
		sender, recipient := alice.balance(t), bob.balance(t)
		paid := alice.pay(t, bob, "1000")
		equal(t, "the amount", paid.Amount, amount(t, "1000"))
		sender.InChannels = sender.InChannels.minus(paid.Amount, paid.Fee)
		recipient.InChannels = sum(recipient.InChannels, paid.Amount)
		equal(t, "the sender", alice.atRest(t), sender)
		equal(t, "the recipient", bob.atRest(t), recipient)
		bob.pay(t, alice, "400.25")
		alice.pay(t, n.client(3), "0.000000000000000001") // within one hub
	})

	t.Run("bad input moves no money", func(t *testing.T) {
		paid, brief := bob.invoice(t, "1", "--expiry", "7d"), bob.invoice(t, "1", "--expiry", "1s")
		alice.run(t, "pay", paid).succeeds(t)
		eventually(t, "the invoice expires", func() error {
			var status struct{ State string }
			check(t, bob.run(t, "invoice", "status", brief).decode(&status))
			return expect(status.State == "expired", "it is %s", status.State)
		})
		before := [...]balance{alice.atRest(t), bob.atRest(t), carol.atRest(t)}

		alice.run(t, "pay", paid).failsWith(t, "already paid")
		carol.run(t, "pay", paid).failsWith(t, "already paid")
		alice.run(t, "pay", brief).failsWith(t, "expired")
		alice.run(t, "pay", paid[:len(paid)-3]).failsWith(t, "checksum")
		alice.run(t, "pay", bob.invoice(t, "900")).failsWith(t, "too little money")
		bob.run(t, "invoice", "create", "-1").failsWith(t, "not a plain number")

		equal(t, "the balances", [...]balance{alice.atRest(t), bob.atRest(t), carol.atRest(t)}, before)
	})

	t.Run("a wrong chain id is refused", func(t *testing.T) {
		wrong, dir := n.Network, t.TempDir()
		wrong.ChainID++
		_, err := home.Create(dir, home.Options{Network: wrong})
		check(t, err)
		splicerctl(t, "--home", dir, "wallet", "run").failsWith(t, "chain id")
	})

	t.Run("a daemon starts while a command has its home, but not while a daemon has", func(t *testing.T) {
		alice.run(t, "wallet", "run").failsWith(t, "already runs")
		carol.kill(t)
		h, err := home.Load(carol.home)
		check(t, err)
		borrowed, err := h.OpenStore(zerolog.Nop())
		check(t, err)
		time.AfterFunc(time.Second, func() { _ = borrowed.Close() })
		carol.start(t)
		carol.pay(t, bob, "1")
		carol.kill(t)
	})

	t.Run("the manual's cast commands leave a channel", func(t *testing.T) { runCastExample(t, n) })

	t.Run("it resumes", func(t *testing.T) {
		splicerctl(t, "dev", "up", "--dir", n.dir).failsWith(t, "already running")
		invoice, before := bob.invoice(t, "5"), alice.atRest(t)
		n.stop(t)
		for _, gone := range []string{"ready", "hub0/pid"} {
			_, err := os.Stat(filepath.Join(n.dir, gone))
			check(t, expect(os.IsNotExist(err), "%s is still there: %v", gone, err))
		}
		splicerctl(t, "dev", "up", "--dir", n.dir, "--hubs", "4").failsWith(t, "has 3 hubs")
		n.start(t)
		equal(t, "the balance", alice.balance(t), before)
		alice.run(t, "pay", invoice).succeeds(t)
	})

	t.Run("it resumes after a kill, with a hub's port taken", func(t *testing.T) {
		before := alice.atRest(t)
		check(t, syscall.Kill(-n.up.cmd.Process.Pid, syscall.SIGKILL))
		<-n.up.exited
		check(t, os.Remove(filepath.Join(n.dir, "ready")))
		h, err := home.Load(n.hub(0).home)
		check(t, err)
		var squatter net.Listener
		eventually(t, "the hub's port is free", func() (err error) {
			squatter, err = net.Listen("tcp", h.Config.Peer.Listen)
			return err
		})
		defer squatter.Close()
		n.start(t)
		equal(t, "the balance", alice.balance(t), before)
		alice.pay(t, bob, "5")
	})

	t.Run("a close puts the money on chain", func(t *testing.T) {
		before := alice.atRest(t)
		alice.run(t, "channel", "close", "--all").succeeds(t)
		equal(t, "the chain", n.onChain(t, before.Address), before.total())
		equal(t, "the balance", alice.balance(t), balance{Address: before.Address, OnChain: before.total()})
	})

	t.Run("a client leaves with every hub dead", func(t *testing.T) {
		before := bob.atRest(t)
		for i := range 3 {
			n.hub(i).kill(t)
		}
		bob.invoice(t, "1")
		bob.run(t, "channel", "close", "--all", "--force").succeeds(t)
		equal(t, "the chain", n.onChain(t, before.Address), before.total())
	})
}

func TestDevNetworkOfOneHubOnGeth(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "1", "--clients", "2", "--rpc", startGeth(t))
	n.client(0).pay(t, n.client(1), "12.5")
	n.stop(t)
	splicerctl(t, "dev", "up", "--dir", n.dir, "--rpc", startGeth(t)).failsWith(t, "no longer has the contracts")
}

func TestDevUpRefusesBadInput(t *testing.T) {
	t.Parallel()
	used := t.TempDir()
	check(t, os.WriteFile(filepath.Join(used, "network.json"), nil, 0o600))
	splicerctl(t, "dev", "up", "--dir", used).failsWith(t, "use an empty folder")
	for cause, flags := range map[string][]string{
		"at least 1": {"--hubs", "0"},
		"at most 16": {"--hubs", "10", "--spares", "7"},
		"voters":     {"--clients", "1000"},
		"nonsense":   {"--set", "nonsense=1"},
	} {
		splicerctl(t, append([]string{"dev", "up", "--dir", t.TempDir()}, flags...)...).failsWith(t, cause)
	}
}
