package turn

import (
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// weigh tells the driver what a job of the engine's is worth, and whether the peer sends it too.
func (t *Turn) weigh(j *Job) {
	if shows, ok := j.Chore.(channel.Shows); ok {
		j.Stake = t.locked(shows)
		return
	}
	key := j.Chore.Key()
	ch := t.Engine.Channel(key.Channel)
	if ch == nil {
		return
	}
	j.Stake = ch.Capacity()
	j.Second = !ch.Opener && (key.Kind == channel.KindClose || key.Kind == channel.KindPayOut)
}

// locked sums the incoming locks that some scalars open.
func (t *Turn) locked(shows channel.Shows) (sum money.Amount) {
	shown := make(map[channel.Claim]bool, len(shows))
	for _, show := range shows {
		shown[show.Claim] = true
	}
	for _, ch := range t.Engine.Channels() {
		for l := range ch.Incoming {
			if shown[l.Claim()] {
				sum = sum.Add(l.Amount)
			}
		}
	}
	return sum
}
