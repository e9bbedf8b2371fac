package main

import (
	"bytes"
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/succession"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
	"github.com/splicer-pcn/splicer/money"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// redeploy is the command for new governance round the town's channels, and the file that it writes.
func (w town) redeploy(t *testing.T) (line, file string) {
	file = filepath.Join(t.TempDir(), "next.json")
	return "deploy --rpc " + w.Chain.URL + " --out " + file + " --channels " + w.Client.Network().Channels.Hex(), file
}

// elect has all members vote for these candidates, with flags that may name other governance.
func (w town) elect(flags, names string) {
	for _, member := range w.members {
		member.says(flags + " election vote " + names)
	}
	w.members[0].says(flags + " election finish")
}

func TestDeployRoundExistingChannels(t *testing.T) {
	w := newTown(t)
	old, first := w.Client.Network(), w.members[0]
	opening := w.Send(1, old.Channels, channelsbind.NewChannels().PackOpen(w.hub.Address, 2*24*anHour, common.Hash{}, money.Amount{}.Big()))
	line, file := w.redeploy(t)
	for flags, cause := range map[string]string{
		"--channels " + old.Registry.Hex():    "no Channels contract",
		"--channels " + old.Token.Hex():       "no Channels contract",
		"--channels " + w.owner.Address.Hex(): "no Channels contract",
		"--test-token":                        "leave out --test-token",
		"--dispute-window 1d":                 "must keep it",
		"--safety-gap 1h":                     "must keep it",
		"--votes " + old.Votes.Hex():          "would rule the new one",
		"--token " + w.Deploy(testtokenbind.TestTokenMetaData.Bin, nil).Hex(): "hold the token",
	} {
		first.refuses(line+" "+flags, cause)
	}

	first.says(line, "No home has moved")
	next := must(chain.ReadNetwork(file))
	if next.Council == old.Council || next.Under(old.Governance()) != old {
		t.Errorf("the new network is %+v, and should differ from %+v in its governance alone", next, old)
	}
	if must(home.Load(first.Dir)).Network.Council != old.Council {
		t.Error("the deploying home has moved")
	}
	w.members[2].says("status --governance "+file, "voting weight of 1")

	// A home that has not joined has only the chain to go by.
	stranger := citizen{must(home.Create(t.TempDir(), home.Options{Key: w.Keys[4]})), t}
	line, file = w.redeploy(t)
	stranger.refuses(line, "nobody could vote")
	line += " --member " + first.Address.Hex()
	stranger.refuses(line+" --dispute-window 3d", "must keep it")
	stranger.says(line)
	if next := must(chain.ReadNetwork(file)); next.StartBlock > opening.BlockNumber.Uint64() || next.DisputeWindow != 2*24*anHour || next.Token != old.Token {
		t.Errorf("from the chain alone, the new network is %+v", next)
	}
}

func TestAHomeMovesOnlyWhenToldAndKeepsItsChannels(t *testing.T) {
	w := newTown(t)
	w.register()
	w.elect("", "aurora")
	old, wallet := w.Client.Network(), w.members[0]
	knowsChannelAndInvoice(t, wallet, w)
	backup := filepath.Join(t.TempDir(), "backup")
	wallet.says("backup export " + backup)

	line, file := w.redeploy(t)
	w.members[1].says(line + " --set registry.min-stake=100")
	there := "--governance " + file
	if _, err := wallet.try("network move"); !errors.Is(err, succession.ErrNoneNamed) {
		t.Errorf("a move to nowhere: %v", err)
	}
	wallet.says("network check "+file, "have NOT named", "Code what this splicerctl deploys")
	for _, command := range []string{"network move ", "init --network "} {
		wallet.refuses(command+file, "would close 1 channel(s), as there is no seat among the new hubs for Aurora")
	}
	if _, err := w.hub.try("network move --close-channels " + file); !errors.Is(err, succession.ErrUnregistered) {
		t.Errorf("an unregistered hub's move: %v", err)
	}
	forged := must(chain.ReadNetwork(file))
	forged.Registry = old.Registry
	must(0, forged.Write(file+".forged"))
	wallet.refuses("network move "+file+".forged", "not those of its council")
	forged.Council = old.Token
	must(0, forged.Write(file+".forged"))
	wallet.refuses("proposal successor "+file+".forged --reason x", "is not a council")

	wallet.says(there + " hub register --name First --region eu --endpoint a.example:1 --keys " + w.newHub.says(there+" hub keys "+wallet.Address.Hex()))
	w.owner.says(there + " hub register --name Aurora --region eu --endpoint b.example:1 --keys " + w.hub.says(there+" hub keys "+w.owner.Address.Hex()))
	w.elect(there, "first aurora")
	wallet.says("proposal successor "+file+" --reason safer", "as the succeeding council")
	w.poll("1", "for", "for")
	w.Advance(3 * 24 * anHour)
	wallet.says("proposal execute 1")
	wallet.says("status", "network move", must(chain.ReadNetwork(file)).Council.Hex())

	store := must(wallet.OpenStore(zerolog.Nop()))
	if _, err := wallet.try("network move"); !errors.Is(err, pebblekv.ErrInUse) {
		t.Errorf("a move beside a daemon: %v", err)
	}
	must(0, store.Close())
	wallet.says("--json network move", `"named": true`, `"channels_to_close": 0`, `"unpayable_invoices": 1`)
	wallet.says("network move "+file, "already")
	wallet.says("status", "Hubs Aurora, First")
	wallet.says("backup check " + backup)
	wallet.says("backup export " + backup)

	must(0, os.MkdirAll(w.hub.KeyGroupDir(), 0o700))
	w.hub.says("init --network "+file, "has moved")
	if _, err := os.Stat(w.hub.KeyGroupDir()); err == nil {
		t.Error("the former key group's secrets are left")
	}
	former := must(filepath.Glob(filepath.Join(wallet.Dir, "network-*.json")))
	wallet.says("network move "+strings.Join(former, " "), "has moved")
	if back := must(home.Load(wallet.Dir)).Network; back != old {
		t.Errorf("after moving back the network is %+v, want %+v", back, old)
	}

	before := must(registry.ServingUnderSuccessor(t.Context(), w.Client)).Names()
	wallet.says("report prove " + w.evidence(t, 7, 7))
	if after := must(registry.ServingUnderSuccessor(t.Context(), w.Client)).Names(); len(before) != 2 || len(after) != 1 || after[0] != "First" {
		t.Errorf("the successor's hubs count as %v, and as %v once Aurora is slashed here", before, after)
	}
}

func TestAMoveToUnnamedAndUnknownCodeTakesAFlag(t *testing.T) {
	w := newTown(t)
	wallet := w.members[0]
	line, file := w.redeploy(t)
	wallet.says(line)
	// This endpoint shows other code at the new key group's address.
	code := hex.EncodeToString(must(w.Client.Code(t.Context(), must(chain.ReadNetwork(file)).KeyGroup)))
	endpoint := httptest.NewServer(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		request := must(http.NewRequestWithContext(t.Context(), http.MethodPost, w.Chain.URL, bytes.NewReader(must(io.ReadAll(r.Body)))))
		request.Header.Set("Content-Type", "application/json")
		if answer, err := http.DefaultClient.Do(request); err == nil {
			defer answer.Body.Close()
			body, _ := io.ReadAll(answer.Body)
			fmt.Fprint(out, strings.ReplaceAll(string(body), code, "fe"+code[2:]))
		}
	}))
	defer endpoint.Close()
	must(0, wallet.SetEndpoint(endpoint.URL))
	for _, command := range []string{"--yes network move ", "--json network move ", "--json init --network "} {
		wallet.refuses(command+file, "--trust-code")
	}
	wallet.says("network move --trust-code "+file, "has moved")
}

