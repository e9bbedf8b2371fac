package channels_test

import (
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
	"github.com/splicer-pcn/splicer/money"
)

func sure[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func withChannels(t *testing.T) *chaintest.Env {
	t.Parallel()
	env := chaintest.New(t, 1)
	network := env.Client.Network()
	network.Token = env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	network.Channels = env.Deploy(channelsbind.ChannelsMetaData.Bin, channels.Contract.PackConstructor(network.Token))
	network.DisputeWindow = 1000
	env.Join(network)
	env.Send(0, network.Token, testtokenbind.NewTestToken().PackMint(env.Senders[0].Address(), money.New(100).Big()))
	return env
}

func TestAnAuditIsFinalThoughTheNodeKeepsNoStateSoDeep(t *testing.T) {
	const depth = 150
	env := withChannels(t)
	sender := env.Senders[0]
	id := sure(channels.Send(t.Context(), sender, channel.OpenChannel{Peer: common.Address{1}, Amount: money.New(1)})).Logs[0].Topics[1]
	env.Mine(depth)
	habits := providertest.Geth
	habits.OldLogs = nil
	habits.Keeps = 0
	endpoint := providertest.New(t, env.Chain.URL, habits)
	endpoint.Fault.Store(new(func(r providertest.Request) *providertest.Refusal {
		if r.Method == "eth_call" && r.Block()+128 < sure(env.Client.Head(t.Context())).Number {
			return habits.OldState
		}
		return nil
	}))
	network := env.Client.Network()
	network.RPC, network.Confirmations = endpoint.URL, depth
	client := sure(chain.Dial(t.Context(), network, zerolog.Nop()))
	defer client.Close()
	audit := func() engine.Fact { return sure(channels.Audit(t.Context(), client, nil, []channel.ID{id}))[0] }
	if fact := audit(); fact.Standing.Funds() != money.New(1) || fact.Block != client.LastFinal().Number {
		t.Fatalf("an untouched channel has %s at block %d", fact.Standing.Funds(), fact.Block)
	}

	deposited := sure(channels.Send(t.Context(), sender, channel.Deposit{Channel: id, Party: sender.Address(), Amount: money.New(2)})).BlockNumber.Uint64()
	env.Mine(70)
	sure(client.Head(t.Context()))
	found := make(chan engine.Fact, 1)
	go func() { found <- audit() }()
	for len(found) == 0 {
		env.Mine(1)
	}
	// The chain grows meanwhile, so the audit may be of any block, but never of one that is not final.
	fact, head := <-found, sure(env.Client.Head(t.Context())).Number
	if counted := fact.Standing.Funds() == money.New(3); fact.Block+depth > head || counted != (fact.Block >= deposited) {
		t.Errorf("at head %d, it has %s at block %d, and the deposit is in %d", head, fact.Standing.Funds(), fact.Block, deposited)
	}
}

func TestScalarsAreSplitSoThatNoTransactionCostsACoin(t *testing.T) {
	env := withChannels(t)
	endpoint := providertest.New(t, env.Chain.URL, providertest.Geth)
	network := env.Client.Network()
	network.RPC = endpoint.URL
	env.Join(network)
	endpoint.Tip.Store(600e9)
	var shows channel.Shows
	var claims []channel.Claim
	for i := range channel.MaxShows {
		scalar := point.Scalar{31: byte(i + 1)}
		claims = append(claims, channel.Claim{Point: point.OfSecret(scalar).Address(), Expiry: chaintime.Time(env.Client.Now() + 1000)})
		shows = append(shows, channel.Show{Scalar: scalar, Claim: claims[i]})
	}
	sure(channels.Send(t.Context(), env.Senders[0], shows))
	for _, fact := range sure(channels.Audit(t.Context(), env.Client, claims, nil)) {
		if fact.Kind != engine.Shown {
			t.Fatalf("the scalar of %s is not on chain", fact.Claim.Point)
		}
	}
}

func TestAnAuditReadsScalarsNoEarlierThanChannels(t *testing.T) {
	env := withChannels(t)
	scalar := point.Scalar{31: 1}
	show := channel.Show{Scalar: scalar, Claim: channel.Claim{Point: point.OfSecret(scalar).Address(), Expiry: chaintime.Time(env.Client.Now() + 1000)}}
	endpoint := providertest.New(t, env.Chain.URL, providertest.Habits{})
	network := env.Client.Network()
	network.RPC = endpoint.URL
	client := sure(chain.Dial(t.Context(), network, zerolog.Nop()))
	defer client.Close()
	// The chain moves on while the channel is read, and the endpoint has only the newer state.
	var once sync.Once
	endpoint.Fault.Store(new(func(r providertest.Request) (refusal *providertest.Refusal) {
		if r.Method == "eth_call" && r.Filter()["data"] == hexutil.Encode(channels.Contract.PackChannel(channel.ID{1})) {
			once.Do(func() {
				sure(channels.Send(t.Context(), env.Senders[0], show))
				sure(client.Head(t.Context()))
				refusal = providertest.Geth.OldState
			})
		}
		return refusal
	}))
	if facts := sure(channels.Audit(t.Context(), client, []channel.Claim{show.Claim}, []channel.ID{{1}})); facts[0].Kind != engine.Shown {
		t.Errorf("the channel was read at block %d, and the scalar at %d", facts[1].Block, facts[0].Block)
	}
}
