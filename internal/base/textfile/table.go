package textfile

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
)

const (
	// delimiters are tried in this order on each line that could be the header.
	delimiters = ",;\t| "
	// Each of the first maxTitleLines is tried as the header. A later one must look like it.
	maxTitleLines = 100
	maxHeaderSize = 64 << 10
)

// ErrNoHeader reports that no line names even two of the wanted columns, so the file may be of
// another kind.
var ErrNoHeader = errors.New("there is no header row")

// Table is the rows below a header.
type Table struct {
	file      *File
	columns   []column
	delimiter rune
	header    []string
	line      int // of the header
	body      []byte
}

type column struct {
	names    []string
	keys     []string // of the names
	optional bool
	at       int  // position in the header, or -1
	mark     byte // the decimal mark that the column's numbers show, once surveyed
	surveyed bool
}

// Table finds the header that names the given columns, in any order, letter case and delimiter,
// and below any title. "node1|source" is a column with two names, and "weight?" may be absent.
// Other columns are ignored. A row above the header is an error.
func (f *File) Table(columns ...string) (*Table, error) {
	if err := f.CheckLines(); err != nil {
		return nil, err
	}
	t := &Table{file: f, body: f.Text}
	var wanted []string
	for _, spec := range columns {
		names, optional := strings.CutSuffix(spec, "?")
		c := column{names: strings.Split(names, "|"), optional: optional}
		for _, name := range c.names {
			c.keys = append(c.keys, Key(name))
		}
		t.columns = append(t.columns, c)
		wanted = append(wanted, c.names[0])
	}
	var nearest error
	titles, tried := 0, 0
	for line := range bytes.Lines(f.Text) {
		t.line, t.body = t.line+1, t.body[len(line):]
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		titles++
		if len(line) > maxHeaderSize || titles > maxTitleLines && !t.mentionsColumns(line) {
			continue
		}
		tried++
		if tried > 2*maxTitleLines {
			break
		}
		for _, t.delimiter = range delimiters {
			found, missing := t.match(line)
			if t.delimiter == ' ' && found < len(t.header) {
				continue // a title can mention the columns
			}
			if found > 0 && len(missing) == 0 {
				return t, cmp.Or(t.checkHeader(), t.checkTitles())
			}
			if found >= 2 && nearest == nil {
				nearest = f.Errorf(t.line, "the header lacks %s; it should be %s", list(missing), strings.Join(wanted, ","))
			}
		}
	}
	switch {
	case nearest != nil:
		return nil, nearest
	case titles == 0:
		return nil, f.Errorf(0, "the file is empty: %w", ErrNoHeader)
	}
	return nil, f.Errorf(0, "%w that names the columns %s", ErrNoHeader, list(wanted))
}

// mentionsColumns is a quick test of whether a line may be the header, which a sort can move anywhere.
func (t *Table) mentionsColumns(line []byte) bool {
	text := Key(string(line))
	return !slices.ContainsFunc(t.columns, func(c column) bool {
		return !c.optional && !slices.ContainsFunc(c.keys, func(key string) bool { return strings.Contains(text, key) })
	})
}

// match takes line as the header, and says which of the wanted columns it has.
func (t *Table) match(line []byte) (found int, missing []string) {
	t.header = t.split(line)
	for i := range t.columns {
		c := &t.columns[i]
		c.at = -1
		for _, name := range c.names {
			if c.at < 0 {
				c.at = slices.IndexFunc(t.header, func(heading string) bool { return heads(heading, name) })
			}
		}
		if c.at >= 0 {
			found++
		} else if !c.optional {
			missing = append(missing, c.names[0])
		}
	}
	return found, missing
}

// heads reports whether heading is name, perhaps followed by a remark in brackets.
func heads(heading, name string) bool {
	bare, _, _ := strings.Cut(strings.ReplaceAll(heading, "[", "("), "(")
	return Key(heading) == Key(name) || Key(bare) == Key(name)
}

func (t *Table) checkHeader() error {
	for _, c := range t.columns {
		if c.at >= 0 && slices.ContainsFunc(t.header[c.at+1:], func(heading string) bool { return Key(heading) == Key(t.header[c.at]) }) {
			return t.file.Errorf(t.line, "two columns are named %s; remove or rename one", c.names[0])
		}
	}
	return nil
}

var paddedQuote = regexp.MustCompile(`(?m)" +([,;|\t]|$)`)

