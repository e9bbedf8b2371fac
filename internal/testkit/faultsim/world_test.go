package faultsim

import (
	"cmp"
	"container/heap"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

const (
	confirmations = 1
	maxInclusion  = 2 * time.Second
	maxOutage     = 3 * time.Second
	tickInterval  = 500 * time.Millisecond
)

// weather is how often each fault strikes, as a chance for each frame or each turn.
type weather struct {
	sever, lose, repeat, stall, crash float64
}

// world is one run.
type world struct {
	*fixture
	chain   *ledger
	stream  *rand.ChaCha8
	random  *rand.Rand
	weather weather
	// sendsEarly breaks the rule that a turn's writes are synced before its frames leave.
	sendsEarly bool

	now     time.Duration
	agenda  agenda
	parties [parties]*party
	links   []*link

	signed map[signing]channel.State
	faults []string
	seen   coverage
	log    func(format string, args ...any)
}

type signing struct {
	signer, payer common.Address
	channel       channel.ID
	number        uint64
}

func newWorld(f *fixture, seed uint64) *world {
	var key [32]byte
	binary.BigEndian.PutUint64(key[:], seed)
	w := &world{fixture: f, chain: f.ledger.clone(), stream: rand.NewChaCha8(key), signed: map[signing]channel.State{}, seen: coverage{}}
	w.random = rand.New(w.stream)
	return w
}

func (w *world) chance(p float64) bool { return w.random.Float64() < p }

func (w *world) upTo(d time.Duration) time.Duration { return time.Duration(w.random.Int64N(int64(d))) }

func (w *world) fail(format string, args ...any) {
	w.faults = append(w.faults, fmt.Sprintf(format, args...))
}

func (w *world) trace(format string, args ...any) {
	if w.log != nil {
		w.log("%8.3f "+format, append([]any{w.now.Seconds()}, args...)...)
	}
}

type event struct {
	at    time.Duration
	order int
	do    func()
}

type agenda struct {
	events []event
	added  int
}

func (a *agenda) Len() int      { return len(a.events) }
func (a *agenda) Swap(i, j int) { a.events[i], a.events[j] = a.events[j], a.events[i] }
func (a *agenda) Push(e any)    { a.events = append(a.events, e.(event)) }

func (a *agenda) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(a.events[i].at, a.events[j].at), cmp.Compare(a.events[i].order, a.events[j].order)) < 0
}

func (a *agenda) Pop() any {
	last := a.events[len(a.events)-1]
	a.events = a.events[:len(a.events)-1]
	return last
}

func (w *world) after(d time.Duration, do func()) {
	w.agenda.added++
	heap.Push(&w.agenda, event{w.now + d, w.agenda.added, do})
}

func (w *world) runUntil(end time.Duration, done func() bool) {
	for w.agenda.events[0].at <= end && !done() {
		e := heap.Pop(&w.agenda).(event)
		w.now = e.at
		e.do()
	}
}

// mine ends a block each second. A transaction runs in the block that is being built when it arrives.
func (w *world) mine() {
	w.chain.mine()
	for _, p := range w.parties {
		p.post(p.follow)
	}
	w.after(time.Second, w.mine)
}

// submit mines a call after a delay, and then tells done which block it was in.
func (w *world) submit(from *party, call chain.Call, done func(block uint64)) {
	w.after(w.upTo(maxInclusion), func() {
		_, err := w.chain.call(from.address, *call.To, call.Data)
		w.trace("party %d: %s: %v", from.index, call.Label, err)
		if err == nil {
			w.seen[call.Label]++
		}
		if done != nil {
			done(w.chain.head() + 1)
		}
	})
}

// link is an ordered stream in each direction, apart from the faults that the weather brings.
type link struct {
	ends [2]*party
	up   bool
	// epoch changes whenever the link goes down, which loses the frames on their way.
	epoch   int
	arrives [2]time.Duration
}

func (w *world) connect(l *link) {
	if l.up || !l.ends[0].up || !l.ends[1].up {
		return
	}
	l.up = true
	epoch := l.epoch
	for i, p := range l.ends {
		p.post(func() { p.linkUp(l.ends[1-i], l, epoch) })
	}
}

func (w *world) sever(l *link) {
	if l.up {
		l.up, l.epoch = false, l.epoch+1
		for i, p := range l.ends {
			p.post(func() { p.linkDown(l.ends[1-i]) })
		}
	}
	w.after(w.upTo(time.Second), func() { w.connect(l) })
}

func (w *world) send(from *party, out *outlet, frame *wire.Frame) {
	w.witness(from, out.peer, frame)
	l, epoch, side := out.link, out.epoch, 0
	if l.ends[1] == from {
		side = 1
	}
	deliver := func() {
		if to := l.ends[1-side]; l.epoch == epoch {
			to.post(func() { to.hear(from, l, epoch, frame) })
		}
	}
	delay := w.upTo(20 * time.Millisecond)
	switch {
	case l.epoch != epoch:
		return
	case len(frame.Channels) == 0:
	case w.chance(w.weather.sever):
		w.after(delay, func() { w.sever(l) })
	case w.chance(w.weather.lose):
		return
	case w.chance(w.weather.repeat):
		w.after(w.upTo(2*time.Second), deliver)
	case w.chance(w.weather.stall):
		delay = w.upTo(4 * time.Second)
	}
	l.arrives[side] = max(l.arrives[side], w.now+delay)
	w.after(l.arrives[side]-w.now, deliver)
}

// witness checks every state that an honest party lets out against all that it has signed before.
func (w *world) witness(from, to *party, frame *wire.Frame) {
	if from.cheat != nil {
		return
	}
	note := func(id channel.ID, payer *party, s channel.State) {
		key := signing{from.address, payer.address, id, s.Number}
		if earlier, ok := w.signed[key]; ok && earlier != s {
			w.fail("party %d signed two states numbered %d", from.index, s.Number)
		}
		w.signed[key] = s
	}
	for _, m := range frame.Channels {
		if m.Update != nil {
			note(m.Channel, from, m.Update.State)
		}
		if m.Sync != nil {
			note(m.Channel, to, m.Sync.In.State)
		}
	}
}
