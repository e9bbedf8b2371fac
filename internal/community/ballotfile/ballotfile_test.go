package ballotfile

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

const (
	csvSample = "voter,weight,approves\nann,5,Oslo lima\nbob,1000000000000000000000000000000,lima\ncy,2,\n"
	catSample = `# DATA TYPE: cat
# NUMBER ALTERNATIVES: 3
# NUMBER VOTERS: 6
# ALTERNATIVE NAME 1: Le Pen
# ALTERNATIVE NAME 2: Hue
3: {1,3},2
2: 2,{1,3}
1: {},{1,2,3}
`
)

func read(text string) (Profile, error) {
	file, err := textfile.Decode("ballots", []byte(text))
	if err != nil {
		return Profile{}, err
	}
	return parse(file)
}

func TestFormsOfOneFileAgree(t *testing.T) {
	replace := func(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }
	for want, forms := range map[string][]string{
		"{[lima Oslo] [{5 [0 1]} {1000000000000000000000000000000 [0]} {2 []}]}": {
			csvSample,
			"\ufeffResults\r\n\r\n" + replace(csvSample, "\n", "\r\n", ",", ";"),
			replace(csvSample, "voter,weight", "Voter, WEIGHT ", ",5,", ",5.0,", "1000000000000000000000000000000", "1e30"),
			replace(csvSample, "0,lima", "0, LIMA  lima", "cy,2,", "cy,2\ndee,0,oslo"),
		},
		"{[Le Pen Hue 3] [{3 [0 2]} {2 [1]} {1 []}]}": {
			catSample,
			"Gyles\n\n" + replace(catSample, "\n", "\r\n\r\n", ",", " , ", "DATA TYPE: cat", "data type: CAT"),
			replace(catSample, ",", ";"),
		},
	} {
		for _, text := range forms {
			if profile, err := read(text); err != nil || fmt.Sprint(profile) != want {
				t.Errorf("%q gives %v, %v; want %s", text, profile, err, want)
			}
		}
	}
}

func TestFaultsNameTheirCauseAndLine(t *testing.T) {
	key := strings.Repeat("0b", 20)
	for text, want := range map[string]string{
		"":                                   "empty",
		"hello\n":                            "no PrefLib heading",
		"voter,weight,approves\n":            "no ballot",
		csvSample + "ann,1,lima":             `line 5: voter "ann" already has a ballot on line 2`,
		csvSample + "dee,1.5,lima":           "line 5: weight \"1.5\" is not a whole number",
		csvSample + "dee,-1,lima":            "line 5: weight",
		csvSample + "dee,1e39,lima":          "2^128",
		csvSample + `dee,1,"lima, oslo"`:     "line 5: \"lima,\" could be one name or a list",
		csvSample + "dee,1,\x1b[32mlima":     "control character",
		"dee,9,oslo\n" + csvSample:           "line 1: this looks like a row",
		csvSample + "ANN,1,lima":             `line 5: voter "ANN" already has a ballot on line 2, as "ann"`,
		csvSample + "a\u200bnn,1,lima":       "already has a ballot on line 2",
		csvSample + "007,1,lima\n7.0,1,lima": "already has a ballot on line 5",
		csvSample + "0x" + key + ",1,lima\n" + strings.ToUpper(key) + ",1,lima": "already has a ballot on line 5",
		csvSample + "dee,1,NA":                `line 5: "NA" could be a name or a mark for none`,
		csvSample + "dee,1,❌":                 "could be a name or a mark for none",
		csvSample + "Total,7,":                "line 5: \"Total\" looks like a row of totals",
		csvSample + "dee,1,#REF!":             "a spreadsheet's error",
		csvSample + ",1,lima":                 "line 5: voter is missing",
		catSample + "1: {1,4}":                "line 9: alternative 4 is not among the 3",
		catSample + "1: {1,2":                 "line 9: \"1: {1,2\" is not a ballot",
		catSample + "1: {1,2},1":              `line 9: the ballot lists "Le Pen" twice`,
		catSample + "# ALTERNATIVE NAME 1: x": "line 9: alternative 1 is named twice",
		catSample + "# ALTERNATIVE NAME 4: x": "line 9: an alternative is named below the ballots",
		strings.Split(catSample, "2: 2")[0]:   "may be cut short",
		"# DATA TYPE: soc\n1: 1,2":            `line 1: the data type is "soc"`,
		"# NUMBER ALTERNATIVES: 99999999999":  "line 1: NUMBER ALTERNATIVES must be from 1",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error that says %q", text, err, want)
		}
	}
}

func TestAMarkForNoneApprovesNobody(t *testing.T) {
	for _, mark := range []string{"-", "—", "--", "?", "[]", "None", "(none)", "n/a", "#N/A", "NULL", "abstain", "no one", "None of the above"} {
		profile, err := read("voter,weight,approves\nann,5," + mark + "\nbob,4,quito\n")
		if err != nil || fmt.Sprint(profile) != "{[quito] [{5 []} {4 [0]}]}" {
			t.Errorf("%q gives %v, %v", mark, profile, err)
		}
	}
}

func TestJoinedNamesNeverBecomeACandidate(t *testing.T) {
	for _, cell := range []string{
		"rome|bern", "rome/bern", "rome+bern", "rome&bern", "rome:bern", "rome，bern", "rome、bern", "rome / bern", "rome - bern",
		"rome and bern", "['rome']", "rome none", "oslo-lima", "oslo_lima", "oslo.", "(oslo)",
	} {
		_, err := read(csvSample + "dee,1," + cell)
		if fault, ok := errors.AsType[*textfile.Error](err); !ok || fault.Line != 5 {
			t.Errorf("%q gives %v", cell, err)
		}
	}
	profile, err := read(csvSample + "dee,1,oslo-2 st.john o'hare c++ ＬＩＭＡ li\u00adma")
	if err != nil || fmt.Sprint(profile.Names) != "[c++ lima o'hare Oslo oslo-2 st.john]" {
		t.Errorf("names with punctuation give %v, %v", profile.Names, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(csvSample)
	f.Add(catSample)
	f.Fuzz(func(t *testing.T, text string) {
		profile, err := read(text)
		if err != nil {
			return
		}
		if _, err := profile.Election(2).Count(); err != nil && !strings.Contains(err.Error(), "add up") {
			t.Errorf("the reader accepted what the count refuses: %v", err)
		}
	})
}
