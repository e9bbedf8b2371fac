// Package enginetest gives a test an engine with a store in memory, and a chain that it makes up.
package enginetest

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// Now is the chain's time, and Gap its safety gap.
const (
	Now = 1_800_000_000
	Gap = 100
)

// Load loads the engine of the party of that name. It is not up with the chain, and has no role yet.
func Load(t testing.TB, name string, disk kv.Reader, adjust ...func(*engine.Config)) *engine.Engine {
	t.Helper()
	e, err := engine.Load(configure(name, adjust), disk)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// Clock is the time of Now.
var Clock = turn.Clock{Wall: time.Unix(Now, 0), Chain: Now}

// LoadParty is Load for a whole party, on a network whose dispute window is three gaps.
func LoadParty(t testing.TB, name string, disk kv.Reader, newRole func(*turn.Turn) (turn.Role, error), adjust ...func(*engine.Config)) *turn.Party {
	t.Helper()
	party, err := turn.Load(turn.Config{Engine: configure(name, adjust), DisputeWindow: 3 * Gap, AckTicks: 8}, disk, newRole)
	if err != nil {
		t.Fatal(err)
	}
	return party
}

func configure(name string, adjust []func(*engine.Config)) engine.Config {
	keys := channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name))))
	config := engine.Config{Keys: keys, Gap: Gap, Accept: func(channel.Terms) bool { return true }}
	for _, f := range adjust {
		f(&config)
	}
	return config
}

// AsHub makes the party that Load loads a hub.
func AsHub(c *engine.Config) { c.Hub = true }

// Observe confirms one more block, with these facts.
func Observe(e *engine.Engine, facts ...engine.Fact) {
	e.Observe(engine.Cursor{Number: e.Cursor().Number + 1, Time: Now}, facts)
}

// Opened is the opening of a channel.
func Opened(id channel.ID, opener, peer common.Address) engine.Fact {
	return engine.Fact{Kind: engine.Opened, Channel: id, Party: opener, Peer: peer, DisputeWindow: 3 * Gap, Time: Now}
}

// Deposited brings a party's deposits to total.
func Deposited(id channel.ID, party common.Address, total uint64) engine.Fact {
	return engine.Fact{Kind: engine.Deposited, Channel: id, Party: party, Amount: money.New(total)}
}

// Idle is a role that leaves every decision to the test.
type Idle struct{}

func (Idle) Offered(*channel.Lock)                                 {}
func (Idle) Settled(*engine.Circuit, engine.Leg)                   {}
func (Idle) Cancelled(*engine.Circuit, engine.Leg, channel.Reason) {}
func (Idle) Ended(*engine.Circuit)                                 {}
func (Idle) PaidOut(*channel.Channel, money.Amount)                {}
