package faultsim

import (
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
)

const (
	confirmations = 1
	maxInclusion  = 2 * time.Second
	// maxOutage is nearly all that docs/security.md allows a hub: the gap, less confirmation and inclusion.
	maxOutage = gap*time.Second - confirmations*time.Second - maxInclusion - 500*time.Millisecond
	// endTime allows for the latest close, the last lock's expiry, a dispute, and the time to claim.
	endTime = 5 * engine.LockGaps * gap * time.Second
)

// weather is how often each fault strikes, as a chance for each frame, or each turn that stores something.
type weather struct {
	sever, lose, repeat, delay, crash float64
}

// coverage counts what happened, so that a test can tell that each kind of event did.
type coverage map[string]int

// world is one run.
type world struct {
	*fixture
	agenda
	witness
	plan
	seed   uint64
	chain  *ledger
	stream *rand.ChaCha8
	random *rand.Rand

	parties     [parties]*party
	connections [parties][parties]*connection
	tower       tower
	invoices    []*issuedBill
	issued      map[point.Point]*issuedBill
	// pending counts the transactions on their way.
	pending int

	faults []string
	seen   coverage
	log    func(format string, args ...any)
}

func newWorld(f *fixture, seed uint64) *world {
	var key [32]byte
	binary.BigEndian.PutUint64(key[:], seed)
	w := &world{fixture: f, seed: seed, witness: newWitness(), stream: rand.NewChaCha8(key), issued: map[point.Point]*issuedBill{}, seen: coverage{}}
	w.random = rand.New(w.stream)
	return w
}

// run plays the world's seed to its end, or to the first promise that breaks, and returns what broke.
func (w *world) run() (faults []string) {
	defer func() {
		if problem := recover(); problem != nil {
			faults = []string{fmt.Sprintf("panic: %v\n%s", problem, debug.Stack())}
		}
	}()
	w.cast()
	w.after(time.Second, w.mine)
	w.script()
	w.runUntil(endTime, func() bool { return len(w.faults) > 0 || w.over })
	if len(w.faults) == 0 {
		w.audit()
	}
	return w.faults
}

func (w *world) chance(p float64) bool { return w.random.Float64() < p }

func (w *world) upTo(d time.Duration) time.Duration { return time.Duration(w.random.Int64N(int64(d))) }

func pick[T any](w *world, choices ...T) T { return choices[w.random.IntN(len(choices))] }

func (w *world) anyone() *party    { return pick(w, w.parties[:]...) }
func (w *world) anyHub() *party    { return pick(w, w.parties[:hubs]...) }
func (w *world) anyClient() *party { return pick(w, w.parties[hubs:]...) }

func (w *world) partyAt(address common.Address) *party {
	return w.parties[slices.IndexFunc(w.parties[:], func(p *party) bool { return p.address == address })]
}

// until is how long it is until the block with that time is mined.
func (w *world) until(t chaintime.Time) time.Duration {
	return time.Duration(t-genesisTime)*time.Second - w.now
}

func (w *world) fail(format string, args ...any) {
	w.trace("FAULT: "+format, args...)
	if fault := fmt.Sprintf(format, args...); !slices.Contains(w.faults, fault) {
		w.faults = append(w.faults, fault)
	}
}

func (w *world) trace(format string, args ...any) {
	if w.log != nil {
		w.log("%8.3f "+format, append([]any{w.now.Seconds()}, args...)...)
	}
}

// mine ends a block each second. A transaction runs in the block that is being built when it arrives.
func (w *world) mine() {
	w.over = w.finished()
	w.chain.mine()
	for _, p := range w.parties {
		p.post(p.tick)
	}
	w.patrol()
	w.after(time.Second, w.mine)
}

func (w *world) callFor(chore channel.Chore) chain.Call {
	call, err := channels.Call(w.chain.network, chore)
	if err != nil {
		panic(err)
	}
	return call
}

// include runs a transaction now.
func (w *world) include(from common.Address, call chain.Call) receipt {
	r := w.chain.run(from, call)
	w.witnessFacts(r.facts)
	if r.err == nil {
		w.seen[call.Label]++
	}
	if r.err == nil && call.To == nil {
		w.seen["claim by a contract creation"]++
	}
	return r
}

// soon runs a transaction within the time that the chain is trusted to take, and often takes all of it.
func (w *world) soon(transact func()) {
	w.pending++
	w.after(min(w.upTo(maxInclusion*5/4), maxInclusion), func() {
		w.pending--
		transact()
	})
}