// knowsChannelAndInvoice puts in a wallet's store an open channel with the town's hub, and an invoice that names that hub.
func knowsChannelAndInvoice(t *testing.T, wallet citizen, w town) {
	store := must(wallet.OpenStore(zerolog.Nop()))
	e := enginetest.Load(t, "wallet", store)
	e.Start(enginetest.Idle{})
	enginetest.Observe(e)
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(channel.ID{1}, e.Self(), w.hub.Address))
	var batch kv.Batch
	e.Flush(&batch, func(*channel.Channel, *channel.Message) {})
	terms := invoice.Terms{Payee: wallet.Address, Amount: money.New(1), Expiry: 1 << 40, Hub: 1}
	text := must((&invoice.Invoice{Terms: terms, Point: point.OfSecret(point.NewScalar(rand.Reader))}).Sign(channel.NewKeys(wallet.Key)))
	kv.Put(&batch, kv.Invoices.Key([]byte{1}), &walletrole.Invoice{Text: text, State: walletrole.Open, Expiry: terms.Expiry})
	must(0, errors.Join(store.Commit(batch), store.Close()))
}

func TestAFailingEndpointIsNotTakenForTheFirstContracts(t *testing.T) {
	w := newTown(t)
	m := w.metered(t, providertest.Habits{})
	client := must(m.Dial(t.Context(), zerolog.Nop()))
	defer client.Close()
	if revision, err := registry.ReadRevision(t.Context(), client); revision != registry.SecondRevision || err != nil {
		t.Errorf("got revision %d, %v", revision, err)
	}
	m.endpoint.Fault.Store(new(func(providertest.Request) *providertest.Refusal {
		return &providertest.Refusal{Code: -32000, Message: "out of order"}
	}))
	if revision, err := registry.ReadRevision(t.Context(), client); err == nil {
		t.Errorf("a failing endpoint gives revision %d", revision)
	}
	if successor, err := registry.Successor(t.Context(), client); err == nil {
		t.Errorf("a failing endpoint gives the successor %v", successor)
	}
}
