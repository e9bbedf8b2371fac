package chain

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
)

// While anvil mines, it can run a call that is meant for its newest block on the state of the next, with
// the old time. This file keeps such answers from being believed.

const panicTries = 4

var panicSelector = crypto.Keccak256([]byte("Panic(uint256)"))[:4]

// IsAnvil reports whether the node is Foundry's anvil.
func (s Software) IsAnvil() bool { return strings.HasPrefix(string(s), "anvil") }

// pinned runs a call at a block, and runs it again if the next block may have got in its way. Once a
// block has a successor, anvil answers from a copy of its state.
func (c *Client) pinned(ctx context.Context, at Block, attempt func() error) error {
	exposed := c.conn.Load().software.IsAnvil() && at.Hash != (common.Hash{}) && at.Number >= uint64(c.current().head.Number)
	outcome := c.trial(ctx, attempt)
	if !exposed || errors.Is(outcome, ErrUnavailable) {
		return outcome
	}
	if begun, err := c.nextBegun(ctx, at); err != nil {
		return err
	} else if !begun {
		return outcome
	}
	if _, err := c.BlockAt(ctx, at.Number+1); err != nil {
		return err
	}
	return c.trial(ctx, attempt)
}

// nextBegun asks the state first, which moves on before the head does: a block begins by recording its
// parent (EIP-2935). If the head moves during that request, anvil answers it from the old state.
func (c *Client) nextBegun(ctx context.Context, at Block) (bool, error) {
	var recorded common.Hash
	slot := hexutil.Uint64(at.Number % params.HistoryServeWindow)
	if err := c.Request(ctx, &recorded, "eth_getStorageAt", params.HistoryStorageAddress, slot, "latest"); err != nil || recorded == at.Hash {
		return err == nil, err
	}
	var head hexutil.Uint64
	err := c.Request(ctx, &head, "eth_blockNumber")
	return uint64(head) > at.Number, err
}

// trial runs a call or an estimate, and explains its failure. New state with an old time can make a
// contract panic, so a panic is not believed at once.
func (c *Client) trial(ctx context.Context, attempt func() error) error {
	for tries := 1; ; tries++ {
		err := c.explain(attempt())
		if revert, ok := errors.AsType[*RevertError](err); !ok || !bytes.HasPrefix(revert.Data, panicSelector) || tries == panicTries {
			return err
		}
		select {
		case <-time.After(time.Duration(tries) * firstBackoff):
		case <-ctx.Done():
			return err
		}
	}
}
