package costprobe

import (
	"context"
	"net"
	"net/http"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"google.golang.org/protobuf/encoding/protowire"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

// liveNetwork is three hubs in a line, accounts 0 to 2, and clients 3 and 4 at its two ends.
type liveNetwork struct {
	*chaintest.Env
	hubs roster.List
	// last is client 4's channel, and opened is the block that it came in.
	last   common.Hash
	opened uint64
}

var channels = channelsbind.NewChannels()

const disputeWindow = 15

func newLiveNetwork(t *testing.T) *liveNetwork {
	n := &liveNetwork{Env: chaintest.New(t, 5), hubs: named("a", "b", "c")}
	network := n.Client.Network()
	network.Token = n.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	network.Channels = n.Deploy(channelsbind.ChannelsMetaData.Bin, channels.PackConstructor(network.Token))
	n.Join(network)
	for i := range n.hubs {
		n.hubs[i].Operator = n.Senders[i].Address()
	}
	for _, ends := range [][2]int{{0, 1}, {1, 2}, {3, 0}, {4, 2}} {
		receipt := n.Send(ends[0], network.Channels, channels.PackOpen(n.Senders[ends[1]].Address(), disputeWindow, [32]byte{}, common.Big0))
		n.last, n.opened = receipt.Logs[0].Topics[1], receipt.BlockNumber.Uint64()
	}
	return n
}

func (n *liveNetwork) costOf(s Survey, client, hub int) uint32 {
	return s.Columns[hub].Management[slices.Index(s.Clients, n.Senders[client].Address().Hex())]
}

func TestTheChainsGraphIsTakenAtTheBlockAsked(t *testing.T) {
	n := newLiveNetwork(t)
	client4 := Settings{Address: n.Senders[4].Address(), Peers: []common.Address{n.hubs[2].Operator}}
	n.hubs[2].Offset = 19_999
	if hub, err := ChooseHub(t.Context(), n.Client, client4, n.hubs); err != nil || hub.Name != "c" {
		t.Errorf("a client with a channel to c chose %q, %v", hub.Name, err)
	}
	n.Send(4, n.Client.Network().Channels, channels.PackDispute(n.last, nil))
	n.Advance(3 * disputeWindow)
	settled := n.Send(4, n.Client.Network().Channels, channels.PackSettle(n.last)).BlockNumber.Uint64()
	client4.Peers = nil
	if hub, err := ChooseHub(t.Context(), n.Client, client4, n.hubs); err != nil || hub.Name == "c" {
		t.Errorf("with that channel closed, it chose %q, %v", hub.Name, err)
	}

	p, err := New(n.Client, Settings{})
	check(t, err)
	var s Survey
	for _, at := range []struct {
		block   uint64
		clients int
	}{{n.opened - 1, 1}, {settled, 1}, {n.opened - 2, 0}, {n.opened, 2}} {
		s, err = p.Survey(t.Context(), n.hubs, at.block)
		if err != nil || len(s.Clients) != at.clients || !s.Early {
			t.Fatalf("at block %d the survey is %+v, %v", at.block, s, err)
		}
	}
	if !slices.Equal(s.Columns[0].Sync, []uint32{0, 10_000, 20_000}) || n.costOf(s, 3, 0) != 20_000 || n.costOf(s, 4, 0) != 60_000 {
		t.Errorf("the survey is %+v", s)
	}
}

func TestASurveySaysThatTheEndpointLeftOutChannels(t *testing.T) {
	n := newLiveNetwork(t)
	contract, hub := n.Client.Network().Channels, n.hubs[1].Operator
	n.Send(1, contract, channels.PackTrack(hub))
	n.Send(3, contract, channels.PackOpen(hub, disputeWindow, [32]byte{}, common.Big0))
	survey := func() Survey {
		p, err := New(n.Client, Settings{})
		check(t, err)
		s, err := p.Survey(t.Context(), n.hubs, n.opened)
		check(t, err)
		return s
	}
	if survey().EventsMissing {
		t.Error("an endpoint with every event is said to lack some")
	}
	n.Prune()
	if !survey().EventsMissing {
		t.Error("a pruned endpoint's silence is taken for a network without channels")
	}
}

func TestRoundTripsAreBelievedDespiteJitterButNotWhenHalved(t *testing.T) {
	n := newLiveNetwork(t)
	// The hubs lie on a line, and the first measures 10% more than the others.
	places := []time.Duration{0, 60 * time.Millisecond, 180 * time.Millisecond}
	surveyBy := func(self int, percent float64) Survey {
		source := &roundTripSource{graph: &chainSource{client: n.Client, self: n.hubs[self].Operator}}
		source.measure = func(_ context.Context, to roster.Candidate) time.Duration {
			return time.Duration(float64((places[to.ID-1] - places[self]).Abs()) * percent / 100)
		}
		s, err := source.survey(t.Context(), n.hubs, n.opened)
		check(t, err)
		return s
	}
	honest := surveyBy(2, 100)
	if !reflect.DeepEqual(honest.Columns[2].Sync, []uint32{30_000, 20_000, 0}) || n.costOf(honest, 4, 2) != 20_000 || n.costOf(honest, 3, 2) != 80_000 {
		t.Errorf("c's own costs are %+v", honest.Columns[2])
	}
	for _, judge := range []Survey{surveyBy(0, 110), surveyBy(1, 100)} {
		if judge.Understates(2, honest.Columns[2]) || !judge.Understates(2, surveyBy(2, 50).Columns[2]) {
			t.Errorf("the least believed of c is %+v", judge.Columns[2])
		}
	}
}

type pingOnly struct {
	splicerv1connect.UnimplementedCoordinatorServiceHandler
}

func (pingOnly) Ping(context.Context, *splicerv1.PingRequest) (*splicerv1.PingResponse, error) {
	return &splicerv1.PingResponse{}, nil
}

func TestAHugeAnswerToAPingIsNoAnswer(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	check(t, err)
	key := peertls.LinkKey([32]byte{1})
	padded := protowire.AppendBytes(protowire.AppendTag(nil, 15, protowire.BytesType), make([]byte, 1<<20))
	flood := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/proto")
		_, _ = w.Write(padded)
	})
	served := make(chan error, 1)
	go func() { served <- peertls.Serve(t.Context(), listener, key, nil, flood) }()
	t.Cleanup(func() { check(t, <-served) })
	if got := roundTrip(t.Context(), roster.Candidate{Endpoint: listener.Addr().String(), LinkKey: peertls.Public(key)}); got != noAnswer {
		t.Errorf("a megabyte was taken for an answer, in %s", got)
	}
}

