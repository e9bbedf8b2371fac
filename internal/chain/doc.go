// Package chain is Splicer's one way to an EVM chain.
//
// A [Client] reads state and follows confirmed events. It needs only JSON-RPC over HTTP, and rides
// out outages, rate limits, limits on log queries and nodes that lag. A [Sender] turns calls into
// confirmed transactions. Neither runs a goroutine of its own: callers that wait take turns at the
// polling, so an idle one costs nothing.
package chain
