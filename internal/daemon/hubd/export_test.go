package hubd

import "time"

// Age adds to the hub's uptime, and runs an upkeep.
func (hub *Hub) Age(by time.Duration) error {
	return hub.Do(func() error {
		f := hub.role.funder
		f.accounts.uptime += uint64(by.Seconds())
		f.upkeep(false)
		return nil
	})
}

// Reconsider, on the loop, does the funder's work after a governance event.
func (hub *Hub) Reconsider() {
	hub.role.funder.rosterChanged()
	hub.role.funder.upkeep(false)
}

// Unfunded, on the loop, counts the peers that wait for money.
func (hub *Hub) Unfunded() int { return len(hub.role.funder.treasury.unfunded) }
