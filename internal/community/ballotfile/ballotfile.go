// Package ballotfile reads approval ballots from PrefLib .cat files and from CSV.
package ballotfile

import (
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
)

// These bound what a file can make the reader allocate.
const (
	maxCandidates = 100_000
	maxBallots    = 2_000_000
	maxApprovals  = 32_000_000
)

// tally counts what a file has held so far.
type tally struct{ ballots, approvals int }

func (t *tally) add(approvals int) error {
	t.ballots++
	t.approvals += approvals
	switch {
	case t.ballots > maxBallots:
		return textfile.TooMany(maxBallots, "ballots")
	case t.approvals > maxApprovals:
		return textfile.TooMany(maxApprovals, "approvals")
	}
	return nil
}

// Profile is the ballots of one election.
type Profile struct {
	// Names are the candidates in the order that breaks ties: by number in a PrefLib file, and
	// alphabetical for CSV, so that the order of its rows does not matter.
	Names []string
	// Ballots all have a positive weight. A PrefLib line is one ballot that weighs as much as its voters.
	Ballots []phragmen.Ballot
}

// Read reads the file at path. Its content tells the format.
func Read(path string) (Profile, error) {
	file, err := textfile.ReadData(path)
	if err != nil {
		return Profile{}, err
	}
	return parse(file)
}

func parse(file *textfile.File) (Profile, error) {
	if err := file.CheckLines(); err != nil {
		return Profile{}, err
	}
	read := readCSV
	if prefLibMark.Match(file.Text) {
		read = readPrefLib
	}
	profile, err := read(file)
	if err == nil && len(profile.Ballots) == 0 {
		err = file.Errorf(0, "there is no ballot with any weight")
	}
	return profile, err
}

// Election is the plain count of the profile: no region caps and no excellence.
func (p Profile) Election(seats int) phragmen.Election {
	return phragmen.Election{Seats: seats, Candidates: make([]phragmen.Candidate, len(p.Names)), Ballots: p.Ballots}
}

// Winners names the holders of seats.
func (p Profile) Winners(seats []phragmen.Seat) []string {
	names := make([]string, len(seats))
	for i, seat := range seats {
		names[i] = p.Names[seat.Candidate]
	}
	return names
}
