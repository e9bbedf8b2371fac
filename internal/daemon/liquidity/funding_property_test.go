package liquidity

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/splicer-pcn/splicer/money"
)

// model is one end of a channel under the policy, whose transactions take delay seconds to confirm.
type model struct {
	policy funding
	side
	usage
	delay uint64
	// arriving is a deposit under way, which like a withdrawal is confirmed at dueAt.
	arriving     money.Amount
	dueAt        uint64
	transactions int
}

func newModel(p funding, s side, delay uint64) *model {
	return &model{policy: p, side: s, usage: usage{At: today, ActiveAt: today}, delay: delay}
}

func (m *model) pay(amount money.Amount) {
	m.free, m.far = m.free.Sub(amount), m.far.Add(amount)
	m.paid(amount, money.Amount{}, m.policy.notable())
}

func (m *model) receive(amount money.Amount) {
	m.free, m.far = m.free.Add(amount), m.far.Sub(amount)
	m.paid(money.Amount{}, amount, m.policy.notable())
}

// step lets time pass, and returns the plan that it has then begun.
func (m *model) step(seconds uint64, pressed bool) plan {
	m.advance(m.At + seconds)
	if m.At < m.dueAt {
		return plan{}
	}
	m.free, m.deposited = m.free.Add(m.arriving), m.deposited.Add(m.arriving)
	m.arriving, m.leaving, m.backing = money.Amount{}, money.Amount{}, m.far
	next := m.policy.plan(m.side, &m.usage, pressed)
	m.wantBack(next.surplus)
	if !next.deposit.IsZero() || !next.withdraw.IsZero() {
		m.arriving, m.leaving, m.free = next.deposit, next.withdraw, m.free.Sub(next.withdraw)
		m.dueAt = m.At + m.delay
		m.transactions++
	}
	return next
}

// A client pays, is paid, deposits, withdraws and has payments refused at random, with sums of every size.
func TestAClientCannotTieUpOrSpendMuchMoreThanItPaysFor(t *testing.T) {
	p := defaultFunding(t)
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		m := newModel(p, clientSide(0, 0), 0)
		scale, pause, pressed := tokens(1<<random.IntN(15)), uint64(1)<<random.IntN(17), seed%4 == 0
		var volume, richest money.Amount
		own := 0 // its transactions
		for range 1000 {
			amount := scale.MulDiv(random.Uint64N(1000), 1000)
			switch choice := random.IntN(100); {
			case choice == 0:
				m.far, m.peerDeposited, m.ActiveAt = m.far.Add(amount), m.peerDeposited.Add(amount), m.At
				own++
			case choice == 1:
				m.far = m.far.SubFloor(amount)
				own++
			case choice < 30 && seed%3 != 0:
				amount = money.Min(amount, m.free)
				m.pay(amount)
				volume = volume.Add(amount)
			case choice < 60 && seed%3 != 0:
				amount = money.Min(amount, m.far)
				m.receive(amount)
				volume = volume.Add(amount)
			default:
				m.ask(money.Min(m.free.Add(times(amount, random.Uint64N(2))).Add(money.New(1)), p.mostAsked(m.side, &m.usage)))
			}
			richest = money.Max(richest, m.far)
			next := m.step(random.Uint64N(pause), pressed)
			if allowance := times(m.far, leverage).Add(m.Volume); !next.deposit.IsZero() && allowance.Less(m.held().Add(next.deposit)) {
				t.Fatalf("seed %d: %+v passes the allowance of %s: %+v", seed, next, allowance, m)
			}
			if next.deposit.Less(next.earned) || next.close {
				t.Fatalf("seed %d: %+v for a client that signs: %+v", seed, next, m)
			}
			if again := m.step(0, pressed); !again.deposit.IsZero() || !again.withdraw.IsZero() {
				t.Fatalf("seed %d: %+v follows at once on %+v: %+v", seed, again, next, m)
			}
		}
		// The bound that docs/security.md gives.
		fortnights := int((m.At - today) / askedFor)
		doublings := bits.Len(uint(richest.Float() / p.client.Float()))
		if most := 8 + own + (2+doublings)*(1+fortnights) + int(volume.Float()/tokens(250).Float()); m.transactions > most {
			t.Errorf("seed %d: the hub sent %d transactions, for %d of the client's and a volume of %s in %d fortnights",
				seed, m.transactions, own, volume.Format(testDecimals), fortnights)
		}
	}
}

