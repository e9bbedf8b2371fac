// Package backup writes a home to one file, and makes a home from one.
//
// A backup is a line that gives the format's version, then in RLP the home's keystore, network file and
// configuration, without any API key, and then the store's records, encrypted under a secret of the key.
// It is always somewhat old, so a restored node closes the channels in it instead of using them.
package backup

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	magic   = "splicer-backup "
	header1 = magic + "1\n"
	header2 = magic + "2\n"
	// maxWhole bounds a backup that is held whole: one of format 1, or one that comes through a pipe.
	maxWhole = 4 << 30
	// maxHead is room for the home's three files.
	maxHead = 4 << 20
)

// ErrDamaged marks a file that is not a whole backup, or not one of this key's.
var ErrDamaged = errors.New("not a sound backup")

var (
	errForeign   = fmt.Errorf("%w: it is another kind of file", ErrDamaged)
	errMalformed = fmt.Errorf("%w: it is cut short or malformed", ErrDamaged)
	errAltered   = fmt.Errorf("%w: it has been altered, or belongs to another key", ErrDamaged)
	errNewer     = errors.New("the backup was made by a newer version of Splicer")
)

// File is a backup of which only the home's files have been read.
type File struct {
	Files home.Files
	// unseal checks all the records.
	unseal func(*home.Home) (created uint64, _ records, _ error)
	close  func() error
}

// Read opens the file or pipe at path. Close it once the File, and any Backup made of it, are done with.
func Read(path string) (*File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	release := file.Close
	info, err := file.Stat()
	if err == nil && !info.Mode().IsRegular() {
		defer file.Close()
		if file, err = spool(file); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		release = func() error { return errors.Join(file.Close(), os.Remove(file.Name())) }
	}
	f, err := parseFile(file)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), release())
	}
	f.close = release
	return f, nil
}

// Close releases what Read opened.
func (f *File) Close() error { return f.close() }

// spool copies a pipe to a temporary file, as a backup is read more than once.
func spool(pipe io.Reader) (*os.File, error) {
	header, err := readHeader(pipe) // so that an endless file of another kind is refused unread
	if err != nil {
		return nil, err
	}
	file, err := os.CreateTemp("", "splicer-backup-*")
	if err != nil {
		return nil, err
	}
	size, err := io.Copy(file, io.MultiReader(strings.NewReader(header), io.LimitReader(pipe, maxWhole)))
	if size > maxWhole {
		err = fmt.Errorf("a backup in a pipe may have %d GiB: save it as a file", maxWhole>>30)
	}
	if err != nil {
		return nil, errors.Join(err, file.Close(), os.Remove(file.Name()))
	}
	return file, nil
}

func readHeader(r io.Reader) (string, error) {
	line := make([]byte, len(header2))
	n, err := io.ReadFull(r, line)
	header := string(line[:n])
	version, ours := strings.CutPrefix(header, magic)
	switch {
	case header == header1 || header == header2:
		return header, nil
	case err != nil && !isEnd(err):
		return "", err
	case ours && strings.IndexAny(version, "3456789") == 0:
		return "", errNewer
	}
	return "", errForeign
}

func isEnd(err error) bool { return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) }

func parseFile(file *os.File) (*File, error) {
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	return parse(io.NewSectionReader(file, 0, info.Size()))
}

func parse(data *io.SectionReader) (*File, error) {
	header, err := readHeader(data)
	if err != nil {
		return nil, err
	}
	// Either format has the home's files first.
	start, err := readAt(data, int64(len(header)), min(maxHead, data.Size()-int64(len(header))))
	if err != nil {
		return nil, err
	}
	if header == header1 {
		return parseFormat1(data, bytes.NewReader(start))
	}
	return parseFormat2(data, start)
}

// readAt checks a size that the file has claimed, before it allocates that much.
func readAt(data *io.SectionReader, offset, size int64) ([]byte, error) {
	if size > data.Size()-offset {
		return nil, errMalformed
	}
	part := make([]byte, size)
	_, err := io.ReadFull(io.NewSectionReader(data, offset, size), part)
	if isEnd(err) {
		return nil, errMalformed
	}
	return part, err
}

// Summary is what a backup holds.
type Summary struct {
	Address common.Address
	Created time.Time
	// Network is the one that the home had joined.
	Network chain.Network
	Holdings
}

// Backup is an opened backup, all of whose channels can be loaded.
type Backup struct {
	Summary
	files   home.Files
	records records
}

// Open decrypts and checks the backup, with the key of an unlocked home.
func (f *File) Open(h *home.Home) (*Backup, error) {
	created, records, err := f.unseal(h)
	if err != nil {
		return nil, err
	}
	holdings, err := holdingsOf(records)
	if err != nil {
		return nil, err
	}
	summary := Summary{crypto.PubkeyToAddress(h.Key.PublicKey), time.Unix(int64(created), 0), f.Files.Joined(), holdings}
	return &Backup{summary, f.Files, records}, nil
}

// newSealer gives AES-GCM under the home's secret for a purpose. It draws its own nonces.
func newSealer(h *home.Home, purpose string) cipher.AEAD {
	key := h.Secret(purpose)
	block, err := aes.NewCipher(key[:])
	if err != nil {
		panic(err) // the key has the right size
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		panic(err) // the block is AES
	}
	return aead
}

func encode(value any) []byte {
	encoded, err := rlp.EncodeToBytes(value)
	if err != nil {
		panic(err) // only a type that RLP cannot express fails
	}
	return encoded
}
