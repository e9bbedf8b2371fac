package textfile

import (
	"bytes"
	"regexp"
	"strings"
)

// checkTitles refuses a line above the header that looks like a row. A spreadsheet's sort moves the
// header among the rows. They are not read there, because "Seats,5,final" could be a title all the same.
func (t *Table) checkTitles() error {
	number := 0
	for line := range bytes.Lines(t.file.Text) {
		number++
		if number == t.line {
			break
		}
		row := Row{Line: number, table: t, cells: t.split(line)}
		if len(row.cells) > 0 && row.looksLikeData() {
			return t.file.Errorf(number, `this looks like a row, but the header is below it, on line %d, as after a sort; `+
				`move the header to the top, or start a title with "# "`, t.line)
		}
	}
	return nil
}

var hexStart = regexp.MustCompile(`^(0[xX][[:xdigit:]]|[[:xdigit:]]{40})`)

// looksLikeData reports whether a row has a number or a key in a wanted column, or fills them all.
func (r Row) looksLikeData() bool {
	filled, skip := r.clean()
	width := r.table.width()
	isLabel := strings.HasSuffix(r.cells[0], ":") // as in "Exported:,2031"
	isProse := r.table.delimiter == ' ' && filled > width
	if skip || isLabel || isProse {
		return false
	}
	complete := filled <= width
	for i, c := range r.table.columns {
		cell := r.Text(i)
		if hexStart.MatchString(cell) || filled > 1 && IsNumber(cell) {
			return true
		}
		complete = complete && (cell != "" || c.at < 0)
	}
	return complete && filled > 1
}
