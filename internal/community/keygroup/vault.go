package keygroup

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"sync"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/kmg"
)

const (
	vaultVersion = 1
	vaultName    = "secrets"
)

var errUnreadableVault = errors.New("it is damaged, or belongs to another operator key or network")

// record is what a hub keeps of one round.
type record struct {
	// RoundKey is kept while the round runs.
	RoundKey *kmg.RoundKey `json:"round_key,omitempty"`

	// The rest is set once the round has formed a group.
	Round    kmg.Round   `json:"round"`
	Holders  []kmg.HubID `json:"holders,omitempty"`
	FormedAt uint64      `json:"formed_at,omitempty"`
	Group    []byte      `json:"group,omitempty"`
	Share    []byte      `json:"share,omitempty"`
	// EpochKeys are the hub's own keys from this group, by the end of their epoch.
	EpochKeys map[uint64][]byte `json:"epoch_keys,omitempty"`
}

// records are by round number. A value is never changed once the vault has handed it out.
type records map[uint64]record

// vault keeps a hub's secrets in one encrypted file, which each change replaces. They are not in
// the hub's store, whose log and older tables would keep what was erased.
type vault struct {
	path string
	aead cipher.AEAD
	// owner binds the file to a network and a hub.
	owner []byte

	mu      sync.Mutex
	records records
}

// openVault reads the file, if there is one. With errUnreadableVault it returns an empty vault too.
func openVault(dir string, key, owner []byte) (*vault, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, err
	}
	v := &vault{path: filepath.Join(dir, vaultName), owner: owner, records: records{}}
	if v.aead, err = cipher.NewGCMWithRandomNonce(block); err != nil {
		return nil, err
	}
	if err := errors.Join(os.MkdirAll(dir, 0o700), removeDrafts(dir)); err != nil {
		return nil, err
	}
	sealed, err := os.ReadFile(v.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return v, nil
	case err != nil:
		return nil, err
	case len(sealed) == 0:
		return v, errUnreadableVault
	case sealed[0] > vaultVersion:
		return nil, fmt.Errorf("%s has version %d, and this program reads version %d", v.path, sealed[0], vaultVersion)
	}
	plain, err := v.aead.Open(nil, nil, sealed[1:], owner)
	if err != nil {
		return v, errUnreadableVault
	}
	return v, json.Unmarshal(plain, &v.records)
}

// removeDrafts erases what a crash in the middle of a write has left.
func removeDrafts(dir string) error {
	drafts, err := fs.Glob(os.DirFS(dir), "."+vaultName+"-*")
	for _, draft := range drafts {
		err = errors.Join(err, os.Remove(filepath.Join(dir, draft)))
	}
	return err
}

func (v *vault) read() records {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.records
}

// update lets change edit a copy, and if it reports a change, syncs that to disk before anyone sees it.
func (v *vault) update(change func(records) bool) error {
	v.mu.Lock()
	defer v.mu.Unlock()
	next := make(records, len(v.records))
	for number, r := range v.records {
		r.EpochKeys = maps.Clone(r.EpochKeys)
		next[number] = r
	}
	if !change(next) {
		return nil
	}
	plain, err := json.Marshal(next)
	if err != nil {
		return err
	}
	sealed := v.aead.Seal([]byte{vaultVersion}, nil, plain, v.owner) //nolint:gosec // this AEAD draws its own nonce
	if err := atomicfile.Write(v.path, sealed, 0o600); err != nil {
		return err
	}
	v.records = next
	return nil
}

// handover is how many seconds a group still issues keys after the next has formed, so that units
// in unit scope that were sealed under older cards arrive.
const handover = 2 * kmg.Grace

// erase drops the secrets that are of no more use, and reports whether there were any.
func (rs records) erase(o overview, now uint64) (erased bool) {
	successor := rs[o.formed]
	for number, r := range rs {
		keys := len(r.EpochKeys)
		maps.DeleteFunc(r.EpochKeys, func(end uint64, _ []byte) bool { return end+kmg.Grace <= now })
		erased = erased || len(r.EpochKeys) < keys

		over := number < o.latest || number == o.latest && o.phase == Failed
		if number == o.formed || !over {
			continue
		}
		if r.Share != nil && successor.Group != nil && successor.FormedAt+handover <= now {
			r.Share, erased = nil, true
			rs[number] = r
		}
		if r.Share == nil && len(r.EpochKeys) == 0 {
			delete(rs, number)
			erased = true
		}
	}
	return erased
}
