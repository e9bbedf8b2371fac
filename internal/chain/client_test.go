package chain_test

import (
	"context"
	"errors"
	"math/big"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

func TestDialNamesWhatIsWrong(t *testing.T) {
	r := newRig(t, 0)
	other := r.network
	other.ChainID = 1
	_, err := chain.Dial(t.Context(), other, zerolog.Nop())
	wantError(t, err, "serves chain 1337, but this network is on chain 1")

	r.setGate(func(http.ResponseWriter, bool) bool { panic(http.ErrAbortHandler) })
	_, err = chain.Dial(t.Context(), r.network, zerolog.Nop())
	if !errors.Is(err, chain.ErrUnavailable) || strings.Contains(err.Error(), "secret-key") {
		t.Fatalf("got %v", err)
	}
}

func TestReadSeesTheBlockThatItIsGiven(t *testing.T) {
	r := newRig(t, 1)
	r.mint(1)
	r.mint(2)
	if got := must(r.client.TokenBalance(t.Context(), must(r.client.Confirmed(t.Context())), beneficiary)); got != money.New(1) {
		t.Errorf("the confirmed balance is %v", got)
	}
	r.wantMinted(3)

	_, err := chain.Read(t.Context(), r.client, chain.Block{}, common.Address{1}, token.PackDecimals(), token.UnpackDecimals)
	wantError(t, err, "no contract answers")
	_, err = chain.Read(t.Context(), r.client, chain.Block{}, r.network.Token, token.PackTransfer(beneficiary, big.NewInt(1)), token.UnpackTransfer)
	if !chain.Reverted(err, "ERC20InvalidSender") {
		t.Errorf("got %v", err)
	}
}

func TestWaitersShareOnePoll(t *testing.T) {
	r := newRig(t, 0)
	start := must(r.client.Confirmed(t.Context()))
	var polls, atOnce atomic.Int64
	r.setFault(func(_ *call, node func() (any, error)) (any, error) {
		defer atOnce.Add(-1)
		if polls.Add(1); atOnce.Add(1) > 1 {
			t.Error("two polls at once")
		}
		return node()
	})
	var waiters sync.WaitGroup
	for range 50 {
		waiters.Go(func() {
			if block, err := r.client.AwaitTime(t.Context(), start.Time+500); err != nil || block.Time < start.Time+500 {
				t.Errorf("got %v, %v", block, err)
			}
		})
	}
	r.Mine(1)
	r.until("there have been polls", func() bool { return polls.Load() > 5 })
	r.Advance(500)
	waiters.Wait()
	if now := r.client.Now(); now < start.Time+500 {
		t.Errorf("Now is %d after the clock passed %d", now, start.Time+500)
	}

	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	if _, err := r.client.Await(ctx, chain.Block{Number: 1 << 40}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
