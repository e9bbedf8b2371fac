package coordinator

import (
	"encoding/binary"
	"errors"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"google.golang.org/protobuf/proto"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
)

// tablesPerAuthor bounds what one candidate can make the others store for a round.
const tablesPerAuthor = 8

var errTooManyTables = errors.New("this coordinator has signed enough instances for the caller, until they expire")

// pledge is a reason to keep a table: it can open a round, or has. Were a signer to forget one
// early, its author could withhold it and sell it back for the demanders' bonds.
type pledge struct {
	Root common.Hash
	// Author is the candidate that assembled it, or 0 once the round is open.
	Author        uint32
	Round, Expiry uint64
}

func (p pledge) key() []byte {
	key, _ := binary.Append(kv.Pledges.Key(), binary.BigEndian, p) // its size is fixed
	return key
}

func tableKey(root []byte) []byte { return kv.CostTables.Key(root) }

// archive holds the cost tables that this coordinator must be able to serve.
type archive struct {
	mu    sync.Mutex
	store kv.Store
}

// keep stores a table, and forgets those that can no longer matter at a confirmed time.
func (a *archive) keep(table costtable.Table, next pledge, now uint64) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	next.Root = costtable.Root(table.Hashes())
	var live, dead []pledge
	err := a.store.Scan(kv.Pledges.Key(), func(key, _ []byte) error {
		var p pledge
		_, err := binary.Decode(key[len(kv.Pledges):], binary.BigEndian, &p)
		switch {
		case p.Round < next.Round || p.Expiry < now:
			dead = append(dead, p)
		case p.Root == next.Root && p.Author == next.Author && p.Round == next.Round:
			dead, next.Expiry = append(dead, p), max(next.Expiry, p.Expiry)
		default:
			live = append(live, p)
		}
		return err
	})
	if err != nil {
		return err
	}
	live = append(live, next)
	if others := slices.DeleteFunc(slices.Clone(live), func(p pledge) bool { return p.Author != next.Author }); len(others) > tablesPerAuthor {
		return errTooManyTables
	}
	data, err := proto.Marshal(&splicerv1.GetCostTableResponse{Chunks: table.Chunks})
	if err != nil {
		return err
	}
	var batch kv.Batch
	for _, old := range dead {
		if batch.Delete(old.key()); !slices.ContainsFunc(live, func(p pledge) bool { return p.Root == old.Root }) {
			batch.Delete(tableKey(old.Root[:]))
		}
	}
	batch.Set(next.key(), nil)
	batch.Set(tableKey(next.Root[:]), data)
	return a.store.Commit(batch)
}

// chunks returns a stored table, or none.
func (a *archive) chunks(root []byte) ([][]byte, error) {
	data, _, err := a.store.Get(tableKey(root))
	if err != nil {
		return nil, err
	}
	var table splicerv1.GetCostTableResponse
	err = proto.Unmarshal(data, &table)
	return table.GetChunks(), err
}
