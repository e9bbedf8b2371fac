package coordinator

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"
	"time"

	"connectrpc.com/connect"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// hedge is how long a candidate has to serve a table before the next is asked too.
const hedge = 200 * time.Millisecond

var suppliedTopic = crypto.Keccak256Hash([]byte("ChunkSupplied(uint64,uint8,bytes)"))

type rootedTable struct {
	root   common.Hash
	chunks [][]byte
}

func (s service) GetCostTable(_ context.Context, request *splicerv1.GetCostTableRequest) (*splicerv1.GetCostTableResponse, error) {
	if open := s.table.Load(); open != nil && bytes.Equal(open.root[:], request.GetRoot()) {
		return &splicerv1.GetCostTableResponse{Chunks: open.chunks}, nil
	}
	chunks, err := s.archive.chunks(request.GetRoot())
	if err != nil || chunks == nil {
		return nil, refuse(connect.CodeNotFound, "this coordinator has no such instance")
	}
	return &splicerv1.GetCostTableResponse{Chunks: chunks}, nil
}

// collection is a round's table, as far as it has been obtained.
type collection struct {
	costtable.Table
	hashes [][32]byte
}

func newCollection(v view) collection {
	r := v.Round
	return collection{costtable.Table{Candidates: len(r.Candidates), Clients: int(r.Clients), Chunks: make([][]byte, len(r.Chunks))}, r.Chunks}
}

// take keeps a chunk if it is the one that the round names, and has the length that the contract asks.
func (t collection) take(index int, chunk []byte) {
	if index < len(t.Chunks) && t.Chunks[index] == nil && len(chunk) == t.Lengths()[index] && crypto.Keccak256Hash(chunk) == t.hashes[index] {
		t.Chunks[index] = chunk
	}
}

func (t collection) takeAll(chunks [][]byte) {
	for index, chunk := range chunks {
		t.take(index, chunk)
	}
}

func (t collection) missing() (indexes []int) {
	for index, chunk := range t.Chunks {
		if chunk == nil {
			indexes = append(indexes, index)
		}
	}
	return indexes
}

// lacksSupplied reports whether a missing chunk is one that the contract has seen, and so is in an event.
func (t collection) lacksSupplied(v view) bool {
	return slices.ContainsFunc(t.missing(), func(index int) bool { return v.Round.Supplied.Bit(index) == 1 })
}

// obtain fills in what it can of the round's table: from the store, the chain and the candidates.
func (c *Coordinator) obtain(ctx context.Context, v view, t collection) error {
	chunks, fromStore := c.archive.chunks(costtable.Root(t.hashes).Bytes())
	t.takeAll(chunks)
	var fromChain error
	if t.lacksSupplied(v) {
		fromChain = c.readSupplied(ctx, v, t)
	}
	if t.missing() != nil {
		c.fetch(ctx, v, t)
	}
	if fromChain == nil && t.lacksSupplied(v) {
		fromChain = fmt.Errorf("%w: it does not show all the chunks that were supplied in round %d", chain.ErrEventsMissing, v.Round.Number)
	}
	return errors.Join(fromStore, fromChain)
}

func (c *Coordinator) readSupplied(ctx context.Context, v view, t collection) error {
	network := c.client.Network()
	round := common.BigToHash(new(big.Int).SetUint64(v.Round.Number))
	logs, err := c.client.History(ctx, v.block, chain.Search{
		Contract: network.Placement, Topics: [][]common.Hash{{suppliedTopic}, {round}},
		Judge: func(logs []types.Log) chain.Finding {
			found := new(big.Int)
			for i := range logs {
				if supplied, err := contract.UnpackChunkSuppliedEvent(&logs[i]); err == nil {
					found.SetBit(found, int(supplied.Chunk), 1)
				}
			}
			return chain.CompleteIf(found.AndNot(v.Round.Supplied, found).Sign() == 0)
		},
	})
	if err != nil {
		return err
	}
	for i := range logs {
		supplied, err := contract.UnpackChunkSuppliedEvent(&logs[i])
		if err != nil {
			return err
		}
		t.take(int(supplied.Chunk), supplied.Data)
	}
	return nil
}

// fetch asks the candidates in turn, without waiting for the slow, until the table is complete.
func (c *Coordinator) fetch(ctx context.Context, v view, t collection) {
	limit := share(v.Round.Window, 8)
	ctx, complete := context.WithTimeout(ctx, limit)
	defer complete()
	request := &splicerv1.GetCostTableRequest{Root: costtable.Root(t.hashes).Bytes()}
	var mu sync.Mutex
	ask := func(holder roster.Candidate) {
		response, _ := call(ctx, c, holder, limit, // whoever fails to serve is as good as silent
			func(ctx context.Context, other splicerv1connect.CoordinatorServiceClient) (*splicerv1.GetCostTableResponse, error) {
				return other.GetCostTable(ctx, request)
			})
		mu.Lock()
		defer mu.Unlock()
		if t.takeAll(response.GetChunks()); t.missing() == nil {
			complete()
		}
	}
	var asked sync.WaitGroup
	for i := range v.elected {
		asked.Go(func() { ask(v.elected[(i+v.rank())%len(v.elected)]) })
		select {
		case <-ctx.Done():
		case <-time.After(min(hedge, limit/time.Duration(2*len(v.elected)))):
		}
	}
	asked.Wait()
}

// demand forces onto the chain the chunks that nobody serves.
func (c *Coordinator) demand(ctx context.Context, v view, missing []int) error {
	r := v.Round
	missing = slices.DeleteFunc(missing, func(index int) bool { return r.Demanded.Bit(index) == 1 })
	// A demand costs its bond if it is answered, so the candidates first get time to serve.
	from := r.DemandsClose - uint64(r.Window) + uint64(r.Window)/4 + v.turn(r.Window, 0)
	if now := c.client.Now(); len(missing) == 0 || now < from || now >= r.DemandsClose {
		return nil
	}
	if err := c.allowBonds(ctx, r.ChunkBond, len(missing)); err != nil {
		return err
	}
	c.log.Warn().Uint64("round", r.Number).Ints("chunks", missing).Msg("demanding chunks of the instance that nobody serves")
	return errors.Join(each(missing, func(index int) error {
		return c.send(ctx, "placement demand", r.DemandsClose, contract.PackDemand(r.Number, uint8(index)))
	})...)
}

// answerDemands supplies the awaited chunks that this coordinator has, or voids a round that is
// past the time for that.
func (c *Coordinator) answerDemands(ctx context.Context, v view, t collection, awaited []int) error {
	r := v.Round
	due := r.DemandsClose + uint64(r.ResponseTime)
	held := slices.DeleteFunc(slices.Clone(awaited), func(index int) bool { return t.Chunks[index] == nil })
	lacking := slices.IndexFunc(awaited, func(index int) bool { return t.Chunks[index] == nil })
	switch {
	case lacking >= 0 && v.block.Time > due+v.turn(r.Window, nextBlocks):
		c.log.Warn().Uint64("round", r.Number).Msg("voiding a round whose instance is withheld")
		return c.send(ctx, "placement void", 0, contract.PackVoidWithheld(r.Number, uint8(awaited[lacking])))
	case v.block.Time < c.audit.awaitedSince+v.turn(r.Window, 0):
		return nil
	}
	return errors.Join(each(held, func(index int) error {
		return c.send(ctx, "placement supply", due, contract.PackSupply(r.Number, uint8(index), t.Chunks[index]))
	})...)
}
