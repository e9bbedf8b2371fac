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
	var (
		profile Profile
		voters  = map[string]int{} // to line
		seen    = map[string]int{} // a name in lower case, to its index in names
		names   []string
	)
	err = table.Each(func(row textfile.Row) error {
		voter, err := row.Required(voterColumn)
		if err != nil {
			return err
		}
		if line, again := voters[voter]; again {
			return fmt.Errorf("voter %.80q already has a ballot on line %d; keep one of the two", voter, line)
		}
		voters[voter] = row.Line
		weight, err := readWeight(row)
		if err != nil {
			return err
		}
		ballot := phragmen.Ballot{Weight: weight}
		for name := range strings.FieldsSeq(row.Text(approvesColumn)) {
			if err := checkName(name); err != nil {
				return err
			}
			key := strings.ToLower(name)
			if _, known := seen[key]; !known {
				seen[key], names = len(names), append(names, name)
			}
			ballot.Approves = append(ballot.Approves, seen[key])
		}
		if len(names) > maxCandidates {
			return fmt.Errorf("there are more than %d candidates", maxCandidates)
		}
		if weight.Sign() > 0 {
			profile.Ballots = append(profile.Ballots, ballot)
		}
		return nil
	})
	if err != nil {
		return Profile{}, err
	}

	rank := make([]int, len(names))
	for i, key := range slices.Sorted(maps.Keys(seen)) {
		rank[seen[key]] = i
		profile.Names = append(profile.Names, names[seen[key]])
	}
	for i, ballot := range profile.Ballots {
		for j, index := range ballot.Approves {
			ballot.Approves[j] = rank[index]
		}
		slices.Sort(ballot.Approves)
		profile.Ballots[i].Approves = slices.Compact(ballot.Approves)
	}
	return profile, nil
}

// checkName refuses what would silently split one candidate's support between two names.
func checkName(name string) error {
	if strings.ContainsAny(name, ",;") {
		return fmt.Errorf("%.80q could be one name or a list; separate names by spaces alone", name)
	}
	if strings.ContainsFunc(name, unicode.IsControl) {
		return fmt.Errorf("the name %.80q holds a control character", name)
	}
	return nil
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
