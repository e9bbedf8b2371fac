package topology

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

// ReadInstance reads and validates an instance file.
func ReadInstance(path string) (*placement.Instance, error) {
	file, err := textfile.ReadData(path)
	if err != nil {
		return nil, err
	}
	return ParseInstance(file, nil)
}

// ParseInstance reads an instance file. It takes omega, if it is not nil, in place of the file's.
func ParseInstance(file *textfile.File, omega *placement.Cost) (*placement.Instance, error) {
	var doc struct {
		Omega      textfile.Scalar   `json:"omega"`
		Candidates []textfile.Scalar `json:"candidates"`
		Clients    []textfile.Scalar `json:"clients"`
		Management []costRow         `json:"management"`
		Sync       []costRow         `json:"sync"`
		SyncFixed  []costRow         `json:"sync_fixed"`
	}
	err := file.JSON(&doc)
	if err != nil {
		return nil, err
	}
	in := new(placement.Instance)
	if in.Candidates, err = nameList(file, "candidates", doc.Candidates); err != nil {
		return nil, err
	}
	if in.Clients, err = nameList(file, "clients", doc.Clients); err != nil {
		return nil, err
	}
	if in.Management, err = costTable(file, "management", doc.Management); err != nil {
		return nil, err
	}
	if in.Sync, err = costTable(file, "sync", doc.Sync); err != nil {
		return nil, err
	}
	if in.SyncFixed, err = costTable(file, "sync_fixed", doc.SyncFixed); err != nil {
		return nil, err
	}
	if omega != nil {
		in.Omega = *omega
	} else if in.Omega, err = ParseOmega(string(doc.Omega)); err != nil {
		return nil, file.ErrorAt([]any{"omega"}, "%w", err)
	}
	if err := in.Validate(); err != nil {
		return nil, file.Errorf(0, "%w", err)
	}
	return in, nil
}

var errMissing = errors.New("the value is missing")

// ParseOmega reads a weight. One so small that it would silently become 0 is an error.
func ParseOmega(text string) (placement.Cost, error) {
	omega, err := parseCost(text)
	if digits, _, _ := strings.Cut(strings.ToLower(text), "e"); err == nil && omega == 0 && strings.ContainsAny(digits, "123456789") {
		return 0, fmt.Errorf("%.40s is too small: the least above 0 is %v", text, placement.Cost(1))
	}
	return omega, err
}

func parseCost(text string) (placement.Cost, error) {
	text = strings.TrimSpace(text)
	if text == "" || text == "null" {
		return 0, errMissing
	}
	return placement.ParseCost(text)
}

func absent(file *textfile.File, key string) error {
	return file.Errorf(0, "%q is missing; an instance has omega, candidates, clients, management, sync and sync_fixed", key)
}

func nameList(file *textfile.File, key string, list []textfile.Scalar) ([]string, error) {
	if list == nil {
		return nil, absent(file, key)
	}
	names := make([]string, len(list))
	for i, name := range list {
		names[i] = string(name)
		if name == "" {
			return nil, file.ErrorAt([]any{key, i}, "the name is missing")
		}
	}
	return names, nil
}

func costTable(file *textfile.File, key string, rows []costRow) ([][]placement.Cost, error) {
	if rows == nil {
		return nil, absent(file, key)
	}
	table := make([][]placement.Cost, len(rows))
	for i, row := range rows {
		switch {
		case row.costs == nil:
			return nil, file.ErrorAt([]any{key, i}, "a list of costs belongs here")
		case row.fault != nil:
			return nil, file.ErrorAt([]any{key, i, len(row.costs)}, "%w", row.fault)
		}
		table[i] = row.costs
	}
	return table, nil
}

// costRow keeps its first fault for later, when the row's place is known. costs then ends just
// before the faulty one, and is nil if the row is not a list.
type costRow struct {
	costs []placement.Cost
	fault error
}

func (r *costRow) UnmarshalJSON(data []byte) error {
	if !bytes.HasPrefix(data, []byte("[")) {
		return nil
	}
	var cells []string
	// Millions of costs are read several times faster by splitting the plain rows, which are known
	// to be well formed by now.
	if inside := bytes.TrimSpace(data[1 : len(data)-1]); len(inside) > 0 && !bytes.ContainsAny(inside, `"[{`) {
		cells = strings.Split(string(inside), ",")
	} else {
		var scalars []textfile.Scalar
		if err := json.Unmarshal(data, &scalars); err != nil {
			return err
		}
		for _, scalar := range scalars {
			cells = append(cells, string(scalar))
		}
	}
	*r = costRow{costs: make([]placement.Cost, len(cells))}
	for i, cell := range cells {
		r.costs[i], r.fault = parseCost(cell)
		if r.fault != nil {
			r.costs = r.costs[:i]
			break
		}
	}
	return nil
}
