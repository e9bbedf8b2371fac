// Package channel is one end of a payment channel, as a pure state machine.
//
// A channel has two one-way lanes. The paying end of a lane proposes its states, and the receiving
// end countersigns each that is well formed; it disposes of a lock afterwards, by revealing the
// scalar or by refusing it. One signature covers a batch of operations, and batches are pipelined.
//
// Calls change memory only. Flush then writes what changed and returns what to send, and the caller
// must make those writes durable before it sends. Nothing here reads a clock, a socket or a disk.
package channel
