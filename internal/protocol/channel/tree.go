package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/money"
)

// tree is the Merkle tree over a lane's slots. A node with an empty child is its other child, so the
// root does not depend on the width, and the tree is only as wide as the highest slot needs.
type tree struct {
	nodes []treeNode // the root at 1, the children of i at 2i and 2i+1
}

type treeNode struct {
	hash  common.Hash
	stale bool
}

func (t *tree) width() int { return len(t.nodes) / 2 }

func (t *tree) set(slot int, leaf common.Hash) {
	if slot >= t.width() {
		t.widen(slot)
	}
	i := t.width() + slot
	t.nodes[i].hash = leaf
	for i /= 2; i > 0 && !t.nodes[i].stale; i /= 2 {
		t.nodes[i].stale = true
	}
}

func (t *tree) widen(slot int) {
	width := 1
	for width <= slot {
		width *= 2
	}
	nodes := make([]treeNode, 2*width)
	copy(nodes[width:], t.nodes[t.width():])
	for i := 1; i < width; i++ {
		nodes[i].stale = true
	}
	t.nodes = nodes
}

// root hashes only the nodes above leaves that changed.
func (t *tree) root() common.Hash {
	if t.nodes == nil {
		return common.Hash{}
	}
	return t.hash(1)
}

func (t *tree) hash(i int) common.Hash {
	node := &t.nodes[i]
	if node.stale {
		node.hash = join(t.hash(2*i), t.hash(2*i+1))
		node.stale = false
	}
	return node.hash
}

func join(left, right common.Hash) common.Hash {
	switch (common.Hash{}) {
	case left:
		return right
	case right:
		return left
	}
	return hashWords(left, right)
}

// Slot is a lock as the contract hashes it.
type Slot struct {
	Index  uint16
	Claim  Claim
	Amount money.Amount
}

// Root is the Merkle root of a lane that holds those locks.
func Root(slots []Slot) common.Hash {
	var t tree
	for _, s := range slots {
		t.set(int(s.Index), s.leaf())
	}
	return t.root()
}

func (s Slot) leaf() common.Hash {
	return hashWords(addressWord(s.Claim.Point), amountWord(s.Amount), numberWord(uint64(s.Claim.Expiry)))
}

func slotsOf(list []*Lock) []Slot {
	slots := make([]Slot, len(list))
	for i, l := range list {
		slots[i] = l.slot()
	}
	return slots
}
