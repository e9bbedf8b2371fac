package channel

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"
)

// The prefixes of a channel's keys. The key of its record, and of its peer's conduct, goes on with the
// channel's id; a lock's with that id, 1 for outgoing or 0, and its own id.
const (
	recordPrefix  = "ch/"
	conductPrefix = "cd/"
	lockPrefix    = "lk/"
)

// Writer collects writes that must become durable all together.
type Writer interface {
	Set(key, value []byte)
	Delete(key []byte)
}

// Reader reads a store in the order of its keys.
type Reader interface {
	Scan(prefix []byte, visit func(key, value []byte) error) error
}

// Put writes value as RLP.
func Put(w Writer, key []byte, value any) {
	encoded, err := rlp.EncodeToBytes(value)
	if err != nil {
		panic(err) // only a type that RLP cannot express fails
	}
	w.Set(key, encoded)
}

func (c *Channel) write(w Writer) {
	for _, l := range c.touched {
		if l.touched = false; l.gone {
			w.Delete(l.key())
		} else {
			Put(w, l.key(), l)
		}
	}
	c.touched = slices.Delete(c.touched, 0, len(c.touched))
	switch {
	case c.Phase == Terminated:
		w.Delete(c.key(recordPrefix))
		w.Delete(c.key(conductPrefix))
		return
	case c.judged:
		Put(w, c.key(conductPrefix), &c.conduct)
	}
	if c.unsaved {
		Put(w, c.key(recordPrefix), &c.record)
	}
	c.unsaved, c.judged = false, false
}

func (c *Channel) key(prefix string) []byte { return append([]byte(prefix), c.ID[:]...) }

const lockKeyLength = len(lockPrefix) + common.HashLength + 1 + 8

func (l *Lock) key() []byte {
	key := append(append(make([]byte, 0, lockKeyLength), lockPrefix...), l.channel.ID[:]...)
	if l.outgoing {
		return binary.BigEndian.AppendUint64(append(key, 1), uint64(l.ID))
	}
	return binary.BigEndian.AppendUint64(append(key, 0), uint64(l.ID))
}

// Load reads every channel that Flush has written, in the order of their ids.
func Load(host *Host, r Reader) ([]*Channel, error) {
	var all []*Channel
	byID := map[ID]*Channel{}
	err := r.Scan([]byte(recordPrefix), func(_, value []byte) error {
		c := &Channel{host: host}
		err := rlp.DecodeBytes(value, &c.record)
		all, byID[c.ID] = append(all, c), c
		return err
	})
	if err == nil {
		err = r.Scan([]byte(conductPrefix), func(key, value []byte) error {
			if c := byID[common.BytesToHash(key)]; c != nil {
				return rlp.DecodeBytes(value, &c.conduct)
			}
			return nil
		})
	}
	if err != nil {
		return nil, fmt.Errorf("reading channels: %w", err)
	}
	err = r.Scan([]byte(lockPrefix), func(key, value []byte) error {
		if len(key) != lockKeyLength {
			return errors.New("a malformed key")
		}
		rest := key[len(lockPrefix):]
		l := &Lock{channel: byID[ID(rest)], outgoing: rest[common.HashLength] == 1}
		if l.channel == nil {
			return errors.New("a lock without its channel")
		}
		if err := rlp.DecodeBytes(value, l); err != nil {
			return err
		}
		l.channel.restore(l)
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("reading locks: %w", err)
	}
	for _, c := range all {
		if !c.Behind && (c.in.tree.root() != c.In.Root || c.out.tree.root() != c.newest().Root) {
			return nil, fmt.Errorf("the stored locks of channel %s do not match its signed states", c.ID)
		}
	}
	return all, nil
}

func (c *Channel) restore(l *Lock) {
	switch {
	case !l.outgoing:
		c.in.put(l)
	case l.Removed != 0:
		l.leaving = true
		c.retired = append(c.retired, l)
	default:
		c.out.put(l)
		if l.Opened() {
			c.remove(l)
		}
	}
}
