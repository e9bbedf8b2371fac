package watchtower

import (
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// Guard is all that a tower keeps of one channel, and is free of I/O. Both ends may use one tower, so it has a side for each.
type Guard struct {
	Channel channel.ID
	Sides   [2]side
}

// NewGuard starts to guard a channel.
func NewGuard(id channel.ID, opener, peer common.Address) *Guard {
	g := &Guard{Channel: id}
	g.Sides[0].Party = opener
	g.Sides[1].Party = peer
	return g
}

// side is one lane, by its payer: the opener's first.
type side struct {
	channel.Lane
	// Slots are the locks of the newest state whose locks are known, and Shows the scalars of some.
	Slots []channel.Slot
	Shows []channel.Show
	// PayeeSigns is whether the payee has ever signed a brief, which wallets of the first release do not.
	PayeeSigns bool `rlp:"optional"`
}

// Learn returns the guard with what is new in the brief, or an error if any of the brief is false.
// The payer knows scalars too, and each costs the tower gas, so they count only from a payee that it serves.
func (g Guard) Learn(domain channel.Domain, b *Brief, author common.Address, serves func(common.Address) bool) (Guard, error) {
	if len(b.Lanes) > len(g.Sides) || len(b.Slots) > channel.MaxLocks || len(b.Shows) > len(b.Slots) {
		return g, errors.New("the brief holds more than a channel can")
	}
	for _, lane := range b.Lanes {
		i := slices.IndexFunc(g.Sides[:], func(s side) bool { return s.Party == lane.Party })
		if i < 0 || !signedBy(domain.Lane(g.Channel, lane.Party, lane.State), lane.Signed, lane.Party, g.Sides[1-i].Party) {
			return g, errors.New("a state is not signed by both ends of the channel")
		}
		if lane.Number > g.Sides[i].Number {
			g.Sides[i].Lane = lane // it may still hold a lock whose scalar the payee told with an older one
		}
	}
	for i, s := range b.Slots {
		if int(s.Index) >= channel.MaxLocks || i > 0 && s.Index <= b.Slots[i-1].Index {
			return g, errors.New("the locks are out of order")
		}
	}
	root := channel.Root(b.Slots)
	for i := range g.Sides {
		s, payee := &g.Sides[i], g.Sides[1-i].Party
		s.PayeeSigns = s.PayeeSigns || author == payee
		shows := s.Shows
		if serves(payee) && (author == payee || !s.PayeeSigns && author == common.Address{}) {
			shows = slices.Concat(shows, b.Shows)
		}
		switch s.Root {
		case common.Hash{}:
			s.Slots = nil
			s.Shows = nil
		case root:
			s.Slots = b.Slots
			s.Shows = opening(b.Slots, shows)
		}
	}
	return g, nil
}

func signedBy(digest common.Hash, s channel.Signed, payer, payee common.Address) bool {
	first, okFirst := s.Payer.Signer(digest)
	second, okSecond := s.Payee.Signer(digest)
	return okFirst && okSecond && first == payer && second == payee
}

// opening keeps one true scalar for each slot that has any.
func opening(slots []channel.Slot, shows []channel.Show) (kept []channel.Show) {
	wanted := map[channel.Claim]bool{}
	for _, s := range slots {
		wanted[s.Claim] = true
	}
	for _, show := range shows {
		if wanted[show.Claim] && show.Scalar.Valid() && (point.Point{}).Shift(show.Scalar).Address() == show.Claim.Point {
			kept = append(kept, show)
			wanted[show.Claim] = false
		}
	}
	return kept
}

// defended gives the scalars of a lane that are worth showing, and the sum of their locks.
func (s *side) defended(tariff channel.Tariff) (shows []channel.Show, sum money.Amount) {
	amounts := map[channel.Claim]money.Amount{}
	for _, slot := range s.Slots {
		amounts[slot.Claim] = amounts[slot.Claim].Add(slot.Amount)
	}
	for _, show := range s.Shows {
		if amount := amounts[show.Claim]; tariff.WorthShowing(amount) {
			shows = append(shows, show)
			sum = sum.Add(amount)
		}
	}
	return shows, sum
}

// DueShows lists the scalars that must go on chain now.
func (g *Guard) DueShows(now chaintime.Time, gap chaintime.Seconds, tariff channel.Tariff) (due []channel.Show) {
	for i := range g.Sides {
		shows, _ := g.Sides[i].defended(tariff)
		for _, show := range shows {
			if now < show.Claim.Expiry && show.Claim.Expiry <= now.Add(gap) {
				due = append(due, show)
			}
		}
	}
	return due
}

// Chores gives what a dispute, if there is one, needs next, from what the contract holds at a final block of that time.
func (g *Guard) Chores(standing *channel.Standing, confirmed chaintime.Time, tariff channel.Tariff) (chores []channel.Chore) {
	if standing.Stage != channel.StageDisputed {
		return nil
	}
	dispute := channel.Dispute{Channel: g.Channel, Deadline: standing.WindowEnd}
	claiming := false
	for i, recorded := range []channel.Side{standing.Opener, standing.Other} {
		s := g.Sides[i]
		if s.Number > recorded.Lane.Number && confirmed < standing.WindowEnd {
			dispute.Lanes = append(dispute.Lanes, s.Lane)
		}
		if !recorded.Pending || len(s.Slots) == 0 || channel.Root(s.Slots) != recorded.Lane.Root {
			continue
		}
		if _, gain := s.defended(tariff); !tariff.WorthClaiming(gain, len(s.Slots)) {
			continue
		}
		// Once every lock has expired, one claim counts them all for good.
		claiming = true
		if !slices.ContainsFunc(s.Slots, func(slot channel.Slot) bool { return confirmed < slot.Claim.Expiry }) {
			chores = append(chores, channel.ClaimLocks{Channel: g.Channel, Payer: s.Party, Slots: s.Slots, Deadline: standing.PayoutFrom})
		}
	}
	if len(dispute.Lanes) > 0 {
		return append(chores, dispute)
	}
	if !claiming && confirmed >= standing.PayoutFrom {
		return append(chores, channel.PayOut{Channel: g.Channel})
	}
	return chores
}
