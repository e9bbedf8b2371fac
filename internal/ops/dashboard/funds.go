package dashboard

import (
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/money"
)

// holdings is where the hub's money is, as `balance` gives it. Only the operator sees it.
type holdings struct {
	// OnChain is empty while the chain cannot be read.
	OnChain    string `json:"on_chain"`
	InChannels string `json:"in_channels"`
	Locked     string `json:"locked"`
	Pending    string `json:"pending"`
}

// holdings adds up the channels as they are now. It reads the chain again only if money has gone into or out of
// them, or after a while. It gives nil while the hub does not answer.
func (d *Dashboard) holdings() *holdings {
	channels, err := d.channels.get("")
	if err != nil {
		return nil
	}
	var sum node.Balance
	var capacity money.Amount
	for _, ch := range channels {
		sum.Count(ch)
		capacity = capacity.Add(ch.Capacity)
	}
	onChain, err := d.balance.get(capacity.String())
	decimals := d.network.Decimals
	h := &holdings{InChannels: sum.InChannels.Format(decimals), Locked: sum.Locked.Format(decimals), Pending: sum.Pending.Add(onChain.Credit).Format(decimals)}
	if err == nil {
		h.OnChain = onChain.OnChain.Format(decimals)
	}
	return h
}
