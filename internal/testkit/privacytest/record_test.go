//go:build tap

package privacytest

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// record is what a hub receives on its links, decrypts and logs.
type record struct {
	mu sync.Mutex
	learned
	// tamper, if set, changes the next lock that arrives, as the hub before this one could.
	tamper func(*channel.Add)
}

type learned struct {
	frames, log []byte
	payloads    [][]byte
	locks       []channel.Add
	scalars     []point.Scalar
	refusals    []channel.Reason
}

func (r *record) with(f func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	f()
}

func (r *record) Write(line []byte) (int, error) {
	r.with(func() { r.log = append(r.log, line...) })
	return len(line), nil
}

func (r *record) read(payload []byte) {
	r.with(func() { r.payloads = append(r.payloads, bytes.Clone(payload)) })
}

func (r *record) hear(frame *wire.Frame) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.frames = append(r.frames, must(rlp.EncodeToBytes(frame))...)
	for _, message := range frame.Channels {
		for _, reveal := range message.Reveals {
			r.scalars = append(r.scalars, reveal.Scalar)
		}
		for _, refusal := range message.Refusals {
			r.refusals = append(r.refusals, refusal.Reason)
		}
		if message.Update == nil {
			continue
		}
		for i, lock := range message.Update.Adds {
			lock.Packet = bytes.Clone(lock.Packet)
			r.locks = append(r.locks, lock)
			if r.tamper != nil {
				r.tamper(&message.Update.Adds[i])
				r.tamper = nil
			}
		}
	}
}

// sofar is safe to read, as the record only ever grows.
func (r *record) sofar() (l learned) {
	r.with(func() { l = r.learned })
	return l
}

// sources is the whole record, by where it comes from. The store's write-ahead log is among the
// files, and still holds what the hub has deleted.
func (p *party) sources() map[string][]byte {
	l := p.sofar()
	sources := map[string][]byte{"frames": l.frames, "payloads": slices.Concat(l.payloads...), "log": l.log}
	home := os.DirFS(p.home.Dir)
	check(fs.WalkDir(home, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		content, err := fs.ReadFile(home, path)
		sources["files"] = append(sources["files"], content...)
		if errors.Is(err, fs.ErrNotExist) { // the hub is running
			return nil
		}
		return err
	}))
	return sources
}

// fact is something that a hub might learn, in each form in which it might be written.
type fact [][]byte

func factOf(value []byte, texts ...string) fact {
	f := fact{value, []byte(hex.EncodeToString(value)), []byte(base64.RawStdEncoding.EncodeToString(value[:len(value)/3*3]))}
	for _, text := range texts {
		f = append(f, []byte(text))
	}
	return f
}

// in lists the sources that hold the fact.
func (f fact) in(sources map[string][]byte) (found []string) {
	for name, content := range sources {
		if slices.ContainsFunc(f, func(form []byte) bool { return bytes.Contains(content, form) }) {
			found = append(found, name)
		}
	}
	return found
}
