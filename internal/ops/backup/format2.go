package backup

import (
	"bytes"
	"crypto/cipher"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// Format 2 seals the records in chunks, so that one chunk at a time is in memory:
//
//	header2, RLP of a head, and for each chunk its size in four bytes, then its records in RLP, sealed
//
// A chunk's seal covers the head and the chunk's number, and only the last chunk is empty. So none can
// be dropped, moved, or taken from another backup.

const (
	purpose2 = "backup 2"
	// A chunk ends with the record that brings it to chunkSize. No record comes near maxChunk.
	chunkSize   = 256 << 10
	maxChunk    = 64 << 20
	lengthBytes = 4
)

type head struct {
	Files   home.Files
	Created uint64
	// ID is random, and tells two backups of one second apart.
	ID [16]byte
}

type chunkSealer struct {
	aead cipher.AEAD
	head [sha256.Size]byte
}

func newChunkSealer(h *home.Home, encodedHead []byte) chunkSealer {
	return chunkSealer{newSealer(h, purpose2), sha256.Sum256(encodedHead)}
}

func (s chunkSealer) associated(number uint64) []byte {
	return binary.BigEndian.AppendUint64(s.head[:], number)
}

// Write backs up an unlocked home, whose store may be in use.
func Write(w io.Writer, h *home.Home, store kv.Scanner) error {
	files, err := h.Files()
	if err != nil {
		return err
	}
	first := head{Files: files, Created: uint64(time.Now().Unix())}
	_, _ = rand.Read(first.ID[:]) // it never fails
	encodedHead := encode(&first)
	if _, err := w.Write(append([]byte(header2), encodedHead...)); err != nil {
		return err
	}
	chunks := chunkWriter{to: w, sealer: newChunkSealer(h, encodedHead)}
	if err := eachEncoded(store, chunks.add); err != nil {
		return err
	}
	if len(chunks.plain) > 0 {
		if err := chunks.flush(); err != nil {
			return err
		}
	}
	return chunks.flush()
}

type chunkWriter struct {
	to            io.Writer
	sealer        chunkSealer
	number        uint64
	plain, sealed []byte
}

func (c *chunkWriter) add(encoded []byte) error {
	c.plain = append(c.plain, encoded...)
	if len(c.plain) < chunkSize {
		return nil
	}
	return c.flush()
}

func (c *chunkWriter) flush() error {
	c.sealed = binary.BigEndian.AppendUint32(c.sealed[:0], uint32(len(c.plain)+c.sealer.aead.Overhead()))
	c.sealed = c.sealer.aead.Seal(c.sealed, nil, c.plain, c.sealer.associated(c.number)) //nolint:gosec // this AEAD draws its own nonce
	c.plain = c.plain[:0]
	c.number++
	_, err := c.to.Write(c.sealed)
	return err
}

// parseFormat2 reads the head from start, which is the first bytes after the header.
func parseFormat2(data *io.SectionReader, start []byte) (*File, error) {
	var first head
	_, rest, err := rlp.SplitList(start)
	if err != nil {
		return nil, errMalformed
	}
	encodedHead := bytes.Clone(start[:len(start)-len(rest)])
	if rlp.DecodeBytes(encodedHead, &first) != nil {
		return nil, errMalformed
	}
	return &File{Files: first.Files, unseal: func(h *home.Home) (uint64, records, error) {
		all, err := chunkReader{data, newChunkSealer(h, encodedHead)}.index(int64(len(header2) + len(encodedHead)))
		return first.Created, all, err
	}}, nil
}

type chunkReader struct {
	data   *io.SectionReader
	sealer chunkSealer
}

// index checks every chunk from offset on, and notes where each is.
func (c chunkReader) index(offset int64) (all records, err error) {
	for number := uint64(0); ; number++ {
		at := offset
		var plain []byte
		plain, offset, err = c.read(at, number)
		switch {
		case err != nil:
			return nil, err
		case len(plain) == 0 && offset < c.data.Size():
			return nil, fmt.Errorf("%w: something follows its end", ErrDamaged)
		case len(plain) == 0:
			return all, nil
		}
		r, err := newRun(plain, func() ([]byte, error) {
			plain, _, err := c.read(at, number)
			return plain, err
		})
		if err != nil {
			return nil, err
		}
		all = append(all, r)
	}
}

func (c chunkReader) read(offset int64, number uint64) (plain []byte, next int64, err error) {
	length, err := readAt(c.data, offset, lengthBytes)
	if err != nil {
		return nil, 0, err
	}
	size := int64(binary.BigEndian.Uint32(length))
	if size > maxChunk {
		return nil, 0, errMalformed
	}
	sealed, err := readAt(c.data, offset+lengthBytes, size)
	if err != nil {
		return nil, 0, err
	}
	plain, err = c.sealer.aead.Open(sealed[:0], nil, sealed, c.sealer.associated(number))
	if err != nil {
		return nil, 0, errAltered
	}
	return plain, offset + lengthBytes + size, nil
}
