package home

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
)

// migrations bring the records of the first release up to date, in order. None has changed so far.
var migrations []kv.Migration

// OpenStore opens the home's store. Only one process can, so doing it first makes a daemon the
// home's only one: the others get store.ErrInUse.
func (h *Home) OpenStore(log zerolog.Logger) (kv.Store, error) {
	st, err := h.openStore(log, func() (kv.Store, error) { return pebblekv.Open(h.StoreDir(), log) })
	if err != nil {
		return nil, err
	}
	if err := h.finishMove(st); err != nil {
		return nil, errors.Join(err, st.Close())
	}
	return st, nil
}

// AfterReaders repeats open for a moment while the store is in use, as a command such as status holds it briefly.
func AfterReaders[T any](ctx context.Context, open func() (T, error)) (T, error) {
	const patience, pause = 2 * time.Second, 100 * time.Millisecond
	for began := time.Now(); ; {
		opened, err := open()
		if !errors.Is(err, pebblekv.ErrInUse) || time.Since(began) > patience {
			return opened, err
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return opened, err
		}
	}
}

// ReadStore is OpenStore for a disk that may be full or read-only. Its commits stay in memory, so nothing
// may be signed or sent on the strength of one.
func (h *Home) ReadStore(log zerolog.Logger) (kv.Store, error) {
	return h.openStore(log, func() (kv.Store, error) { return pebblekv.OpenScratch(h.StoreDir(), log) })
}

// OpenOrReadStore is OpenStore if the disk can be written, and otherwise ReadStore, whose warning holds.
func (h *Home) OpenOrReadStore(log zerolog.Logger) (kv.Store, error) {
	// Tried first, because a store that meets a failed write stays locked.
	err := h.tryWriting()
	if err == nil {
		var st kv.Store
		st, err = h.OpenStore(log)
		if !errors.Is(err, pebblekv.ErrFull) && !errors.Is(err, fs.ErrPermission) && !errors.Is(err, syscall.EROFS) {
			return st, err
		}
	}
	log.Warn().Err(err).Msg("the home cannot be written, so it is only read; no daemon can guard its channels until that is mended")
	return h.ReadStore(log)
}

func (h *Home) tryWriting() error {
	dir := h.StoreDir()
	if _, err := os.Stat(dir); err != nil {
		dir = h.Dir
	}
	file, err := os.CreateTemp(dir, ".trial-*")
	if err != nil {
		return err
	}
	_, err = file.Write(make([]byte, 64<<10))
	return errors.Join(err, file.Close(), os.Remove(file.Name()))
}

func (h *Home) openStore(log zerolog.Logger, open func() (kv.Store, error)) (kv.Store, error) {
	// An empty store would close the channels without the states that the backup holds.
	if _, missing := os.Stat(h.StoreDir()); missing != nil {
		if _, err := os.Stat(h.RestoringDir()); err == nil {
			return nil, fmt.Errorf("%s: %w", h.Dir, ErrRestoring)
		}
	}
	if err := h.hideEndpoints(); err != nil {
		log.Warn().Err(err).Msg("other users may be able to read the endpoint's API key")
	}
	st, err := open()
	if errors.Is(err, pebblekv.ErrInUse) {
		return nil, fmt.Errorf("the home %s is %w: a daemon already runs on it", h.Dir, pebblekv.ErrInUse)
	}
	if err != nil {
		return nil, err
	}
	if err = h.claim(st); err == nil {
		err = kv.Migrate(st, migrations)
	}
	if err != nil {
		return nil, errors.Join(err, st.Close())
	}
	return st, nil
}

// claim ties a store to the key and the network that first use it, so that a swapped file cannot
// make a node act on state that is not its own.
func (h *Home) claim(st kv.Store) error {
	if h.Network.Version == 0 {
		return nil
	}
	key := kv.Owner.Key()
	owner := fmt.Sprintf("account %s on chain %d, with channels at %s", h.Address, h.Network.ChainID, h.Network.Channels)
	first, found, err := st.Get(key)
	switch {
	case err != nil:
		return err
	case !found:
		return st.Commit(kv.Batch{{Key: key, Value: []byte(owner)}})
	case string(first) != owner:
		return fmt.Errorf("the store in %s belongs to another key or network: it is of %s, and this home is of %s", h.Dir, first, owner)
	}
	return nil
}
