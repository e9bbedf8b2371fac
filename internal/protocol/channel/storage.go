package channel

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

func (c *Channel) write(w kv.Writer) {
	for _, l := range c.touched {
		l.touched = false
		if l.gone {
			w.Delete(l.key())
		} else {
			kv.Put(w, l.key(), l)
		}
	}
	c.touched = slices.Delete(c.touched, 0, len(c.touched))
	switch {
	case c.Phase == PaidOut:
		w.Delete(kv.Channels.Key(c.ID[:]))
		w.Delete(kv.Conduct.Key(c.ID[:]))
		return
	case c.judged:
		kv.Put(w, kv.Conduct.Key(c.ID[:]), &c.conduct)
	}
	if c.unsaved {
		kv.Put(w, kv.Channels.Key(c.ID[:]), &c.record)
	}
	c.unsaved = false
	c.judged = false
}

const lockKeyLength = len(kv.Locks) + common.HashLength + 1 + 8

func (l *Lock) key() []byte {
	key := kv.Locks.Key(l.channel.ID[:])
	if l.outgoing {
		return binary.BigEndian.AppendUint64(append(key, 1), uint64(l.ID))
	}
	return binary.BigEndian.AppendUint64(append(key, 0), uint64(l.ID))
}

// Load reads every channel that Flush has written, in the order of their ids.
func Load(host *Host, r kv.Scanner) ([]*Channel, error) {
	var all []*Channel
	byID := map[ID]*Channel{}
	err := r.Scan(kv.Channels.Key(), func(_, value []byte) error {
		c := &Channel{host: host}
		err := rlp.DecodeBytes(value, &c.record)
		all = append(all, c)
		byID[c.ID] = c
		return err
	})
	if err == nil {
		err = r.Scan(kv.Conduct.Key(), func(key, value []byte) error {
			if c := byID[common.BytesToHash(key)]; c != nil {
				return rlp.DecodeBytes(value, &c.conduct)
			}
			return nil
		})
	}
	if err != nil {
		return nil, fmt.Errorf("reading channels: %w", err)
	}
	err = r.Scan(kv.Locks.Key(), func(key, value []byte) error {
		if len(key) != lockKeyLength {
			return errors.New("a malformed key")
		}
		rest := key[len(kv.Locks):]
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
		if !c.Distrusted && (c.in.tree.root() != c.In.Root || c.out.tree.root() != c.newest().Root) {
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
