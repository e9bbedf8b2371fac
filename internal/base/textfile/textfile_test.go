package textfile

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

const sample = "name,amount\nZoé,12.5\n\"b, c\",1000\n"

func zipped(text string) string {
	var buffer bytes.Buffer
	writer := gzip.NewWriter(&buffer)
	_, _ = writer.Write([]byte(text))
	_ = writer.Close()
	return buffer.String()
}

func wide(order binary.ByteOrder, units any) string {
	data, _ := binary.Append(nil, order, units)
	return string(data)
}

// rows reads a table of names and amounts as "name=amount;".
func rows(text string) (string, error) {
	file, err := Decode("t.csv", []byte(text))
	if err != nil {
		return "", err
	}
	table, err := file.Table("name|full_name", "amount", "note?")
	if err != nil {
		return "", err
	}
	var all strings.Builder
	err = table.Each(func(row Row) error {
		name, err := row.Required(0)
		if err != nil {
			return err
		}
		if name == "refused" {
			return errors.New("the caller's own fault")
		}
		amount, err := row.Number(1)
		all.WriteString(name + "=" + amount + row.Text(2) + ";")
		return err
	})
	return all.String(), err
}

func TestEveryWayOfSavingGivesTheSameRows(t *testing.T) {
	marked := []rune(byteOrderMark + sample)
	for form, text := range map[string]string{
		"plain":              sample,
		"byte-order mark":    string(marked),
		"UTF-16LE":           wide(binary.LittleEndian, utf16.Encode(marked)),
		"UTF-16BE":           wide(binary.BigEndian, utf16.Encode(marked)),
		"UTF-16 unmarked":    wide(binary.LittleEndian, utf16.Encode(marked[1:])),
		"UTF-32":             wide(binary.LittleEndian, marked),
		"gzip":               zipped(sample),
		"gzip in two parts":  zipped(sample[:9]) + zipped(sample[9:]),
		"gzip of UTF-16":     zipped(wide(binary.LittleEndian, utf16.Encode(marked))),
		"CRLF":               strings.ReplaceAll(sample, "\n", "\r\n"),
		"CR":                 strings.ReplaceAll(sample, "\n", "\r"),
		"no last line end":   strings.TrimSpace(sample),
		"decomposed accent":  strings.ReplaceAll(sample, "é", "e\u0301"),
		"semicolons":         "sep=;\nname;amount\nZoé;12,5\nb, c;1.000\n",
		"tabs":               "name\tnote\tamount\nZoé\t\t12.5\nb, c\t\t1,000\n",
		"spaces":             "name   amount\nZoé  12.5 \n\"b, c\" 1e3\n",
		"markdown":           "| name | amount |\n| --- | ---: |\n| Zoé | 12.5 |\n| b, c | 1 000 |\n",
		"headings":           " Amount (tokens) , Other, FULL NAME\n12.50,x,Zoé\n+1000.0,y,\"b, c\"\n",
		"padding":            "name,amount,,\n \u00a0Zoé , 12.5,,\n \"b, c\" ,\"1000\" \n",
		"title":              "The name and amount of each\n\"Saved, today\",,\n\n" + sample,
		"labels":             "Exported:,2031\nBy the board, in March, for all\n# Zoé,1\n" + sample,
		"empty and comments": "name,amount\n\n,\n  \nZoé,12.5\n# a, b, c\n#end\nNAME,AMOUNT\n\"b, c\",1000\n\n",
	} {
		if got, err := rows(text); err != nil || got != "Zoé=12.5;b, c=1000;" {
			t.Errorf("%s: %q (%v)", form, got, err)
		}
	}
}

