package ballotfile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
)

// category matches one candidate's number, or a set of them in braces.
const category = `(?:\d+|\{\s*(?:\d+(?:\s*[,;\t]\s*\d+)*\s*)?\})`

var (
	prefLibMark = regexp.MustCompile(`(?im)^\s*#\s*(data\s+type|number\s+alternatives|alternative\s+name\s+\d+)\s*:`)
	ballotStart = regexp.MustCompile(`^\d+\s*:`)
	// The groups are the number of voters, the first category and the others.
	ballotLine = regexp.MustCompile(`^(\d+)\s*:\s*(` + category + `)((?:\s*[,;\t]\s*` + category + `)*)[\s,;]*$`)
	numeral    = regexp.MustCompile(`\d+`)
)

// prefLib is a .cat file as far as it has been read.
type prefLib struct {
	names map[int]string
	// alternatives and voters are what the heading declares.
	alternatives int
	voters       *big.Int
	// index takes a candidate's number to its place in the profile. It is nil until the first ballot.
	index   map[int]int
	profile Profile
	tally   tally
}

func readPrefLib(file *textfile.File) (Profile, error) {
	p := prefLib{names: map[int]string{}, voters: new(big.Int)}
	headed := false
	for number, line := range file.Lines() {
		var err error
		if heading, ok := strings.CutPrefix(line, "#"); ok {
			headed, err = true, p.heading(heading)
		} else if headed && strings.Trim(line, ",; \t") != "" || ballotStart.MatchString(line) {
			err = p.ballot(line) // anything else is a title or an empty row
		}
		if err != nil {
			return Profile{}, file.Errorf(number, "%w", err)
		}
	}
	found := new(big.Int)
	for _, ballot := range p.profile.Ballots {
		found.Add(found, ballot.Weight)
	}
	if found.Cmp(p.voters) < 0 {
		return Profile{}, file.Errorf(0, "NUMBER VOTERS is %s but there are ballots for %s, so the file may be cut short", p.voters, found)
	}
	return p.profile, nil
}

func (p *prefLib) heading(line string) (err error) {
	key, value, _ := strings.Cut(line, ":")
	key, value = textfile.Key(key), textfile.Clean(value)
	switch number, naming := strings.CutPrefix(key, "alternativename"); {
	case key == "datatype" && !strings.EqualFold(value, "cat"):
		return fmt.Errorf("the data type is %.20q, but only categorical (cat) files hold approvals", value)
	case key == "numberalternatives":
		if p.alternatives, err = strconv.Atoi(value); err != nil || p.alternatives < 1 || p.alternatives > maxCandidates {
			return fmt.Errorf("NUMBER ALTERNATIVES must be from 1 to %d, not %.40q", maxCandidates, value)
		}
	case key == "numbervoters":
		if value == "" || numeral.FindString(value) != value {
			return fmt.Errorf("NUMBER VOTERS must be a whole number, not %.40q", value)
		}
		p.voters, err = parseWeight(value)
	case naming:
		return p.name(number, value)
	}
	return err
}

func (p *prefLib) name(digits, name string) error {
	number, err := strconv.Atoi(digits)
	_, again := p.names[number]
	switch {
	case err != nil || number > maxCandidates:
		return fmt.Errorf("ALTERNATIVE NAME needs a number up to %d before its colon", maxCandidates)
	case again:
		return fmt.Errorf("alternative %d is named twice", number)
	case p.index != nil:
		return errors.New("an alternative is named below the ballots; move the line above them")
	}
	p.names[number] = name
	return nil
}

// closeHeading fixes the candidates. One without a name goes by its number.
func (p *prefLib) closeHeading() {
	for number := 1; len(p.names) < p.alternatives; number++ {
		if _, named := p.names[number]; !named {
			p.names[number] = ""
		}
	}
	p.index = map[int]int{}
	for i, number := range slices.Sorted(maps.Keys(p.names)) {
		p.index[number] = i
		p.profile.Names = append(p.profile.Names, cmp.Or(p.names[number], strconv.Itoa(number)))
	}
}

func (p *prefLib) ballot(line string) error {
	parts := ballotLine.FindStringSubmatch(line)
	if parts == nil {
		return fmt.Errorf(`%.60q is not a ballot such as "3: {1,4},{2,3}"`, line)
	}
	if p.index == nil {
		p.closeHeading()
	}
	weight, err := parseWeight(parts[1])
	if err != nil {
		return err
	}
	var listed []int
	for _, text := range numeral.FindAllString(parts[2]+parts[3], -1) {
		number, err := strconv.Atoi(text)
		index, known := p.index[number]
		if err != nil || !known {
			return fmt.Errorf("alternative %.20s is not among the %d that the heading declares", text, len(p.index))
		}
		listed = append(listed, index)
	}
	approves := slices.Clone(listed[:len(numeral.FindAllStringIndex(parts[2], -1))])
	slices.Sort(listed)
	for i := 1; i < len(listed); i++ {
		if listed[i] == listed[i-1] {
			return fmt.Errorf("the ballot lists %.80q twice", p.profile.Names[listed[i]])
		}
	}
	if weight.Sign() > 0 {
		p.profile.Ballots = append(p.profile.Ballots, phragmen.Ballot{Weight: weight, Approves: approves})
	}
	return p.tally.add(len(approves))
}
