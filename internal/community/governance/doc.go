// Package governance acts on the Registry and Council contracts: it stakes and retires candidates,
// reports hubs, and proposes, votes on and executes changes.
package governance