func TestFaultsNameTheCauseAndTheLine(t *testing.T) {
	for _, c := range [][2]string{
		{" \n", "t.csv: the file is empty"},
		{"a,b\n1,2\n", "no header row that names the columns name, amount and note"},
		{"title\nname,note\n", "line 2: the header lacks amount"},
		{"name,amount,Amount\n", "line 1: two columns are named amount"},
		{"title\n\nname,amount\n\n,5\n", "line 5: name is missing"},
		{"ann,5\nname,amount\nzoe,1\n", "line 1: this looks like a row, but the header is below it, on line 2"},
		{"Title\n\nann;five\nname;amount\n", "line 3: this looks like a row"},
		{"ann,1,234\nname,amount\n", "line 1: this looks like a row"},
		{"ann  5\nname  amount\n", "line 1: this looks like a row"},
		{strings.Repeat("ann,5\n", 500) + "Name,Amount\n", "line 1: this looks like a row, but the header is below it, on line 501"},
		{"name,amount\n\"two\nlines\",1\nb\n", "line 4: amount is missing"},
		{"name,amount\nrefused,1\n", "t.csv, line 2: the caller's own fault"},
		{"name,amount\na,1,234\n", "line 2: the row has 3 cells, but the header has 2"},
		{"name,amount\na;1\n", "line 2: the row does not separate its cells with ','"},
		{"name,amount\n\"a,1\nb,2\n", "line 2: a quotation mark is unmatched"},
		{"name,amount\na,-5\n", "line 2: amount -5 is negative"},
		{"name,amount\na,NaN\n", `line 2: amount "NaN" is not a number`},
		{"name,amount\na,1e999999999\n", "line 2: amount"},
		{"name,amount\na,\"1,234\"\n", `line 2: amount "1,234" could be 1234 or 1.234`},
		{"name;amount\na;5\nb;1.234\n", `line 3: amount "1.234" could be 1.234 or 1234`},
		{"name;amount\na;1,5\nb;2.5\nc;1,234\n", "line 4: amount \"1,234\" could be"},
		{"name,amount\nZo\xe9,1\n", "line 2: byte 0xE9 is not UTF-8"},
		{"name,amount\na,1\x00\n", "line 2: there is a NUL byte"},
		{"\xff\xfen\x00a", "ends in the middle of a character"},
		{"PK\x03\x04", "save it as CSV"},
		{zipped(sample)[:30], "the gzip data is cut short"},
		{"\x1f\x8b" + sample, "the gzip data is damaged"},
	} {
		if _, err := rows(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q: %v, want %q", c[0], err, c[1])
		}
	}
}

func TestNumbersAreExact(t *testing.T) {
	for text, want := range map[string]string{
		"007": "7", "1.234": "1.234", ".5": "0.5", "5.": "5", "1.5E-3": "0.0015", "1.25e1": "12.5", "0e5": "0", "0,125": "0.125",
		"1,234,567": "1234567", "1.234.567,5": "1234567.5", "1'234.5": "1234.5", "1\u202f234": "1234", "１２": "12",
		"123456789012345678901234567890.1": "123456789012345678901234567890.1",
	} {
		if got, err := rows("name,amount\n#1,\"" + text + "\""); err != nil || got != "#1="+want+";" {
			t.Errorf("%s: %s (%v), want %s", text, got, err, want)
		}
	}
	if amount, err := ParseAmount("1.23999e1", 2); err != nil || amount.String() != "1239" {
		t.Errorf("got %v (%v), want it rounded down to 1239", amount, err)
	}
	if _, err := ParseAmount("1e40", 0); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("1e40: %v", err)
	}
}

func TestJSONFaultsHaveALine(t *testing.T) {
	var value struct{ List []Scalar }
	for text, want := range map[string]string{
		"{\n\"list\": [1,\n]}": "line 3: the JSON is malformed",
		"{\n\"list\": [1,\n":   "line 2: the JSON ends too soon",
		"{\n\"list\": 5\n}":    "line 2: List holds a JSON number where a list belongs",
		"[]":                   "the file holds a JSON array where an object belongs",
	} {
		if err := (&File{Text: []byte(text)}).JSON(&value); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
	file := &File{Name: "f", Text: []byte("{\"a\": {\"b\": 1},\n\"B\": [\n[1],\n[2,\n3]]}")}
	if got := file.ErrorAt([]any{"b", 1, 1}, "bad").Error(); got != "f, line 5: b[1][1]: bad" {
		t.Errorf("got %q", got)
	}
}

func FuzzTable(f *testing.F) {
	f.Add(sample)
	f.Add(zipped("title\nname;amount\na;1.234,5e2\n"))
	f.Fuzz(func(t *testing.T, text string) {
		got, err := rows(text)
		if _, placed := errors.AsType[*Error](err); err != nil && !placed || !utf8.ValidString(got) {
			t.Fatalf("%q, %v", got, err)
		}
	})
}
