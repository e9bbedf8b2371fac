package backup

import (
	"bytes"
	"errors"
	"fmt"
	"io"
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

// Save puts at path the backup that write gives, once it has read it back. It replaces a file there only
// if that is a backup of the same home that holds nothing more.
func Save(h *home.Home, path string, write func(io.Writer) error) (saved Summary, err error) {
	old, err := summarize(h, path)
	exists := !errors.Is(err, fs.ErrNotExist)
	if exists && err != nil {
		return saved, fmt.Errorf("%s is left as it is, so choose another file: %w", path, err)
	}
	err = atomicfile.Stream(path, exists, func(draft *os.File) error {
		if err := write(draft); err != nil {
			return err
		}
		f, err := parseFile(draft)
		if err != nil {
			return err
		}
		b, err := f.Open(h)
		if err != nil {
			return err
		}
		saved = b.Summary
		if err := saved.mayReplace(old); exists && err != nil {
			return fmt.Errorf("the file is left as it is, so choose another: %w", err)
		}
		return nil
	})
	return saved, err
}

func summarize(h *home.Home, path string) (Summary, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return Summary{}, errors.New("it is a folder, a pipe or a device")
	}
	f, err := Read(path)
	if err != nil {
		return Summary{}, err
	}
	defer f.Close()
	b, err := f.Open(h)
	if err != nil {
		return Summary{}, err
	}
	return b.Summary, nil
}

func (s Summary) mayReplace(old Summary) error {
	if s.Network.ChainID != old.Network.ChainID || s.Network.Channels != old.Network.Channels {
		return errors.New("it is the backup of another network")
	}
	return s.replaces(old.Holdings)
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
	h, err := b.files.Install(dir)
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
	err = b.records.Scan(nil, func(key, value []byte) error {
		batch.Set(key, value)
		if len(batch) < restoreBatch {
			return nil
		}
		full := batch
		batch = nil
		return st.Commit(full)
	})
	if err != nil {
		return errors.Join(err, st.Close())
	}
	return errors.Join(st.Commit(batch), st.Close())
}
