package engine

import (
	"encoding/binary"
	"math"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
)

type progress struct {
	Cursor Cursor
	// Recovering lasts from a start with an empty or restored store until the follower has caught up.
	Recovering bool
	// Lost is whether this recovery has found that the key has signed more than the store remembers.
	// Any channel of the blocks between may then have lost states, whoever opened it.
	Lost bool `rlp:"optional"`
}

type shownRecord struct {
	Claim  channel.Claim
	Scalar point.Scalar
}

func shownKey(c channel.Claim) []byte {
	return binary.BigEndian.AppendUint64(kv.Scalars.Key(c.Point[:]), uint64(c.Expiry))
}

// Unsaved holds the records that the next Flush writes. The handler keeps its own there too.
func (e *Engine) Unsaved() *kv.Unsaved { return &e.unsaved }

func (e *Engine) saveProgress() {
	e.saved = e.progress.Cursor
	e.unsaved.Put(kv.Progress.Key(), &e.progress)
}

// Load reads an engine from a store, which may be empty. Start must follow.
func Load(config Config, r kv.Scanner) (*Engine, error) {
	e := &Engine{
		config:    config,
		channels:  map[channel.ID]*channel.Channel{},
		byPeer:    map[common.Address][]*channel.Channel{},
		connected: map[common.Address]bool{},
		isBusy:    map[*channel.Channel]bool{},
		circuits:  map[CircuitID]*Circuit{},
		shown:     map[channel.Claim]point.Scalar{},
		readAt:    map[channel.ID]uint64{},
		progress:  progress{Recovering: true},
	}
	e.host = channel.Host{
		Keys: config.Keys, Domain: config.Domain, Horizon: min(horizonGaps*config.Gap, channel.MaxLockTime),
		Dust: config.Dust, Tariff: config.Dust.Tariff(nil), PatientUntil: math.MaxUint64,
		Changed: func(ch *channel.Channel) { e.changed = append(e.changed, ch) },
	}
	if err := kv.Each(r, kv.Progress, func(p *progress) { e.progress = *p }); err != nil {
		return nil, err
	}
	if err := kv.Each(r, kv.TrustedFrom, func(from *chaintime.Time) { e.trustedFrom = *from }); err != nil {
		return nil, err
	}
	if err := kv.Each(r, kv.AuditedAt, func(at *uint64) { e.auditedAt = *at }); err != nil {
		return nil, err
	}
	channels, err := channel.Load(&e.host, r)
	if err != nil {
		return nil, err
	}
	for _, ch := range channels {
		e.add(ch)
		e.rebuildCircuits(ch)
	}
	if err := kv.Each(r, kv.Scalars, func(s *shownRecord) { e.shown[s.Claim] = s.Scalar }); err != nil {
		return nil, err
	}
	if err := kv.Each(r, kv.Proofs, func(p *channel.Equivocation) { e.proofs = append(e.proofs, p) }); err != nil {
		return nil, err
	}
	return e, kv.Each(r, kv.Restored, func(*bool) {
		e.unsaved.Delete(kv.Restored.Key())
		e.distrustAll()
	})
}

// Start gives the engine its handler, and ends the circuits that were waiting to send: what they needed
// for that was never stored.
func (e *Engine) Start(handler Handler) {
	e.handler = handler
	for _, c := range e.AllCircuits() {
		e.conclude(c)
	}
	e.advance()
}

func (e *Engine) rebuildCircuits(ch *channel.Channel) {
	for out := range ch.Outgoing {
		c := e.restored(out.Memo)
		switch {
		case out.Opened():
			c.Base = out.Scalar.Sub(out.Memo.Offset)
		case out.Lapsed(e.progress.Cursor.Time): // its circuit has let it go, and may have refused upstream
		case !out.Shown:
			c.Outs = append(c.Outs, Leg{Lock: out})
		}
	}
	for in := range ch.Incoming {
		switch c := e.restored(in.Memo); {
		case in.Opened():
		case in.Memo.Circuit == 0:
			ch.Refuse(in, channel.Interrupted)
		default:
			c.Ins = append(c.Ins, in)
		}
	}
}

func (e *Engine) restored(memo channel.Memo) *Circuit {
	id := CircuitID(memo.Circuit)
	e.lastCircuit = max(e.lastCircuit, id)
	if id != 0 && e.circuits[id] == nil {
		e.circuits[id] = &Circuit{ID: id}
	}
	return e.circuits[id]
}
