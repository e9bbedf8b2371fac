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

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

func (r *rig) openStore(files vfs.FS) kv.Store {
	st := must(pebblekv.OpenFS(files, "store", zerolog.Nop()))
	r.t.Cleanup(func() { _ = st.Close() })
	return st
}

func storedCount(st kv.Store) (n int) {
	must(0, st.Scan([]byte("tx/"), func(_, _ []byte) error { n++; return nil }))
	return n
}

// ignoreBroadcasts has the endpoint take, and lose, the transactions that lose says it should.
func (r *rig) ignoreBroadcasts(lose func(*types.Transaction) bool) {
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if tx := c.transaction(); tx != nil && lose(tx) {
			return tx.Hash(), nil
		}
		return node()
	})
}

func TestConcurrentCallsShareABlock(t *testing.T) {
	r := newRig(t, 0)
	r.Chain.SetInstant(false)
	st := r.openStore(vfs.NewMem())
	s, before := r.sender(st), r.nonce()
	var reported atomic.Int64
	s.OnGas = func(label string, gas uint64) {
		if label == "mint" && gas > params.TxGas {
			reported.Add(1)
		}
	}
	var sends []<-chan error
	for range 10 {
		done, _ := r.startSend(s, r.minting(1))
		sends = append(sends, done)
	}
	r.untilPooled(before + 10)
	r.Mine(1)
	for _, done := range sends {
		must(0, <-done)
	}
	r.wantMinted(10)
	if reported.Load() != 10 || storedCount(st) != 0 {
		t.Fatalf("%d were reported and %d are still stored", reported.Load(), storedCount(st))
	}
}

func TestARefusedCallCostsNothing(t *testing.T) {
	r := newRig(t, 0)
	s, before := r.sender(nil), r.nonce()
	overdraft := chain.Call{To: &r.network.Token, Data: token.PackTransfer(beneficiary, big.NewInt(5)), Label: "pay"}
	_, err := s.Send(t.Context(), overdraft)
	wantError(t, err, "pay: too little money: "+s.Address().Hex()+" has 0 SPT on chain and needs 5 SPT")
	if r.nonce() != before {
		t.Fatal("it was sent")
	}

	// With its gas given it is mined, and the reason is found afterwards.
	overdraft.Gas = 100_000
	if _, err = s.Send(t.Context(), overdraft); !chain.Reverted(err, "ERC20InsufficientBalance") || r.nonce() != before+1 {
		t.Fatalf("got %v", err)
	}
	starved := r.minting(1)
	starved.Gas = 30_000
	_, err = s.Send(t.Context(), starved)
	wantError(t, err, "of its 30000 gas")

	// What the node refuses leaves no gap in the nonces.
	starved.Gas = 1
	_, err = s.Send(t.Context(), starved)
	wantError(t, err, "intrinsic gas too low")
	must(s.Send(t.Context(), r.minting(1)))
	if r.nonce() != before+3 {
		t.Fatalf("%d nonces were used, not 3", r.nonce()-before)
	}
}

func TestACallThatGrewDearerIsMadeAgain(t *testing.T) {
	r := newRig(t, 0)
	// This contract fails unless it has 200,000 gas left, which the first estimate does not know.
	hungry := r.Deploy("0x6b62030d405a11600a57fe5b00600052600c6014f3", nil)
	var estimates atomic.Int64
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_estimateGas" && estimates.Add(1) == 1 {
			return hexutil.Uint64(30_000), nil
		}
		return node()
	})
	before := r.nonce()
	must(r.sender(nil).Send(t.Context(), chain.Call{To: &hungry}))
	if r.nonce() != before+2 {
		t.Fatalf("%d transactions were sent, not 2", r.nonce()-before)
	}
}

