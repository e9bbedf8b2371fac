package chain

import (
	"context"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
)

// Subscription tells of events as soon as they are mined. It proves nothing, and may miss some: it only says
// when to poll.
type Subscription struct {
	Events <-chan types.Log
	*rpc.ClientSubscription
}

// Subscribe reports false if the endpoint in use offers no subscription, as none does over HTTP.
func (c *Client) Subscribe(ctx context.Context, query Query) (Subscription, bool) {
	conn, events := c.conn.Load(), make(chan types.Log)
	if !conn.rpc.SupportsSubscriptions() || conn.noSubscriptions.Load() {
		return Subscription{}, false
	}
	ctx, cancel := context.WithTimeout(ctx, sparePatience)
	defer cancel()
	subscription, err := conn.rpc.EthSubscribe(ctx, events, "logs", query.filter())
	if answered(err) && !transient(err) {
		conn.noSubscriptions.Store(true)
	}
	return Subscription{events, subscription}, err == nil
}
