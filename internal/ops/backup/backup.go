// Package backup writes a home to one file, and makes a home from one.
//
// A backup is a line that gives the format's version, and then in RLP the home's keystore, network
// file and configuration, without any API key, and the store's records, encrypted under a secret of the
// key. It is always somewhat old, so a restored node closes the channels in it instead of using them.
package backup

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	magic  = "splicer-backup "
	header = magic + "1\n"
	// MaxSize is room for some millions of payments.
	MaxSize = 4 << 30
)

// ErrDamaged marks a file that is not a whole backup, or not one of this key's.
var ErrDamaged = errors.New("not a sound backup")

// File is a backup that has been read but not opened.
type File struct {
	Files  home.Files
	Sealed []byte
}

type content struct {
	Created uint64
	Records records
}

type record struct{ Key, Value []byte }

// records are in the order of their keys.
type records []record

// Scan implements channel.Reader.
func (r records) Scan(prefix []byte, visit func(key, value []byte) error) error {
	first, _ := slices.BinarySearchFunc(r, prefix, func(r record, key []byte) int { return bytes.Compare(r.Key, key) })
	for _, record := range r[first:] {
		if !bytes.HasPrefix(record.Key, prefix) {
			break
		}
		if err := visit(record.Key, record.Value); err != nil {
			return err
		}
	}
	return nil
}

// Make backs up an unlocked home, whose store may be in use: one scan sees one moment.
func Make(h *home.Home, store kv.Scanner) ([]byte, error) {
	c := content{Created: uint64(time.Now().Unix())}
	err := store.Scan(nil, func(key, value []byte) error {
		// Their nonces will have been used by the time of a restore.
		if !bytes.HasPrefix(key, kv.Transactions.Key()) {
			c.Records = append(c.Records, record{key, value})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	var f File
	if f.Files, err = h.Files(); err != nil {
		return nil, err
	}
	sealer, associated := f.sealer(h)
	f.Sealed = sealer.Seal(nil, nil, encode(&c), associated) //nolint:gosec // this AEAD draws its own nonce
	return append([]byte(header), encode(&f)...), nil
}

// Read reads the backup at path.
func Read(path string) (*File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	// The header first, so that a large file of another kind is refused unread.
	data := make([]byte, len(header))
	if n, err := io.ReadFull(file, data); err != nil || string(data) != header {
		_, err := Parse(data[:n])
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	rest, err := io.ReadAll(io.LimitReader(file, MaxSize))
	if err != nil {
		return nil, err
	}
	f, err := Parse(slices.Concat(data, rest))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return f, nil
}

// Parse reads what Make wrote.
func Parse(data []byte) (*File, error) {
	body, ok := bytes.CutPrefix(data, []byte(header))
	if version, ours := strings.CutPrefix(string(data[:min(len(data), len(header))]), magic); ours && strings.IndexAny(version, "23456789") == 0 {
		return nil, errors.New("the backup was made by a newer version of Splicer")
	} else if !ok {
		return nil, fmt.Errorf("%w: it is another kind of file", ErrDamaged)
	}
	var f File
	if rlp.DecodeBytes(body, &f) != nil {
		return nil, fmt.Errorf("%w: it is cut short or malformed", ErrDamaged)
	}
	return &f, nil
}

// Backup is an opened backup, all of whose channels can be loaded.
type Backup struct {
	Address common.Address
	Created time.Time
	Holdings
	file    *File
	records records
}

// Network is the one that the home had joined.
func (b *Backup) Network() chain.Network { return b.file.Files.Joined() }

// Open decrypts and checks the backup, with the key of an unlocked home.
func (f *File) Open(h *home.Home) (*Backup, error) {
	sealer, associated := f.sealer(h)
	plain, err := sealer.Open(nil, nil, f.Sealed, associated)
	var c content
	if err != nil || rlp.DecodeBytes(plain, &c) != nil {
		return nil, fmt.Errorf("%w: it has been altered, or belongs to another key", ErrDamaged)
	}
	b := &Backup{Address: crypto.PubkeyToAddress(h.Key.PublicKey), Created: time.Unix(int64(c.Created), 0), file: f, records: c.Records}
	b.Holdings, err = holdingsOf(c.Records)
	return b, err
}

func (f *File) sealer(h *home.Home) (aead cipher.AEAD, associated []byte) {
	key := h.Secret("backup")
	block, err := aes.NewCipher(key[:])
	if err == nil {
		aead, err = cipher.NewGCMWithRandomNonce(block)
	}
	if err != nil {
		panic(err) // the key has the right size
	}
	return aead, append([]byte(header), encode(&f.Files)...)
}

func encode(value any) []byte {
	encoded, err := rlp.EncodeToBytes(value)
	if err != nil {
		panic(err) // only a type that RLP cannot express fails
	}
	return encoded
}