func TestATransactionIsSyncedBeforeItIsBroadcast(t *testing.T) {
	r := newRig(t, 0)
	files := vfs.NewCrashableMem()
	var afterPowerCut atomic.Pointer[vfs.MemFS]
	r.ignoreBroadcasts(func(*types.Transaction) bool {
		afterPowerCut.CompareAndSwap(nil, files.CrashClone(vfs.CrashCloneCfg{}))
		return true
	})
	done, crash := r.startSend(r.sender(r.openStore(files)), r.minting(1))
	r.until("the broadcast", func() bool { return afterPowerCut.Load() != nil })
	crash()
	wantError(t, <-done, "may yet be mined")
	r.wantMinted(0)

	r.setFault(nil)
	st := r.openStore(afterPowerCut.Load())
	if storedCount(st) != 1 {
		t.Fatal("the transaction was not on disk when it was broadcast")
	}
	r.background(r.sender(st).Run)
	r.until("the restarted sender sees it through", func() bool { return storedCount(st) == 0 })
	r.wantMinted(1)
}

func TestAFullDiskStopsTheBroadcast(t *testing.T) {
	r := newRig(t, 0)
	files := vfs.NewMem()
	st, before := r.openStore(files), r.nonce()
	files.TestingSetDiskUsage(vfs.DiskUsage{AvailBytes: 1, TotalBytes: 1 << 30})
	r.until("the store notices", func() bool { return st.Commit(kv.Batch{{Key: []byte("x")}}) != nil })
	if _, err := r.sender(st).Send(t.Context(), r.minting(1)); !errors.Is(err, pebblekv.ErrFull) || r.nonce() != before {
		t.Fatalf("got %v, with %d sent", err, r.nonce()-before)
	}
}

func TestRepeatingAnUnconfirmedCallAfterARestartJoinsIt(t *testing.T) {
	r := newRig(t, 2)
	st, before := r.openStore(vfs.NewMem()), r.nonce()
	done, crash := r.startSend(r.sender(st), r.minting(1))
	r.untilPooled(before + 1)
	crash()
	wantError(t, <-done, "canceled")

	// It must not even look at the balance, which the first transaction may have used.
	s := r.sender(st)
	var adopting atomic.Bool
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		adopting.CompareAndSwap(false, c.Method == "eth_getTransactionCount")
		return node()
	})
	done, _ = r.background(func(ctx context.Context) error {
		call := r.minting(1)
		call.Takes = money.New(1)
		_, err := s.Send(ctx, call)
		return err
	})
	r.until("the sender looks at its queue", adopting.Load)
	r.mineUntilDone(done)
	r.wantMinted(1)

	done, _ = r.startSend(s, r.minting(1))
	r.mineUntilDone(done)
	r.wantMinted(2)
}

func TestATransactionThatAReorgDropsIsMinedAgainOnce(t *testing.T) {
	r := newRig(t, 3)
	head := must(r.Client.Head(t.Context()))
	done, _ := r.startSend(r.sender(nil), r.minting(1))
	must(r.Client.Await(t.Context(), head))
	r.wantMinted(1)
	r.Chain.SetInstant(false)
	r.reorg(1)
	if len(done) > 0 {
		t.Fatal("Send returned before its confirmations")
	}
	r.mineUntilDone(done)
	r.wantMinted(1)
}

func TestALostAnswerToABroadcastMakesNoSecondTransaction(t *testing.T) {
	r := newRig(t, 0)
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		result, err := node()
		if c.transaction() != nil {
			panic(http.ErrAbortHandler)
		}
		return result, err
	})
	must(r.sender(nil).Send(t.Context(), r.minting(1)))
	r.wantMinted(1)
}

func TestALaggingNodeDoesNotMakeACallHappenTwice(t *testing.T) {
	r := newRig(t, 0)
	r.Chain.SetInstant(false)
	behind, before := must(r.Client.Head(t.Context())), r.nonce()
	var asked atomic.Int64
	lag := lagging(behind.Number, &asked)
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Params != nil && c.Params[0] == "latest" {
			return node() // the head comes from a node that keeps up
		}
		return lag(c, node)
	})
	done, _ := r.startSend(r.sender(nil), r.minting(1))
	r.untilPooled(before + 1)
	r.Mine(1)
	r.until("the lagging node has denied the receipt often", func() bool { return asked.Load() > 6 })
	r.setFault(nil)
	r.mineUntilDone(done)
	r.wantMinted(1)
}

