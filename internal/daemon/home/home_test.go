package home

import (
	"crypto/ecdsa"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
)

var network = chain.Network{Version: chain.NetworkVersion, ChainID: 7, RPC: "http://127.0.0.1:8545", Channels: common.Address{1}}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func fixedKey() *ecdsa.PrivateKey { return must(crypto.HexToECDSA(strings.Repeat("01", 32))) }

func says(password string) Password { return func() (string, error) { return password, nil } }

// cheapKeystore has a password but next to no cost. The end-to-end tests cover the real cost.
func cheapKeystore(key *ecdsa.PrivateKey, password string) []byte {
	return must(keystore.EncryptKey(&keystore.Key{Address: crypto.PubkeyToAddress(key.PublicKey), PrivateKey: key}, password, 4, 1))
}

func TestAHomeOpensAsItWasMade(t *testing.T) {
	dir, owner := filepath.Join(t.TempDir(), "new", "home"), fixedKey()
	made := must(Create(dir, Options{Role: Hub, Name: "lisbon", Network: network, OwnerKey: owner}))
	h := must(Open(dir, func() (string, error) { return "", errors.New("a development home asked for a password") }))
	if !h.Key.Equal(made.Key) || h.Network != network || h.Config.Name != "lisbon" || !must(h.OwnerKey(nil)).Equal(owner) {
		t.Fatalf("got %+v", h)
	}
	for _, path := range []string{dir, h.KeyFile(), h.Path(configFile)} {
		if mode := must(os.Stat(path)).Mode().Perm(); mode&0o077 != 0 {
			t.Errorf("%s has the mode %v", path, mode)
		}
	}
	if _, err := must(Create(t.TempDir(), Options{})).OwnerKey(nil); !errors.Is(err, ErrNoOwner) {
		t.Errorf("got %v", err)
	}
	if _, err := Open(t.TempDir(), nil); !errors.Is(err, ErrNoHome) {
		t.Errorf("got %v", err)
	}
}

func TestAKeyIsNeverOverwritten(t *testing.T) {
	dir := t.TempDir()
	var winner atomic.Pointer[Home]
	var racers sync.WaitGroup
	for range 8 {
		racers.Go(func() {
			if h, err := Create(dir, Options{}); err == nil && winner.Swap(h) != nil {
				t.Error("two made the same home")
			} else if err != nil && !errors.Is(err, ErrExists) && !errors.Is(err, fs.ErrExist) {
				t.Error(err)
			}
		})
	}
	racers.Wait()
	if !must(Open(dir, nil)).Key.Equal(winner.Load().Key) {
		t.Fatal("the home holds another key than its maker was given")
	}
	must(0, os.Remove(filepath.Join(dir, configFile)))
	for _, other := range []Options{{Key: fixedKey()}, {Password: "one that the key lacks"}} {
		if _, err := Create(dir, other); !errors.Is(err, ErrExists) {
			t.Fatalf("with only a key left, got %v", err)
		}
	}
	if !must(Create(dir, Options{})).Key.Equal(winner.Load().Key) {
		t.Fatal("the key that was left is gone")
	}
}

func TestPasswords(t *testing.T) {
	dir, key := t.TempDir(), fixedKey()
	h := must(Create(dir, Options{Key: key}))
	must(0, os.WriteFile(h.KeyFile(), cheapKeystore(key, " pass wörd "), 0o600))
	if locked := must(Load(dir)); locked.Key != nil || locked.Address != h.Address {
		t.Errorf("got %+v", locked)
	}
	if _, err := Open(dir, nil); !errors.Is(err, ErrNeedsPassword) {
		t.Errorf("got %v", err)
	}
	if _, err := Open(dir, says("hunter2")); !errors.Is(err, ErrWrongPassword) || strings.Contains(err.Error(), "hunter2") {
		t.Errorf("got %v", err)
	}
	must(Open(dir, says(" pass wörd ")))

	h.Config.PasswordFile = "password"
	must(0, h.SaveConfig())
	if _, err := Open(dir, nil); err == nil || !strings.Contains(err.Error(), "password file") {
		t.Errorf("got %v", err)
	}
	must(0, os.WriteFile(h.Path("password"), []byte("\ufeff pass wörd \r\nsecond line"), 0o600))
	must(Open(dir, nil))
}

// Registered link keys depend on this derivation, so it can never change.
func TestSecretsAreStable(t *testing.T) {
	secret := (&Home{Key: fixedKey()}).Secret("link")
	if got := hex.EncodeToString(secret[:]); got != "42be2f0e893181c4c1cfe64b3da6fde578a00970c6bcc86d59125316feb7ae16" {
		t.Fatalf("got %s", got)
	}
}

