package textfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Clean trims the spaces and invisible marks around a value, and composes its accents, so that
// two names that look the same are the same.
func Clean(value string) string {
	return norm.NFC.String(strings.TrimFunc(value, func(r rune) bool { return unicode.IsSpace(r) || isStrayMark(r) }))
}

// isStrayMark reports the marks that editors and browsers slip into text, and that show as nothing:
// the soft hyphen, spaces of no width, and hints of the direction of writing.
func isStrayMark(r rune) bool {
	return r > unicode.MaxASCII && strings.ContainsRune("\u00ad\u061c\u200b\u200e\u200f\u2060\ufeff", r)
}

// Key reduces a heading to its letters and digits, in lower case: "Time (ms)" and "time_ms" agree.
func Key(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(heading))
}

// Fold reduces a name to what tells it from others. Letter case, width, invisible marks, runs of
// spaces, and the kinds of dash and apostrophe do not.
func Fold(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return strings.ToLower(name)
	}
	name = strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point):
			return -1
		case unicode.Is(unicode.Dash, r):
			return '-'
		case strings.ContainsRune("‘’ʼ´", r):
			return '\''
		}
		return r
	}, name)
	return strings.Join(strings.Fields(norm.NFKC.String(cases.Fold().String(norm.NFKC.String(name)))), " ")
}

var noneWords = []string{"none", "null", "nil", "na", "nan", "undefined", "unknown", "blank", "empty"}

// MeansNone reports whether a cell is what people and programs write for want of a value: nothing,
// punctuation alone, or a word such as "none" or "#N/A".
func MeansNone(cell string) bool {
	return Key(cell) == "" || slices.Contains(noneWords, Key(cell))
}

var formulaError = regexp.MustCompile(`^#[A-Z/0]+[!?]$`)

// IsFormulaError reports whether a cell is what a spreadsheet leaves of a formula that failed, such as "#REF!".
func IsFormulaError(cell string) bool { return formulaError.MatchString(cell) }

// Printable makes text that somebody else chose safe to print on a terminal. What could drive the
// terminal or reorder the line becomes U+FFFD. All that ordinary writing and emoji use stays.
func Printable(text string) string {
	const blackFlag, firstTag, lastTag = '\U0001f3f4', '\U000e0020', '\U000e007f'
	inFlag := false
	return strings.Map(func(r rune) rune {
		inFlag = r == blackFlag || inFlag && firstTag <= r && r <= lastTag // as in the flag of Wales
		switch {
		case inFlag || r == '\u200c' || r == '\u200d':
			return r
		case isStrayMark(r):
			return -1
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
