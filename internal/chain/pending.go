package chain

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

const recordVersion = 1

// record is what the store holds of a transaction, from before its broadcast until it is confirmed.
type record struct {
	Version  uint
	Label    string
	Started  uint64 // chain time
	Deadline uint64
	Tx       *types.Transaction // the latest version
	Hashes   []common.Hash      // of all versions, since any of them may be the one mined
}

// pending is a transaction in the queue.
type pending struct {
	record
	awaited  atomic.Bool // whether a Send waits for it
	pricedAt uint64      // the head's number when its price was last set
	worth    uint64      // as in its Call, or 0 if nobody has asked for it since a restart
	minedBy  uint64      // the head's number when it was first seen mined, or 0
	misses   int         // how often its nonce was found used, with no receipt for it
	capped   bool        // whether the log has said that its fee cannot rise

	ended   bool
	receipt *types.Receipt // nil if it ended because another transaction took its nonce
}

func (p *pending) carries(call Call) bool {
	to, value := p.Tx.To(), p.Tx.Value()
	return (to == nil && call.To == nil || to != nil && call.To != nil && *to == *call.To) &&
		(call.Value == nil && value.Sign() == 0 || call.Value != nil && value.Cmp(call.Value) == 0) &&
		bytes.Equal(p.Tx.Data(), call.Data)
}

func (s *Sender) storeKey(nonce uint64) []byte {
	return binary.BigEndian.AppendUint64(kv.Transactions.Key(s.address[:]), nonce)
}

func (s *Sender) save(r record) error {
	if s.store == nil {
		return nil
	}
	value, err := rlp.EncodeToBytes(r)
	if err != nil {
		return err
	}
	return s.store.Commit(kv.Batch{{Key: s.storeKey(r.Tx.Nonce()), Value: value}})
}

func (s *Sender) forget(nonce uint64) error {
	if s.store == nil {
		return nil
	}
	return s.store.Commit(kv.Batch{{Key: s.storeKey(nonce), Deleted: true}})
}

func (s *Sender) load() error {
	if s.store == nil {
		return nil
	}
	return s.store.Scan(kv.Transactions.Key(s.address[:]), func(_, value []byte) error {
		p := &pending{pricedAt: uint64(s.client.current().head.Number)}
		if err := rlp.DecodeBytes(value, &p.record); err != nil {
			return fmt.Errorf("a stored transaction is damaged: %w", err)
		}
		if p.Version != recordVersion {
			return fmt.Errorf("a stored transaction has version %d, and this Splicer reads %d", p.Version, recordVersion)
		}
		if id := p.Tx.ChainId(); id.Cmp(s.signer.ChainID()) != 0 {
			return fmt.Errorf("the store holds a transaction for chain %d, but this is chain %d", id, s.signer.ChainID())
		}
		s.queue = append(s.queue, p)
		return nil
	})
}
