package chain

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// A search's steps double from firstStep blocks, up to stepQueries of the endpoint's longest queries.
	firstStep   = 10
	stepQueries = 64
	// recheckBlocks is how many blocks an endpoint is asked for again, if it has left events out before.
	recheckBlocks = 300
)

// Finding is what the events that a search has found so far are worth, judged by the contract's state.
type Finding uint8

// The findings.
const (
	// Lacking events have some that are older still to be found.
	Lacking Finding = iota
	// Sufficient events reach back far enough, and newer ones may follow.
	Sufficient
	// Complete events are all that are wanted, so no other block needs to be read.
	Complete
)

// CompleteIf is Complete or Lacking.
func CompleteIf(complete bool) Finding {
	if complete {
		return Complete
	}
	return Lacking
}

// Search asks for past events of one contract.
type Search struct {
	Contract common.Address
	// Topics are as for Logs.
	Topics [][]common.Hash
	// Since and Until, unless they are 0, are times between which all the events lie.
	Since, Until uint64
	// Judge gets the matching events of a run of blocks, in order.
	Judge func([]types.Log) Finding
}

// history is what a client has read of the past, by contract.
type history struct {
	dir     string
	shelves sync.Map // of *shelf
}

// shelf holds one contract's annals, so that a long search holds up none of another contract.
type shelf struct {
	lock   patientLock
	annals *annals
}

// KeepHistory has the client keep in a folder what History reads, and use what other clients have kept there.
// Call it before the client is shared.
func (c *Client) KeepHistory(dir string) { c.history.dir = dir }

// History returns past events up to a block, in order. It goes back only until the search is satisfied, and
// asks the endpoint only for blocks that it has not read before. If the endpoint has pruned what is needed, the
// result is still Lacking.
func (c *Client) History(ctx context.Context, at Block, s Search) ([]types.Log, error) {
	if s.Judge(nil) == Complete {
		return nil, nil
	}
	stored, _ := c.history.shelves.LoadOrStore(s.Contract, &shelf{lock: make(patientLock, 1)})
	kept := stored.(*shelf)
	if err := kept.lock.lock(ctx); err != nil {
		return nil, err
	}
	defer kept.lock.unlock()
	if kept.annals == nil {
		kept.annals = loadAnnals(c.history.dir, s.Contract)
	}
	a := kept.annals
	if err := c.checkAnnals(ctx, a); err != nil {
		return nil, err
	}
	for _, read := range slices.Backward(a.Read) {
		if logs := a.find(s, read.From, min(read.To, at.Number)); s.Judge(logs) == Complete {
			return logs, nil
		}
	}
	last := at.Number
	if s.Until != 0 {
		if after, err := c.FirstBlockSince(ctx, s.Until+1, at); err == nil {
			last = max(after, 1) - 1
		} else if !errors.Is(err, ErrEventsMissing) {
			return nil, err
		}
	}
	defer func() { // after a failure too, so that a long search makes progress
		if err := a.save(c.history.dir, s.Contract); err != nil {
			c.log.Debug().Err(err).Msg("the chain's history cannot be kept, and will be read again")
		}
	}()
	fresh := len(a.Read) == 0
	logs, err := c.searchBack(ctx, a, s, last)
	if err != nil || fresh || s.Judge(logs) != Lacking {
		return logs, err
	}
	// A pruned endpoint answers with no events and no error. Another may have them all.
	if a.Source != c.host() {
		a.Read = nil
	}
	a.forget(last-min(last, recheckBlocks), last)
	return c.searchBack(ctx, a, s, last)
}

func (c *Client) searchBack(ctx context.Context, a *annals, s Search, last uint64) (found []types.Log, err error) {
	contract := []common.Address{s.Contract}
	if last > a.Tip.Number { // unconfirmed, and so never kept
		if found, err = c.Logs(ctx, a.Tip.Number+1, last, contract, s.Topics...); err != nil {
			return nil, err
		}
		last = a.Tip.Number
	}
	for next, step := last+1, uint64(firstStep); next > c.network.StartBlock && s.Judge(found) == Lacking; {
		from, read := a.runUpTo(next - 1)
		if !read {
			if s.Since != 0 && next <= last {
				if block, err := c.BlockAt(ctx, next-1); errors.Is(err, ErrEventsMissing) || err == nil && block.Time < s.Since {
					break
				} else if err != nil {
					return nil, err
				}
			}
			from = max(from, c.network.StartBlock, next-min(next, step))
			logs, err := c.Logs(ctx, from, next-1, contract)
			if err != nil {
				return nil, err
			}
			a.add(blocks{from, next - 1}, logs, c.host())
			step = min(2*step, stepQueries*c.logSpan.next())
		}
		found = append(a.find(s, from, next-1), found...)
		next = from
	}
	return found, nil
}

// checkAnnals empties annals that are not of the chain as it is now, and brings their tip up to date.
func (c *Client) checkAnnals(ctx context.Context, a *annals) (err error) {
	// The new tip is taken before the old one is checked, so a reorganisation at any time fails this check or the next.
	v := c.current()
	if a.Tip.Number > uint64(v.head.Number) { // another process may have polled later
		if v, err = c.refresh(ctx); err != nil {
			return err
		}
	}
	tip := v.confirmed.block()
	sound := a.Tip == tip
	if !sound && len(a.Read) > 0 && a.Tip.Number <= uint64(v.head.Number) {
		block, err := c.BlockAt(ctx, a.Tip.Number)
		if err != nil && !errors.Is(err, ErrEventsMissing) {
			return err
		}
		sound = block == a.Tip
	}
	if !sound {
		*a = annals{}
	}
	if tip.Number >= a.Tip.Number {
		a.Tip = tip
	}
	return nil
}
