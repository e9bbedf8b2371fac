// Package faultsim holds only tests: a seeded, deterministic simulation of three hubs and four clients
// under faults. It runs the real channel, engine, forward and payer code against the real Channels
// contract in a bare EVM, ends each run by settling on chain, and checks what every honest party got.
//
// Time, links and disks are simulated. Signatures are too, for speed: a party can make only its own.
//
//	go test ./internal/faultsim                      # a few hundred seeds
//	go test ./internal/faultsim -seeds 100000 -timeout 0
//	go test ./internal/faultsim -run Faults -first 4711 -seeds 1 -trace -v
package faultsim
