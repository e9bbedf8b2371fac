package safetytest

import (
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/cockroachdb/pebble/v2/vfs/errorfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestRunningNodes(t *testing.T) {
	n, err := devnet.StartLive(t.Context(), devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1}}, zerolog.Nop())
	must(t, err)
	t.Cleanup(func() { must(t, n.Close()) })
	homes, err := n.NewHomes(t.Context(), 2, devnet.Tokens(100))
	must(t, err)
	t.Run("a full disk stops a node before its signature leaves", func(t *testing.T) { fullDisk(t, n, homes[0]) })
	t.Run("the admin API needs the token of this start", func(t *testing.T) { adminToken(t, homes[1]) })
}

func fullDisk(t *testing.T, n *devnet.Live, h *home.Home) {
	var full atomic.Bool
	st, err := pebblekv.OpenFS(errorfs.Wrap(vfs.NewMem(), errorfs.InjectorFunc(func(op errorfs.Op) error {
		if full.Load() && op.Kind.ReadOrWrite() == errorfs.OpIsWrite {
			return syscall.ENOSPC
		}
		return nil
	})), "store", zerolog.Nop())
	must(t, err)
	sender, err := h.NewSender(n.Client, st, zerolog.Nop())
	must(t, err)
	w, err := walletd.Start(t.Context(), h, node.Parts{Key: h.Key, Store: st, Client: n.Client, Sender: sender, Log: zerolog.Nop()})
	must(t, err)
	defer w.Close()
	opened, err := w.OpenChannel(t.Context(), devnet.HubName(0), devnet.Tokens(50))
	must(t, err)
	must(t, devnet.AwaitWallet(t.Context(), w))
	invoice, err := w.CreateInvoice(t.Context(), devnet.Tokens(1), "", 0)
	must(t, err)

	full.Store(true)
	if _, err := w.Pay(t.Context(), invoice.Text, walletd.PayOptions{}); !errors.Is(err, pebblekv.ErrFull) || !errors.Is(w.Err(), pebblekv.ErrFull) {
		t.Fatalf("paying gave %v, and the node %v", err, w.Err())
	}
	// Once the link has ended, the hub has heard all that was sent.
	hub, heard := n.Hubs[0], uint64(0)
	must(t, hub.Await(t.Context(), func(t *turn.Turn) (bool, error) {
		heard = t.Engine.Channel(opened.ID).In.Number
		return t.Link(h.Address) == nil, nil
	}))
	if heard != 0 {
		t.Errorf("the hub got state %d, which the wallet could not store", heard)
	}
}

func adminToken(t *testing.T, h *home.Home) {
	h.Config.Admin.Listen = "127.0.0.1:0"
	start := func() (d *adminapi.Daemon, token string) {
		d, err := adminapi.Start(t.Context(), h, zerolog.Nop())
		must(t, err)
		info, err := os.Stat(h.Path("admin.json"))
		if must(t, err); info.Mode().Perm() != 0o600 {
			t.Errorf("admin.json has mode %s", info.Mode())
		}
		encoded, err := os.ReadFile(h.Path("admin.json"))
		must(t, err)
		var access struct{ Token string }
		must(t, json.Unmarshal(encoded, &access))
		return d, access.Token
	}
	d, old := start()
	must(t, d.Close())
	d, token := start()
	defer d.Close()
	for _, procedure := range []string{splicerv1connect.NodeServiceGetInfoProcedure, splicerv1connect.NodeServiceExportBackupProcedure} {
		for _, wrong := range []string{"", "Bearer ", "Bearer " + old, "Bearer " + token[1:], token} {
			if status := call(t, d.URL+procedure, wrong); status != http.StatusUnauthorized {
				t.Errorf("%s with %q: status %d", procedure, wrong, status)
			}
		}
		if status := call(t, d.URL+procedure, "Bearer "+token); status != http.StatusOK {
			t.Errorf("%s with the token: status %d", procedure, status)
		}
	}
}

func call(t *testing.T, url, authorization string) int {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, strings.NewReader("{}"))
	must(t, err)
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Authorization", authorization)
	response, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(request)
	must(t, err)
	must(t, response.Body.Close())
	return response.StatusCode
}
