package liquidity

import "time"

// Age adds to the hub's uptime, and runs an upkeep.
func (f *Funder) Age(by time.Duration) {
	f.accounts.uptime += uint64(by.Seconds())
	f.Upkeep(false)
}

// Unfunded counts the peers that wait for money.
func (f *Funder) Unfunded() int { return len(f.treasury.unfunded) }

// Unseen counts the peers that wait for an upkeep to look at them.
func (f *Funder) Unseen() int { return len(f.changed.order) }
