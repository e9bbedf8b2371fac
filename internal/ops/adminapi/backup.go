package adminapi

import (
	"context"
	"errors"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/backup"
)

// ExportBackup implements the API.
func (s *Service) ExportBackup(context.Context, *splicerv1.ExportBackupRequest) (*splicerv1.ExportBackupResponse, error) {
	data, err := backup.Make(s.home, s.node.Saved())
	return &splicerv1.ExportBackupResponse{Backup: data}, err
}

// Backup backs up an unlocked home through its node, or from its store if none runs. It needs no chain.
func Backup(ctx context.Context, h *home.Home, log zerolog.Logger) ([]byte, error) {
	if api, err := Dial(ctx, h); err == nil {
		response, err := api.ExportBackup(ctx, &splicerv1.ExportBackupRequest{})
		return response.GetBackup(), err
	}
	st, err := h.OpenStore(log)
	if err != nil {
		return nil, err
	}
	data, err := backup.Make(h, st)
	return data, errors.Join(err, st.Close())
}
