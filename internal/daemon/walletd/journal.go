package walletd

import (
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

// refusalsLogged bounds the lines a minute about refused payments, which a hub can cause at no cost.
const refusalsLogged = 60

// journal logs a wallet's payments, each once it is durable.
type journal struct {
	role     *Role
	refusals zerolog.Logger
	// newest is the last incoming lock of each channel that has been logged.
	newest map[channel.ID]channel.LockID
}

func newJournal(r *Role) *journal {
	j := &journal{
		role: r, newest: map[channel.ID]channel.LockID{},
		refusals: r.config.Log.Sample(&zerolog.BurstSampler{Burst: refusalsLogged, Period: time.Minute}),
	}
	for _, ch := range r.turn.Engine.Channels() {
		for l := range ch.Incoming {
			j.newest[ch.ID] = max(j.newest[ch.ID], l.ID)
		}
	}
	return j
}

func (j *journal) silent() bool { return j.role.config.Log.GetLevel() > zerolog.InfoLevel }

// changed looks at a channel's new locks. A wallet answers each in the turn that brings it.
func (j *journal) changed(ch *channel.Channel) {
	if j.silent() {
		return
	}
	logged := j.newest[ch.ID]
	for l := range ch.Incoming {
		if l.ID <= logged {
			continue
		}
		j.newest[ch.ID] = max(j.newest[ch.ID], l.ID)
		id, amount, reason := l.Claim().Point, j.role.config.Network.Format(l.Amount), l.Refusal()
		j.role.turn.Tell(func() {
			if reason == 0 {
				j.role.config.Log.Info().Stringer("invoice", id).Str("amount", amount).Msg("received a payment")
			} else {
				j.refusals.Info().Stringer("invoice", id).Str("amount", amount).Stringer("reason", reason).Msg("refused a payment")
			}
		})
	}
}

func (j *journal) finished(p *walletrole.Payment) {
	if j.silent() {
		return
	}
	format := j.role.config.Network.Format
	event := j.role.config.Log.Info().Stringer("invoice", p.ID).Str("amount", format(p.Amount))
	if p.Status == walletrole.Settled {
		event.Str("fee", format(p.Fee)).Msg("paid an invoice")
	} else {
		event.Stringer("reason", p.Reason).Msg("a payment failed")
	}
}
