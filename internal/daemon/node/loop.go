package node

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

func (n *Node) loop(ctx context.Context) error {
	ticker := time.NewTicker(tickInterval)
	defer ticker.Stop()
	for {
		first := func(*turn.Turn) {}
		select {
		case first = <-n.inbox:
		case <-n.queue.waiting:
		case <-ticker.C:
			first = n.tick
		case <-ctx.Done():
			return nil
		}
		clock := turn.Clock{Wall: time.Now(), Chain: chaintime.Time(n.parts.Client.Now()), GasPrice: n.parts.Sender.GasPrice()}
		ready := n.party.Take(clock, func(t *turn.Turn) {
			first(t)
			for range min(len(n.inbox), maxTurn) {
				(<-n.inbox)(t)
			}
			n.queue.serve(t, time.Now)
			n.waiters = slices.DeleteFunc(n.waiters, func(w *waiter) bool { return w.satisfied(t) })
		})
		if err := n.parts.Store.Commit(ready.Writes); err != nil {
			return fmt.Errorf("nothing more is signed or sent, because the store cannot be written: %w", err)
		}
		if n.parts.Mode == Looking {
			n.muzzle(&ready)
		}
		n.act(&ready)
	}
}

// muzzle takes from a turn all that would leave the node.
func (n *Node) muzzle(ready *turn.Ready) {
	ready.Frames = nil
	ready.Jobs = nil
	if !n.reaching {
		ready.Dial = nil
	}
}

func (n *Node) tick(t *turn.Turn) {
	t.Tick(func(l *turn.Link) bool { return len(n.connections[l].unread) > 0 })
}

// act does all that a turn asks for, once its writes are durable.
func (n *Node) act(ready *turn.Ready) {
	for _, out := range ready.Frames {
		if c := n.connections[out.Link]; c != nil {
			c.send(out.Frame)
		}
	}
	for _, drop := range ready.Drops {
		if c := n.connections[drop.Link]; c != nil {
			c.drop(drop.Cause)
		}
	}
	if ready.Dial != nil {
		n.keepLinks(ready.Dial)
	}
	for _, job := range ready.Jobs {
		n.send(job)
	}
	for _, task := range ready.Tasks {
		n.Go("a task", func(ctx context.Context) error {
			if event := task(ctx); event != nil {
				n.Post(event)
			}
			return nil
		})
	}
	for _, warning := range ready.Warnings {
		n.parts.Log.Warn().Stringer("peer", warning.Peer).Msg(warning.Text)
	}
	for _, notice := range ready.Notices {
		notice()
	}
	if ready.CaughtUp {
		close(n.ready)
	}
}

func (n *Node) send(job *turn.Job) {
	log := n.parts.Log.With().Stringer("job", job.Chore.Key()).Logger()
	n.Go("a transaction", func(ctx context.Context) error {
		if key := job.Chore.Key(); key.Kind == channel.KindDispute {
			if waited, err := n.awaitLeave(ctx, key.Channel); err != nil {
				return err
			} else if waited {
				// The peer may have sent newer states meanwhile, so the chore is listed afresh.
				n.Post(func(t *turn.Turn) {
					t.JobEnded(job, turn.Outcome{})
					t.UpkeepSoon()
				})
				return nil
			}
		}
		log.Info().Msg("sending a transaction")
		outcome := channels.Do(ctx, n.parts.Sender, job, n.parts.Dust)
		n.Post(func(t *turn.Turn) {
			if t.JobEnded(job, outcome) {
				LogFailure(log, outcome)
			}
		})
		return nil
	})
}

// LogFailure logs a job that has failed.
func LogFailure(log zerolog.Logger, outcome turn.Outcome) {
	event := log.Warn()
	if outcome.Reverted {
		event = log.Info()
	}
	event.Err(outcome.Err).Msg("a transaction failed, and is tried again while it is needed")
}
