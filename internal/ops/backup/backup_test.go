package backup

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

var invoiceSecret = point.Scalar(bytes.Repeat([]byte{0x5e}, 32))

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newHome(t testing.TB) *home.Home {
	t.Helper()
	a := common.Address{1}
	h, err := home.Create(t.TempDir(), home.Options{Network: chain.Network{
		Version: chain.NetworkVersion, ChainID: 1337, RPC: "http://127.0.0.1:1", SafetyGap: 5, DisputeWindow: 15, Symbol: "SPT",
		Token: a, Votes: a, Council: a, Registry: a, Election: a, Placement: a, KeyGroup: a, Channels: a,
	}})
	must(t, err)
	return h
}

// backUp gives the home's channel that state number and so many invoices, and backs it up.
func backUp(t testing.TB, h *home.Home, number uint64, invoices byte) []byte {
	t.Helper()
	st, err := h.OpenStore(zerolog.Nop())
	must(t, err)
	defer st.Close()
	var batch kv.Batch
	ch := channel.New(&channel.Host{Changed: func(*channel.Channel) {}}, channel.Terms{ID: channel.ID{1}})
	ch.Acked.Number = number
	ch.Flush(&batch)
	must(t, st.Scan(kv.Invoices.Key(), func(key, _ []byte) error { batch.Delete(key); return nil }))
	for i := range invoices {
		kv.Put(&batch, []byte{'i', 'v', '/', i}, &walletrole.Invoice{ID: walletrole.ID{i}, Secret: invoiceSecret})
	}
	must(t, st.Commit(batch))
	var data bytes.Buffer
	must(t, Write(&data, h, st))
	return data.Bytes()
}

