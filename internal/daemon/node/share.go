package node

import (
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// maxJoining bounds the new links that wait for the loop.
const maxJoining = 1024

// linkRate is for the links that one account makes. Each costs a pairing beside the loop.
var linkRate = rate{interval: 250 * time.Millisecond, burst: 16}

var (
	errTooOften = errors.New("the peer makes links too often")
	errJoining  = errors.New("too many new links wait for the loop")
)

// account is a peer's place in the queue. It outlives a link, so that a new one gains nothing.
type account struct {
	address common.Address
	isHub   bool
	// jobs run in order. The first stays in the list while it runs.
	jobs []turn.Event
	// used is the account's reading of its class's clock, and arrival breaks ties.
	used    time.Duration
	arrival uint64

	links   int
	joining bool
	linked  pace
	// expiry forgets an account that has no link, and is nil until it has had one.
	expiry *time.Timer
}

// join gives the account for a new link, which must be followed by joined and in the end by leave.
// Only links that the peer made count towards its rate.
func (q *fairQueue) join(peer common.Address, dialed bool) (*account, error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	a, now := q.accounts[peer], time.Now()
	if a == nil {
		a = &account{address: peer}
	}
	switch {
	case a.joining || !dialed && a.linked.delay(linkRate, now) > 0:
		return nil, errTooOften
	case !dialed && q.joining >= maxJoining:
		return nil, errJoining
	case !dialed:
		a.linked.count(linkRate, now)
	}
	q.accounts[peer] = a
	q.joining++
	a.joining = true
	a.links++
	return a, nil
}

// joined is called by the job that decided on the link. An account that never had one is not remembered.
func (q *fairQueue) joined(a *account, accepted, isHub bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.joining--
	a.joining = false
	if !accepted {
		return
	}
	a.isHub = isHub
	if a.expiry == nil {
		a.expiry = time.AfterFunc(linkRate.recovery(), func() {
			q.mu.Lock()
			defer q.mu.Unlock()
			q.forgetUnlinked(a)
		})
	}
}

// leave is called by a link's last job.
func (q *fairQueue) leave(a *account) {
	q.mu.Lock()
	defer q.mu.Unlock()
	a.links--
	if a.expiry == nil {
		q.forgetUnlinked(a)
	} else {
		a.expiry.Reset(linkRate.recovery())
	}
}

func (q *fairQueue) forgetUnlinked(a *account) {
	if a.links == 0 && q.accounts[a.address] == a {
		delete(q.accounts, a.address)
	}
}
