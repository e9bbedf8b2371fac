package bench

import (
	"context"
	"io/fs"
	"path/filepath"
	"runtime/metrics"
	"time"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const usageSteps = 5

// Usage is what the whole network takes, after so many payments.
type Usage struct {
	Payments uint64 `json:"payments"`
	// HeapMB is what was live at the last collection.
	HeapMB       float64 `json:"heap_mb"`
	HubDiskMB    float64 `json:"hub_disk_mb"`
	WalletDiskMB float64 `json:"wallet_disk_mb"`
}

func (l *load) watch(ctx context.Context, duration time.Duration) (steps []Usage) {
	ticker := time.NewTicker(duration / usageSteps)
	defer ticker.Stop()
	for range usageSteps {
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return steps
		}
		heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(heap)
		steps = append(steps, Usage{l.paid.Load(), megabytes(int64(heap[0].Value.Uint64())), diskOf(l.network.Candidates), diskOf(l.homes)})
	}
	return steps
}

func diskOf(homes []*home.Home) float64 {
	var size int64
	for _, h := range homes {
		// A file may go while it is counted, and then it takes no room.
		_ = filepath.WalkDir(h.StoreDir(), func(_ string, entry fs.DirEntry, err error) error {
			if err != nil {
				return err
			}
			if info, err := entry.Info(); err == nil {
				size += info.Size()
			}
			return nil
		})
	}
	return megabytes(size)
}

func megabytes(bytes int64) float64 { return float64(bytes/100_000) / 10 }