func TestALaggingNodeCannotRefuseACall(t *testing.T) {
	r := newRig(t, 0)
	s, behind := r.sender(nil), must(r.client.Head(t.Context()))
	must(s.Send(t.Context(), r.minting(1)))
	var refusals atomic.Int64
	lag := lagging(behind.Number, new(atomic.Int64))
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_estimateGas" {
			refusals.Add(1)
			return nil, &refusal{Code: 3, Message: "execution reverted"}
		}
		return lag(c, node)
	})
	done, _ := r.startSend(s, r.minting(1))
	r.until("the lagging node has refused", func() bool { return refusals.Load() > 0 })
	r.setFault(nil)
	must(0, <-done)
	r.wantMinted(2)
}

func TestAPanicIsBelievedOnlyIfItLasts(t *testing.T) {
	r := newRig(t, 0)
	var panics atomic.Int64
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if (c.Method == "eth_estimateGas" || c.Method == "eth_call") && panics.Add(-1) >= 0 {
			return nil, &refusal{Code: 3, Message: "execution reverted", Data: "0x4e487b71" + strings.Repeat("0", 62) + "11"}
		}
		return node()
	})
	s := r.sender(nil)
	panics.Store(2)
	must(s.Send(t.Context(), r.minting(1)))
	panics.Store(2)
	must(r.client.Simulate(t.Context(), chain.Block{}, s.Address(), r.minting(1)))

	panics.Store(100)
	_, err := s.Send(t.Context(), r.minting(1))
	wantError(t, err, "underflow")
	r.wantMinted(1)
}

func TestTheAccountIsUsedElsewhere(t *testing.T) {
	t.Run("at the same time", func(t *testing.T) {
		r := newRig(t, 0)
		var sends sync.WaitGroup
		for range 3 {
			s := r.sender(nil)
			for range 4 {
				sends.Go(func() { must(s.Send(t.Context(), r.minting(1))) })
			}
		}
		sends.Wait()
		r.wantMinted(12)
	})
	t.Run("and takes the nonce", func(t *testing.T) {
		r := newRig(t, 0)
		contested := r.nonce()
		var sent atomic.Bool
		r.ignoreBroadcasts(func(tx *types.Transaction) bool { sent.Store(true); return tx.Nonce() == contested })
		done, _ := r.startSend(r.sender(nil), r.minting(1))
		r.until("the broadcast", sent.Load)
		r.Send(0, r.network.Token, r.minting(10).Data)
		must(0, <-done)
		r.wantMinted(11)
		r.untilLogged("used elsewhere")
	})
	t.Run("and leaves a gap", func(t *testing.T) {
		r := newRig(t, 0)
		var lied atomic.Bool
		r.setFault(func(c *call, node func() (any, error)) (any, error) {
			if c.Method == "eth_getTransactionCount" && lied.CompareAndSwap(false, true) {
				return hexutil.Uint64(r.nonce() + 2), nil // two that the node then drops
			}
			return node()
		})
		done, _ := r.startSend(r.sender(nil), r.minting(1))
		r.mineUntilDone(done)
		r.wantMinted(1)
	})
	t.Run("and blocks an urgent call", func(t *testing.T) {
		r := newRig(t, 0)
		r.Chain.SetInstant(false)
		// The base fee cannot fall below 7 wei, so this waits for ever.
		stuck := types.MustSignNewTx(r.Keys[0], types.LatestSignerForChainID(big.NewInt(1337)),
			&types.DynamicFeeTx{Nonce: r.nonce(), To: &beneficiary, Gas: params.TxGas, GasTipCap: big.NewInt(1), GasFeeCap: big.NewInt(1)})
		must(0, r.Client.Request(t.Context(), nil, "eth_sendRawTransaction", hexutil.Bytes(must(stuck.MarshalBinary()))))
		r.untilPooled(stuck.Nonce() + 1)
		r.network.SafetyGap = 10_000
		r.redial()
		urgent := r.minting(1)
		urgent.Deadline = r.client.Now() + 5000
		done, _ := r.startSend(r.sender(nil), urgent)
		r.mineUntilDone(done)
		r.wantMinted(1)
	})
}

