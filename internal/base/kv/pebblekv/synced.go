package pebblekv

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// Pebble appends to two kinds of journal: logs, which hold the newest commits, and manifests, which list
// the tables. A crash can tear the end of either, so Pebble takes a bad record for the end and drops all
// that follows. It knows better only in a log, and only if a later 32 KiB block vouches for the record.
//
// So the store notes in syncedFile how much of each journal has been synced, with a checksum. No crash
// can change those bytes. The note follows the sync and is not itself waited for: after a power cut it
// may be old or torn, and then vouches for less, but never for too much.
const (
	syncedFile    = "SYNCED"
	maxSyncedSize = 1 << 16
)

// extent is the start of a journal.
type extent struct {
	Name     string
	Length   uint64
	Checksum uint32
}

// syncedNote is the content of syncedFile. What follows it there is left over from a longer one.
type syncedNote struct {
	Extents  rlp.RawValue
	Checksum uint32
}

// journalNumber returns the number in the name of a log or a manifest, and which of the two it is.
func journalNumber(name string) (kind string, number uint64, ok bool) {
	digits := strings.TrimSuffix(strings.TrimPrefix(name, "MANIFEST-"), ".log")
	kind = strings.Replace(name, digits, "", 1)
	number, err := strconv.ParseUint(digits, 10, 64)
	return kind, number, err == nil && kind != ""
}

// superseded reports whether names holds a later journal of the same kind. Pebble removes no other.
func superseded(journal string, names []string) bool {
	kind, number, _ := journalNumber(journal)
	return slices.ContainsFunc(names, func(name string) bool {
		otherKind, otherNumber, ok := journalNumber(name)
		return ok && otherKind == kind && otherNumber > number
	})
}

// checkJournals refuses a store whose journals have lost or changed what was synced. Names lists dir.
func checkJournals(files vfs.FS, dir string, names []string) error {
	extents, err := readSynced(files, dir)
	if err != nil {
		return err
	}
	for _, synced := range extents {
		if slices.Contains(names, synced.Name) {
			err = synced.check(files, dir)
		} else if !superseded(synced.Name, names) {
			err = fmt.Errorf("%w: %s is missing", kv.ErrDamaged, synced.Name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e extent) check(files vfs.FS, dir string) error {
	file, err := files.Open(files.PathJoin(dir, e.Name))
	if err != nil {
		return err
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	length, err := io.Copy(sum, io.LimitReader(file, int64(e.Length)))
	if err != nil {
		return err
	}
	if uint64(length) != e.Length || sum.Sum32() != e.Checksum {
		return fmt.Errorf("%w: %s no longer holds what was written to it", kv.ErrDamaged, e.Name)
	}
	return nil
}

// readSynced returns no extents if the note is missing or torn.
func readSynced(files vfs.FS, dir string) ([]extent, error) {
	file, err := files.Open(files.PathJoin(dir, syncedFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	var note syncedNote
	err = rlp.NewStream(file, maxSyncedSize).Decode(&note)
	if isSystemError(err) {
		return nil, err
	}
	if err != nil || crc32.ChecksumIEEE(note.Extents) != note.Checksum {
		return nil, nil //nolint:nilerr // a power cut can tear the note
	}
	var extents []extent
	err = rlp.DecodeBytes(note.Extents, &extents)
	return extents, err
}

// notingFS keeps syncedFile up to date as Pebble writes its journals.
type notingFS struct {
	vfs.FS
	dir string

	mu      sync.Mutex // guards the fields below
	note    vfs.File   // nil until the first sync, so that a failed Open leaves the old note
	extents []extent
}

func (n *notingFS) Create(path string, category vfs.DiskWriteCategory) (vfs.File, error) {
	file, err := n.FS.Create(path, category)
	return n.watch(path, file), err
}

func (n *notingFS) ReuseForWrite(from, to string, category vfs.DiskWriteCategory) (vfs.File, error) {
	n.forget(from)
	file, err := n.FS.ReuseForWrite(from, to, category)
	return n.watch(to, file), err
}

func (n *notingFS) Remove(path string) error {
	n.forget(path)
	return n.FS.Remove(path)
}

func (n *notingFS) watch(path string, file vfs.File) vfs.File {
	name := n.PathBase(path)
	if _, _, isJournal := journalNumber(name); !isJournal || file == nil {
		return file
	}
	return &journalFile{File: file, fs: n, written: extent{Name: name}}
}

func (n *notingFS) forget(path string) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.extents = slices.DeleteFunc(n.extents, func(e extent) bool { return e.Name == n.PathBase(path) })
}

// record notes an extent that has just been synced.
func (n *notingFS) record(synced extent) (err error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.note == nil {
		n.note, err = n.FS.Create(n.PathJoin(n.dir, syncedFile), vfs.WriteCategoryUnspecified)
		if err != nil {
			return err
		}
	}
	if i := slices.IndexFunc(n.extents, func(e extent) bool { return e.Name == synced.Name }); i >= 0 {
		n.extents[i] = synced
	} else {
		// The note must not name a file that a power cut could take away.
		if err := syncDir(n.FS, n.dir); err != nil {
			return err
		}
		n.extents = append(n.extents, synced)
	}
	extents, err := rlp.EncodeToBytes(n.extents)
	if err != nil {
		return err
	}
	note, err := rlp.EncodeToBytes(syncedNote{extents, crc32.ChecksumIEEE(extents)})
	if err != nil {
		return err
	}
	_, err = n.note.WriteAt(note, 0)
	return err
}

// close makes the note durable, once Pebble has closed its journals.
func (n *notingFS) close() error {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.note == nil {
		return nil
	}
	return errors.Join(n.note.Sync(), n.note.Close())
}

// journalFile is a journal that is being written. Pebble writes and syncs it from one goroutine at a time.
type journalFile struct {
	vfs.File
	fs      *notingFS
	written extent
}

func (f *journalFile) Write(p []byte) (int, error) {
	// Summed first, as a vfs.File may change p. A write that fails halts the store.
	f.written.Checksum = crc32.Update(f.written.Checksum, crc32.IEEETable, p)
	f.written.Length += uint64(len(p))
	return f.File.Write(p)
}

func (f *journalFile) Sync() error { return f.syncWith(f.File.Sync) }

func (f *journalFile) SyncData() error { return f.syncWith(f.File.SyncData) }

func (f *journalFile) syncWith(sync func() error) error {
	if err := sync(); err != nil {
		return err
	}
	return f.fs.record(f.written)
}
