// Package faultsim holds only tests: a seeded, deterministic simulation of three hubs, four wallets and a
// watchtower, among faults and cheats. It drives the real turn, with the real roles in it, against the real
// Channels contract in a bare EVM. Each run ends by closing every channel, and checks what every honest party got.
// See docs/fault-simulation.md.
//
//	go test ./internal/testkit/faultsim
//	go test ./internal/testkit/faultsim -run Faults -first 4711 -seeds 1 -trace -v
package faultsim
