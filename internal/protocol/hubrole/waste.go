package hubrole

import (
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// A unit that comes back costs every hub on its path the work of one that is paid, and its sender nothing.
// One demand can make a thousand, so each sender's are rationed.
const (
	maxWaste       = 2048
	wastePerSecond = 64
)

// waste counts each sender's cancelled units, less those that time or its settled units have made up for.
// It outlasts a link.
type waste map[common.Address]int

func (w waste) exceeded(sender common.Address) bool { return w[sender] >= maxWaste }

func (w waste) forgive(sender common.Address, units int) {
	if w[sender] > units {
		w[sender] -= units
	} else {
		delete(w, sender)
	}
}

func (w waste) pass(elapsed time.Duration) {
	for sender := range w {
		w.forgive(sender, max(1, int(elapsed*wastePerSecond/time.Second)))
	}
}
