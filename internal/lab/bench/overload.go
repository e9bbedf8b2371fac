package bench

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// offerEvery is how often the open loop starts the payments that have come due.
const offerEvery = 5 * time.Millisecond

// Overload compares what the network carries at its best with what it carries when offered twice that.
// The first is the mean of a run before and a run after. Invoices are made beforehand for all, or making
// them for the excess would starve the hubs, which share the cores.
type Overload struct {
	CarriedPerSecond float64 `json:"carried_per_second"`
	OfferedPerSecond float64 `json:"offered_per_second"`
	SettledPerSecond float64 `json:"settled_per_second"`
	Refused          uint64  `json:"refused"`
	RefusalP50       float64 `json:"refusal_p50_ms"`
	SettledP50       float64 `json:"settled_p50_ms"`
}

// order is a payment whose invoice is made.
type order struct {
	from, to *account
	invoice  string
}

func (l *load) overload(ctx context.Context, o Options, rate float64) (*Overload, error) {
	o.Progress("Finding the rate with invoices made beforehand.")
	before, err := l.carry(ctx, o, rate)
	if err != nil {
		return nil, err
	}
	result := &Overload{OfferedPerSecond: 2 * before}

	o.Progress("Offering twice that, %.0f a second.", result.OfferedPerSecond)
	orders, err := l.prepare(ctx, int(result.OfferedPerSecond*o.Duration.Seconds()))
	if err != nil {
		return nil, err
	}
	t, elapsed := l.offer(ctx, orders, result.OfferedPerSecond)
	result.SettledPerSecond, result.Refused = float64(t.settled.count())/elapsed.Seconds(), t.failed.count()
	result.RefusalP50, result.SettledP50 = t.failed.quantile(0.5), t.settled.quantile(0.5)
	if cause := t.cause.Load(); cause != nil {
		o.Progress("The first refusal: %v", *cause)
	}

	// The stores grow and the machine drifts, so one rate from before would not be a fair comparison.
	o.Progress("Finding the rate again.")
	after, err := l.carry(ctx, o, before)
	result.CarriedPerSecond = (before + after) / 2
	return result, err
}

// carry returns how many payments settle a second, from invoices made beforehand for about the given rate.
func (l *load) carry(ctx context.Context, o Options, rate float64) (float64, error) {
	orders, err := l.prepare(ctx, int(rate*o.Duration.Seconds())+1)
	if err != nil {
		return 0, err
	}
	t, began := new(tally), time.Now()
	var next atomic.Int64
	var payers sync.WaitGroup
	for range o.InFlight {
		payers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(orders)); i = next.Add(1) - 1 {
				l.fill(ctx, orders[i], time.Now(), t)
			}
		})
	}
	payers.Wait()
	return float64(t.settled.count()) / time.Since(began).Seconds(), ctx.Err()
}

func (l *load) prepare(ctx context.Context, count int) ([]order, error) {
	orders := make([]order, count)
	var group errgroup.Group
	group.SetLimit(defaultInFlight)
	for i := range orders {
		group.Go(func() error {
			from, to := l.ends(i/2, i%2)
			invoice, err := to.CreateInvoice(ctx, l.amount, "", 0)
			orders[i] = order{from, to, invoice.Text}
			return err
		})
	}
	return orders, group.Wait()
}

// offer starts payments on schedule, however the earlier ones fare, and times each from when it was due.
func (l *load) offer(ctx context.Context, orders []order, rate float64) (*tally, time.Duration) {
	t, began := new(tally), time.Now()
	ticker := time.NewTicker(offerEvery)
	defer ticker.Stop()
	var payers sync.WaitGroup
	for i := 0; i < len(orders) && ctx.Err() == nil; {
		due := began.Add(time.Duration(float64(i) / rate * float64(time.Second)))
		if time.Now().Before(due) {
			<-ticker.C
			continue
		}
		next := orders[i]
		payers.Go(func() { l.fill(ctx, next, due, t) })
		i++
	}
	payers.Wait()
	return t, time.Since(began)
}

func (l *load) fill(ctx context.Context, o order, since time.Time, t *tally) {
	err := l.payInvoice(ctx, o.from, o.to, o.invoice)
	t.note(time.Since(since), err)
}
