package dashboard

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

const (
	// leastBatch is how many payments must have settled in a role before any of them shows.
	leastBatch = 100
	// These are the finest steps of the public figures. Money is in whole tokens.
	countStep, volumeStep, feeStep, clientStep = 100, 1000, 10, 10
	// capacityParts is into how many steps a channel's capacity is divided to show its balance.
	capacityParts = 4
	// settlingTime is how long a hub that is not ready waits for its channels before it shows them as they are.
	settlingTime = 10 * time.Minute
)

// veil turns a hub's exact readings into public ones, which show no single payment's amount or time. It
// copies only what it knows to be harmless, so a new field of hub.Status stays private.
type veil struct {
	decimals uint8
	// secret decides which way each figure is rounded. It outlasts a restart, which would otherwise give
	// an observer another rounding of the same figure to average.
	secret  [32]byte
	started time.Time

	// today is the day in UTC for which totals and clients were worked out.
	today   time.Time
	totals  hubrole.Day
	clients int
	// channels and lanes keep each balance as it was first seen since totals last grew.
	channels map[common.Hash]funds
	lanes    map[[2]router.Hub]funds
}

// funds is one end's part of a channel.
type funds struct{ own, capacity money.Amount }

func newVeil(decimals uint8, secret [32]byte, now time.Time) *veil {
	return &veil{decimals: decimals, secret: secret, started: now, channels: map[common.Hash]funds{}, lanes: map[[2]router.Hub]funds{}}
}

// cover gives the public form of a reading. What exists only while a payment is under way (locks, queues,
// prices and the fee rates that follow them) has no coarse form, and is left at zero.
func (v *veil) cover(s *snapshot) *snapshot {
	if today := s.at.UTC().Truncate(24 * time.Hour); today.After(v.today) {
		v.beginDay(s, today)
	}
	public := hubd.Status{
		Self: s.Self, Roster: s.Roster, Serving: s.Serving, Block: s.Block, Current: s.Current, GasMoney: s.GasMoney,
		HasKey: s.HasKey, Ready: s.Ready, Shortage: s.Shortage, OpenChannels: s.OpenChannels, Clients: v.clients, Days: []hubrole.Day{v.totals},
		Unreached: s.Unreached, Defenceless: s.Defenceless, SendTrouble: s.SendTrouble, Rosters: s.Rosters,
	}
	// A balance that is taken while the channels are still being funded would be wrong for long.
	settled := s.Whole() || s.at.Sub(v.started) > settlingTime
	for _, ch := range s.Channels {
		if _, held := v.channels[ch.ID]; !held && settled {
			v.channels[ch.ID] = roundFunds(ch.Balance.Add(ch.Locked), ch.Capacity)
		}
		f := v.channels[ch.ID]
		public.Channels = append(public.Channels, node.ChannelStatus{
			ID: ch.ID, Peer: ch.Peer, PeerName: ch.PeerName, Phase: ch.Phase, Connected: ch.Connected,
			Balance: f.own, Receivable: f.capacity.SubFloor(f.own), Capacity: f.capacity,
		})
	}
	for _, report := range s.Reports {
		public.Reports = append(public.Reports, v.coverReport(report, s.Roster.Serving, settled))
	}
	return &snapshot{Status: public, at: s.at, coarse: true}
}

func (v *veil) coverReport(report router.Report, serving roster.List, settled bool) router.Report {
	public := router.Report{From: report.From}
	for _, l := range report.Links {
		// A hub can report any peer, and must not make lanes grow by that.
		if _, serves := serving.ByID(roster.ID(l.Peer)); !serves {
			continue
		}
		ends := [2]router.Hub{report.From, l.Peer}
		if _, held := v.lanes[ends]; !held && settled {
			v.lanes[ends] = roundFunds(l.Send, l.Capacity)
		}
		public.Links = append(public.Links, router.LinkReport{Peer: l.Peer, Send: v.lanes[ends].own, Capacity: v.lanes[ends].capacity})
	}
	return public
}

func (v *veil) beginDay(s *snapshot, today time.Time) {
	v.today = today
	v.clients = s.Clients - s.Clients%clientStep
	if totals := v.sumBatches(s.Days, today); totals != v.totals {
		v.totals = totals
		clear(v.channels)
		clear(v.lanes)
	}
}

// sumBatches adds up each role's batches. A batch is a run of past days, which ends with the day that
// brings it to leastBatch settled payments. Each is rounded by itself and its remainder is dropped: were
// the running total rounded, an observer could pay until it stepped, and so measure it exactly.
func (v *veil) sumBatches(days []hubrole.Day, today time.Time) (totals hubrole.Day) {
	for role := range totals.Roles {
		var batch hubrole.Tally
		for _, day := range days {
			if !day.Date().Before(today) {
				break
			}
			batch = batch.Add(day.Roles[role])
			if batch.Settled >= leastBatch {
				totals.Roles[role] = totals.Roles[role].Add(v.roundBatch(batch, day.Number, role))
				batch = hubrole.Tally{}
			}
		}
	}
	return totals
}

func (v *veil) roundBatch(t hubrole.Tally, lastDay uint64, role int) hubrole.Tally {
	lot := func(figure string) uint32 {
		mac := hmac.New(sha256.New, v.secret[:])
		fmt.Fprintf(mac, "%d %d %s", lastDay, role, figure)
		return binary.BigEndian.Uint32(mac.Sum(nil))
	}
	return hubrole.Tally{
		Settled: roundCount(t.Settled, lot("settled")),
		Failed:  roundCount(t.Failed, lot("failed")),
		Units:   roundCount(t.Units, lot("units")),
		Volume:  roundMoney(t.Volume, money.Tokens(volumeStep, v.decimals), lot("volume")),
		Fees:    roundMoney(t.Fees, money.Tokens(feeStep, v.decimals), lot("fees")),
	}
}

// roundCount rounds up or down by lot, so that the result is right on average. With a known threshold, an
// observer could pad a batch to just below it, and see whether anyone else paid at all.
func roundCount(n uint64, lot uint32) uint64 {
	n += (countStep * uint64(lot)) >> 32
	return n - n%countStep
}

// roundMoney is roundCount for an amount. It keeps one significant digit, for payments larger than the step.
func roundMoney(a, step money.Amount, lot uint32) money.Amount {
	for !a.MulDiv(1, 10).Less(step) {
		step = step.MulDiv(10, 1)
	}
	a = a.Add(step.MulDiv(uint64(lot), 1<<32))
	var rounded money.Amount
	for next := step; !a.Less(next); next = next.Add(step) {
		rounded = next
	}
	return rounded
}

// roundFunds takes the nearest step, and draws no lot: every hub shows the same lanes, and their
// different roundings could be averaged.
func roundFunds(own, capacity money.Amount) funds {
	f := funds{capacity: capacity}
	for part := uint64(1); part <= capacityParts; part++ {
		if halfway := capacity.MulDiv(2*part-1, 2*capacityParts); halfway.Less(own) {
			f.own = capacity.MulDiv(part, capacityParts)
		}
	}
	return f
}
