package topology

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/money"
)

// Read reads a topology file of any format that Parse knows, gzipped or not.
func Read(path string) (*Graph, error) {
	file, err := textfile.ReadData(path)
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
	if errors.Is(err, errTotal) {
		d.lacksCapacity(file.Errorf(0, "%w", err))
		for i := range d.links {
			d.links[i].Capacity = money.Amount{}
		}
		g, err = New(d.nodes, d.links)
	}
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
	unsized error // about the first channel without a usable capacity
}

// maxChannels bounds memory. Lightning has had about 90,000.
const maxChannels = 1_000_000

var errNoCapacity = errors.New("the channel has no capacity")

func (d *draft) add(link Link) error {
	if len(d.links) == maxChannels {
		return d.file.Errorf(0, "%w", textfile.TooMany(maxChannels, "channels"))
	}
	d.links = append(d.links, link)
	return nil
}

// lacksCapacity keeps a capacity's fault for those who need capacities. Placement does not.
func (d *draft) lacksCapacity(fault error) {
	if d.unsized == nil {
		d.unsized = fault
	}
}

var numeric = regexp.MustCompile(`(?i)\d|^[+-]?(inf|infinity|unlimited)$`)

// meantAsCapacity tells a capacity that cannot be used from a word of a title, or of a row of units.
func meantAsCapacity(text string) bool {
	return numeric.MatchString(text) || textfile.MeansNone(text) || textfile.IsFormulaError(text)
}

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
			link.Capacity, err = row.Amount(capacity, Decimals)
			if err != nil && !meantAsCapacity(row.Text(capacity)) {
				return err
			}
			d.lacksCapacity(err)
		}
		return d.add(link)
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
	lower := textfile.Fold(name)
	first, known := s[lower]
	switch {
	case !known:
		s[lower] = spelling{name, line}
		return name, nil
	case first.name == name || hexKey.MatchString(lower):
		return first.name, nil
	}
	return "", fmt.Errorf("%.80q differs from %.80q on line %d only in letter case or in the form of its characters; spell them alike if they are one node, or rename one", name, first.name, first.line)
}
