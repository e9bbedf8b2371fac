package anviltests

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/money"
)

// mintRig is one funded account on a real node, with a token whose mints count its transactions.
type mintRig struct {
	ctx     context.Context
	dev     *devchain.Chain
	client  *chain.Client
	senders [2]*chain.Sender // as two processes would hold
	mint    chain.Call
}

func newMintRig(t *testing.T, url string, confirmations uint64) *mintRig {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	dev, err := devchain.Attach(ctx, url, devchain.Options{})
	check(t, err)
	t.Cleanup(func() { check(t, dev.Close()) })
	key, err := crypto.GenerateKey()
	check(t, err)
	check(t, dev.Fund(ctx, crypto.PubkeyToAddress(key.PublicKey)))

	r, network := &mintRig{ctx: ctx, dev: dev}, dev.Network()
	network.PollMillis, network.SafetyGap = 20, 1000
	connect := func() {
		r.client, err = chain.Dial(ctx, network, zerolog.Nop())
		check(t, err)
		t.Cleanup(r.client.Close)
		for i := range r.senders {
			r.senders[i], err = chain.NewSender(r.client, key, nil, zerolog.Nop())
			check(t, err)
		}
	}
	connect()
	deployed, err := r.senders[0].Send(ctx, chain.Call{Data: common.FromHex(testtokenbind.TestTokenMetaData.Bin)})
	check(t, err)
	network.Token, network.Confirmations = deployed.ContractAddress, confirmations
	connect()
	r.mint = chain.Call{To: &network.Token, Data: testtokenbind.NewTestToken().PackMint(common.Address{1}, big.NewInt(1))}
	return r
}

func (r *mintRig) minted(want uint64) error {
	got, err := r.client.TokenBalance(r.ctx, chain.Block{}, common.Address{1})
	return errors.Join(err, expect(got == money.New(want), "%v were minted, not %d", got, want))
}

// start sends a call, and finish makes blocks until it is confirmed.
func (r *mintRig) start(t *testing.T, call chain.Call) (finish func()) {
	done := make(chan error, 1)
	go func() {
		_, err := r.senders[0].Send(r.ctx, call)
		done <- err
	}()
	return func() {
		eventually(t, "the call is confirmed", func() error {
			return errors.Join(r.dev.Mine(r.ctx), expect(len(done) > 0, "Send has not returned"))
		})
		check(t, <-done)
	}
}

// Nodes word their refusals differently, and the sender has to understand each.
func TestOneAccountFromTwoSenders(t *testing.T) {
	t.Parallel()
	for name, start := range map[string]func(*testing.T) string{"anvil": func(t *testing.T) string { return startAnvil(t) }, "geth": startGeth} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			url := start(t)
			r := newMintRig(t, url, 0)
			timer, err := devchain.Attach(r.ctx, url, devchain.Options{BlockTime: 200 * time.Millisecond})
			check(t, err)
			defer timer.Close()

			var sends errgroup.Group
			for i := range 12 {
				sends.Go(func() error {
					_, err := r.senders[i%2].Send(r.ctx, r.mint)
					return err
				})
			}
			check(t, sends.Wait())
			check(t, r.minted(12))

			overdraft := chain.Call{To: r.mint.To, Data: testtokenbind.NewTestToken().PackTransfer(common.Address{1}, big.NewInt(1))}
			for _, overdraft.Gas = range []uint64{0, 100_000} {
				_, err := r.senders[0].Send(r.ctx, overdraft)
				check(t, expect(chain.Reverted(err, "ERC20InsufficientBalance"), "an overdraft with %d gas got %v", overdraft.Gas, err))
			}

			events, enough := 0, errors.New("enough")
			err = r.client.Follow(r.ctx, chain.Block{}, []common.Address{*r.mint.To}, func(batch chain.Batch) error {
				events += len(batch.Logs)
				return enough
			})
			check(t, expect(errors.Is(err, enough) && events == 12, "the follower saw %d events: %v", events, err))
		})
	}
}

func TestSenderAndFollowerOnAnUnrulyAnvil(t *testing.T) {
	t.Parallel()
	url := startAnvil(t)
	r := newMintRig(t, "ws"+strings.TrimPrefix(url, "http"), 2)

	// A reorg within the confirmation depth drops the transaction.
	finish := r.start(t, r.mint)
	eventually(t, "it is mined", func() error { return r.minted(1) })
	check(t, r.dev.Reorg(r.ctx, 1))
	finish()
	check(t, r.minted(1))

	// The base fee leaps above the offer while the transaction waits.
	callChain(t, url, nil, "evm_setAutomine", false)
	before, err := r.client.Nonce(r.ctx, r.senders[0].Address())
	check(t, err)
	pressing := r.mint
	pressing.Deadline = r.client.Now() + 400
	finish = r.start(t, pressing)
	eventually(t, "it waits", func() error {
		nonce, err := r.client.Nonce(r.ctx, r.senders[0].Address())
		return errors.Join(err, expect(nonce > before, "the node does not have it"))
	})
	eventually(t, "it is mined at the higher fee", func() error {
		callChain(t, url, nil, "anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(100e9))
		return errors.Join(r.dev.Mine(r.ctx), r.minted(2))
	})
	finish()

	// A deeper reorg stops the follower.
	cursor, err := r.client.Confirmed(r.ctx)
	check(t, err)
	check(t, r.dev.Reorg(r.ctx, 4))
	check(t, r.dev.Mine(r.ctx))
	err = r.client.Follow(r.ctx, cursor, nil, func(chain.Batch) error { return errors.New("it went on") })
	check(t, expect(errors.Is(err, chain.ErrDeepReorg), "the follower ended with %v", err))
}

// Every block mints one, so a block's number tells the balance that a read at it must give.
func TestAReadAtTheNewestBlockIsOfThatBlockWhileAnvilMines(t *testing.T) {
	t.Parallel()
	r := newMintRig(t, startAnvil(t), 0)
	first, err := r.client.Head(r.ctx)
	check(t, err)

	var minted atomic.Bool
	var work errgroup.Group
	work.Go(func() (err error) {
		defer minted.Store(true)
		for i := 0; i < 300 && err == nil; i++ {
			_, err = r.senders[0].Send(r.ctx, r.mint)
		}
		return err
	})
	for range 4 {
		work.Go(func() error {
			for !minted.Load() {
				at, err := r.client.Confirmed(r.ctx)
				if err != nil {
					return err
				}
				got, err := r.client.TokenBalance(r.ctx, at, common.Address{1})
				if want := money.New(at.Number - first.Number); err != nil || got != want {
					return errors.Join(err, fmt.Errorf("block %d shows %v minted, not %v", at.Number, got, want))
				}
			}
			return nil
		})
	}
	check(t, work.Wait())
}
