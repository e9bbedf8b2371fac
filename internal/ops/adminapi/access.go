package adminapi

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	accessFile    = "admin.json"
	accessVersion = 1
)

var errStale = errors.New("the node that wrote " + accessFile + " has stopped")

// access is admin.json. A crash leaves the file behind, and anyone may then take its port, so it counts
// only while the node that wrote it runs.
type access struct {
	Version int    `json:"version"`
	URL     string `json:"url"`
	Token   token  `json:"token"`
	// Transient marks a node that runs only for the length of one command.
	Transient bool `json:"passing,omitempty"`
	// Locked says that the node holds a lock on this file while it listens. The first release does not.
	Locked bool `json:"locked,omitempty"`
}

func newAccess(url string, transient bool) access {
	return access{Version: accessVersion, URL: url, Token: token(rand.Text()), Transient: transient, Locked: true}
}

// publish writes admin.json, and holds its lock until the result is closed or the process dies.
func (a access) publish(h *home.Home) (io.Closer, error) {
	encoded, err := json.MarshalIndent(a, "", "  ")
	if err != nil {
		return nil, err
	}
	if err := atomicfile.Write(h.Path(accessFile), append(encoded, '\n'), 0o600); err != nil {
		return nil, err
	}
	file, err := os.OpenFile(h.Path(accessFile), os.O_RDWR, 0) // NFS locks only a file that is open for writing
	if err != nil {
		return nil, err
	}
	if err := lock(file); err != nil {
		return nil, errors.Join(fmt.Errorf("locking %s: %w", file.Name(), err), file.Close())
	}
	return file, nil
}

// readAccess reads admin.json, or gives errStale if the node that wrote it no longer runs.
func readAccess(h *home.Home) (access, error) {
	file, err := os.Open(h.Path(accessFile))
	if err != nil {
		return access{}, err
	}
	defer file.Close()
	var a access
	if err := json.NewDecoder(file).Decode(&a); err != nil {
		return access{}, err
	}
	var running bool
	if a.Locked {
		running, err = isLocked(file)
	} else {
		running, err = writerHoldsStore(h, file)
	}
	if err == nil && !running {
		err = errStale
	}
	return a, err
}

// writerHoldsStore judges an admin.json of the first release. Its node runs if the store is held, and has
// not been opened again since the file was written.
func writerHoldsStore(h *home.Home, file *os.File) (bool, error) {
	written, err := file.Stat()
	if err != nil {
		return false, err
	}
	if held, err := storeIsLocked(h.StoreDir()); !held {
		return false, err
	}
	opened, err := lastOpened(h.StoreDir())
	return err == nil && !opened.After(written.ModTime()), err
}

// lastOpened is when a store was last opened, which is when Pebble writes its OPTIONS file.
func lastOpened(dir string) (last time.Time, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return last, err
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), "OPTIONS-") {
			continue
		}
		info, err := entry.Info()
		if err != nil {
			return last, err
		}
		if info.ModTime().After(last) {
			last = info.ModTime()
		}
	}
	return last, nil
}

// dropStale removes what a crashed node of the first release left, which would pass for current between
// the next node's taking the store's lock and its opening the store.
func dropStale(h *home.Home) {
	if a, err := readAccess(h); errors.Is(err, errStale) && !a.Locked {
		if held, err := storeIsLocked(h.StoreDir()); err == nil && !held {
			_ = os.Remove(h.Path(accessFile)) // the node's own file replaces it in any case
		}
	}
}

// connector makes connections to the node that published a, and to nobody else. A node keeps its port for
// as long as it runs, so one that still runs once a connection is made is at the other end of it.
func (a access) connector(h *home.Home) func(ctx context.Context, network, address string) (net.Conn, error) {
	stillRuns := func() error {
		current, err := readAccess(h)
		if err == nil && current != a {
			err = errStale
		}
		if err != nil {
			return fmt.Errorf("%w: %w", ErrNotRunning, err)
		}
		return nil
	}
	return func(ctx context.Context, network, address string) (net.Conn, error) {
		if err := stillRuns(); err != nil {
			return nil, err
		}
		conn, err := new(net.Dialer).DialContext(ctx, network, address)
		if err != nil {
			return nil, err
		}
		if err := stillRuns(); err != nil {
			return nil, errors.Join(err, conn.Close())
		}
		return conn, nil
	}
}
