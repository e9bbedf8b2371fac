// Package enginetest gives a test an engine with a store in memory, and a chain that it makes up.
package enginetest

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/money"
)

// Now is the chain's time, and Gap its safety gap.
const (
	Now = 1_800_000_000
	Gap = 100
)

// Disk is a store whose writes are durable at once.
type Disk map[string][]byte

// Set implements channel.Writer.
func (d Disk) Set(key, value []byte) { d[string(key)] = value }

// Delete implements channel.Writer.
func (d Disk) Delete(key []byte) { delete(d, string(key)) }

// Get reads one record.
func (d Disk) Get(key []byte) (value []byte, found bool, err error) {
	value, found = d[string(key)]
	return value, found, nil
}

// Scan implements channel.Reader.
func (d Disk) Scan(prefix []byte, visit func(key, value []byte) error) error {
	for _, key := range slices.Sorted(maps.Keys(d)) {
		if !strings.HasPrefix(key, string(prefix)) {
			continue
		}
		if err := visit([]byte(key), d[key]); err != nil {
			return err
		}
	}
	return nil
}

// Load loads the engine of the party of that name. It is not up with the chain, and has no role yet.
func Load(t testing.TB, name string, disk Disk, adjust ...func(*engine.Config)) *engine.Engine {
	t.Helper()
	keys := channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name))))
	config := engine.Config{Keys: keys, Gap: Gap, Accept: func(channel.Terms) bool { return true }}
	for _, f := range adjust {
		f(&config)
	}
	e, err := engine.Load(config, disk)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// AsHub makes the party that Load loads a hub.
func AsHub(c *engine.Config) { c.Hub = true }

// Observe confirms one more block, with these facts.
func Observe(e *engine.Engine, facts ...engine.Fact) {
	e.Observe(engine.Cursor{Number: e.Cursor().Number + 1, Time: Now}, facts)
}

// Opened is the opening of a channel.
func Opened(id channel.ID, opener, peer common.Address) engine.Fact {
	return engine.Fact{Kind: engine.Opened, Channel: id, Party: opener, Peer: peer, Seconds: 3 * Gap, Time: Now}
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
func (Idle) Closed(*channel.Channel, money.Amount)                 {}
