package channels

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// leastCourtesy is time enough for another party's transaction to be mined on a development chain.
const leastCourtesy = 2 * time.Second

// Send does a chore, and returns once that is final.
func Send(ctx context.Context, sender *chain.Sender, chore channel.Chore) (*types.Receipt, error) {
	return send(ctx, sender, chore, 0)
}

// Do is Send for a job. dust says what gas is worth in tokens.
func Do(ctx context.Context, sender *chain.Sender, job *turn.Job, dust channel.Dust) turn.Outcome {
	// Once the other's is mined, the trial of this one fails, and it costs nothing.
	if job.Second {
		select {
		case <-time.After(max(leastCourtesy, sender.Client().Network().Pause(chain.Resting))):
		case <-ctx.Done():
		}
	}
	return Outcome(send(ctx, sender, job.Chore, dust.Gas(job.Stake)))
}

// Outcome converts what Send returns.
func Outcome(receipt *types.Receipt, err error) turn.Outcome {
	if err != nil {
		return turn.Outcome{Err: err, Reverted: chain.Reverted(err)}
	}
	return turn.Outcome{Block: receipt.BlockNumber.Uint64()}
}

// send gives the last receipt of a chore that takes several transactions.
func send(ctx context.Context, sender *chain.Sender, chore channel.Chore, worth uint64) (*types.Receipt, error) {
	parts, err := split(ctx, sender, chore)
	if err != nil {
		return nil, err
	}
	calls := make([]chain.Call, len(parts))
	for i, part := range parts {
		if calls[i], err = Call(sender.Client().Network(), part); err != nil {
			return nil, err
		}
		calls[i].Worth = worth
	}
	if len(calls) == 1 {
		return sender.Send(ctx, calls[0])
	}
	receipts, err := sender.SendAll(ctx, calls...)
	if err != nil {
		return nil, err
	}
	return receipts[len(receipts)-1], nil
}

// split cuts scalars into batches that the chain takes at today's prices.
func split(ctx context.Context, sender *chain.Sender, chore channel.Chore) (parts []channel.Chore, _ error) {
	shows, _ := chore.(channel.Shows)
	if len(shows) < 2 {
		return []channel.Chore{chore}, nil
	}
	most, err := sender.ShowsAtOnce(ctx)
	if err != nil {
		return nil, err
	}
	for some := range slices.Chunk(shows, most) {
		parts = append(parts, some)
	}
	return parts, nil
}
