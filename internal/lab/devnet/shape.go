package devnet

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/chain"
)

const (
	recordFile    = "devnet.json"
	recordVersion = 1

	// maxCandidates is the key group's size. Each two hubs share a channel, so more would start slowly.
	maxCandidates    = 16
	maxClients       = 256
	maxConfirmations = 3 // the safety gap must outlast them
)

// The size of a network whose Shape does not give it.
const (
	DefaultHubs    = 4
	DefaultClients = 4
)

// Shape is what stays the same for a network's whole life.
type Shape struct {
	Hubs    int `json:"hubs"`
	Clients int `json:"clients"`
	// Spares are further candidates, who stake and run but start without the members' approval.
	Spares        int    `json:"spares"`
	Confirmations uint64 `json:"confirmations"`
	// RPC is the URL of an anvil or geth --dev, or empty for the embedded chain. The chain may move.
	RPC string `json:"rpc"`
}

func (s Shape) withDefaults() Shape {
	s.Hubs, s.Clients = cmp.Or(s.Hubs, DefaultHubs), cmp.Or(s.Clients, DefaultClients)
	return s
}

func (s Shape) check() error {
	switch {
	case s.Hubs < 1 || s.Spares < 0 || s.Hubs > maxCandidates-s.Spares:
		return fmt.Errorf("%d hubs and %d spares will not do: there must be at least 1 hub, and at most %d of both", s.Hubs, s.Spares, maxCandidates)
	case s.Clients < 1 || s.Clients > maxClients:
		return fmt.Errorf("%d clients will not do: there must be from 1 to %d, as they are the voters", s.Clients, maxClients)
	case s.Confirmations > maxConfirmations:
		return fmt.Errorf("a development network's short windows allow at most %d confirmations", maxConfirmations)
	case s.RPC != "":
		return chain.CheckEndpoint(s.RPC)
	}
	return nil
}

// record is devnet.json.
type record struct {
	Version int `json:"version"`
	Shape
	// Connected says that every client has had its channel. From then on, channels are their own affair.
	Connected bool `json:"connected"`
}

// ErrOtherShape reports a folder whose network is not the one asked for.
var ErrOtherShape = errors.New("a network keeps its shape")

// readRecord returns the record in dir if it agrees with what is asked for, and a new one if there is none.
func readRecord(dir string, asked Shape) (record, error) {
	path := filepath.Join(dir, recordFile)
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return record{Version: recordVersion, Shape: asked.withDefaults()}, checkUnused(dir)
	} else if err != nil {
		return record{}, err
	}
	var r record
	if err := json.Unmarshal(text, &r); err != nil || r.Version != recordVersion || r.check() != nil {
		return r, fmt.Errorf("%s does not describe a development network of version %d", path, recordVersion)
	}
	if r.RPC == "" && asked.RPC != "" {
		return r, fmt.Errorf("%w: the one in %s lives on the embedded chain, not at an endpoint", ErrOtherShape, dir)
	}
	r.RPC = cmp.Or(asked.RPC, r.RPC)
	return r, cmp.Or(
		unchanged(dir, "hubs", r.Hubs, asked.Hubs),
		unchanged(dir, "clients", r.Clients, asked.Clients),
		unchanged(dir, "spares", r.Spares, asked.Spares),
		unchanged(dir, "confirmations", r.Confirmations, asked.Confirmations),
	)
}

func unchanged[T int | uint64](dir, what string, has, asked T) error {
	if asked == 0 || asked == has {
		return nil
	}
	return fmt.Errorf("%w: the one in %s has %d %s, not %d", ErrOtherShape, dir, has, what, asked)
}

// checkUnused keeps a real home or network file from being taken for play money's.
func checkUnused(dir string) error {
	for _, pattern := range []string{networkFile, costsFile, "config.toml", "chain", "deployer", "hub[0-9]*", "client[0-9]*"} {
		if found, _ := fs.Glob(os.DirFS(dir), pattern); len(found) > 0 {
			return fmt.Errorf("%s holds %s but no development network: use an empty folder", dir, found[0])
		}
	}
	return nil
}

func (r record) write(dir string) error {
	text, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Write(filepath.Join(dir, recordFile), append(text, '\n'), 0o600)
}
