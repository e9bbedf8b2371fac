package watchtower

import (
	"context"
	"net"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rlp"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/money"
)

// The accounts. Times are long, as the test moves the clock itself.
const (
	hub, client, keeper = 0, 1, 2
	gap, window         = 1000, 3000
)

var secret = point.Scalar{9}

type scene struct {
	*chaintest.Env
	t       *testing.T
	network chain.Network
	id      channel.ID
	home    *home.Home
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newScene has the hub open a channel to the client with 1,000.
func newScene(t *testing.T) *scene {
	t.Helper()
	s := &scene{Env: chaintest.New(t, 3), t: t}
	s.network = s.Client.Network()
	s.network.SafetyGap, s.network.DisputeWindow, s.network.Symbol = gap, window, "SPT"
	s.network.Token = s.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	s.network.Channels = s.Deploy(channelsbind.ChannelsMetaData.Bin, channels.Contract.PackConstructor(s.network.Token))
	for _, unused := range []*common.Address{&s.network.Votes, &s.network.Council, &s.network.Registry, &s.network.Election, &s.network.Placement, &s.network.KeyGroup} {
		*unused = s.network.Token
	}
	s.Join(s.network)
	s.Send(hub, s.network.Token, testtokenbind.NewTestToken().PackMint(s.address(hub), money.New(1000).Big()))
	receipt, err := channels.Send(t.Context(), s.Senders[hub], channel.OpenChannel{Peer: s.address(client), Amount: money.New(1000)})
	must(t, err)
	facts, err := channels.Facts([]types.Log{*receipt.Logs[0]})
	must(t, err)
	s.id = facts[0].Channel
	s.home, err = home.Create(t.TempDir(), home.Options{Role: home.Watchtower, Network: s.network, Key: s.Keys[keeper]})
	must(t, err)
	return s
}

func (s *scene) address(account int) common.Address { return s.Senders[account].Address() }

func (s *scene) runTower() (remote *Remote, stop func()) {
	listener, err := new(net.ListenConfig).Listen(s.t.Context(), "tcp", "127.0.0.1:0")
	must(s.t, err)
	ctx, cancel := context.WithCancel(s.t.Context())
	done := make(chan struct{})
	go func() {
		defer close(done)
		if err := Run(ctx, s.home, listener, zerolog.Nop()); err != nil && ctx.Err() == nil {
			s.t.Error(err)
		}
	}()
	address, err := ParseAddress(Address{peertls.Public(s.home.LinkKey()), listener.Addr().String()}.String())
	must(s.t, err)
	remote = NewRemote(address, channel.NewKeys(s.Keys[client]), channel.NewDomain(s.network.ChainID, s.network.Channels))
	stop = func() { remote.Close(); cancel(); <-done }
	s.t.Cleanup(stop)
	return remote, stop
}

// lane is a state of the hub's lane that both have signed.
func (s *scene) lane(number, paid uint64, slots ...channel.Slot) channel.Lane {
	state := channel.State{Number: number, Paid: money.New(paid), Root: channel.Root(slots)}
	for _, slot := range slots {
		state.LastExpiry = max(state.LastExpiry, slot.Claim.Expiry)
	}
	digest := channel.NewDomain(s.network.ChainID, s.network.Channels).Lane(s.id, s.address(hub), state)
	sign := func(account int) channel.Signature { return channel.NewKeys(s.Keys[account]).Sign(digest) }
	return channel.Lane{Party: s.address(hub), Signed: channel.Signed{State: state, Payer: sign(hub), Payee: sign(client)}}
}

// until mines a block at a time, so that the tower looks again, until the contract is as wanted.
func (s *scene) until(what string, wanted func(channelsbind.ChannelsSummary) bool) {
	s.t.Helper()
	pace := time.NewTicker(100 * time.Millisecond)
	defer pace.Stop()
	for range gap / 2 { // each block takes a second off the gap
		s.Mine(1)
		summary, err := chain.Read(s.t.Context(), s.Client, chain.Block{}, s.network.Channels, channels.Contract.PackChannel(s.id), channels.Contract.UnpackChannel)
		if must(s.t, err); wanted(summary) {
			return
		}
		<-pace.C
	}
	s.t.Fatal("the tower did not bring ", what)
}

func TestATowerBringsAnOfflineClientAllThatItIsOwed(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	expiry := chaintime.Time(s.Client.Now()) + 2*gap
	revealed := channel.Slot{Index: 0, Claim: channel.Claim{Point: point.OfSecret(secret).Address(), Expiry: expiry}, Amount: money.New(50)}
	unrevealed := channel.Slot{Index: 5, Claim: channel.Claim{Point: common.Address{1}, Expiry: expiry}, Amount: money.New(7)}
	old := s.lane(1, 100)
	remote, stop := s.runTower()
	must(t, remote.Send(t.Context(), Brief{
		s.id, []channel.Lane{s.lane(2, 300, revealed, unrevealed)}, []channel.Slot{revealed, unrevealed}, []channel.Show{{Scalar: secret, Claim: revealed.Claim}},
	}))
	// The hub can brief the tower too, and must not be able to make it forget.
	must(t, remote.Send(t.Context(), Brief{Channel: s.id, Lanes: []channel.Lane{old}}))
	must(t, remote.Send(t.Context(), Brief{s.id, nil, []channel.Slot{revealed, unrevealed}, []channel.Show{{Scalar: secret.Neg(), Claim: revealed.Claim}}}))
	stop()

	_, err := channels.Send(t.Context(), s.Senders[hub], channel.Dispute{Channel: s.id, Lanes: []channel.Lane{old}})
	must(t, err)
	s.runTower()
	s.until("the newer state", func(c channelsbind.ChannelsSummary) bool { return c.A.Lane.Number == 2 })
	s.Advance(gap)
	s.until("the scalar", func(channelsbind.ChannelsSummary) bool {
		data := channels.Contract.PackShown(revealed.Claim.Point, uint64(expiry))
		shown, err := chain.Read(t.Context(), s.Client, chain.Block{}, s.network.Channels, data, channels.Contract.UnpackShown)
		return err == nil && shown.Sign() > 0
	})
	s.Advance(window)
	s.until("the payout", func(c channelsbind.ChannelsSummary) bool { return channel.Stage(c.Phase) == channel.StagePaidOut })
	if got, err := s.Client.TokenBalance(t.Context(), chain.Block{}, s.address(client)); err != nil || got != money.New(350) {
		t.Errorf("the client got %s: %v", got, err)
	}
}

func TestATowerRefusesWhatItCannotOrMayNotGuard(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	forged := s.lane(2, 300)
	forged.Number++
	refuses := func(remote *Remote, b Brief, cause string) {
		if err := remote.Send(t.Context(), b); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
	remote, stop := s.runTower()
	refuses(remote, Brief{Channel: s.id, Lanes: []channel.Lane{forged}}, "not signed")
	refuses(remote, Brief{Channel: channel.ID{1}}, "no such channel")
	refuses(remote, Brief{Channel: s.id, Slots: []channel.Slot{{Index: channel.MaxLocks}}}, "out of order")
	stop()
	s.home.Config.Watchtower.Clients = []common.Address{{1}}
	remote, stop = s.runTower()
	refuses(remote, Brief{Channel: s.id}, "among the tower's clients")
	stop()
	// A stranger cannot spend the tower's gas by opening a channel to one of its clients.
	s.home.Config.Watchtower.Clients = []common.Address{s.address(client)}
	remote, _ = s.runTower()
	refuses(remote, Brief{Channel: s.id}, "among the tower's clients")
	must(t, remote.Send(t.Context(), Brief{Channel: s.id, Lanes: []channel.Lane{s.lane(1, 100)}}))
}

func FuzzBrief(f *testing.F) {
	slot := channel.Slot{Claim: channel.Claim{Point: point.OfSecret(secret).Address(), Expiry: 9}, Amount: money.New(1)}
	seed, err := rlp.EncodeToBytes(&Brief{Slots: []channel.Slot{slot}, Shows: []channel.Show{{Scalar: secret, Claim: slot.Claim}}})
	must(f, err)
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		var b Brief
		var w Guard
		if w.Sides[0].Root = channel.Root([]channel.Slot{slot}); rlp.DecodeBytes(data, &b) != nil {
			return
		}
		learnt, _ := w.Learn(channel.Domain{}, &b, common.Address{}, func(common.Address) bool { return true })
		if s := learnt.Sides[0]; s.Number != 0 || len(s.Shows) > 0 && s.Shows[0].Scalar != secret {
			t.Errorf("it believes %+v", s)
		}
	})
}

