package coordinator

import (
	"context"
	"sync"
	"time"

	"connectrpc.com/connect"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// stranger stands for every caller that is no candidate.
const stranger roster.ID = 0

const (
	// strangerPlaces is how many strangers are served at once.
	strangerPlaces = 8
	// turnPatience is how long a request waits for its turn.
	turnPatience = time.Minute
)

// turns serves each candidate's requests of one kind one at a time, since each can take megabytes. So a
// caller that floods or stalls holds up only itself. The kinds are apart because an endorsement waits for
// others' claims.
type turns struct {
	mu     sync.Mutex
	queues map[queueKey]chan struct{}
}

type queueKey struct {
	caller    roster.ID
	procedure string
}

// take waits for the caller's turn, which lasts until done is called.
func (t *turns) take(ctx context.Context, caller roster.ID, procedure string) (done func(), err error) {
	queue := t.queue(queueKey{caller, procedure})
	ctx, cancel := context.WithTimeout(ctx, turnPatience)
	defer cancel()
	select {
	case queue <- struct{}{}:
		return func() { <-queue }, nil
	case <-ctx.Done():
		return nil, refuse(connect.CodeResourceExhausted, "this coordinator is busy with earlier requests")
	}
}

func (t *turns) queue(key queueKey) chan struct{} {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.queues == nil {
		t.queues = map[queueKey]chan struct{}{}
	}
	if t.queues[key] == nil {
		places := 1
		if key.caller == stranger {
			places = strangerPlaces
		}
		t.queues[key] = make(chan struct{}, places)
	}
	return t.queues[key]
}
