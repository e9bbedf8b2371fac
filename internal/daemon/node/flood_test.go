package node

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/router"
)

// allowed is how many events the rate permits since a time. A slow machine only raises it.
func (r rate) allowed(since time.Time) int { return r.burst + int(time.Since(since)/r.interval) }

func TestAnHonestFrameDoesNotQueueBehindFloods(t *testing.T) {
	r := newRig(t, relaxed)
	honest := r.client("honest").connect(0)
	var flooders []*remote
	for i := range 4 {
		flooders = append(flooders, r.client(strconv.Itoa(i)).connect(0))
	}
	r.do(func() {
		r.onFrame = func(frame *wire.Frame) {
			for began := time.Now(); len(frame.Abandoned) > 0 && time.Since(began) < turnBudget; {
				keysOf("work").Sign(channel.ID{1})
			}
		}
	})
	for _, p := range flooders {
		p.flood(&wire.Frame{Abandoned: make([]sealed.PaymentTag, 100)})
	}
	r.until("each flood has had more of the loop than the honest peer", func() bool {
		r.queue.mu.Lock()
		defer r.queue.mu.Unlock()
		fair := honest.link.account.used + 4*turnBudget
		return !slices.ContainsFunc(flooders, func(p *remote) bool { return p.link.account.used <= fair })
	})

	resume := r.stall()
	eventually(t, "the floods have filled their queues", func() bool {
		return !slices.ContainsFunc(flooders, func(p *remote) bool { return len(p.link.unread) < maxUnread })
	})
	honest.say(channel.Message{})
	eventually(t, "the honest frame waits", func() bool {
		r.queue.mu.Lock()
		defer r.queue.mu.Unlock()
		return len(honest.link.account.jobs) > 0
	})
	resume(func() { r.heard = nil })
	var ahead int
	r.until("the honest frame is heard", func() bool {
		ahead = slices.Index(r.heard, honest.keys.Address())
		return ahead >= 0
	})
	// In the order of arrival it would wait for every frame that each has queued.
	if ahead >= len(flooders) {
		t.Errorf("it waited for %d frames of the floods", ahead)
	}
}

func TestRequestsForTicketsArePaced(t *testing.T) {
	r := newRig(t, relaxed)
	p := r.client("greedy").connect(0)
	r.do(func() { r.heard = nil })
	began := time.Now()
	p.flood(&wire.Frame{WantTickets: true})
	r.until("many are heard", func() bool { return len(r.heard) > 5*cheapRate.burst })
	r.do(func() {
		// The reader waits after each request, so one more gets through.
		if most := cheapRate.allowed(began) + 1; len(r.heard) > most {
			t.Errorf("%d were heard, where the rate allows %d", len(r.heard), most)
		}
	})
}

func TestAStormOfLinksIsPacedByAccount(t *testing.T) {
	r := newRig(t, relaxed)
	stormy, calm := r.client("stormy"), r.client("calm")
	began := time.Now()
	for range 5 * linkRate.burst {
		stormy.knock(0)
		_ = stormy.conn.Close()
	}
	r.do(func() {
		if most := linkRate.allowed(began); r.linkUps > most || r.linkUps < linkRate.burst {
			t.Errorf("%d links came up, where the rate allows %d", r.linkUps, most)
		}
	})
	calm.connect(0)
	eventually(t, "the stormy account gets a link again", func() bool { return stormy.knock(0) })
}

func TestAccountsWithoutALinkAreForgotten(t *testing.T) {
	t.Parallel()
	r := newRig(t, relaxed)
	accounts := func() int {
		r.queue.mu.Lock()
		defer r.queue.mu.Unlock()
		return len(r.queue.accounts)
	}
	if stranger := (&remote{rig: r, keys: keysOf("stranger")}); stranger.knock(0) || accounts() > 0 {
		t.Error("a stranger got a link, or is remembered")
	}
	r.client("staying").connect(0)
	check(t, r.client("leaving").connect(0).conn.Close())
	eventually(t, "only the linked account is left", func() bool { return accounts() == 1 })
}

func TestConnectionsWithoutAHelloAreBounded(t *testing.T) {
	r := startingRig(t, relaxed) // which sets them no deadline
	closed := make(chan error, maxHellos+1)
	for range maxHellos + 1 {
		conn := r.dial()
		go func() {
			_, err := conn.Read(make([]byte, 1))
			closed <- err
		}()
	}
	select {
	case err := <-closed:
		if !errors.Is(err, io.EOF) {
			t.Error(err)
		}
	case <-time.After(patience):
		t.Fatal("the node holds them all")
	}
	close(r.ready)
	r.client("honest").connect(0)
}

func TestAFrameThatWouldSwellInMemoryIsRefused(t *testing.T) {
	r := newRig(t, relaxed)
	for name, frame := range map[string]*wire.Frame{
		"lock numbers":    {Channels: []channel.Message{{Update: &channel.Update{Settles: make([]channel.LockID, 1_000_000)}}}},
		"reports of zero": {Report: &router.Report{Links: make([]router.LinkReport, 100_000)}},
	} {
		p := r.client(name).connect(0)
		check(t, p.send(frame))
		if err := p.ended(); !errors.Is(err, errItems) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestTwoFullLanesAreNotTooManyItems(t *testing.T) {
	const locks = channel.MaxLocks
	m := channel.Message{
		Update:  &channel.Update{Settles: make([]channel.LockID, locks), Adds: make([]channel.Add, locks)},
		Reveals: make([]channel.Reveal, locks), Refusals: make([]channel.Refusal, locks),
	}
	other := m
	other.Channel = channel.ID{1}
	encoded, err := rlp.EncodeToBytes(&wire.Frame{Channels: []channel.Message{m, other}})
	check(t, err)
	_, err = decodeFrame(encoded, wire.MaxClientFrame/bytesPerItem)
	check(t, err)
}

func FuzzCountItems(f *testing.F) {
	f.Add(emptyFrame)
	f.Fuzz(func(t *testing.T, encoded []byte) {
		var count func(value any) int
		count = func(value any) int {
			items := 1
			list, _ := value.([]any)
			for _, element := range list {
				items += count(element)
			}
			return items
		}
		got := countItems(encoded)
		var value any
		if rlp.DecodeBytes(encoded, &value) == nil && got != count(value) {
			t.Errorf("counted %d items of %d", got, count(value))
		}
	})
}
