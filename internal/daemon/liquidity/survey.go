package liquidity

import (
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// survey is what all the channels of one peer add up to.
type survey struct {
	toHub bool
	// main is the open channel with the most money, which a trifle in another cannot change, or nil.
	main          *channel.Channel
	held, backing money.Amount
	// funded counts the channels in which the hub has more than much.
	funded int
	much   money.Amount
}

func (p funding) survey(channels []*channel.Channel, toHub bool) survey {
	all := survey{toHub: toHub, much: part(p.hub, lowWater)}
	var most money.Amount
	for _, ch := range channels {
		own, capacity := held(ch), ch.Capacity()
		all.held = all.held.Add(own)
		if all.much.Less(own) {
			all.funded++
		}
		if ch.Phase != channel.Open {
			continue
		}
		all.backing = all.backing.Add(capacity.SubFloor(own))
		if all.main == nil || most.Less(capacity) || most == capacity && ch.ID.Cmp(all.main.ID) < 0 {
			all.main = ch
			most = capacity
		}
	}
	return all
}

func (all survey) side(ch *channel.Channel) side {
	own := held(ch)
	s := side{
		toHub: all.toHub, live: ch.Live(), main: ch == all.main,
		free: ch.Balance(), locked: ch.Offering(), leaving: ch.Withdrawing(), approved: !ch.Mine.Leave.Signature.IsZero(),
		far: ch.Capacity().SubFloor(own), deposited: ch.Mine.Deposited, peerDeposited: ch.Theirs.Deposited,
		backing: all.backing, elsewhere: all.held.Sub(own), stranded: all.funded,
	}
	if all.much.Less(own) {
		s.stranded--
	}
	return s
}
