package backup

import (
	"bytes"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// Format 1 is the first release's. It seals all the records as one message, so they must fit in memory:
//
//	header1, RLP of [files, sealed RLP of [created, [record, …]]]

const purpose1 = "backup"

func associated1(files home.Files) []byte { return append([]byte(header1), encode(&files)...) }

// MakeFormat1 is Write for programs of the first release, which read no other format.
func MakeFormat1(h *home.Home, store kv.Scanner) ([]byte, error) {
	files, err := h.Files()
	if err != nil {
		return nil, err
	}
	content := rlp.NewEncoderBuffer(nil)
	outer := content.List()
	content.WriteUint64(uint64(time.Now().Unix()))
	inner := content.List()
	err = eachEncoded(store, func(encoded []byte) error {
		_, err := content.Write(encoded)
		return err
	})
	if err != nil {
		return nil, err
	}
	content.ListEnd(inner)
	content.ListEnd(outer)
	sealed := newSealer(h, purpose1).Seal(nil, nil, content.ToBytes(), associated1(files)) //nolint:gosec // this AEAD draws its own nonce
	return append([]byte(header1), encode([]any{&files, sealed})...), nil
}

// parseFormat1 reads the home's files from start, which is the first bytes after the header.
func parseFormat1(data *io.SectionReader, start *bytes.Reader) (*File, error) {
	var files home.Files
	stream := rlp.NewStream(start, maxWhole)
	size, err := stream.List()
	if err != nil || int64(len(header1))+int64(rlp.ListSize(size)) != data.Size() {
		return nil, errMalformed
	}
	if _, size, err = stream.Kind(); err != nil || size > maxHead || stream.Decode(&files) != nil {
		return nil, errMalformed
	}
	kind, size, err := stream.Kind()
	offset := int64(len(header1)) + start.Size() - int64(start.Len())
	if err != nil || kind != rlp.String || offset+int64(size) != data.Size() {
		return nil, errMalformed
	}
	return &File{Files: files, unseal: func(h *home.Home) (uint64, records, error) {
		sealed, err := readAt(data, offset, int64(size))
		if err != nil {
			return 0, nil, err
		}
		plain, err := newSealer(h, purpose1).Open(sealed[:0], nil, sealed, associated1(files))
		if err != nil {
			return 0, nil, errAltered
		}
		return splitContent(plain)
	}}, nil
}

func splitContent(plain []byte) (uint64, records, error) {
	content, _, errContent := rlp.SplitList(plain)
	created, content, errCreated := rlp.SplitUint64(content)
	encoded, _, errRecords := rlp.SplitList(content)
	if errContent != nil || errCreated != nil || errRecords != nil {
		return 0, nil, errMalformed
	}
	all, err := newRun(encoded, func() ([]byte, error) { return encoded, nil })
	return created, records{all}, err
}
