package walletd

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// successorsLast is how long a wallet that keeps a channel for its owner goes by one reading.
const successorsLast = time.Hour

// successors are the hubs of the governance that the members have named to follow the wallet's. They are read
// only while a channel's hub does not serve.
type successors struct {
	hubs      roster.List
	goodUntil time.Time
	reading   bool
	// overtaken is whether the roster has changed since the latest reading began.
	overtaken bool
}

// rosterChanged calls for another reading, as a hub may have been slashed.
func (s *successors) rosterChanged() {
	s.goodUntil = time.Time{}
	s.overtaken = true
}

func (s *successors) serve(operator common.Address) bool {
	_, ok := s.hubs.ByOperator(operator)
	return ok
}

// keeps reports whether to leave open a channel whose hub has stopped serving. If the hub has only gone over to
// the successor, so have the others, or they soon will: the wallet would pay to chase them until none was left.
func (m *mover) keeps(ch *channel.Channel) bool {
	s := &m.successors
	if m.config.Successors == nil || ch.Phase != channel.Open {
		return false
	}
	if m.turn.Wall.Before(s.goodUntil) {
		return s.serve(ch.Peer)
	}
	if !s.reading {
		s.reading = true
		s.overtaken = false
		m.turn.Go(m.readSuccessors)
	}
	return true
}

func (m *mover) readSuccessors(ctx context.Context) turn.Event {
	// A client outlasts its endpoint's outages, so an error is a successor's that does not work.
	hubs, _ := m.config.Successors(ctx)
	return func(t *turn.Turn) {
		lasts := successorsLast
		if m.successors.overtaken {
			lasts = time.Second // it still counts once, or a stream of changes would keep any channel open
		}
		m.successors = successors{hubs: hubs, goodUntil: t.Wall.Add(lasts)}
		for _, ch := range t.Engine.Channels() {
			if m.stranded(ch) && ch.Phase == channel.Open && m.successors.serve(ch.Peer) {
				m.config.Log.Warn().Stringer("channel", ch.ID).
					Msg("the hub has gone over to new governance; the channel stays open and idle until `splicerctl network move` or `channel close`")
			}
		}
		t.UpkeepSoon()
	}
}
