package main

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// transcript collects what daemons log, or what a command prints.
type transcript struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (s *transcript) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.text.Write(p)
}

func (s *transcript) String() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.text.String()
}

func (s *transcript) await(t *testing.T, want string) {
	t.Helper()
	awaitText(t, s.String, want)
}

func awaitText(t *testing.T, read func() string, want string) {
	t.Helper()
	noError(t, devnet.Await(t.Context(), fmt.Sprintf("%q", want), func(context.Context) error {
		if got := read(); !strings.Contains(got, want) {
			return fmt.Errorf("got %s", got)
		}
		return nil
	}))
}

func lacks(t *testing.T, got, unwanted string) {
	t.Helper()
	if strings.Contains(got, unwanted) {
		t.Errorf("got %q, which says %q", got, unwanted)
	}
}

// liveNetwork is real hubs in this process, whose wallets are used through the command line.
type liveNetwork struct {
	*devnet.Live
	log *transcript
}

func startLive(t *testing.T, hubs int) liveNetwork {
	t.Helper()
	log := new(transcript)
	options := devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: hubs, Clients: 1}}
	n, err := devnet.StartLive(t.Context(), options, zerolog.New(log).Level(zerolog.InfoLevel))
	noError(t, err)
	t.Cleanup(func() { noError(t, n.Close()) })
	return liveNetwork{n, log}
}

// sent counts an account's transactions, mined or not.
func (n liveNetwork) sent(t *testing.T, account common.Address) uint64 {
	t.Helper()
	client, err := rpc.DialContext(t.Context(), n.Client.Network().RPC)
	noError(t, err)
	defer client.Close()
	var count hexutil.Uint64
	noError(t, client.CallContext(t.Context(), &count, "eth_getTransactionCount", account, "pending"))
	return uint64(count)
}

// hang holds a node's loop until the result is called. Its heartbeats go on meanwhile.
func hang(t *testing.T, h node.Handle) (release func()) {
	held, released := make(chan struct{}), make(chan struct{})
	go func() {
		_ = h.Await(t.Context(), func(*turn.Turn) (bool, error) { close(held); <-released; return true, nil })
	}()
	<-held
	release = sync.OnceFunc(func() { close(released) })
	t.Cleanup(release)
	return release
}

// person has a home.
type person struct {
	*home.Home
	log *transcript
	// stop ends the daemon, if one was started.
	stop func()
}

// client makes a wallet with 1,000 tokens, and a running daemon with 100 of them in a channel that the hub has funded.
func (n liveNetwork) client(t *testing.T, hub int) *person {
	t.Helper()
	homes, err := n.NewHomes(t.Context(), 1, devnet.Tokens(1000))
	noError(t, err)
	p := &person{Home: homes[0]}
	p.start(t)
	p.does(t, "--yes channel open 100 --hub "+devnet.HubName(hub))
	p.awaits(t, "--json info", `"receivable": "1000"`)
	p.does(t, "info --wait")
	return p
}

// elsewhere gives the person's key a new, empty home.
func (p *person) elsewhere(t *testing.T) *person {
	t.Helper()
	h, err := home.Create(t.TempDir(), home.Options{Network: p.Network, Key: p.Key})
	noError(t, err)
	return &person{Home: h}
}

func (p *person) start(t *testing.T) {
	t.Helper()
	p.log = new(transcript)
	daemon, err := adminapi.Start(t.Context(), p.Home, zerolog.New(p.log).Level(zerolog.InfoLevel))
	noError(t, err)
	p.stop = sync.OnceFunc(func() { noError(t, daemon.Close()) })
	t.Cleanup(p.stop)
}

// run gives a command the answer to its question, and writes all that it prints to out.
func (p *person) run(t *testing.T, line, answer string, out *transcript) error {
	return runLine(t.Context(), append([]string{"splicerctl", "--home", p.Dir}, strings.Fields(line)...), strings.NewReader(answer), out, out)
}

func (p *person) tries(t *testing.T, line, answer string) string {
	out := new(transcript)
	_ = p.run(t, line, answer, out) // the failure is in what it prints
	return out.String()
}

func (p *person) does(t *testing.T, line string) string {
	t.Helper()
	out := new(transcript)
	if err := p.run(t, line, "", out); err != nil {
		t.Fatalf("%s: %s", line, out)
	}
	return out.String()
}

func (p *person) awaits(t *testing.T, line, want string) {
	t.Helper()
	awaitText(t, func() string { return p.tries(t, line, "") }, want)
}

func (p *person) bills(t *testing.T, terms string) string {
	t.Helper()
	return strings.TrimSpace(p.does(t, "invoice create "+terms))
}
