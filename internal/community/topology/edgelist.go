package topology

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/money"
)

// NetworkX writes attributes as a Python dict, where NumPy's numbers read np.int64(5).
var attributes = []*regexp.Regexp{attribute("capacity"), attribute("satoshis"), attribute("weight")}

func attribute(name string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)['"]` + name + `['"]\s*:\s*(?:np\.\w+\()?['"]?([^,'")}]*)`)
}

var float = regexp.MustCompile(`(?i)^[+-]?([\d.]+(e[+-]?\d+)?|inf|nan)$`)

// readEdgeList reads lines of two nodes and then nothing, a number, or a dict of attributes.
func (d *draft) readEdgeList() error {
	firstLine, firstData := 0, false
	// bare is about the latest line, if it lacks the capacity that others have. At the end, the file may be cut short.
	var bare error
	for number, line := range d.file.Lines() {
		if line[0] == '#' || strings.Trim(line, ",; \t") == "" {
			continue
		}
		link, capacity, data, err := parseEdge(line)
		fault := errNoCapacity
		if err == nil && capacity != "" {
			link.Capacity, fault = edgeCapacity(capacity)
			// A title can end in a date, so the first line has the benefit of no doubt.
			if !meantAsCapacity(capacity) || firstLine == 0 && !textfile.IsNumber(capacity) && !float.MatchString(capacity) && !strings.Contains(line, "{") {
				err = fault
			}
		}
		bare = nil
		switch {
		case err != nil && firstLine == 0:
			return d.file.Errorf(number, "%w; a topology is JSON, CSV with the header node1,node2,capacity, or an edge list, where a title starts with #", err)
		case err != nil:
			return d.file.Errorf(number, "%w", err)
		case firstLine == 0:
			firstLine, firstData = number, data
		case firstData && !data:
			bare = d.file.Errorf(number, "the capacity is missing, though line %d has one", firstLine)
		case data && !firstData:
			return d.file.Errorf(firstLine, "the capacity is missing, though line %d has one; if this is a title, start it with #", number)
		}
		if fault != nil && d.unsized == nil {
			d.unsized = d.file.Errorf(number, "%w", fault)
		}
		if err := d.add(link); err != nil {
			return err
		}
	}
	return bare
}

func edgeCapacity(text string) (money.Amount, error) {
	capacity, err := textfile.ParseAmount(text, Decimals)
	if err != nil {
		return money.Amount{}, fmt.Errorf("capacity %w", err)
	}
	return capacity, nil
}

// parseEdge splits a line. data says that something follows the nodes, if only an empty dict.
func parseEdge(line string) (link Link, capacity string, data bool, err error) {
	head, dict, hasDict := strings.Cut(line, "{")
	if before, _, comment := strings.Cut(head, " #"); comment {
		head, hasDict = before, false
	}
	fields := splitEdge(head)
	switch {
	case len(fields) < 2 || fields[0] == "" || fields[1] == "":
		return link, "", false, fmt.Errorf("%.60q does not name two nodes", line)
	case len(fields) > 3 || len(fields) == 3 && hasDict:
		return link, "", false, fmt.Errorf("%.60q holds more than two nodes and a capacity", line)
	case hasDict && !strings.Contains(dict, "}"):
		return link, "", false, errors.New("the attributes lack their closing }")
	}
	link.A, link.B = fields[0], fields[1]
	if !hasDict {
		return link, strings.Join(fields[2:], ""), len(fields) == 3, nil
	}
	for _, pattern := range attributes {
		if match := pattern.FindStringSubmatch(dict); match != nil {
			return link, strings.TrimSuffix(strings.TrimSpace(match[1]), "None"), true, nil
		}
	}
	return link, "", true, nil
}

func splitEdge(head string) []string {
	head = strings.TrimRight(head, ",; \t\"")
	fields := strings.Fields(head)
	// Names can hold spaces only where something else divides them. "a b 1,5" is divided by spaces.
	for _, delimiter := range []string{"\t", ";", ","} {
		if at := strings.Index(head, delimiter); at >= 0 && (len(strings.Fields(head[:at])) < 3 || strings.Count(head, delimiter) > 1) {
			fields = strings.Split(head, delimiter)
			if delimiter == "\t" && (len(fields) != 3 || strings.Contains(head, "\t\t")) && len(strings.Fields(head)) <= 3 {
				fields = strings.Fields(head) // tabs and spaces, mixed to line up the columns
			}
			break
		}
	}
	for i, field := range fields {
		fields[i] = strings.Trim(textfile.Clean(field), `"`)
	}
	return fields
}
