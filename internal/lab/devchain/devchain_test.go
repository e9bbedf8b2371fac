package devchain_test

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

var token = testtokenbind.NewTestToken()

func TestAdvancedClockStaysAhead(t *testing.T) {
	env := chaintest.New(t, 1)
	before := env.Client.Now()
	env.Advance(1000)
	env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	head, err := env.Client.Head(t.Context())
	if err != nil || head.Time < before+1000 || env.Client.Now() < head.Time {
		t.Fatalf("the clock went from %d to %d, and Now is %d: %v", before, head.Time, env.Client.Now(), err)
	}
}

func TestGasIsPricedAsOnMainnet(t *testing.T) {
	env := chaintest.New(t, 1)
	// The code stores 1 in a new slot: the transaction, two pushes and a cold store.
	storer := env.Deploy("0x6460015f55006000526005601bf3", nil)
	if used, want := env.Send(0, storer, nil).GasUsed, uint64(21_000+3+2+22_100); used != want {
		t.Fatalf("it used %d gas, not %d", used, want)
	}
}

func TestBlocksComeOnATimer(t *testing.T) {
	env := chaintest.NewWith(t, 0, devchain.Options{BlockTime: 20 * time.Millisecond})
	if _, err := env.Client.Await(t.Context(), chain.Block{Number: 5}); err != nil {
		t.Fatal(err)
	}
}

func TestAChainResumesFromItsFolder(t *testing.T) {
	options := devchain.Options{Dir: t.TempDir()}
	first := chaintest.NewWith(t, 1, options)
	address, holder := first.Deploy(testtokenbind.TestTokenMetaData.Bin, nil), common.Address{1}
	first.Advance(1000)
	first.Send(0, address, token.PackMint(holder, big.NewInt(7)))
	last, err := first.Client.Head(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := devchain.Start(t.Context(), options); err == nil || !strings.Contains(err.Error(), "in use") {
		t.Fatalf("a second chain on the folder got %v", err)
	}
	if err := first.Chain.Close(); err != nil {
		t.Fatal(err)
	}

	second := chaintest.NewWith(t, 0, options)
	balance, err := chain.Read(t.Context(), second.Client, last, address, token.PackBalanceOf(holder), token.UnpackBalanceOf)
	if err != nil || balance.Int64() != 7 || second.Client.Now() <= last.Time {
		t.Fatalf("the balance is %v, and the clock went from %d to %d: %v", balance, last.Time, second.Client.Now(), err)
	}
	if logs, err := second.Client.Logs(t.Context(), 0, last.Number, []common.Address{address}); err != nil || len(logs) != 1 {
		t.Fatalf("got %d events: %v", len(logs), err)
	}
}
