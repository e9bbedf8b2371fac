package sim

import (
	"container/heap"
	"math"
	"time"
)

const never = time.Duration(math.MaxInt64)

// message is something that crosses one hop.
type message struct {
	due    time.Duration
	kind   messageKind
	hops   int32 // that an ack has yet to cross
	parcel *parcel
	probe  *probe
}

type messageKind uint8

const (
	lockMessage messageKind = iota
	settleMessage
	cancelMessage
	ackMessage
	probeMessage
)

// wire holds the messages in flight. Every hop takes the same time, so they arrive in the order sent.
type wire struct {
	arriving, sent []message
	next           int
}

func (w *wire) due() time.Duration {
	if w.next == len(w.arriving) {
		w.arriving, w.sent, w.next = w.sent, w.arriving[:0], 0
	}
	if len(w.arriving) == 0 {
		return never
	}
	return w.arriving[w.next].due
}

func (w *wire) take() message {
	w.next++
	return w.arriving[w.next-1]
}

type timer struct {
	due   time.Duration
	order uint64
	ring  func()
}

// timers is a heap, in which timers due at once keep the order in which they were set.
type timers struct {
	heap []*timer
	set  uint64
}

func (t *timers) Len() int      { return len(t.heap) }
func (t *timers) Swap(i, j int) { t.heap[i], t.heap[j] = t.heap[j], t.heap[i] }

func (t *timers) Less(i, j int) bool {
	a, b := t.heap[i], t.heap[j]
	return a.due < b.due || a.due == b.due && a.order < b.order
}

func (t *timers) Push(x any) {
	if added, ok := x.(*timer); ok {
		t.heap = append(t.heap, added)
	}
}

func (t *timers) Pop() any {
	t.heap = t.heap[:len(t.heap)-1]
	return nil
}

func (t *timers) due() time.Duration {
	if len(t.heap) == 0 {
		return never
	}
	return t.heap[0].due
}

func (t *timers) take() func() {
	ring := t.heap[0].ring
	heap.Pop(t)
	return ring
}

// after calls ring once a delay has passed.
func (n *network) after(delay time.Duration, ring func()) {
	n.timers.set++
	heap.Push(&n.timers, &timer{n.now + delay, n.timers.set, ring})
}

// every calls ring after phase and then each interval, until the network has been idle for so long
// that nothing changes any more. A scheme's resume starts it again with the next payment.
func (n *network) every(phase, interval time.Duration, ring func()) {
	var again func()
	era := n.era
	again = func() {
		if era == n.era && !n.resting() {
			ring()
			n.after(interval, again)
		}
	}
	n.after(phase, again)
}

// resting reports whether the last payment's deadline passed long ago, or lately if none follows.
func (n *network) resting() bool {
	settling := 50 * n.Router.Interval
	if n.started == len(n.payments) {
		settling = 2 * n.Router.Interval
	}
	return n.started == 0 || n.now > n.payments[n.started-1].deadline+settling
}
