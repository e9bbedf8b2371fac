// Package placement chooses which candidates serve as hubs.
//
// A plan is a set of hubs S. Its cost is the paper's balance cost, C_M + ω·C_S, when each client
// uses the hub that Lemma 1 gives it:
//
//	Σ_client min_{n∈S} (ζ[client][n] + ω·Σ_{l∈S} δ[n][l])  +  ω·Σ_{n,l∈S} ε[n][l]
//
// Every input is a whole number of millionths. The sum is exact and is rounded down once, at the
// end, so the Placement contract and every coordinator get the same number.
//
// The package reads no clock, socket or disk: a search stops when its context does.
package placement
