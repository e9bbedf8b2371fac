package backup

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"syscall"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

// restoreBatch is how many records go in one commit.
const restoreBatch = 10_000

// Save checks what Make gave, and writes it to path. It replaces a file there only if that is a backup
// of the same home that holds nothing more.
func Save(h *home.Home, data []byte, path string) (*Backup, error) {
	f, err := Parse(data)
	if err != nil {
		return nil, err
	}
	b, err := f.Open(h)
	if err != nil {
		return nil, err
	}
	switch err := b.mayReplace(h, path); {
	case errors.Is(err, fs.ErrNotExist):
		return b, atomicfile.Create(path, data, 0o600)
	case err != nil:
		return nil, fmt.Errorf("%s is left as it is, so choose another file: %w", path, err)
	}
	return b, atomicfile.Write(path, data, 0o600)
}

func (b *Backup) mayReplace(h *home.Home, path string) error {
	f, err := Read(path)
	if err != nil {
		return err
	}
	old, err := f.Open(h)
	if err != nil {
		return err
	}
	if !f.Files.SameNetwork(b.file.Files) {
		return errors.New("it is the backup of another network")
	}
	return b.replaces(old.Holdings)
}

// Unlock opens the backup with the key inside it, or with that of the home in dir if it is the same.
func (f *File) Unlock(dir string, password home.Password) (*Backup, error) {
	h, err := home.Load(dir)
	if err == nil {
		if own, _ := h.Files(); bytes.Equal(own.Keystore, f.Files.Keystore) && h.Unlock(password) == nil {
			return f.Open(h)
		}
	}
	key, err := f.Files.Key(password)
	if err != nil {
		return nil, fmt.Errorf("the backup's key: %w", err)
	}
	return f.Open(&home.Home{Key: key})
}

// Restore makes dir the backup's home. If it is that home already, its store is replaced, unless it
// holds more; the old store is kept, and its new place returned.
func (b *Backup) Restore(dir string, log zerolog.Logger) (kept string, err error) {
	h, err := b.file.Files.Install(dir)
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(h.StoreDir()); err == nil {
		if err := b.mayReplaceStore(h, log); err != nil {
			return "", err
		}
		kept = h.StoreDir() + time.Now().Format(".before-20060102-150405.000")
	}
	// Built aside, so that a crash never leaves half a store to be taken for a whole one.
	fresh := h.RestoringDir()
	if err := errors.Join(os.RemoveAll(fresh), b.fill(fresh, log)); err != nil {
		return "", err
	}
	if kept != "" {
		if err := os.Rename(h.StoreDir(), kept); err != nil {
			return "", err
		}
	}
	if err := os.Rename(fresh, h.StoreDir()); err != nil {
		return kept, err
	}
	return kept, atomicfile.SyncDir(h.Dir)
}

func (b *Backup) mayReplaceStore(h *home.Home, log zerolog.Logger) error {
	st, err := h.OpenStore(log)
	if mayBeSound(err) {
		return err
	}
	var present Holdings
	if err == nil {
		present, err = holdingsOf(st)
		err = errors.Join(err, st.Close())
	}
	if err != nil {
		log.Warn().Err(err).Msg("the home's store cannot be read, and is set aside")
		return nil
	}
	if err := b.replaces(present); err != nil {
		return fmt.Errorf("the store in %s is left as it is: %w", h.Dir, err)
	}
	return nil
}

// mayBeSound reports whether a failure to open a store says nothing against the store itself.
func mayBeSound(err error) bool {
	causes := []error{pebblekv.ErrInUse, kv.ErrNewer, pebblekv.ErrFull, fs.ErrPermission, syscall.EMFILE, syscall.ENFILE, syscall.ENOSPC}
	return slices.ContainsFunc(causes, func(cause error) bool { return errors.Is(err, cause) })
}

func (b *Backup) fill(dir string, log zerolog.Logger) error {
	st, err := pebblekv.Open(dir, log)
	if err != nil {
		return err
	}
	var batch kv.Batch
	engine.MarkRestored(&batch)
	for i, r := range b.records {
		if batch.Set(r.Key, r.Value); (i+1)%restoreBatch == 0 {
			if err := st.Commit(batch); err != nil {
				return errors.Join(err, st.Close())
			}
			batch = nil
		}
	}
	return errors.Join(st.Commit(batch), st.Close())
}
