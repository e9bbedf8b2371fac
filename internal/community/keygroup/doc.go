// Package keygroup connects the pure package kmg to the chain, the network and the disk.
//
// A hub runs a [Duty], which takes part in key generation, issues partial keys to other hubs, and
// keeps the hub's keyring filled an epoch ahead. A sender uses [Keys] to check a hub's card against
// the chain. [ReadStatus] describes the group.
package keygroup
