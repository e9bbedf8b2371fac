//go:build unix

package adminapi

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"sync"
	"testing"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/backup"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

func homeToBackUp(t *testing.T) *home.Home {
	t.Helper()
	h, err := home.Create(t.TempDir(), home.Options{Network: chain.Network{ChainID: 1337}})
	must(t, err)
	return h
}

func (s served) download(ctx context.Context, to io.Writer) error {
	return download(ctx, newClient(s.home, s.access, splicerv1connect.NewBackupServiceClient), newClient(s.home, s.access, splicerv1connect.NewNodeServiceClient), to)
}

func serveBackups(t *testing.T, service backupService) served {
	t.Helper()
	path, api := splicerv1connect.NewBackupServiceHandler(service, handlerOptions)
	return serveAPI(t, path, api)
}

func TestABackupArrivesInParts(t *testing.T) {
	h := homeToBackUp(t)
	node := serveBackups(t, backupService{home: h, store: kvtest.Memory{"~a": make([]byte, 1<<20), "~b": nil}})
	saved, err := backup.Save(h, filepath.Join(t.TempDir(), "backup"), func(to io.Writer) error { return node.download(t.Context(), to) })
	if err != nil || saved.Address != h.Address {
		t.Errorf("%+v: %v", saved, err)
	}
}

func TestABackupNeedsTheToken(t *testing.T) {
	server := httptest.NewServer(backupService{home: homeToBackUp(t), store: kvtest.Memory{}}.beside("secret", http.NotFoundHandler()))
	defer server.Close()
	stream, err := splicerv1connect.NewBackupServiceClient(server.Client(), server.URL).StreamBackup(t.Context(), &splicerv1.StreamBackupRequest{})
	must(t, err)
	if stream.Receive() || connect.CodeOf(stream.Err()) != connect.CodeUnauthenticated {
		t.Errorf("a stranger got %v", stream.Err())
	}
}

type olderNode struct {
	splicerv1connect.UnimplementedNodeServiceHandler
}

func (olderNode) ExportBackup(context.Context, *splicerv1.ExportBackupRequest) (*splicerv1.ExportBackupResponse, error) {
	return &splicerv1.ExportBackupResponse{Backup: []byte("whole")}, nil
}

func TestAnOlderNodeGivesItsBackupWhole(t *testing.T) {
	path, api := splicerv1connect.NewNodeServiceHandler(olderNode{})
	var got bytes.Buffer
	if err := serveAPI(t, path, api).download(t.Context(), &got); err != nil || got.String() != "whole" {
		t.Errorf("%q, %v", &got, err)
	}
}

// endless is a store whose scan ends only when it is told to.
type endless struct{ ended chan struct{} }

func (e endless) Scan(_ []byte, visit func(key, value []byte) error) error {
	defer close(e.ended)
	for {
		if err := visit([]byte("~"), make([]byte, 1<<16)); err != nil {
			return err
		}
	}
}

func TestACallerThatStopsReadingDoesNotHoldTheStore(t *testing.T) {
	store, stopped := endless{make(chan struct{})}, make(chan struct{})
	node := serveBackups(t, backupService{homeToBackUp(t), store, stopped})
	stall := sync.OnceFunc(func() {
		close(stopped)
		<-store.ended
	})
	err := node.download(t.Context(), interruptible{func() error { stall(); return nil }, io.Discard})
	wantCode(t, err, splicerv1.ErrorCode_ERROR_CODE_NODE_STOPPED)
}