func TestATowerSpendsNoGasOnDust(t *testing.T) {
	tariff := channel.Dust{Below: money.New(100)}.Tariff(nil)
	standing := &channel.Standing{Stage: channel.StageDisputed, WindowEnd: 1, PayoutFrom: 20}
	for amount, defended := range map[uint64]bool{99: false, 100: true} {
		var w Guard
		s := &w.Sides[0]
		for i := range channel.MaxLocks {
			claim := channel.Claim{Point: common.Address{byte(i), byte(i >> 8)}, Expiry: 10}
			s.Slots = append(s.Slots, channel.Slot{Index: uint16(i), Claim: claim, Amount: money.New(amount)})
			s.Shows = append(s.Shows, channel.Show{Scalar: secret, Claim: claim})
		}
		s.Root = channel.Root(s.Slots)
		standing.Opener = channel.Side{Lane: channel.State{Root: s.Root}, Pending: true}
		shows, chores := w.DueShows(9, gap, tariff), w.Chores(standing, 20, tariff)
		if _, claims := chores[0].(channel.ClaimLocks); claims != defended || (len(shows) > 0) != defended {
			t.Errorf("for locks of %d the tower shows %d scalars, and then sends %T", amount, len(shows), chores[0])
		}
	}
}

func TestScalarsCountOnlyFromAPayeeThatTheTowerServes(t *testing.T) {
	payer, payee, unsigned := common.Address{1}, common.Address{2}, common.Address{}
	slot := channel.Slot{Claim: channel.Claim{Point: point.OfSecret(secret).Address(), Expiry: 9}, Amount: money.New(1)}
	brief := &Brief{Slots: []channel.Slot{slot}, Shows: []channel.Show{{Scalar: secret, Claim: slot.Claim}}}
	for name, c := range map[string]struct {
		earlier, author, client common.Address
		counts                  bool
	}{
		"from the payee":                     {payee, payee, payee, true},
		"from a payee that has never signed": {unsigned, unsigned, payee, true},
		"from the payer":                     {unsigned, payer, payee, false},
		"from a payer that does not sign":    {payee, unsigned, payee, false},
		"from a payee that is not a client":  {payee, payee, payer, false},
	} {
		var w Guard
		w.Sides[0].Party, w.Sides[1].Party, w.Sides[0].Root = payer, payee, channel.Root(brief.Slots)
		serves := func(a common.Address) bool { return a == c.client }
		w, err := w.Learn(channel.Domain{}, &Brief{}, c.earlier, serves)
		must(t, err)
		w, err = w.Learn(channel.Domain{}, brief, c.author, serves)
		must(t, err)
		if counts := len(w.DueShows(1, gap, channel.Tariff{})) > 0; counts != c.counts {
			t.Errorf("%s, a scalar counts: %t", name, counts)
		}
	}
}
