package diagnose

import (
	"context"
	"crypto/tls"
	"math/big"
	"net"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func want(t *testing.T, r *Report, name string, status Status, detail string) {
	t.Helper()
	for _, c := range r.Checks {
		if c.Name == name && c.Status == status && strings.Contains(c.Detail, detail) && (status != Failed || !r.Healthy && r.Err() != nil) {
			return
		}
	}
	t.Errorf("want %s to be %s with %q, got %+v", name, status, detail, r)
}

func TestExamine(t *testing.T) {
	env := chaintest.NewWith(t, 1, devchain.Options{BlockTime: 50 * time.Millisecond})
	community := placementtest.Found(t, env.Chain, placementtest.Options{Elected: 3})
	network, hub := community.Client.Network(), community.Candidates[0].Home
	hub.Config.Role = home.Hub
	check(t, hub.SaveConfig())
	examine := func(h *home.Home) *Report { return Examine(t.Context(), h.Dir, nil) }
	newHome := func(change func(*chain.Network)) *home.Home {
		joined := network
		change(&joined)
		h, err := home.Create(t.TempDir(), home.Options{Role: home.Hub, Network: joined})
		check(t, err)
		return h
	}
	// answer serves at the hub's registered endpoint, with the key of a home.
	answer := func(as *home.Home) (stop func()) {
		listener, err := net.Listen("tcp", hub.Config.Peer.Listen)
		check(t, err)
		ctx, cancel := context.WithCancel(t.Context())
		ended := make(chan error, 1)
		go func() { ended <- peertls.Serve(ctx, listener, as.LinkKey(), func(c *tls.Conn) { _ = c.Close() }, nil) }()
		return func() { cancel(); check(t, <-ended) }
	}

	r := examine(hub)
	want(t, r, "reachability", Failed, "hub run")
	want(t, r, "hubs", Failed, "none answers")

	stop := answer(community.Auditor.Home)
	want(t, examine(hub), "reachability", Failed, "expected link key")
	stop()

	defer answer(hub)()
	r = examine(hub)
	if !r.Healthy || r.Err() != nil {
		t.Errorf("a working hub got %+v", r)
	}
	if slices.ContainsFunc(r.Checks, func(c Check) bool { return c.Name == "confirmations" }) {
		t.Errorf("a development chain needs no confirmations, but got %+v", r)
	}
	want(t, r, "key", Warning, "no password")
	want(t, r, "gas money", OK, "ether")
	want(t, r, "registration", OK, "hub0")
	want(t, r, "reachability", OK, "")
	want(t, r, "hubs", Warning, "2 of 3 do not answer: hub1")

	stranger := newHome(func(*chain.Network) {})
	check(t, os.Chmod(stranger.KeyFile(), 0o644))
	r = examine(stranger)
	want(t, r, "key", Warning, "chmod 600")
	want(t, r, "gas money", Failed, stranger.Address.Hex())
	want(t, r, "registration", Warning, "hub register")
	_, err := env.Senders[0].Send(t.Context(), chain.Call{To: &stranger.Address, Value: big.NewInt(1)})
	check(t, err)
	want(t, examine(stranger), "gas money", Warning, "has 1 wei")

	want(t, examine(newHome(func(n *chain.Network) { n.ChainID = 1 })), "chain id", Failed, "serves chain 1337")
	want(t, examine(newHome(func(n *chain.Network) { n.ChainID = 1 })), "confirmations", Warning, "chain 1 ")
	want(t, examine(newHome(func(n *chain.Network) { n.Channels = common.Address{1} })), "contracts", Failed, "channels")
	want(t, examine(newHome(func(n *chain.Network) { n.Decimals = 6 })), "contracts", Failed, "18 decimals")
	want(t, examine(newHome(func(n *chain.Network) { *n = chain.Network{} })), "endpoint", Failed, "joined no network")
	check(t, env.Chain.Close())
	want(t, examine(hub), "endpoint", Failed, "unavailable")
}

func TestClock(t *testing.T) {
	for _, c := range []struct {
		age           int64
		confirmations uint64
		status        Status
		detail        string
	}{
		{-60, 12, Warning, "60 s ahead"},
		{-2, 12, OK, ""},
		{40, 12, OK, "40 s old"},
		{100, 12, Warning, "100 s old"},
		{400, 12, Failed, "400 s old"},
		{400, 0, Failed, "400 s old"},
		{0, 64, Warning, "about 780 s"},
	} {
		r := &Report{Healthy: true}
		r.checkClock(chain.Network{SafetyGap: 600, Confirmations: c.confirmations}, 1000, 12, time.Unix(1000+c.age, 0))
		want(t, r, "clock", c.status, c.detail)
	}
}

func TestAHomeThatCannotBeWrittenFails(t *testing.T) {
	h, err := home.Create(t.TempDir(), home.Options{})
	check(t, err)
	want(t, Examine(t.Context(), h.Dir, nil), "home", OK, h.Dir)

	// Root may write wherever permissions forbid it, but nobody can make a file within a file.
	check(t, os.WriteFile(h.StoreDir(), nil, 0o600))
	want(t, Examine(t.Context(), h.Dir, nil), "home", Failed, "cannot be written")
	check(t, os.Remove(h.StoreDir()))

	if os.Geteuid() != 0 {
		check(t, os.Chmod(h.Dir, 0o500))
		defer func() { check(t, os.Chmod(h.Dir, 0o700)) }()
		want(t, Examine(t.Context(), h.Dir, nil), "home", Failed, "cannot be written")
	}
}