func TestOneDaemonAHome(t *testing.T) {
	dir := t.TempDir()
	st := must(must(Create(dir, Options{})).OpenStore(zerolog.Nop()))
	second := must(Open(dir, nil)) // commands still work
	if _, err := second.OpenStore(zerolog.Nop()); !errors.Is(err, pebblekv.ErrInUse) || !strings.Contains(err.Error(), dir) {
		t.Fatalf("got %v", err)
	}
	release := sync.OnceValue(st.Close)
	must(0, must(AfterReaders(t.Context(), func() (kv.Store, error) {
		defer func() { must(0, release()) }()
		return second.OpenStore(zerolog.Nop())
	})).Close())
}

func TestAMoveThatIsCutShortErasesOnlyUnderTheNewGovernance(t *testing.T) {
	h := must(Create(t.TempDir(), Options{}))
	must(0, errors.Join(h.Join(network), os.Mkdir(h.KeyGroupDir(), 0o700)))
	pledge := kv.Batch{{Key: kv.Pledges.Key([]byte{1}), Value: []byte{1}}}
	// finds opens the store as a daemon would, and then leaves secrets and a pledge for the next look.
	finds := func(when string, want bool) {
		st := must(must(Load(h.Dir)).OpenStore(zerolog.Nop()))
		_, pledged, err := st.Get(pledge[0].Key)
		if _, missing := os.Stat(h.KeyGroupDir()); pledged != want || (missing == nil) != want {
			t.Errorf("%s, the pledge is kept: %t, and the secrets: %t", when, pledged, missing == nil)
		}
		must(0, errors.Join(err, os.MkdirAll(h.KeyGroupDir(), 0o700), st.Commit(pledge), st.Close()))
	}
	to := chain.Governance{Council: common.Address{2}}
	st := must(h.OpenStore(zerolog.Nop()))
	must(0, errors.Join(st.Commit(pledge), os.WriteFile(h.moveMark(to.Council), nil, 0o600)))
	must(0, st.Close())
	finds("before the network file is written", true)

	if _, err := h.Move(fullStore{}, to); !errors.Is(err, pebblekv.ErrFull) || must(Load(h.Dir)).Network.Council != to.Council {
		t.Fatalf("the move should fail only after it wrote the network file: %v", err)
	}
	finds("at the next start", false)
	finds("at the one after", true)
}

type fullStore struct{ kv.Store }

func (fullStore) Scan([]byte, func(key, value []byte) error) error { return nil }
func (fullStore) Commit(kv.Batch) error                            { return pebblekv.ErrFull }

func TestAHomeStaysWithItsNetwork(t *testing.T) {
	dir := t.TempDir()
	h := must(Create(dir, Options{}))
	if _, err := h.Dial(t.Context(), zerolog.Nop()); !errors.Is(err, ErrNoNetwork) {
		t.Fatalf("got %v", err)
	}
	moved, other := network, network
	moved.RPC, other.Channels = "http://127.0.0.1:8546", common.Address{2}
	must(0, errors.Join(h.Join(network), h.Join(moved)))
	if h.Join(other) == nil || must(Load(dir)).Network != moved {
		t.Fatal("it joined other contracts")
	}

	h.Config.Chain.RPC = "https://127.0.0.1/own"
	must(0, h.SaveConfig())
	if got := must(Load(dir)).Network.RPC; got != h.Config.Chain.RPC {
		t.Fatalf("the endpoint is %s", got)
	}

	// Copying another network's file over the home's does not get past the store.
	must(0, must(h.OpenStore(zerolog.Nop())).Close())
	must(0, other.Write(h.NetworkFile()))
	if _, err := must(Open(dir, nil)).OpenStore(zerolog.Nop()); err == nil || !strings.Contains(err.Error(), "another key or network") {
		t.Fatalf("got %v", err)
	}
	must(0, network.Write(h.NetworkFile()))
	must(0, must(must(Open(dir, nil)).OpenStore(zerolog.Nop())).Close())
}

func TestDamagedKeystoresAreErrors(t *testing.T) {
	good := string(cheapKeystore(fixedKey(), "x"))
	for cause, text := range map[string]string{
		"cut short":            good[:100],
		"not a keystore":       "{}",
		"out of range":         strings.Replace(good, `"n":4`, `"n":1073741824`, 1),
		"missing or malformed": strings.Replace(good, `"salt"`, `"pepper"`, 1),
	} {
		if _, err := openKeystore(&textfile.File{Name: "key", Text: []byte(text)}, says("x")); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func FuzzKeystore(f *testing.F) {
	f.Add(cheapKeystore(fixedKey(), "x"))
	f.Fuzz(func(t *testing.T, text []byte) {
		if key, err := openKeystore(&textfile.File{Text: text}, says("x")); (key == nil) == (err == nil) {
			t.Fatalf("got %v and %v", key, err)
		}
	})
}
