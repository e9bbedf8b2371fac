package liquidity

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/money"
)

const (
	testDecimals = 6
	// today is an uptime at which every span can have passed.
	today = 100 * day
)

func tokens(n uint64) money.Amount { return money.Tokens(n, testDecimals) }

func defaultFunding(t testing.TB) funding {
	t.Helper()
	p, err := readFunding(home.DefaultConfig().Hub, testDecimals)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// clientSide is a client's only channel, in which the hub has free tokens and the client own.
func clientSide(free, own uint64) side {
	return side{
		live: true, main: true, free: tokens(free), deposited: tokens(free),
		far: tokens(own), backing: tokens(own), peerDeposited: tokens(own),
	}
}

func hubSide(free, far uint64) side {
	return side{toHub: true, live: true, main: true, free: tokens(free), deposited: tokens(5000), far: tokens(far)}
}

func with[T any](value T, change func(*T)) T {
	change(&value)
	return value
}

type planCase struct {
	side    side
	usage   usage
	pressed bool
	want    plan
}

func checkPlans(t *testing.T, p funding, cases map[string]planCase) {
	t.Helper()
	for name, c := range cases {
		c.usage.At = today
		if c.usage.ActiveAt == 0 {
			c.usage.ActiveAt = today
		}
		if got := p.plan(c.side, &c.usage, c.pressed); got != c.want {
			t.Errorf("%s: the plan is %+v, want %+v", name, got, c.want)
		}
	}
}

func TestAClientIsFundedInProportionToItsDepositAndUse(t *testing.T) {
	checkPlans(t, defaultFunding(t), map[string]planCase{
		"a full deposit":     {side: clientSide(0, 1010), want: plan{deposit: tokens(1000)}},
		"a small deposit":    {side: clientSide(0, 5), want: plan{deposit: tokens(50)}},
		"no deposit":         {side: clientSide(0, 0)},
		"a stranger's gift":  {side: clientSide(1, 100), want: plan{deposit: tokens(999)}},
		"a further deposit":  {side: clientSide(300, 500), want: plan{deposit: tokens(700)}},
		"a second channel":   {side: with(clientSide(0, 100), func(s *side) { s.main = false })},
		"funds in a dispute": {side: with(clientSide(0, 100), func(s *side) { s.elsewhere = tokens(1000) })},
		"locks that it holds": {
			side: with(clientSide(1000, 100), func(s *side) { s.free, s.locked = money.Amount{}, s.free }),
		},
		"a shop that has withdrawn its takings": {
			side:  clientSide(100, 0),
			usage: usage{Volume: tokens(20_000), Peak: tokens(3000)},
			want:  plan{deposit: tokens(5900), earned: tokens(5900)},
		},
		"a flow that the room will not outlast": {
			side:  clientSide(600, 5000),
			usage: usage{Volume: tokens(5000), Peak: tokens(700)},
			want:  plan{deposit: tokens(800), earned: tokens(800)},
		},
		"a refused payment": {
			side:  clientSide(265, 835),
			usage: usage{Volume: tokens(735), Asked: tokens(300)},
			want:  plan{deposit: tokens(735), earned: tokens(470)},
		},
		"a refused payment that no one channel has room for": {
			side:  with(clientSide(500, 2000), func(s *side) { s.elsewhere = tokens(500) }),
			usage: usage{Asked: tokens(600)},
			want:  plan{deposit: tokens(700)},
		},
		"a huge refused payment": {
			side:  clientSide(1000, 2000),
			usage: usage{Asked: tokens(1_000_000)},
			want:  plan{deposit: tokens(2000)},
		},
	})
}

func TestUnusedFundsAreTakenBack(t *testing.T) {
	const idleSince = today - 40*day
	away := func(s *side) { s.live = false }
	checkPlans(t, defaultFunding(t), map[string]planCase{
		"what a client has spent": {side: clientSide(3001, 5000), want: plan{withdraw: tokens(2001)}},
		"less of that":            {side: clientSide(2000, 5000)},
		"less, by a pressed hub":  {side: clientSide(2000, 5000), pressed: true, want: plan{withdraw: tokens(1000)}},
		"money that has swung back": {
			side: clientSide(9000, 500), usage: usage{Volume: tokens(6000), Peak: tokens(3000)},
		},
		"a client that has just withdrawn its own": {side: clientSide(1000, 0), want: plan{surplus: true}},
		"a day later": {
			side: clientSide(1000, 0), usage: usage{SurplusSince: today - day},
			want: plan{surplus: true, withdraw: tokens(1000)},
		},
		"a week later": {
			side: clientSide(1000, 0), usage: usage{SurplusSince: today - 7*day},
			want: plan{surplus: true, close: true},
		},
		"a week later, with its approval": {
			side:  with(clientSide(0, 0), func(s *side) { s.leaving, s.approved = tokens(1000), true }),
			usage: usage{SurplusSince: today - 7*day}, want: plan{surplus: true},
		},
		"a client that is not yet idle": {side: clientSide(1000, 1010), usage: usage{ActiveAt: today - 13*day}},
		"an idle client": {
			side: clientSide(1000, 1010), usage: usage{ActiveAt: idleSince, SurplusSince: today - day},
			want: plan{surplus: true, withdraw: tokens(900)},
		},
		"one that is away": {
			side: with(clientSide(1000, 1010), away), usage: usage{ActiveAt: idleSince, SurplusSince: today - 13*day},
			want: plan{surplus: true},
		},
		"one that has long been away": {
			side: with(clientSide(1000, 1010), away), usage: usage{ActiveAt: idleSince, SurplusSince: today - 14*day},
			want: plan{surplus: true, close: true},
		},
		"too little for the gas": {
			side: with(clientSide(4, 0), away), usage: usage{ActiveAt: idleSince, SurplusSince: today - 14*day},
		},
		"an idle client that is asked for": {
			side: clientSide(100, 1010), usage: usage{ActiveAt: idleSince, Asked: tokens(1000)},
			want: plan{deposit: tokens(1900)},
		},
	})
}

func TestAChannelBetweenHubsIsKeptCheap(t *testing.T) {
	sending := usage{PaidAt: today}
	locked := func(n uint64) func(*side) { return func(s *side) { s.locked = tokens(n) } }
	checkPlans(t, with(defaultFunding(t), func(p *funding) { p.hub = tokens(6000) }), map[string]planCase{
		"a new one": {
			side: side{toHub: true, main: true, free: tokens(1), deposited: tokens(1)},
			want: plan{deposit: tokens(5999), earned: tokens(5999)},
		},
		"a balanced one": {side: hubSide(6000, 6000), usage: sending},
		"one that nears a quarter": {
			side: hubSide(4500, 9000), usage: sending, want: plan{deposit: tokens(2500), earned: tokens(2500)},
		},
		"a pile on the far side": {
			side: hubSide(30_000, 90_000), usage: sending, want: plan{deposit: tokens(4000), earned: tokens(4000)},
		},
		"a pile, and nothing to send": {side: hubSide(6000, 90_000)},
		"a pile, and a refused payment": {
			side: hubSide(6000, 90_000), usage: usage{Asked: tokens(25)}, want: plan{deposit: tokens(28_000)},
		},
		"a fast flow": {
			side: hubSide(6000, 6000), usage: usage{PaidAt: today, Peak: tokens(9000)},
			want: plan{deposit: tokens(20_000), earned: tokens(20_000)},
		},
		"a huge refused payment": {
			side: hubSide(6000, 6000), usage: usage{Asked: tokens(1_000_000)}, want: plan{deposit: tokens(28_000)},
		},
		"a jam": {
			side: with(hubSide(0, 6000), locked(6000)), want: plan{deposit: tokens(8000), earned: tokens(8000)},
		},
		"a jam beyond the bound": {side: with(hubSide(0, 6000), locked(40_000))},
		"a jam that has cleared": {side: hubSide(25_000, 6000), usage: usage{Stuck: tokens(12_000)}},
		"a jam by a hub that is gone": {
			side: with(hubSide(0, 6000), func(s *side) { s.locked, s.live = tokens(6000), false }),
		},
		"a surplus":                   {side: hubSide(18_001, 50_000), want: plan{withdraw: tokens(12_001)}},
		"a small surplus":             {side: hubSide(10_000, 6000)},
		"that of a hub that needs it": {side: hubSide(10_000, 6000), pressed: true, want: plan{withdraw: tokens(4000)}},
		"a hub that keeps disputing":  {side: side{toHub: true, live: true, main: true, stranded: 3}},
	})
}

func TestWithoutRebalanceAChannelIsFundedOnlyForItsOpening(t *testing.T) {
	busy := usage{PaidAt: today, Volume: tokens(5000), Peak: tokens(5000), Asked: tokens(300)}
	checkPlans(t, with(defaultFunding(t), func(p *funding) { p.rebalance = false }), map[string]planCase{
		"a new client":       {side: clientSide(0, 1000), want: plan{deposit: tokens(1000)}},
		"a stranger's gift":  {side: clientSide(1, 1000), want: plan{deposit: tokens(999)}},
		"a drained client":   {side: with(clientSide(1000, 2000), func(s *side) { s.free = money.Amount{} }), usage: busy},
		"a small shop":       {side: with(clientSide(50, 5), func(s *side) { s.free, s.backing = money.Amount{}, tokens(55) }), usage: busy},
		"a client's surplus": {side: clientSide(9000, 0), usage: usage{ActiveAt: 1, SurplusSince: 1}, pressed: true},
		"a drained hub":      {side: hubSide(0, 10_000), usage: busy},
		"a hub's surplus":    {side: hubSide(90_000, 0), pressed: true},
	})
}

func TestWithNoLeastDepositEveryoneIsFunded(t *testing.T) {
	checkPlans(t, with(defaultFunding(t), func(p *funding) { p.clientDeposit = money.Amount{} }), map[string]planCase{
		"a new client": {side: clientSide(0, 0), want: plan{deposit: tokens(1000)}},
		"later":        {side: clientSide(1000, 0)},
	})
}

func TestAPartOfTheMeansIsKeptForHubsAndForClientsThatArePaid(t *testing.T) {
	p := with(defaultFunding(t), func(p *funding) { p.budget = tokens(100_000) })
	onTrust, earned := plan{deposit: tokens(1000)}, plan{deposit: tokens(1000), earned: tokens(1000)}
	for name, c := range map[string]struct {
		spare, committed, clients uint64
		plan                      plan
		toHub                     bool
		want                      uint64
		shortage                  string
	}{
		"a newcomer":                     {1e6, 59_000, 59_000, onTrust, false, 1000, ""},
		"one too many":                   {1e6, 60_000, 60_000, onTrust, false, 0, noShare},
		"a shop, then":                   {1e6, 60_000, 60_000, earned, false, 1000, ""},
		"a shop beyond the share":        {1e6, 80_000, 80_000, earned, false, 0, noShare},
		"a hub, then":                    {1e6, 80_000, 80_000, earned, true, 1000, ""},
		"a refused payment to a hub":     {1e6, 80_000, 0, onTrust, true, 0, noShare},
		"a hub beyond the budget":        {1e6, 100_000, 0, earned, true, 0, noBudget},
		"fewer tokens than the budget":   {4000, 6000, 6000, onTrust, false, 0, noShare},
		"a part of what is wanted":       {400, 50_000, 0, earned, false, 400, ""},
		"a part too small for the gas":   {100, 50_000, 0, earned, false, 0, noTokens},
		"the part that has been earned":  {1e6, 60_000, 60_000, plan{deposit: tokens(1000), earned: tokens(300)}, false, 300, ""},
		"a budget that has been lowered": {1e6, 200_000, 200_000, earned, false, 0, noBudget},
	} {
		got, shortage := p.grant(purse{tokens(c.spare), tokens(c.committed), tokens(c.clients)}, c.plan, c.toHub)
		if got != tokens(c.want) || shortage != c.shortage {
			t.Errorf("%s: granted %s (%q), want %d (%q)", name, got.Format(testDecimals), shortage, c.want, c.shortage)
		}
	}
}

func TestDustDoesNotKeepAClientFromBeingIdle(t *testing.T) {
	p, u := defaultFunding(t), usage{At: 1, ActiveAt: 1}
	for range 14 {
		u.advance(u.At + day)
		u.paid(money.New(1), money.New(1), p.notable())
	}
	if !u.idle() {
		t.Error("dust passes for use")
	}
	u.paid(tokens(10), money.Amount{}, p.notable())
	if u.idle() {
		t.Error("a real payment does not")
	}
}
