package backup

import (
	"bytes"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

type record struct{ Key, Value []byte }

// eachEncoded visits the records of a store that belong in a backup. One scan sees one moment.
func eachEncoded(store kv.Scanner, visit func(encoded []byte) error) error {
	return store.Scan(nil, func(key, value []byte) error {
		// Their nonces will have been used by the time of a restore.
		if bytes.HasPrefix(key, kv.Transactions.Key()) {
			return nil
		}
		return visit(encode(record{key, value}))
	})
}

// run is some records that follow each other. They are read again when they are needed.
type run struct {
	first, last []byte // keys
	load        func() (encoded []byte, err error)
}

func newRun(encoded []byte, load func() ([]byte, error)) (run, error) {
	r := run{load: load}
	err := eachRecord(encoded, func(key, _ []byte) error {
		if r.first == nil {
			r.first = key
		}
		r.last = key
		return nil
	})
	// Copied, so that they do not keep all the records in memory.
	r.first = bytes.Clone(r.first)
	r.last = bytes.Clone(r.last)
	return r, err
}

func eachRecord(encoded []byte, visit func(key, value []byte) error) error {
	for len(encoded) > 0 {
		pair, rest, errPair := rlp.SplitList(encoded)
		key, pair, errKey := rlp.SplitString(pair)
		value, _, errValue := rlp.SplitString(pair)
		if errPair != nil || errKey != nil || errValue != nil {
			return errMalformed
		}
		if err := visit(key, value); err != nil {
			return err
		}
		encoded = rest
	}
	return nil
}

// records are in the order of their keys.
type records []run

// Scan implements kv.Scanner.
func (r records) Scan(prefix []byte, visit func(key, value []byte) error) error {
	for _, run := range r {
		before := bytes.Compare(run.last, prefix) < 0
		after := bytes.Compare(run.first, prefix) > 0 && !bytes.HasPrefix(run.first, prefix)
		if before || after {
			continue
		}
		encoded, err := run.load()
		if err != nil {
			return err
		}
		err = eachRecord(encoded, func(key, value []byte) error {
			if !bytes.HasPrefix(key, prefix) {
				return nil
			}
			return visit(key, value)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
