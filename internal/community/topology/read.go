package topology

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

// Read reads a topology file of any format that Parse knows, gzipped or not.
func Read(path string) (*Graph, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return Parse(file)
}

var jsonStart = regexp.MustCompile(`^(\{|\[\s*[\[\]{"])`)

// Parse reads lnd's describegraph, Core Lightning's listchannels, NetworkX's node-link JSON or
// edge list, or CSV. The content tells which.
func Parse(file *textfile.File) (*Graph, error) {
	d := &draft{file: file}
	var err error
	if jsonStart.Match(bytes.TrimSpace(file.Text)) {
		err = d.readJSON()
	} else if err = d.readTable(); errors.Is(err, textfile.ErrNoHeader) {
		err = d.readEdgeList()
	}
	if err != nil {
		return nil, err
	}
	g, err := New(d.nodes, d.links)
	if err != nil {
		return nil, file.Errorf(0, "%w", err)
	}
	if len(g.Channels) == 0 {
		return nil, file.Errorf(0, "there are no channels between two nodes")
	}
	g.unsized = d.unsized
	return g, nil
}

// draft gathers what a file says.
type draft struct {
	file    *textfile.File
	nodes   []string
	links   []Link
	unsized error // the first channel without a capacity
}

var errNoCapacity = errors.New("the channel has no capacity")

func (d *draft) readTable() error {
	const capacity = 2
	table, err := d.file.Table("node1|node1_pub|source|src|from", "node2|node2_pub|target|destination|dst|to", "capacity|satoshis|weight?")
	if err != nil {
		return err
	}
	if !table.Has(capacity) {
		d.unsized = d.file.Errorf(0, "the header has no column named capacity")
	}
	spellings := speller{}
	return table.Each(func(row textfile.Row) error {
		var link Link
		for column, end := range []*string{&link.A, &link.B} {
			name, err := row.Required(column)
			if err != nil {
				return err
			}
			if *end, err = spellings.settle(name, row.Line); err != nil {
				return err
			}
		}
		if table.Has(capacity) {
			if link.Capacity, err = row.Amount(capacity, Decimals); err != nil {
				return err
			}
		}
		d.links = append(d.links, link)
		return nil
	})
}

// speller holds the first spelling of each name in a table, where people type names by hand.
type speller map[string]spelling

type spelling struct {
	name string
	line int
}

var hexKey = regexp.MustCompile(`^(0x)?[0-9a-f]{40,}$`)

// settle returns the node's name. Keys in hexadecimal are the same in either case. Other names
// that differ only in case could be a slip or two nodes, and so are an error.
func (s speller) settle(name string, line int) (string, error) {
	lower := strings.ToLower(name)
	first, known := s[lower]
	switch {
	case !known:
		s[lower] = spelling{name, line}
		return name, nil
	case first.name == name || hexKey.MatchString(lower):
		return first.name, nil
	}
	return "", fmt.Errorf("%.80q differs from %.80q on line %d only in letter case; spell them alike if they are one node, or rename one", name, first.name, first.line)
}
