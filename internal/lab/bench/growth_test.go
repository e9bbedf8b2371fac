//go:build linux

package bench

import (
	"context"
	"fmt"
	"math/big"
	"runtime"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// BenchmarkHubWithManyChannels times a hub's start, and then measures it at rest, together with its chain.
// The channels are funded ones whose clients are offline. They are told to the hub as confirmed events,
// since opening them on chain would take minutes.
func BenchmarkHubWithManyChannels(b *testing.B) {
	const rest = 5 * time.Second
	must := func(err error) {
		b.Helper()
		if err != nil {
			b.Fatal(err)
		}
	}
	for _, count := range []int{0, 10_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			network, err := devnet.StartLive(b.Context(), devnet.Options{Dir: b.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1}}, zerolog.Nop())
			must(err)
			defer network.Close()
			_, err = network.AwaitPlacement(b.Context(), nil)
			must(err)
			must(addChannels(network.Hubs[0], count))
			for b.Loop() {
				b.StopTimer()
				must(network.Hubs[0].Close())
				b.StartTimer()
				must(network.RestartHub(b.Context(), 0))
			}
			if status, err := network.Hubs[0].Status(); err != nil || status.OpenChannels != count {
				b.Fatal(status.OpenChannels, err)
			}
			runtime.GC()
			before := usage()
			time.Sleep(rest)
			after := usage()
			cpu := after.Utime.Nano() + after.Stime.Nano() - before.Utime.Nano() - before.Stime.Nano()
			b.ReportMetric(100*float64(cpu)/float64(rest), "idle-%CPU")
			b.ReportMetric(float64(after.Maxrss)/1024, "peak-MB")
		})
	}
}

func addChannels(h *hubd.Hub, count int) error {
	var facts []engine.Fact
	for i := range count {
		id := common.BigToHash(big.NewInt(int64(i + 1)))
		client := common.BytesToAddress(id[:])
		facts = append(facts,
			engine.Fact{Kind: engine.Opened, Channel: id, Party: client, Peer: h.Address(), DisputeWindow: chaintime.Seconds(h.Network.DisputeWindow)},
			engine.Fact{Kind: engine.Deposited, Channel: id, Party: client, Amount: devnet.Tokens(deposit)},
			engine.Fact{Kind: engine.Deposited, Channel: id, Party: h.Address(), Amount: devnet.Tokens(deposit)},
		)
	}
	return h.Await(context.Background(), func(t *turn.Turn) (bool, error) {
		t.Observe(t.Engine.Cursor(), facts)
		return true, nil
	})
}

func usage() (u syscall.Rusage) {
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &u) // it fails only for a bad argument
	return u
}
