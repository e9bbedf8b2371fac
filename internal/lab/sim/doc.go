// Package sim is a discrete-event simulator of payment channel networks. It drives the router that
// hubs run, and the schemes that it is compared with, over one model of channels and delays.
//
// Schemes cannot move money themselves. They ask the network to lock, settle or cancel a parcel,
// one hop at a time, and the network checks the funds and writes each step to the ledger. A run
// uses one goroutine, and the same inputs and seed give the same ledger.
package sim
