package ballotfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

var (
	account = regexp.MustCompile(`^0x[0-9a-f]{40}$`)
	serial  = regexp.MustCompile(`^\d+(\.0*)?$`)
)

// voterKey is the same for all spellings of one voter. Spreadsheets write the number 007 as 7, or as 7.0.
func voterKey(voter string) string {
	key := textfile.Fold(voter)
	if account.MatchString(key) {
		key = key[2:]
	}
	if serial.MatchString(key) {
		key, _, _ = strings.Cut(strings.TrimLeft(key, "0"), ".")
	}
	return key
}

var (
	// abstentions, and all that textfile.MeansNone knows, approve nobody. They are compared as keys.
	abstentions = []string{"abstain", "abstains", "abstained", "abstention", "nobody", "noone", "novote", "noneoftheabove", "nota", "nothing"}
	// doubtful marks for none could as well be the name of a place or a person.
	doubtful     = []string{"na", "nan", "nil", "no", "nota"}
	totals       = []string{"total", "totals", "sum", "subtotal", "grandtotal"}
	conjunctions = []string{"and", "or"}
	// joined matches a folded name that holds what people and programs put between names, or round a list.
	joined = regexp.MustCompile(`[,;|/\\、。،؛·•・\[\]{}"“”]|[\pL\pN][+&:*=<>~]+[\pL\pN]|^'.*'$`)
)

func approvesNobody(text string) bool {
	return textfile.MeansNone(text) || slices.Contains(abstentions, textfile.Key(text))
}

// splitNames returns the names in a cell. It refuses what would silently make a candidate that nobody meant.
func splitNames(cell string) ([]string, error) {
	switch {
	case slices.Contains(doubtful, textfile.Fold(cell)), textfile.Key(cell) == "" && strings.ContainsFunc(cell, isPicture):
		return nil, fmt.Errorf("%.80q could be a name or a mark for none; leave the cell empty, or rename the candidate", cell)
	case approvesNobody(cell):
		return nil, nil
	}
	names := strings.Fields(cell)
	for _, name := range names {
		folded := textfile.Fold(name)
		switch {
		case strings.ContainsFunc(name, unicode.IsControl):
			return nil, fmt.Errorf("the name %.80q holds a control character", name)
		case textfile.IsFormulaError(name):
			return nil, fmt.Errorf("%.80q is a spreadsheet's error, not a name", name)
		case joined.MatchString(folded):
			return nil, fmt.Errorf("%.80q could be one name or a list; separate names by spaces alone", name)
		case len(names) > 1 && (approvesNobody(name) || slices.Contains(conjunctions, folded)):
			return nil, fmt.Errorf("%.80q is not taken for a name; separate names by spaces alone, or rename the candidate", name)
		}
	}
	return names, nil
}

func isPicture(r rune) bool { return unicode.Is(unicode.So, r) }
