package placement

import (
	"container/heap"
	"context"
	"slices"
	"sync"
	"sync/atomic"
)

const (
	// A round takes a share of the frontier, within these limits. None depends on the cores.
	leastRound, mostRound, roundShare = 8, 256, 16
	// warmMemory is for the multipliers that open nodes start from. Beyond it they use an ancestor's.
	warmMemory = 192 << 20
	// nodeMemory is for the open nodes themselves. Beyond it, subtrees are finished depth first.
	nodeMemory = 128 << 20
	// workerMemory is for the workers' offers, each about as large as the instance.
	workerMemory = 320 << 20
)

// node is a region that may hold a cheaper plan.
type node struct {
	region
	bound Cost
	warm  *warmStart // shared, and never changed
	order int        // breaks ties in the frontier
}

// frontier is a heap of the open nodes, with the least bound on top.
type frontier []*node

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(n any)   { *f = append(*f, n.(*node)) }
func (f frontier) Less(i, j int) bool {
	return f[i].bound < f[j].bound || f[i].bound == f[j].bound && f[i].order > f[j].order
}

func (f *frontier) Pop() any {
	last := len(*f) - 1
	n := (*f)[last]
	*f = slices.Delete(*f, last, last+1)
	return n
}

// search is a best-first branch and bound. It goes in rounds: the tasks of a round run in parallel,
// each seeing only what was known when the round began, and their outcomes merge in a fixed order.
// So the course of the search depends on neither timing nor the number of workers.
type search struct {
	*model
	options Options
	workers []*worker

	best            Plan
	open            frontier
	created, solved int
}

// task is one worker's job in a round.
type task func(*worker) outcome

// outcome is what a task found: a plan cheaper than the round's best, if any, and open nodes.
type outcome struct {
	plan   *Plan
	open   []*node
	solved int
}

func newSearch(m *model, options Options) *search {
	affordable := max(2, workerMemory/(1+8*len(m.weight)*len(m.column)))
	return &search{model: m, options: options, workers: make([]*worker, min(options.Workers, mostRound, affordable))}
}

func (s *search) run(ctx context.Context) Result {
	c := newClimber(s.model)
	s.best = s.instance.plan(c.descend(ctx, c.start(ctx)))
	s.merge(outcome{open: []*node{{region: s.allowed, bound: s.base}}})
	if ctx.Err() != nil {
		return s.result()
	}
	scales := newScales(s.model, s.best)
	for round := 0; !s.result().Optimal && ctx.Err() == nil; round++ {
		for _, found := range s.perform(scales, s.tasks(ctx, round)) {
			s.merge(found)
		}
		if s.options.Progress != nil {
			s.options.Progress(s.result())
		}
	}
	return s.result()
}

func (s *search) result() Result {
	r := Result{Plan: s.best, LowerBound: s.best.Cost, Nodes: s.solved}
	if len(s.open) > 0 {
		r.LowerBound = min(r.LowerBound, s.open[0].bound)
	}
	r.Optimal = r.LowerBound == r.Cost
	return r
}

// tasks takes the next round's nodes from the frontier, and adds some local search: much at first,
// when a better plan is likely, and less later.
func (s *search) tasks(ctx context.Context, round int) []task {
	var tasks []task
	best, count := s.best, len(s.column)
	if round > 0 && (round < 16 || round%4 == 0) {
		random, lowest := newRandom(s.options.Seed, uint64(round)), s.open[0]
		tasks = append(tasks,
			func(w *worker) outcome { return w.climb(ctx, w.climber.shake(best.Hubs, random), best.Cost) },
			func(w *worker) outcome { return w.climb(ctx, lowest.rounded(), best.Cost) })
	}
	thrift := thrift{
		shareWarm:  len(s.open)*2*(len(s.weight)+2*count) > warmMemory,
		depthFirst: len(s.open)*(count+96) > nodeMemory,
	}
	for range min(max(len(s.open)/roundShare, leastRound), mostRound) {
		if len(s.open) > 0 && s.open[0].bound < best.Cost {
			n := heap.Pop(&s.open).(*node)
			tasks = append(tasks, func(w *worker) outcome { return w.explore(ctx, n, best.Cost, thrift) })
		}
	}
	return tasks
}

func (s *search) perform(scales *scales, tasks []task) []outcome {
	outcomes := make([]outcome, len(tasks))
	var next atomic.Int64
	var group sync.WaitGroup
	for i := range min(len(s.workers), len(tasks)) {
		group.Go(func() {
			if s.workers[i] == nil {
				s.workers[i] = &worker{newClimber(s.model), newRelaxation(s.model, scales)}
			}
			for at := int(next.Add(1)) - 1; at < len(tasks); at = int(next.Add(1)) - 1 {
				outcomes[at] = tasks[at](s.workers[i])
			}
		})
	}
	group.Wait()
	return outcomes
}

func (s *search) merge(found outcome) {
	if found.plan != nil && found.plan.Cost < s.best.Cost {
		s.best = *found.plan
	}
	s.solved += found.solved
	for _, n := range found.open {
		if n.bound < s.best.Cost {
			n.order, s.created = s.created, s.created+1
			heap.Push(&s.open, n)
		}
	}
}
