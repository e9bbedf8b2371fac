package engine_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const auditBlock = 1_000_000

// audit is the standing of the channel that peer has opened to e, with what each has deposited.
func audit(e *engine.Engine, stage channel.Stage, theirs, mine uint64) engine.Fact {
	return engine.Fact{Kind: engine.Audited, Channel: first, Block: auditBlock, Standing: &channel.Standing{
		Stage:  stage,
		Opener: channel.Side{Party: peer, Deposited: money.New(theirs)}, Other: channel.Side{Party: e.Self(), Deposited: money.New(mine)},
	}}
}

func running(t *testing.T, disk kvtest.Memory) *engine.Engine {
	e := enginetest.Load(t, "hub", disk)
	e.Start(enginetest.Idle{})
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), enginetest.Deposited(first, peer, 5))
	return e
}

func TestAnAuditBringsWhatWasMissedAndOlderEventsDoNotUndoIt(t *testing.T) {
	disk := kvtest.Memory{}
	e := running(t, disk)
	found := audit(e, channel.StageOpen, 9, 0)
	found.Standing.Opener.Withdrawn = money.New(2)
	enginetest.Observe(e, found)
	enginetest.Observe(e, enginetest.Deposited(first, peer, 7))
	if funds := e.Channel(first).Theirs; funds.Deposited != money.New(9) || funds.Withdrawn != money.New(2) {
		t.Errorf("the peer's funds are %+v", funds)
	}
	wantTrust(t, e, true, first)
	flush(e, disk)
	if at := enginetest.Load(t, "hub", disk).AuditedAt(); at != auditBlock {
		t.Errorf("after a restart, the last audit is of block %d", at)
	}
}

func TestAnAuditEndsAChannelWhosePayoutWasMissed(t *testing.T) {
	e := running(t, kvtest.Memory{})
	ch := e.Channel(first)
	found := audit(e, channel.StagePaidOut, 5, 10)
	found.Standing.WindowEnd = enginetest.Now
	found.Standing.Other.Lane = channel.State{Paid: money.New(4)}
	enginetest.Observe(e, found)
	if e.Channel(first) != nil || ch.Payout() != money.New(6) {
		t.Errorf("the channel is %s, with a payout of %s", ch.Phase, ch.Payout())
	}
}

func TestAChannelWhoseOpeningWasUndoneWaitsForItsReturn(t *testing.T) {
	disk := kvtest.Memory{}
	e := running(t, disk)
	enginetest.Observe(e, audit(e, channel.StageAbsent, 0, 0))
	flush(e, disk)
	if ch := e.Channel(first); !ch.Absent() || ch.Phase != channel.Disputing || len(e.Chores()) != 0 {
		t.Fatalf("the channel is %s, with the chores %v", ch.Phase, e.Chores())
	}
	again := enginetest.Opened(first, peer, e.Self())
	again.Block = auditBlock + 1
	enginetest.Observe(e, again)
	flush(e, disk)
	if len(only[channel.Dispute](e.Chores())) != 1 {
		t.Errorf("once it is back, the chores are %v", e.Chores())
	}
}

func TestAnAuditDoesNotHideFromARecoveryThatTheHubRanBefore(t *testing.T) {
	e := enginetest.Load(t, "hub", kvtest.Memory{})
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), audit(e, channel.StageOpen, 0, 5))
	enginetest.Observe(e, enginetest.Deposited(first, e.Self(), 5))
	wantTrust(t, e, false, first)
}

func TestARecoveryThatMissesEventsTrustsNoChannel(t *testing.T) {
	e := enginetest.Load(t, "hub", kvtest.Memory{})
	enginetest.Observe(e, engine.Fact{Kind: engine.Gap}, enginetest.Opened(first, peer, e.Self()))
	wantTrust(t, e, false, first)
}

func TestAScalarWhoseShowingWasUndoneIsShownAgain(t *testing.T) {
	l := newLine(t, func(*engine.Config) {})
	in, scalar := l.lock(1000)
	in.Channel().Reveal(in, scalar)
	// The payer hears nothing more, so the lock stays unsettled.
	showsAfter := func(fact engine.Fact) []channel.Show {
		l.hub.SetClock(in.Expiry-1, true)
		l.hub.Observe(engine.Cursor{Number: l.hub.Cursor().Number + 1, Time: in.Expiry - 1}, []engine.Fact{fact})
		flush(l.hub, kvtest.Memory{})
		return only[channel.Show](l.hub.Chores())
	}
	if claims := l.hub.Expiring(in.Expiry); len(claims) != 1 || claims[0] != in.Claim() {
		t.Fatalf("the locks to ask the contract for are %v", claims)
	}
	if shows := showsAfter(engine.Fact{Kind: engine.Shown, Claim: in.Claim(), Scalar: scalar}); len(shows) != 0 {
		t.Fatalf("a scalar on chain is shown again: %v", shows)
	}
	if shows := showsAfter(engine.Fact{Kind: engine.NotShown, Claim: in.Claim()}); len(shows) != 1 {
		t.Errorf("after the undoing, the shows are %v", shows)
	}
}
