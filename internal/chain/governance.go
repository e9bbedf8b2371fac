package chain

import "github.com/ethereum/go-ethereum/common"

// Governance is the part of a network that can be replaced while its channels stay open.
type Governance struct {
	Votes, Council, Registry, Election, Placement, KeyGroup common.Address
}

// Governance returns the contracts that govern the network.
func (n Network) Governance() Governance {
	return Governance{n.Votes, n.Council, n.Registry, n.Election, n.Placement, n.KeyGroup}
}

// Under returns the network with other governance.
func (n Network) Under(g Governance) Network {
	n.Votes, n.Council, n.Registry, n.Election, n.Placement, n.KeyGroup = g.Votes, g.Council, g.Registry, g.Election, g.Placement, g.KeyGroup
	return n
}