func TestFeesRiseAsADeadlineNears(t *testing.T) {
	r := newRig(t, 0)
	s := r.sender(r.openStore(vfs.NewMem()))
	var going hexutil.Big
	must(0, r.Client.Request(t.Context(), &going, "eth_maxPriorityFeePerGas"))
	// Builders take only a tip of 50 times what the node suggests.
	needed := 50 * going.ToInt().Int64()
	var highest atomic.Int64
	r.ignoreBroadcasts(func(tx *types.Transaction) bool {
		highest.Store(max(highest.Load(), tx.GasTipCap().Int64()))
		return tx.GasTipCap().Int64() < needed
	})

	// A patient call stands ahead of the one with a deadline, and has to be raised with it.
	first, _ := r.startSend(s, r.minting(1))
	r.until("the broadcast", func() bool { return highest.Load() > 0 })
	pressing := r.minting(10)
	pressing.Deadline = r.client.Now() + 10_000
	second, _ := r.startSend(s, pressing)
	r.mineUntil("patience has raised the tip as far as it goes", func() bool { return highest.Load() >= 4*going.ToInt().Int64() })
	blocks := 0
	r.mineUntil("more blocks have passed", func() bool { blocks++; return blocks > 12 })
	if highest.Load() > 6*going.ToInt().Int64() {
		t.Fatalf("with the deadline far off, the tip rose from %v to %d", going.ToInt(), highest.Load())
	}

	r.Advance(5000)
	r.mineUntilDone(first)
	r.mineUntilDone(second)
	r.wantMinted(11)
}

func TestASwallowedTransactionsTipRisesWithTimeAndNotWithBlocks(t *testing.T) {
	r := newRig(t, 0)
	r.network.SafetyGap = 100_000
	r.redial()
	var going hexutil.Big
	must(0, r.Client.Request(t.Context(), &going, "eth_maxPriorityFeePerGas"))
	var highest, broadcasts atomic.Int64
	r.ignoreBroadcasts(func(tx *types.Transaction) bool {
		highest.Store(max(highest.Load(), tx.GasTipCap().Int64()))
		broadcasts.Add(1)
		return true
	})
	pressing := r.minting(1)
	pressing.Deadline = r.client.Now() + 40_000
	r.startSend(r.sender(nil), pressing)
	r.mineUntil("it has been offered in many blocks", func() bool { return broadcasts.Load() > 30 })
	// The base fee starts at 1 gwei, and only falls.
	if most := 16 * max(going.ToInt().Int64(), params.GWei/20); highest.Load() > most {
		t.Fatalf("with hours left, the tip rose from %v to %d", going.ToInt(), highest.Load())
	}
	r.Advance(36_000)
	r.mineUntil("the last of its time brings the full price", func() bool { return highest.Load() > 100*params.GWei })
}

func TestATipStaysBelowWhatTheCallIsWorth(t *testing.T) {
	r := newRig(t, 0)
	r.network.SafetyGap = 100_000
	r.redial()
	var dearest, broadcasts atomic.Int64
	r.ignoreBroadcasts(func(tx *types.Transaction) bool {
		dearest.Store(max(dearest.Load(), tx.GasTipCap().Int64()*int64(tx.Gas())))
		broadcasts.Add(1)
		return true
	})
	pressing := r.minting(1)
	pressing.Deadline, pressing.Worth = r.client.Now()+40_000, 3_000_000
	r.startSend(r.sender(nil), pressing)
	r.until("the broadcast", func() bool { return broadcasts.Load() > 0 })
	r.Advance(39_000)
	r.mineUntil("it has been offered in many blocks", func() bool { return broadcasts.Load() > 40 })
	// Gas is dear at 1 gwei, which is also the first base fee.
	if worth := int64(pressing.Worth) * params.GWei; dearest.Load() > 2*worth || dearest.Load() < worth/2 {
		t.Fatalf("for a call that is worth %d wei, the tips came to %d", worth, dearest.Load())
	}
}

