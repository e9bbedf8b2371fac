package chain

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
)

const annalsVersion = 1

// blocks is a run of blocks, with both ends.
type blocks struct{ From, To uint64 }

// annals are one contract's confirmed events, as far as they have been read. Their file is only ever replaced
// whole, so processes share it without a lock: at worst, one reads again what another had read.
type annals struct {
	// Tip is a confirmed block, no older than any that was read. While it is on the chain, so are they.
	Tip Block
	// Read has the runs of blocks that were read, in order, and with gaps between them.
	Read []blocks
	// Source is the host that answered for all of them, or empty if there were several.
	Source string
	Logs   []types.Log

	changed bool
}

func annalsFile(dir string, contract common.Address) string {
	return filepath.Join(dir, fmt.Sprintf("%x.v%d.json.gz", contract, annalsVersion))
}

// loadAnnals gives empty ones in place of a file that is missing or damaged, as gzip's checksum shows.
func loadAnnals(dir string, contract common.Address) *annals {
	if dir == "" {
		return new(annals)
	}
	file, err := os.Open(annalsFile(dir, contract))
	if err != nil {
		return new(annals)
	}
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return new(annals)
	}
	a := new(annals)
	if text, err := io.ReadAll(unzipped); err != nil || json.Unmarshal(text, a) != nil {
		return new(annals)
	}
	return a
}

func (a *annals) save(dir string, contract common.Address) error {
	if dir == "" || !a.changed {
		return nil
	}
	a.changed = false
	var file bytes.Buffer
	zipped := gzip.NewWriter(&file)
	if err := errors.Join(json.NewEncoder(zipped).Encode(a), zipped.Close(), os.MkdirAll(dir, 0o700)); err != nil {
		return err
	}
	return atomicfile.Write(annalsFile(dir, contract), file.Bytes(), 0o600)
}

func (a *annals) find(s Search, from, to uint64) (found []types.Log) {
	for _, log := range a.Logs {
		if from <= log.BlockNumber && log.BlockNumber <= to && (Query{Topics: s.Topics}).matches(log) {
			found = append(found, log)
		}
	}
	return found
}

// runUpTo says whether a block has been read, and from which block on all are like it.
func (a *annals) runUpTo(number uint64) (from uint64, read bool) {
	for _, run := range a.Read {
		if run.From <= number && number <= run.To {
			return run.From, true
		} else if run.To < number {
			from = run.To + 1
		}
	}
	return from, false
}

// add takes the events of blocks that were not read. It keeps those that an endpoint has since pruned.
func (a *annals) add(run blocks, logs []types.Log, source string) {
	if len(a.Read) == 0 {
		a.Source = source
	} else if a.Source != source {
		a.Source = ""
	}
	var apart []blocks
	for _, other := range a.Read {
		if other.To+1 == run.From || run.To+1 == other.From {
			run = blocks{min(run.From, other.From), max(run.To, other.To)}
		} else {
			apart = append(apart, other)
		}
	}
	apart = append(apart, run)
	a.Read = apart
	slices.SortFunc(a.Read, func(x, y blocks) int { return cmp.Compare(x.From, y.From) })

	a.Logs = inOrder(append(a.Logs, logs...))
	a.changed = true
}

// forget has some blocks count as not read.
func (a *annals) forget(from, to uint64) {
	var left []blocks
	for _, run := range a.Read {
		if run.From < from {
			left = append(left, blocks{run.From, min(run.To, from-1)})
		}
		if run.To > to {
			left = append(left, blocks{max(run.From, to+1), run.To})
		}
	}
	a.Read = left
}