func TestAClientThatPingsPrefersTheHubThatProvesItsKey(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	check(t, err)
	key, mux := peertls.LinkKey([32]byte{1}), http.NewServeMux()
	mux.Handle(splicerv1connect.NewCoordinatorServiceHandler(pingOnly{}))
	served := make(chan error, 1)
	go func() { served <- peertls.Serve(t.Context(), listener, key, nil, mux) }()
	t.Cleanup(func() { check(t, <-served) })

	hubs := named("impostor", "real")
	hubs[0].Endpoint, hubs[1].Endpoint = listener.Addr().String(), listener.Addr().String()
	hubs[1].LinkKey, hubs[1].Offset = peertls.Public(key), 1
	h := Settings{Address: common.Address{1}}
	h.Source = "round-trips"
	if hub, err := ChooseHub(t.Context(), nil, h, hubs); err != nil || hub.Name != "real" {
		t.Errorf("chose %q, %v", hub.Name, err)
	}
}

func TestAKeptGraphIsNotReadAgain(t *testing.T) {
	n := newLiveNetwork(t)
	store, err := pebblekv.Open(t.TempDir(), zerolog.Nop())
	check(t, err)
	defer store.Close()
	survey := func() Survey {
		p, err := New(n.Client, Settings{Store: store})
		check(t, err)
		head, err := n.Client.Head(t.Context())
		check(t, err)
		s, err := p.Survey(t.Context(), n.hubs, head.Number)
		check(t, err)
		return s
	}
	first := survey()
	n.Prune()
	if again := survey(); len(first.Clients) == 0 || !reflect.DeepEqual(first, again) {
		t.Errorf("through an endpoint without the events, the survey went from %+v to %+v", first, again)
	}
}