func TestFeesStayWithinTheOperatorsLimit(t *testing.T) {
	r := newRig(t, 0)
	r.network.SafetyGap = 10_000
	r.redial()
	s := r.sender(nil)
	s.MaxGasPrice = big.NewInt(5 * params.GWei)
	var first atomic.Pointer[types.Transaction]
	r.ignoreBroadcasts(func(tx *types.Transaction) bool {
		if first.CompareAndSwap(nil, tx); tx.GasFeeCap().Cmp(s.MaxGasPrice) > 0 {
			t.Errorf("%v wei were offered", tx.GasFeeCap())
		}
		return true
	})
	pressing := r.minting(1)
	pressing.Deadline = r.client.Now() + 5000
	done, _ := r.startSend(s, pressing)
	r.until("the broadcast", func() bool { return first.Load() != nil })
	r.Advance(4500)
	r.mineUntil("the limit is reached", func() bool { return strings.Contains(r.logged.String(), "may miss its deadline") })

	// The very first version may still be the one that is mined.
	must(0, r.Client.Request(t.Context(), nil, "eth_sendRawTransaction", hexutil.Bytes(must(first.Load().MarshalBinary()))))
	r.mineUntilDone(done)
	r.wantMinted(1)
}

func TestGasMoneyRunsLow(t *testing.T) {
	r := newRig(t, 0)
	s := must(chain.NewSender(r.client, must(crypto.GenerateKey()), nil, zerolog.New(&r.logged)))
	_, err := s.Send(t.Context(), r.minting(1))
	if wantError(t, err, s.Address().Hex()+" has 0 ether"); !errors.Is(err, chain.ErrNoGasMoney) {
		t.Fatalf("got %v", err)
	}

	must(r.sender(nil).Send(t.Context(), r.minting(1)))
	if strings.Contains(r.logged.String(), "running low") {
		t.Fatal("a rich account was warned")
	}
	_, reserve, err := r.client.GasReserve(t.Context(), s.Address())
	poor := s.Address()
	must(r.Senders[1].Send(t.Context(), chain.Call{To: &poor, Value: reserve.Div(must(reserve, err), big.NewInt(10))}))
	r.background(s.Run)
	r.untilLogged("running low")
	must(s.Send(t.Context(), r.minting(1)))
	if n := strings.Count(r.logged.String(), "running low"); n != 1 {
		t.Fatalf("the warning came %d times", n)
	}
}

func TestSpendApprovesWhatIsNeeded(t *testing.T) {
	r := newRig(t, 0)
	s := r.sender(nil)
	r.Send(1, r.network.Token, token.PackMint(s.Address(), big.NewInt(10)))
	spender := common.Address{0x5e}
	_, err := s.Send(t.Context(), chain.Call{To: &spender, Takes: money.New(11)})
	wantError(t, err, "has 10 SPT and needs 11 SPT")

	allowance := func() int64 {
		return must(chain.Read(t.Context(), r.Client, chain.Block{}, r.network.Token, token.PackAllowance(s.Address(), spender), token.UnpackAllowance)).Int64()
	}
	before := r.nonce()
	must(s.Send(t.Context(), chain.Call{To: &spender, Takes: money.New(7)}))
	must(0, s.Approve(t.Context(), spender, money.New(6)))
	if allowance() != 7 || r.nonce() != before+2 {
		t.Fatalf("the allowance is %d after %d transactions", allowance(), r.nonce()-before)
	}

	// As USDT does, refuse to change one allowance into another.
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_estimateGas" && allowance() != 0 && !strings.HasSuffix(c.Params[0].(map[string]any)["data"].(string), "00") {
			return nil, &refusal{Code: 3, Message: "execution reverted"}
		}
		return node()
	})
	if must(0, s.Approve(t.Context(), spender, money.New(9))); allowance() != 9 {
		t.Fatalf("the allowance is %d", allowance())
	}
}
