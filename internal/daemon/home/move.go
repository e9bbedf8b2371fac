package home

import (
	"errors"
	"fmt"
	"os"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// KeyGroupDir returns the folder of a hub's secrets from the key group.
func (h *Home) KeyGroupDir() string { return h.Path("keygroup") }

// Under returns the home's network with the governance of another that has the same channels. All else stays
// the home's own, so another's file cannot change its endpoint, its confirmations or its times.
func (h *Home) Under(other chain.Network) (chain.Network, error) {
	switch own := h.Network; {
	case own.Version == 0:
		return own, fmt.Errorf("%s: %w", h.Dir, ErrNoNetwork)
	case own.ChainID != other.ChainID || own.Channels != other.Channels || own.Token != other.Token:
		return own, fmt.Errorf("that network has its channels at %s on chain %d, and this home at %s on chain %d", other.Channels, other.ChainID, own.Channels, own.ChainID)
	case own.SafetyGap != other.SafetyGap || own.DisputeWindow != other.DisputeWindow:
		return own, fmt.Errorf("that network has a safety gap of %d s and a dispute window of %d s, and the open channels rely on %d s and %d s",
			other.SafetyGap, other.DisputeWindow, own.SafetyGap, own.DisputeWindow)
	}
	return h.Network.Under(other.Governance()), nil
}

// Move puts the home under other governance, and returns the file in which it has kept the former network. St
// is the home's store, and holding it keeps a daemon away. Keys, channels, the cursor and the history of
// payments are bound to the channels' contract alone, and stay. A move that is cut short has erased nothing if the
// network file is still the old one, and otherwise the next OpenStore finishes it.
func (h *Home) Move(st kv.Store, to chain.Governance) (former string, err error) {
	joined, err := h.readNetwork()
	if err != nil {
		return "", err
	}
	former = h.Path(fmt.Sprintf("network-%x.json", joined.Council[:4]))
	if err := joined.Write(former); err != nil {
		return "", err
	}
	if err := atomicfile.Write(h.moveMark(to.Council), nil, 0o600); err != nil {
		return "", err
	}
	if err := h.writeNetwork(joined.Under(to)); err != nil {
		return "", err
	}
	if err := h.loadNetwork(); err != nil {
		return "", err
	}
	return former, h.finishMove(st)
}

// moveMark is an empty file which says that, once the home is under that council, the former one's records must go.
func (h *Home) moveMark(council common.Address) string {
	return h.Path(fmt.Sprintf("moving-to-%x", council))
}

// finishMove erases what belonged to the former governance, if a move has left any.
func (h *Home) finishMove(st kv.Store) error {
	mark := h.moveMark(h.Network.Council)
	if _, err := os.Stat(mark); errors.Is(err, os.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	if err := h.eraseFormer(st); err != nil {
		return fmt.Errorf("the home has moved, but its former governance's records are not erased yet: %w", err)
	}
	if err := os.Remove(mark); err != nil {
		return err
	}
	// A mark that came back after a crash would erase the new group's keys.
	return atomicfile.SyncDir(h.Dir)
}

func (h *Home) eraseFormer(st kv.Store) error {
	// These go by the numbers of terms and rounds, which start again.
	var stale kv.Batch
	for _, prefix := range []kv.Prefix{kv.Lineup, kv.Pledges, kv.CostTables} {
		err := st.Scan(prefix.Key(), func(key, _ []byte) error {
			stale.Delete(key)
			return nil
		})
		if err != nil {
			return err
		}
	}
	if err := st.Commit(stale); err != nil {
		return err
	}
	// The former group's keys could only serve a thief, who would read past payments with them.
	if err := os.RemoveAll(h.KeyGroupDir()); err != nil {
		return err
	}
	return atomicfile.SyncDir(h.Dir)
}
