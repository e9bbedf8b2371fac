// Package election takes part in the election of hub candidates: it reads an election's state,
// casts, signs and relays ballots, pays for the count, and recounts from the chain's logs.
//
// Package phragmen holds the rule itself, and package ballotfile reads ballots from files.
package election
