package watchtower

import (
	"io/fs"
	"os"
	"sync"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

func TestRepeatedBriefsWriteNothing(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	remote, _ := s.runTower()
	logged := func() (size int64) {
		files := os.DirFS(s.home.StoreDir())
		logs, err := fs.Glob(files, "*.log")
		must(t, err)
		for _, name := range logs {
			info, err := fs.Stat(files, name)
			must(t, err)
			size += info.Size()
		}
		return size
	}
	brief := Brief{Channel: s.id, Lanes: []channel.Lane{s.lane(1, 100)}}
	must(t, remote.Send(t.Context(), brief))
	before := logged()
	must(t, remote.Send(t.Context(), brief))
	must(t, remote.Send(t.Context(), Brief{Channel: s.id}))
	if grown := logged() - before; grown != 0 {
		t.Errorf("briefs without news wrote %d bytes", grown)
	}
	must(t, remote.Send(t.Context(), Brief{Channel: s.id, Lanes: []channel.Lane{s.lane(2, 200)}}))
	if logged() == before {
		t.Error("a newer state was not written")
	}
}

func TestBriefsForUnknownChannelsReadTheChainAtASetPace(t *testing.T) {
	t.Parallel()
	const briefs = 20
	remote, _ := newScene(t).runTower()
	_ = remote.Send(t.Context(), Brief{}) // once it is answered, the tower runs
	began := time.Now()
	var flood sync.WaitGroup
	for i := range byte(briefs) {
		flood.Go(func() {
			if remote.Send(t.Context(), Brief{Channel: channel.ID{i}}) == nil {
				t.Error("a brief for no channel was accepted")
			}
		})
	}
	flood.Wait()
	if took := time.Since(began); took < (briefs-2)*lookupEvery {
		t.Errorf("%d channels were looked up in %s", briefs, took)
	}
}
