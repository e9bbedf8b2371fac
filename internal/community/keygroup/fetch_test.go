package keygroup_test

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"errors"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

func expectError(t *testing.T, err error, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Fatalf("got the error %v, want one with %q", err, phrase)
		}
	}
}

func TestIssuing(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 3)
	_, _, err := n.hubs[0].open().Card()
	if !errors.Is(err, kmg.ErrNoKey) {
		t.Fatalf("before any group, the card's error is %v", err)
	}
	n.run(1, n.hubs...)
	// The scenarios share the network, in this order.
	t.Run("only the hub that is named gets its key", n.testWhoGetsKeys)
	t.Run("a hub that floods a member crowds out only itself", n.testFlood)
	t.Run("a sender checks the card", n.testCards)
	t.Run("a group that is down stops nothing for an epoch", n.testOutage)
	t.Run("a wrong partial key is named and passed over", n.testWrongPartial)
}

func (n *network) testWhoGetsKeys(t *testing.T) {
	member, epoch := n.hubs[0], n.hubs[0].connect().session.Card().Epoch
	ask := func(as ed25519.PrivateKey, epoch uint64, unit int) ([]byte, error) {
		client := peertls.HTTPClient(member.LinkKey, as)
		defer client.CloseIdleConnections()
		response, err := splicerv1connect.NewKeyGroupServiceClient(client, "https://"+member.Endpoint).
			IssuePartialKey(t.Context(), &splicerv1.IssuePartialKeyRequest{Round: 1, Epoch: epoch, Unit: make([]byte, unit)})
		return response.GetPartialKey(), err
	}
	_, stored, _ := member.Secrets(1)
	for _, caller := range n.hubs[1:] {
		want := must(kmg.ParseShare(stored)).Issue(kmg.Identity{Round: 1, Hub: kmg.HubID(caller.ID), Epoch: epoch})
		if !bytes.Equal(must(ask(caller.linkKey(), epoch, 16)), want) {
			t.Errorf("%s got a partial key that is not its own", caller.Name)
		}
	}
	known := n.hubs[1].linkKey()
	for name, c := range map[string]struct {
		as    ed25519.PrivateKey
		epoch uint64
		unit  int
		want  connect.Code
	}{
		"no link key":      {nil, epoch, 16, connect.CodeUnauthenticated},
		"a stranger":       {kmgtest.LinkKey(99), epoch, 16, connect.CodePermissionDenied},
		"a past epoch":     {known, epoch - epochLength, 16, connect.CodeFailedPrecondition},
		"a far epoch":      {known, epoch + 3*epochLength, 16, connect.CodeFailedPrecondition},
		"a malformed unit": {known, epoch, 3, connect.CodeInvalidArgument},
		"a huge request":   {known, epoch, 4096, connect.CodeResourceExhausted},
	} {
		if _, err := ask(c.as, c.epoch, c.unit); connect.CodeOf(err) != c.want {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func (n *network) testFlood(t *testing.T) {
	member, epoch := n.hubs[0], n.hubs[0].connect().session.Card().Epoch
	asker := func(as ed25519.PrivateKey) func(ctx context.Context, round uint64) error {
		client := peertls.HTTPClient(member.LinkKey, as)
		t.Cleanup(client.CloseIdleConnections)
		service := splicerv1connect.NewKeyGroupServiceClient(client, "https://"+member.Endpoint)
		return func(ctx context.Context, round uint64) error {
			_, err := service.IssuePartialKey(ctx, &splicerv1.IssuePartialKeyRequest{Round: round, Epoch: epoch, Unit: make([]byte, 16)})
			return err
		}
	}
	ctx, stop := context.WithCancel(t.Context())
	var flooding sync.WaitGroup
	defer flooding.Wait()
	defer stop()
	var refused atomic.Bool
	const perConnection = 64
	// All connect before any floods, or the last would be refused at once.
	floods := make([]func(context.Context, uint64) error, keygroup.MaxIssuing/perConnection+1)
	for i := range floods {
		floods[i] = asker(n.hubs[1].linkKey())
		check(floods[i](ctx, 1))
	}
	for _, flood := range floods {
		for range perConnection {
			flooding.Go(func() {
				// A member holds a request for a round that has not formed until its time is up.
				for ctx.Err() == nil && !refused.Load() {
					if connect.CodeOf(flood(ctx, 99)) == connect.CodeResourceExhausted {
						refused.Store(true)
					}
				}
			})
		}
	}
	n.await("the flood to be refused", refused.Load)
	if err := asker(n.hubs[2].linkKey())(ctx, 1); err != nil {
		t.Errorf("an honest hub got %v", err)
	}
}

func (n *network) testCards(t *testing.T) {
	keys, h := keygroup.NewKeys(n.Client), n.hubs[0]
	forged := func(round uint64, hub kmg.HubID, epoch uint64) []byte {
		group := kmgtest.Form(t, kmgtest.Round(round, 1))
		ring := kmg.NewKeyring(hub, kmg.EpochScope, h.linkKey(), [32]byte{})
		check(ring.Install(group.Key(), epoch, group.Issue(t, kmg.Identity{Round: round, Hub: hub, Epoch: epoch})))
		return must(ring.Card())
	}
	others, _, _ := n.hubs[1].Card()
	later := n.Client.Now() + epochLength
	for want, card := range map[string][]byte{
		"not signed by":       others,
		"names another hub":   forged(1, 2, later),
		"has expired":         forged(1, 1, 5),
		"formed no key group": forged(7, 1, later),
		"another network":     forged(1, 1, later),
	} {
		_, _, err := keys.NewSession(t.Context(), h.Candidate, card)
		expectError(t, err, want)
	}
}

func (n *network) testOutage(t *testing.T) {
	h := n.hubs[0]
	first := h.connect().session.Card()
	n.hubs[1].stop()
	n.hubs[2].stop()
	n.Advance(epochLength)
	h.start() // keys that were fetched ahead outlast a restart
	if c := h.connect(); c.demand() != nil || c.session.Card().Epoch != first.Epoch+epochLength {
		t.Fatalf("an epoch later the card is %+v", c.session.Card())
	}

	n.Advance(epochLength)
	var err error
	n.await("the hub's keys to run out", func() bool { _, _, err = h.Card(); return errors.Is(err, keygroup.ErrUnavailable) })
	expectError(t, err, kmg.ErrNoKey.Error(), "1 of the 2 members needed", "hub1: ", "hub2: ")

	n.run(1, n.hubs[1:]...)
	n.await("a card again", func() bool { _, _, err = h.Card(); return err == nil })
	check(h.connect().demand())
}

func (n *network) testWrongPartial(t *testing.T) {
	h := n.hubs[0]
	id := kmg.Identity{Round: 1, Hub: kmg.HubID(h.ID), Epoch: h.connect().session.Card().Epoch, Unit: [16]byte{1}}
	right := must(h.Fetch(t.Context(), id))
	check(n.hubs[1].SpoilShare(1))
	if must(h.Fetch(t.Context(), id)) != right {
		t.Fatal("a wrong partial key changed the key")
	}
	n.hubs[2].stop()
	_, err := h.Fetch(t.Context(), id)
	expectError(t, err, `hub1: "hub 2 sent a wrong partial key"`)
}
