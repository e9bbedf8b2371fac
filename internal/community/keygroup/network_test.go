package keygroup_test

import (
	"context"
	"crypto/ed25519"
	"fmt"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// Each block moves the embedded chain's clock, so these leave room for many.
const (
	phaseLength = 300
	epochLength = 100_000
)

// spareKeys are the accounts beyond the hubs', to rotate to.
const spareKeys = 2

// network is the real contracts on an embedded chain, with hubs that are elected and serve.
type network struct {
	*chaintest.Env
	t    testing.TB
	hubs []*hub
}

// hub is a candidate whose port stays open. While it is stopped, it answers with an error.
type hub struct {
	*keygroup.Duty
	roster.Candidate
	n       *network
	config  keygroup.Config
	handler atomic.Pointer[http.Handler]
	halt    func()
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func newNetwork(t testing.TB, hubs int) *network {
	n, ctx := &network{Env: chaintest.New(t, hubs+spareKeys), t: t}, t.Context()
	plan := deploy.DevPlan(deploy.TestToken, []common.Address{n.Senders[0].Address()})
	plan.KeyGroup.PhaseLength, plan.KeyGroup.EpochLength = phaseLength, epochLength
	plan.Election.LeastSeated, plan.Election.VotingPeriod, plan.PollMillis = 1, 100, 25
	n.Join(must(deploy.Run(ctx, n.Senders[0], plan, deploy.Options{})))
	var ids []roster.ID
	for i := range hubs {
		n.hubs = append(n.hubs, n.register(i))
		ids = append(ids, n.hubs[i].ID)
	}
	check(election.Vote(ctx, n.Client, n.Senders[0], ids))
	// Start an epoch, which also ends the voting.
	n.Advance(epochLength - n.Client.Now()%epochLength + 200)
	check(election.Count(ctx, n.Client, n.Senders[0]))
	return n
}

func (n *network) register(i int) *hub {
	ctx, sender, linkKey := n.t.Context(), n.Senders[i], kmgtest.LinkKey(kmg.HubID(i+1))
	h := &hub{n: n, config: keygroup.Config{LinkKey: linkKey}, halt: func() {}}
	stake := money.Tokens(1000, 18)
	n.Send(i, n.Client.Network().Token, testtokenbind.NewTestToken().PackMint(sender.Address(), stake.Big()))
	keys := must(governance.Prove(n.Client.Network(), n.Keys[i], sender.Address(), peertls.Public(linkKey)))
	profile := governance.Profile{Name: fmt.Sprint("hub", i), Endpoint: h.listen(), Region: "here"}
	id := must(governance.Register(ctx, sender, profile, keys, stake))
	h.Candidate = must(registry.Lookup(ctx, n.Client, must(n.Client.Head(ctx)), id))
	h.config = keygroup.Config{
		Client: n.Client, Sender: sender, Hub: id, LinkKey: linkKey, Secret: [32]byte{byte(id)}, Dir: n.t.TempDir(),
		Log: zerolog.New(zerolog.NewTestWriter(n.t)).Level(zerolog.WarnLevel).With().Str("hub", h.Name).Logger(),
	}
	return h
}

// listen serves under the hub's present link key, and returns the endpoint.
func (h *hub) listen() string {
	ctx, linkKey := h.n.t.Context(), h.linkKey()
	listener := must(new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0"))
	var serving sync.WaitGroup
	serving.Go(func() { check(peertls.Serve(ctx, listener, linkKey, nil, h)) })
	h.n.t.Cleanup(func() { h.stop(); serving.Wait() })
	return listener.Addr().String()
}

func (h *hub) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if handler := h.handler.Load(); handler != nil {
		(*handler).ServeHTTP(w, r)
	} else {
		w.WriteHeader(http.StatusServiceUnavailable)
	}
}

// open is a restart that leaves the duty idle.
func (h *hub) open() *hub {
	h.stop()
	h.Duty = must(keygroup.New(h.config))
	return h
}

func (h *hub) step() { check(h.Step(h.n.t.Context())) }

func (h *hub) start() {
	duty := h.open().Duty
	_, handler := duty.Handler()
	h.handler.Store(&handler)
	ctx, cancel := context.WithCancel(h.n.t.Context())
	var running sync.WaitGroup
	running.Go(func() { _ = duty.Run(ctx) })
	h.halt = func() { cancel(); running.Wait() }
}

func (h *hub) stop() {
	h.handler.Store(nil)
	h.halt()
}

func (h *hub) linkKey() ed25519.PrivateKey { return h.config.LinkKey }

func (n *network) await(what string, done func() bool) {
	n.t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			n.t.Fatalf("still waiting for %s; the group is %+v", what, n.status())
		}
	}
}

// run starts hubs, and waits until they hold both their keys from a round.
func (n *network) run(round uint64, hubs ...*hub) {
	n.t.Helper()
	for _, h := range hubs {
		h.start()
	}
	n.awaitKeys(round, hubs...)
}

func (n *network) awaitKeys(round uint64, hubs ...*hub) {
	n.t.Helper()
	for _, h := range hubs {
		n.await(fmt.Sprintf("the keys of %s from round %d", h.Name, round), func() bool {
			_, _, keys := h.Secrets(round)
			return keys >= 2
		})
	}
}

func (n *network) status() keygroup.Status { return must(keygroup.ReadStatus(n.t.Context(), n.Client)) }

// client is a wallet's session with a hub.
type client struct {
	hub     *hub
	session *kmg.Session
	inbound *kmg.Inbound
}

func (h *hub) connect() client {
	card, _, err := h.Card()
	check(err)
	session, offer, err := keygroup.NewKeys(h.n.Client).NewSession(h.n.t.Context(), h.Candidate, card)
	check(err)
	return client{h, session, must(h.Keyring().AcceptClient(offer))}
}

// demand seals a demand, and has the hub read it.
func (c client) demand() error {
	const text = "a demand"
	opened, err := c.inbound.OpenDemand(c.session.SealDemand([]byte(text), nil), nil)
	if opened.Locked != nil {
		opened.Payload, err = c.hub.Unlock(c.hub.n.t.Context(), opened.Locked)
	}
	if err == nil && string(opened.Payload) != text {
		return fmt.Errorf("the hub reads %q", opened.Payload)
	}
	return err
}
