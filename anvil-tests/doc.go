// Package anviltests tests splicerctl from outside, as real processes against a real anvil and a
// real geth --dev. `make test` installs both; a test fails, and does not skip, if one is missing.
//
// The files named harness_* hold the helpers, and the others the scenarios. The binary is built
// once a run, unless SPLICERCTL names one. Pass -count=1, since the test cache cannot see into it.
// Tests of upgrades also build the first release from git history, unless SPLICERCTL_RELEASED names it.
package anviltests
