package kvtest

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// Backend makes an empty store. Its crash function cuts the power, and opens what is left.
type Backend func(t *testing.T) (store kv.Store, crash func() kv.Store)

// Run checks what the rest of Splicer relies on of a store.
func Run(t *testing.T, open Backend) {
	for name, test := range map[string]func(*testing.T, Backend){
		"it is a map that survives power cuts": isADurableMap,
		"a scan sees the store as it began":    scansASnapshot,
		"what is read is the reader's to keep": copies,
		"a migration is applied once, whole":   migrates,
	} {
		t.Run(name, func(t *testing.T) { test(t, open) })
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// The keys are short and over three letters, the last of them 0xff, so that prefixes meet often.
func isADurableMap(t *testing.T, open Backend) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() string {
		var text []byte
		for range 1 + random.IntN(3) {
			text = append(text, "ab\xff"[random.IntN(3)])
		}
		return string(text)
	}
	s, crash := open(t)
	model := map[string]string{}
	for step := range 300 {
		var batch kv.Batch
		for range random.IntN(5) {
			if key := word(); random.IntN(3) == 0 {
				batch.Delete([]byte(key))
				delete(model, key)
			} else {
				model[key] = word()[1:]
				batch.Set([]byte(key), []byte(model[key]))
			}
		}
		must(t, s.Commit(batch))
		if step%30 == 0 {
			s = crash()
		}

		key := word()
		value, found, err := s.Get([]byte(key))
		if want, there := model[key]; err != nil || found != there || string(value) != want {
			t.Fatalf("step %d: Get(%q) = %q, %v, %v; want %q, %v", step, key, value, found, err, want, there)
		}
		var got, want []string
		for _, k := range slices.Sorted(maps.Keys(model)) {
			if strings.HasPrefix(k, key[1:]) {
				want = append(want, k, model[k])
			}
		}
		must(t, s.Scan([]byte(key[1:]), func(k, v []byte) error {
			got = append(got, string(k), string(v))
			return nil
		}))
		if !slices.Equal(got, want) {
			t.Fatalf("step %d: Scan(%q) = %q, want %q", step, key[1:], got, want)
		}
	}
}

func scansASnapshot(t *testing.T, open Backend) {
	s, _ := open(t)
	must(t, s.Commit(kv.Batch{{Key: []byte("a")}, {Key: []byte("c")}, {Key: []byte("d")}}))
	enough, visited := errors.New("enough"), ""
	err := s.Scan(nil, func(key, _ []byte) error {
		visited += string(key)
		if len(visited) == 2 {
			return enough
		}
		return s.Commit(kv.Batch{{Key: []byte("b")}, {Key: []byte("c"), Deleted: true}})
	})
	if !errors.Is(err, enough) || visited != "ac" {
		t.Errorf("got %v after visiting %q", err, visited)
	}
}

func copies(t *testing.T, open Backend) {
	s, _ := open(t)
	must(t, s.Commit(kv.Batch{{Key: []byte("a"), Value: []byte("1")}}))
	must(t, s.Scan(nil, func(key, value []byte) error {
		key[0], value[0] = 'x', 'x'
		return nil
	}))
	for range 2 {
		value, _, err := s.Get([]byte("a"))
		must(t, err)
		if string(value) != "1" {
			t.Fatalf("the value has become %q", value)
		}
		value[0] = 'x'
	}
}

func migrates(t *testing.T, open Backend) {
	s, crash := open(t)
	key, broken := []byte("log"), errors.New("broken")
	appending := func(letter byte, result error) kv.Migration {
		return func(from kv.Reader, to kv.Writer) error {
			log, _, err := from.Get(key)
			to.Set(key, append(log, letter))
			return errors.Join(err, result)
		}
	}
	if err := kv.Migrate(s, []kv.Migration{appending('a', nil), appending('x', broken)}); !errors.Is(err, broken) {
		t.Errorf("a migration that fails gives %v", err)
	}
	s = crash()
	all := []kv.Migration{appending('a', nil), appending('b', nil), appending('c', nil)}
	must(t, kv.Migrate(s, all))
	must(t, kv.Migrate(s, all))
	if log, _, _ := s.Get(key); string(log) != "abc" {
		t.Errorf("the migrations that took effect are %q", log)
	}
	if err := kv.Migrate(s, all[:2]); !errors.Is(err, kv.ErrNewer) {
		t.Errorf("a store of a later version gives %v", err)
	}
}
