package node

import (
	"container/heap"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// turnBudget is the time after which a turn takes no more of the peers' work, so that what it has done can leave.
const turnBudget = 25 * time.Millisecond

// fairQueue holds all that peers ask of the loop: their frames, and the start and end of their links.
//
// The loop times each job, and next serves the account that has had the least of its time (start-time fair
// queueing). So an account that is alone gets the whole loop, and one that asks for little waits for about
// one job of the others', however many they have queued. Hubs carry many clients' payments, so while both
// kinds wait, all hubs together get as much time as all clients.
type fairQueue struct {
	// waiting holds a signal while there may be jobs.
	waiting chan struct{}

	mu            sync.Mutex
	accounts      map[common.Address]*account
	hubs, clients class
	// hubsLead is how much more time hubs have had than clients, while both waited.
	hubsLead      time.Duration
	jobs, joining int
	arrivals      uint64
}

// class is a heap of the accounts of one kind that have jobs.
type class struct {
	accounts []*account
	// clock is the time that the account served last had used. One that was idle starts from there.
	clock time.Duration
}

func newFairQueue() *fairQueue {
	return &fairQueue{waiting: make(chan struct{}, 1), accounts: map[common.Address]*account{}}
}

// add has the loop run job, after the account's earlier ones. The caller bounds how many it adds.
func (q *fairQueue) add(a *account, job turn.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	a.jobs = append(a.jobs, job)
	q.jobs++
	if len(a.jobs) == 1 {
		q.enlist(a)
	}
	q.signal()
}

// serve runs one turn's jobs: no more than wait now, and none once the budget is spent.
func (q *fairQueue) serve(t *turn.Turn, now func() time.Time) {
	q.mu.Lock()
	defer q.mu.Unlock()
	began := now()
	last := began
	for range min(q.jobs, maxTurn) {
		c, contested := q.nextClass()
		a, _ := heap.Pop(c).(*account)
		c.clock = a.used
		job := a.jobs[0]

		q.mu.Unlock()
		job(t)
		ended := now()
		q.mu.Lock()

		q.charge(a, c, contested, ended.Sub(last))
		last = ended
		if ended.Sub(began) >= turnBudget {
			break
		}
	}
	if q.jobs > 0 {
		q.signal()
		return
	}
	select {
	case <-q.waiting: // it would only bring an empty turn
	default:
	}
}

// nextClass also reports whether the other class waits.
func (q *fairQueue) nextClass() (c *class, contested bool) {
	contested = q.hubs.Len() > 0 && q.clients.Len() > 0
	if q.clients.Len() == 0 || contested && q.hubsLead <= 0 {
		return &q.hubs, contested
	}
	return &q.clients, contested
}

// charge ends an account's first job, which ran as one of class c.
func (q *fairQueue) charge(a *account, c *class, contested bool, cost time.Duration) {
	a.used += cost
	if c != q.classOf(a) {
		a.used = 0 // the clocks of two classes do not compare
	}
	if contested && c == &q.hubs {
		q.hubsLead += cost
	} else if contested {
		q.hubsLead -= cost
	}
	a.jobs[0] = nil
	a.jobs = a.jobs[1:]
	q.jobs--
	if len(a.jobs) > 0 {
		q.enlist(a)
	}
}

func (q *fairQueue) enlist(a *account) {
	c := q.classOf(a)
	q.arrivals++
	a.arrival = q.arrivals
	a.used = max(a.used, c.clock)
	heap.Push(c, a)
}

func (q *fairQueue) classOf(a *account) *class {
	if a.isHub {
		return &q.hubs
	}
	return &q.clients
}

func (q *fairQueue) signal() {
	select {
	case q.waiting <- struct{}{}:
	default:
	}
}

func (c *class) Len() int      { return len(c.accounts) }
func (c *class) Swap(i, j int) { c.accounts[i], c.accounts[j] = c.accounts[j], c.accounts[i] }

func (c *class) Less(i, j int) bool {
	a, b := c.accounts[i], c.accounts[j]
	return a.used < b.used || a.used == b.used && a.arrival < b.arrival
}

func (c *class) Push(element any) {
	a, _ := element.(*account)
	c.accounts = append(c.accounts, a)
}

func (c *class) Pop() any {
	last := len(c.accounts) - 1
	a := c.accounts[last]
	c.accounts[last] = nil
	c.accounts = c.accounts[:last]
	return a
}
