package node

import (
	"errors"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// contest is a queue whose jobs take made-up time.
type contest struct {
	*fairQueue
	t     *testing.T
	now   time.Time
	spent map[*account]time.Duration
}

func newContest(t *testing.T) *contest {
	return &contest{fairQueue: newFairQueue(), t: t, spent: map[*account]time.Duration{}}
}

func (c *contest) link(name byte, isHub bool) *account {
	a, err := c.join(common.Address{name}, false)
	check(c.t, err)
	c.joined(a, true, isHub)
	return a
}

// flood keeps the account's queue full of jobs of that cost.
func (c *contest) flood(a *account, cost time.Duration) *account {
	var job turn.Event
	job = func(*turn.Turn) {
		c.now = c.now.Add(cost)
		c.spent[a] += cost
		c.add(a, job)
	}
	for range maxUnread {
		c.add(a, job)
	}
	return a
}

func (c *contest) turn() { c.serve(nil, func() time.Time { return c.now }) }

const contestLength = time.Minute

// run serves for contestLength, and fails the test unless the accounts got these shares of it.
func (c *contest) run(shares map[*account]float64) {
	c.t.Helper()
	clear(c.spent)
	for end := c.now.Add(contestLength); c.now.Before(end); {
		c.turn()
	}
	for a, want := range shares {
		if got := c.spent[a].Seconds() / contestLength.Seconds(); got < want-0.01 || got > want+0.01 {
			c.t.Errorf("account %d got %.3f of the loop, and not %.3f", a.address[0], got, want)
		}
	}
}

func TestBusyAccountsShareTheLoopsTimeWhateverTheirFramesCost(t *testing.T) {
	c := newContest(t)
	first := c.flood(c.link(1, false), 130*time.Millisecond)
	c.run(map[*account]float64{first: 1})
	// Neither the time that the first had alone, nor that for which the second was idle, counts now.
	second := c.flood(c.link(2, false), time.Millisecond)
	c.run(map[*account]float64{first: 0.5, second: 0.5})
}

func TestHubsGetAsMuchAsAllClients(t *testing.T) {
	c := newContest(t)
	shares := map[*account]float64{}
	for i := range byte(10) {
		shares[c.flood(c.link(i, false), 20*time.Millisecond)] = 0.05
	}
	shares[c.flood(c.link(101, true), time.Millisecond)] = 0.25
	shares[c.flood(c.link(102, true), 200*time.Millisecond)] = 0.25
	c.run(shares)
}

func TestALightAccountGoesAheadOfManyBusyOnes(t *testing.T) {
	c := newContest(t)
	light := c.link(0, false)
	for i := range byte(100) {
		c.flood(c.link(1+i, false), 100*time.Millisecond+time.Duration(i)*time.Microsecond)
	}
	c.run(nil)
	began, served := c.now, false
	c.add(light, func(*turn.Turn) { served = true })
	c.turn()
	if took := c.now.Sub(began); !served || took > 101*time.Millisecond {
		t.Errorf("served: %v, in a turn of %s", served, took)
	}
}

func TestANewLinkKeepsItsAccountsDebt(t *testing.T) {
	c := newContest(t)
	greedy, other := c.link(1, false), c.link(2, false)
	c.add(greedy, func(*turn.Turn) {
		c.now = c.now.Add(contestLength / 2)
		c.leave(greedy)
	})
	c.flood(other, time.Millisecond)
	c.turn()
	c.run(map[*account]float64{c.flood(c.link(1, false), time.Millisecond): 0.25, other: 0.75})
}

func TestLinksThatWaitForTheLoopAreBounded(t *testing.T) {
	q := newFairQueue()
	for i := range maxJoining {
		_, err := q.join(common.Address{byte(i), byte(i >> 8)}, false)
		check(t, err)
	}
	if _, err := q.join(common.Address{}, false); !errors.Is(err, errTooOften) {
		t.Errorf("a second one of an account: %v", err)
	}
	if _, err := q.join(common.Address{19: 1}, false); !errors.Is(err, errJoining) {
		t.Errorf("one too many: %v", err)
	}
	if _, err := q.join(common.Address{19: 1}, true); err != nil {
		t.Errorf("strangers keep the node from a hub that it dialed: %v", err)
	}
}
