package adminapi

import (
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"connectrpc.com/connect"
	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/ops/backup"
)

// ExportBackup implements the API.
func (s *Service) ExportBackup(context.Context, *splicerv1.ExportBackupRequest) (*splicerv1.ExportBackupResponse, error) {
	data, err := backup.MakeFormat1(s.home, s.node.Saved())
	return &splicerv1.ExportBackupResponse{Backup: data}, err
}

// backupService answers BackupService for a node.
type backupService struct {
	home    *home.Home
	store   kv.Scanner
	stopped <-chan struct{}
}

// beside serves backups to those who have the token, and leaves all else to others.
func (b backupService) beside(t token, others http.Handler) http.Handler {
	path, api := splicerv1connect.NewBackupServiceHandler(b, handlerOptions)
	return route(t, path, api, others)
}

// StreamBackup implements the API. The scan is apart from the sending, so that it can end when the node
// stops: the store waits for it, and a caller that has stopped reading must not keep a node from closing.
func (b backupService) StreamBackup(ctx context.Context, _ *splicerv1.StreamBackupRequest, stream *connect.ServerStream[splicerv1.StreamBackupResponse]) error {
	made, making := io.Pipe()
	defer made.Close()
	go func() { making.CloseWithError(backup.Write(making, b.home, b.store)) }()
	go func() {
		select {
		case <-b.stopped:
			making.CloseWithError(node.ErrStopped)
		case <-ctx.Done():
		}
	}()
	_, err := io.Copy(partSender{stream}, made)
	return err
}

type partSender struct {
	stream *connect.ServerStream[splicerv1.StreamBackupResponse]
}

func (p partSender) Write(part []byte) (int, error) {
	return len(part), p.stream.Send(&splicerv1.StreamBackupResponse{Part: part})
}

// Backup writes a backup of an unlocked home, through its node, or from its store if none runs. It needs
// no chain, and writes nothing to the home's disk.
func Backup(ctx context.Context, h *home.Home, to io.Writer, log zerolog.Logger) error {
	for began := time.Now(); ; {
		if api, a, err := dial(ctx, h); err == nil {
			return download(ctx, newClient(h, a, splicerv1connect.NewBackupServiceClient), api, to)
		}
		st, err := h.ReadStore(log)
		if err == nil {
			return errors.Join(backup.Write(interruptible{ctx.Err, to}, h, st), st.Close())
		}
		if !errors.Is(err, pebblekv.ErrInUse) || !pause(ctx, began) {
			return err
		}
	}
}

// interruptible stops writing once a command is interrupted.
type interruptible struct {
	interrupted func() error
	to          io.Writer
}

func (i interruptible) Write(p []byte) (int, error) {
	if err := i.interrupted(); err != nil {
		return 0, err
	}
	return i.to.Write(p)
}

func download(ctx context.Context, backups splicerv1connect.BackupServiceClient, api API, to io.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	stream, err := backups.StreamBackup(ctx, &splicerv1.StreamBackupRequest{})
	if err != nil {
		return err
	}
	started := false
	for stream.Receive() {
		started = true
		if _, err := to.Write(stream.Msg().GetPart()); err != nil {
			return err
		}
	}
	if started {
		return stream.Err()
	}
	// An older node has no stream. One that failed for another reason says so again.
	whole, err := api.ExportBackup(ctx, &splicerv1.ExportBackupRequest{})
	if err == nil {
		_, err = to.Write(whole.GetBackup())
	}
	return err
}
