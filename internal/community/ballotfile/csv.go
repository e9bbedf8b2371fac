package ballotfile

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
)

const (
	voterColumn = iota
	weightColumn
	approvesColumn
)

// readCSV takes names in any letter case, as the registry does, and keeps their first spelling.
func readCSV(file *textfile.File) (Profile, error) {
	table, err := file.Table("voter", "weight", "approves|approved|approvals")
	if errors.Is(err, textfile.ErrNoHeader) {
		return Profile{}, fmt.Errorf(`%w, and no PrefLib heading such as "# DATA TYPE: cat"`, err)
	}
	if err != nil {
		return Profile{}, err
	}
	s := sheet{voters: map[string]spelling{}, index: map[string]int{}}
	if err := table.Each(s.add); err != nil {
		return Profile{}, err
	}
	for _, name := range s.names {
		if parts := s.knownParts(name.text); parts != nil {
			return Profile{}, file.Errorf(name.line, "%.80q could be one name, or stand for %.80q; separate names by spaces alone, or rename it",
				name.text, strings.Join(parts, " "))
		}
	}
	return s.profile(), nil
}

// sheet is a CSV file as far as it has been read.
type sheet struct {
	voters map[string]spelling // by voterKey
	// names are the candidates as they first appeared, and index finds a folded name among them.
	names   []spelling
	index   map[string]int
	ballots []phragmen.Ballot
	tally   tally
}

type spelling struct {
	text string
	line int
}

func (s *sheet) add(row textfile.Row) error {
	voter, err := row.Required(voterColumn)
	if err != nil {
		return err
	}
	key := voterKey(voter)
	if first, again := s.voters[key]; again && first.text == voter {
		return fmt.Errorf("voter %.80q already has a ballot on line %d; keep one of the two", voter, first.line)
	} else if again {
		return fmt.Errorf("voter %.80q already has a ballot on line %d, as %.80q; keep one of the two, or rename one if they are two voters",
			voter, first.line, first.text)
	}
	s.voters[key] = spelling{voter, row.Line}
	weight, err := readWeight(row)
	if err != nil {
		return err
	}
	names, err := splitNames(row.Text(approvesColumn))
	if err != nil {
		return err
	}
	if len(names) == 0 && slices.Contains(totals, textfile.Key(voter)) {
		return fmt.Errorf("%.80q looks like a row of totals, which would count as a voter; remove it", voter)
	}
	ballot := phragmen.Ballot{Weight: weight}
	for _, name := range names {
		key := textfile.Fold(name)
		if _, known := s.index[key]; !known {
			s.index[key] = len(s.names)
			s.names = append(s.names, spelling{name, row.Line})
		}
		ballot.Approves = append(ballot.Approves, s.index[key])
	}
	if len(s.names) > maxCandidates {
		return textfile.TooMany(maxCandidates, "candidates")
	}
	if weight.Sign() > 0 {
		s.ballots = append(s.ballots, ballot)
	}
	return s.tally.add(len(names))
}

// knownParts returns the other candidates of which a name is made, such as those of "oslo-lima" or "oslo.".
func (s *sheet) knownParts(name string) []string {
	key := textfile.Fold(name)
	parts := strings.FieldsFunc(key, func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) })
	for _, part := range parts {
		if _, known := s.index[part]; !known || part == key {
			return nil
		}
	}
	return parts
}

// profile numbers the candidates by alphabet.
func (s *sheet) profile() Profile {
	profile := Profile{Ballots: s.ballots}
	rank := make([]int, len(s.names))
	for i, key := range slices.Sorted(maps.Keys(s.index)) {
		rank[s.index[key]] = i
		profile.Names = append(profile.Names, s.names[s.index[key]].text)
	}
	for i, ballot := range profile.Ballots {
		for j, index := range ballot.Approves {
			ballot.Approves[j] = rank[index]
		}
		slices.Sort(ballot.Approves)
		profile.Ballots[i].Approves = slices.Compact(ballot.Approves)
	}
	return profile
}

func readWeight(row textfile.Row) (*big.Int, error) {
	number, err := row.Number(weightColumn)
	if err != nil {
		return nil, err
	}
	whole, fraction, _ := strings.Cut(number, ".")
	if strings.Trim(fraction, "0") != "" {
		return nil, fmt.Errorf("weight %.40q is not a whole number; scale all weights up alike", row.Text(weightColumn))
	}
	return parseWeight("0" + whole)
}

// parseWeight reads a string of digits.
func parseWeight(digits string) (*big.Int, error) {
	digits = strings.TrimLeft(digits, "0")
	if len(digits) <= phragmen.WeightBits { // parsing is quadratic
		if weight, ok := new(big.Int).SetString("0"+digits, 10); ok && weight.BitLen() <= phragmen.WeightBits {
			return weight, nil
		}
	}
	return nil, fmt.Errorf("weight %.50s is 2^128 (about 3.4e38) or more; scale all weights down alike", digits)
}
