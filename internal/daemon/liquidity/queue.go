package liquidity

import "github.com/ethereum/go-ethereum/common"

// queue holds peers in the order of their coming, each at most once.
type queue struct {
	order  []common.Address
	queued map[common.Address]bool
}

func (q *queue) push(peer common.Address) {
	if q.queued == nil {
		q.queued = map[common.Address]bool{}
	}
	if !q.queued[peer] {
		q.queued[peer] = true
		q.order = append(q.order, peer)
	}
}

// serve takes peers off the queue until their work adds up to most. Those that it pushes meanwhile wait.
func (q *queue) serve(most int, work func(common.Address) int) {
	for waiting := len(q.order); waiting > 0 && most > 0; waiting-- {
		peer := q.order[0]
		q.order = q.order[1:]
		delete(q.queued, peer)
		most -= max(1, work(peer))
	}
}