func TestSwingingMoneyBackAndForthCostsTheHubNoGas(t *testing.T) {
	for _, swing := range []uint64{1, 20, 900, 5000} {
		m := newModel(defaultFunding(t), clientSide(0, swing), 0)
		for range 1000 {
			m.step(minute, false)
			amount := money.Min(tokens(swing), m.free)
			m.pay(amount)
			m.step(minute, false)
			m.receive(amount)
		}
		if m.transactions > 5 {
			t.Errorf("a thousand swings of %d cost %d transactions", swing, m.transactions)
		}
	}
}

const (
	confirmation = 5 * minute
	flowLasts    = 12 * hour
	// learning is how long a flow may outrun a channel's first funding.
	learning = hour
)

// flow pays 25 tokens at random times, at a mean rate, whenever fits allows. It lets tick pass each second.
func flow(t *testing.T, m *model, perMinute int, fits func(money.Amount) bool, tick func()) {
	t.Helper()
	random, amount, lastRefused := rand.New(rand.NewPCG(uint64(perMinute), 0)), tokens(25), 0
	for second := range flowLasts {
		for range 10 {
			switch {
			case random.IntN(600) >= perMinute:
			case fits(amount):
				m.pay(amount)
			default:
				lastRefused = second
			}
		}
		m.step(1, false)
		tick()
	}
	t.Logf("%d payments a minute: none refused after minute %d, %d transactions", perMinute, lastRefused/minute, m.transactions)
	if lastRefused > learning || perMinute <= 2 && lastRefused > 0 {
		t.Errorf("at %d payments a minute, one was refused in second %d", perMinute, lastRefused)
	}
	if m.transactions > 4*flowLasts/hour {
		t.Errorf("at %d payments a minute, the hub sent %d transactions", perMinute, m.transactions)
	}
}

func TestAShopsFundingRunsAheadOfASlowChain(t *testing.T) {
	for _, perMinute := range []int{1, 2, 10, 60, 240} {
		m := newModel(defaultFunding(t), clientSide(1000, 100), confirmation)
		flow(t, m, perMinute, func(amount money.Amount) bool { return !m.free.Less(amount) }, func() {})
	}
}

func TestALinksFundingRunsAheadOfASlowChain(t *testing.T) {
	p := defaultFunding(t)
	for name, farHub := range map[string]func(near *model) func(){
		"the far hub never withdraws": func(*model) func() { return func() {} },
		"it withdraws above three times its funding": func(near *model) func() {
			return func() {
				if times(p.hub, 3).Less(near.far) {
					near.far = p.hub
				}
			}
		},
		"it has this policy, and sends a little": func(near *model) func() {
			far := newModel(p, hubSide(5000, 5000), confirmation)
			return func() {
				far.free, far.far, far.PaidAt = near.far.Sub(far.leaving), near.held(), far.At
				far.step(1, false)
				near.far = far.held()
				if near.free.Add(tokens(50_000)).Less(near.far) {
					t.Fatalf("the far hub leaves %s in the channel", near.far.Format(testDecimals))
				}
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			for _, perMinute := range []int{2, 10, 60, 240} {
				m := newModel(p, hubSide(5000, 5000), confirmation)
				cheap := func(amount money.Amount) bool { return !m.free.Less(part(m.held().Add(m.far), 4).Add(amount)) }
				flow(t, m, perMinute, cheap, farHub(m))
			}
		})
	}
}

// Each end offsets the other's side, which must not feed on itself.
func TestTwoHubsComeToRest(t *testing.T) {
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 1))
		var ends [2]*model
		for i := range ends {
			p := with(defaultFunding(t), func(p *funding) { p.hub = tokens(1 << random.IntN(17)) })
			ends[i] = newModel(p, hubSide(random.Uint64N(1<<random.IntN(20)), 0), 0)
			ends[i].Peak, ends[i].PaidAt = tokens(random.Uint64N(1<<random.IntN(17))), today*random.Uint64N(2)
		}
		for turn := range 100 {
			ends[turn%2].far = ends[1-turn%2].free.Add(ends[1-turn%2].arriving)
			ends[turn%2].step(0, seed%2 == 0)
		}
		if sent := ends[0].transactions + ends[1].transactions; sent > 12 {
			t.Errorf("seed %d: %d transactions with no payment: %+v and %+v", seed, sent, ends[0], ends[1])
		}
	}
}