func (t *Table) reader(text []byte) (*csv.Reader, *rowLimit) {
	if bytes.Contains(text, []byte(`" `)) {
		text = paddedQuote.ReplaceAll(text, []byte(`"$1`))
	}
	limit := &rowLimit{Reader: bytes.NewReader(text)}
	reader := csv.NewReader(limit)
	reader.Comma, reader.FieldsPerRecord = t.delimiter, -1
	reader.TrimLeadingSpace = t.delimiter != '\t' // it would swallow empty cells
	return reader, limit
}

// split returns the cells of one line, as far as they can be read.
func (t *Table) split(line []byte) []string {
	reader, _ := t.reader(bytes.TrimRight(line, " \n"))
	cells, _ := reader.Read()
	return cells
}

// Has reports whether an optional column is there. Columns count in the order given to Table.
func (t *Table) Has(column int) bool { return t.columns[column].at >= 0 }

// Each visits the rows in order, and stops at the first error, to which it adds the file and
// line. It passes over empty rows, rules, comments and repeats of the header.
func (t *Table) Each(visit func(Row) error) error {
	reader, limit := t.reader(t.body)
	reader.ReuseRecord = true
	for {
		limit.taken = 0
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if broken, ok := errors.AsType[*csv.ParseError](err); ok {
			return t.file.Errorf(t.line+broken.StartLine, `a quotation mark is unmatched; put a cell that holds one in quotes, and double it ("")`)
		}
		if err != nil {
			return t.file.Errorf(0, "%w", err)
		}
		line, _ := reader.FieldPos(0)
		if err := t.visit(Row{Line: t.line + line, table: t, cells: cells}, visit); err != nil {
			if _, placed := errors.AsType[*Error](err); placed {
				return err
			}
			return t.file.Errorf(t.line+line, "%w", err)
		}
	}
}

func (t *Table) visit(row Row, visit func(Row) error) error {
	filled, skip := row.clean()
	if skip {
		return nil
	}
	named := t.width()
	if filled > named {
		return t.file.Errorf(row.Line, "the row has %d cells, but the header has %d; put a cell that holds %q in quotes", filled, named, t.delimiter)
	}
	if len(row.cells) == 1 && named > 1 && strings.ContainsAny(row.cells[0], ",;\t") {
		return t.file.Errorf(row.Line, "the row does not separate its cells with %q, as the header does", t.delimiter)
	}
	return visit(row)
}

// width counts the header's cells, up to the last that has a name.
func (t *Table) width() int {
	named := len(t.header)
	for Key(t.header[named-1]) == "" {
		named--
	}
	return named
}

// Row is one row of a Table, valid until the visit returns. Its columns count in the order given
// to Table, whatever their order in the file.
type Row struct {
	Line  int
	table *Table
	cells []string
}

// clean cleans the cells, and counts them up to the last that is filled. skip marks a row that holds no data.
func (r Row) clean() (filled int, skip bool) {
	ruled := true
	for i, cell := range r.cells {
		r.cells[i] = Clean(cell)
		if r.cells[i] != "" {
			filled = i + 1
			ruled = ruled && len(cell) > 1 && strings.Trim(r.cells[i], "-=_:+ ") == ""
		}
	}
	// "#1" can be a name, so a comment is told by its space, or by standing alone.
	comment := strings.HasPrefix(r.cells[0], "# ") || strings.HasPrefix(r.cells[0], "#") && (filled == 1 || r.cells[0] == "#")
	return filled, ruled || comment || r.repeatsHeader()
}

// Text returns a cell, cleaned. It is empty if the cell or its column is absent.
func (r Row) Text(column int) string {
	if at := r.table.columns[column].at; at >= 0 && at < len(r.cells) {
		return r.cells[at]
	}
	return ""
}

// Required is Text for a cell that must not be empty.
func (r Row) Required(column int) (string, error) {
	if r.Text(column) == "" {
		return "", r.errorf(column, "is missing")
	}
	return r.Text(column), nil
}

func (r Row) repeatsHeader() bool {
	for i, c := range r.table.columns {
		if c.at >= 0 && !strings.EqualFold(r.Text(i), strings.TrimSpace(r.table.header[c.at])) {
			return false
		}
	}
	return true
}

func (r Row) errorf(column int, format string, args ...any) error {
	return r.table.file.Errorf(r.Line, "%s "+format, append([]any{r.table.columns[column].names[0]}, args...)...)
}