func parseBytes(data []byte) (*File, error) {
	return parse(io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
}

func open(h *home.Home, data []byte) (*Backup, error) {
	f, err := parseBytes(data)
	if err != nil {
		return nil, err
	}
	return f.Open(h)
}

func save(h *home.Home, data []byte, path string) (Summary, error) {
	return Save(h, path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// opened backs the home up at state 5, and opens the backup.
func opened(t *testing.T, h *home.Home) *Backup {
	t.Helper()
	f, err := parseBytes(backUp(t, h, 5, 2))
	must(t, err)
	b, err := f.Open(h)
	must(t, err)
	return b
}

func TestSavingNeverReplacesAFileThatHoldsMore(t *testing.T) {
	h, path := newHome(t), filepath.Join(t.TempDir(), "backup")
	for _, number := range []uint64{4, 5, 5} {
		_, err := save(h, backUp(t, h, number, 2), path)
		must(t, err)
	}
	kept, _ := os.ReadFile(path)
	if bytes.Contains(kept, invoiceSecret[:]) {
		t.Error("the records are not encrypted")
	}
	for _, less := range [][]byte{backUp(t, h, 4, 2), backUp(t, h, 6, 1)} {
		if _, err := save(h, less, path); !errors.Is(err, ErrHoldsMore) {
			t.Error(err)
		}
	}
	other := newHome(t)
	if _, err := save(other, backUp(t, other, 9, 9), path); !errors.Is(err, ErrDamaged) {
		t.Error(err)
	}
	if _, err := save(h, kept, h.KeyFile()); !errors.Is(err, ErrDamaged) {
		t.Error(err)
	}
	if now, _ := os.ReadFile(path); !bytes.Equal(now, kept) {
		t.Error("the file changed")
	}
}

func TestRestoring(t *testing.T) {
	h := newHome(t)
	f, err := parseBytes(backUp(t, h, 5, 2))
	must(t, err)
	dir := filepath.Join(t.TempDir(), "new")
	b, err := f.Unlock(dir, nil)
	must(t, err)
	_, err = b.Restore(dir, zerolog.Nop())
	must(t, err)
	restored, err := home.Open(dir, nil)
	must(t, err)
	st, err := restored.OpenStore(zerolog.Nop())
	must(t, err)
	holdings, err := holdingsOf(st)
	if err != nil || restored.Address != h.Address || holdings.Channels[channel.ID{1}].Out != 5 || len(holdings.Invoices) != 2 {
		t.Errorf("%+v: %v", holdings, err)
	}
	if _, err := b.Restore(dir, zerolog.Nop()); !errors.Is(err, pebblekv.ErrInUse) {
		t.Errorf("over a running node: %v", err)
	}
	must(t, st.Close())

	backUp(t, h, 6, 2)
	if _, err := b.Restore(h.Dir, zerolog.Nop()); !errors.Is(err, ErrHoldsMore) {
		t.Errorf("over a newer store: %v", err)
	}
	backUp(t, h, 4, 2)
	kept, err := b.Restore(h.Dir, zerolog.Nop())
	if _, missing := os.Stat(kept); err != nil || missing != nil {
		t.Errorf("over an older store: %v, %v", err, missing)
	}
	if _, err := b.Restore(newHome(t).Dir, zerolog.Nop()); err == nil || !strings.Contains(err.Error(), "another key") {
		t.Errorf("into another's home: %v", err)
	}
}

func TestARestoreThatWasCutShortMustBeRunAgain(t *testing.T) {
	h := newHome(t)
	b := opened(t, h)
	must(t, os.Rename(h.StoreDir(), h.RestoringDir()))
	if _, err := h.OpenStore(zerolog.Nop()); err == nil || !strings.Contains(err.Error(), "cut short") {
		t.Fatal(err)
	}
	_, err := b.Restore(h.Dir, zerolog.Nop())
	must(t, err)
	st, err := h.OpenStore(zerolog.Nop())
	must(t, err)
	must(t, st.Close())
}

func TestOnlyADamagedStoreIsSetAsideUnread(t *testing.T) {
	for cause, sound := range map[error]bool{syscall.EACCES: true, syscall.EMFILE: true, pebblekv.ErrFull: true, syscall.EIO: false} {
		if mayBeSound(&fs.PathError{Op: "open", Path: "store/LOCK", Err: cause}) != sound {
			t.Error(cause)
		}
	}
}

func TestUnansweredAndGuardedStatesCountAsMore(t *testing.T) {
	type side struct {
		channel.Lane
		Slots []channel.Slot
		Shows []channel.Show
	}
	type ward struct {
		Channel channel.ID
		Sides   [2]side
	}
	for name, add := range map[string]func(*kv.Batch){
		"signed": func(batch *kv.Batch) {
			ch := channel.New(&channel.Host{Changed: func(*channel.Channel) {}}, channel.Terms{ID: channel.ID{1}})
			ch.Acked.Number, ch.Unacked = 5, []channel.Signed{{State: channel.State{Number: 6}}}
			ch.Flush(batch)
		},
		"guarded": func(batch *kv.Batch) {
			w := ward{Channel: channel.ID{2}}
			w.Sides[1].Number = 1
			kv.Put(batch, []byte("wt/2"), &w)
		},
	} {
		h := newHome(t)
		b := opened(t, h)
		st, err := h.OpenStore(zerolog.Nop())
		must(t, err)
		var batch kv.Batch
		add(&batch)
		must(t, errors.Join(st.Commit(batch), st.Close()))
		if _, err := b.Restore(h.Dir, zerolog.Nop()); !errors.Is(err, ErrHoldsMore) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAnyDamageIsNoticed(t *testing.T) {
	h := newHome(t)
	streamed := backUp(t, h, 5, 2)
	b, err := open(h, streamed)
	must(t, err)
	whole, err := MakeFormat1(h, b.records)
	must(t, err)
	for _, data := range [][]byte{streamed, whole} {
		if b, err := open(h, data); err != nil || b.Channels[channel.ID{1}].Out != 5 || len(b.Invoices) != 2 {
			t.Fatalf("%q: %+v, %v", data[:len(header2)], b, err)
		}
		for i := 0; i < len(data); i += 7 {
			flipped := bytes.Clone(data)
			flipped[i] ^= 4
			for _, damaged := range [][]byte{flipped, data[:i], append(bytes.Clone(data), 0)} {
				if _, err := open(h, damaged); err == nil {
					t.Fatalf("at byte %d of %q", i, data[:len(header2)])
				}
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	h := newHome(f)
	f.Add(backUp(f, h, 5, 2))
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := parseBytes(data); err == nil {
			if b, err := file.Open(h); err == nil && b.Channels[channel.ID{1}].Out != 5 {
				t.Error("it opens a backup that was never made")
			}
		}
	})
}
