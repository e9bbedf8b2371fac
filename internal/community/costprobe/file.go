package costprobe

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// watched is a file that is parsed again only after it has changed.
type watched[T any] struct {
	path  string
	parse func(path string) (T, error)
	seen  os.FileInfo
	value T
}

func (w *watched[T]) read() (value T, err error) {
	info, err := os.Stat(w.path)
	if err != nil {
		return value, fmt.Errorf("placement.file: %w", err)
	}
	if w.seen == nil || !info.ModTime().Equal(w.seen.ModTime()) || info.Size() != w.seen.Size() {
		if value, err = w.parse(w.path); err != nil {
			return value, err
		}
		w.seen, w.value = info, value
	}
	return w.value, nil
}

// absent is the position of a name that a file lacks.
const absent = -1

// naming says what a file calls the parties.
type naming struct {
	self string
	// stated is whether the config gave self, which is otherwise only a guess.
	stated bool
	// nodes holds the candidates that the file does not call by their registered names.
	nodes map[string]string
}

// candidates finds each candidate among names, and lists those that are absent.
func (n naming) candidates(path string, names []string, list roster.List) (positions []int, unknown []string, err error) {
	for _, c := range list {
		name := c.Name
		for registered, node := range n.nodes {
			if strings.EqualFold(registered, c.Name) {
				name = node
			}
		}
		position := find(names, name)
		positions = append(positions, position)
		if position == absent {
			unknown = append(unknown, c.Name)
		}
	}
	if len(unknown) == len(list) {
		return nil, nil, fmt.Errorf("%s names none of the candidates %q: say in placement.nodes what it calls them", path, unknown)
	}
	return positions, unknown, nil
}

// client finds this party among names. It may be absent, unless the config says that it is there.
func (n naming) client(path string, names []string) (int, error) {
	position := find(names, n.self)
	if position == absent && n.stated {
		return absent, fmt.Errorf("placement.node is %q, but %s has no such client", n.self, path)
	}
	return position, nil
}

// find prefers an exact match, but takes any letter case, as the registry does.
func find(names []string, name string) int {
	if i := slices.Index(names, name); i != absent {
		return i
	}
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}
