package keygroup

import "github.com/splicer-pcn/splicer/bindings/keygroupbind"

// DefaultSettings suit a public chain: a phase outlasts confirmations and a restart, and the group
// can be down for six hours before any payment stops.
func DefaultSettings() keygroupbind.KeyGroupSettings {
	return keygroupbind.KeyGroupSettings{MaxMembers: 16, PhaseLength: 30 * 60, EpochLength: 6 * 60 * 60}
}

// DevSettings suit a development chain, on which each block moves the clock a second or more.
func DevSettings() keygroupbind.KeyGroupSettings {
	return keygroupbind.KeyGroupSettings{MaxMembers: 16, PhaseLength: 20, EpochLength: 10 * 60}
}
