package faultsim

import (
	"cmp"
	"container/heap"
	"time"
)

// agenda is simulated time: what is to happen, soonest first, and otherwise in the order that it was planned.
type agenda struct {
	now     time.Duration
	events  events
	planned int
}

type event struct {
	at    time.Duration
	order int
	do    func()
}

type events []event

func (e *events) Len() int      { return len(*e) }
func (e *events) Swap(i, j int) { (*e)[i], (*e)[j] = (*e)[j], (*e)[i] }
func (e *events) Push(x any)    { *e = append(*e, x.(event)) }

func (e *events) Less(i, j int) bool {
	a, b := &(*e)[i], &(*e)[j]
	return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.order, b.order)) < 0
}

func (e *events) Pop() any {
	last := (*e)[len(*e)-1]
	*e = (*e)[:len(*e)-1]
	return last
}

func (a *agenda) after(d time.Duration, do func()) {
	a.planned++
	heap.Push(&a.events, event{a.now + d, a.planned, do})
}

func (a *agenda) runUntil(end time.Duration, done func() bool) {
	for a.events[0].at <= end && !done() {
		e := heap.Pop(&a.events).(event)
		a.now = e.at
		e.do()
	}
}
