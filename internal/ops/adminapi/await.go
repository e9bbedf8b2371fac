package adminapi

import (
	"context"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const readyRetry = 200 * time.Millisecond

// AwaitReady returns once a daemon runs in the home and can carry payments. It starts none, and tells
// waiting of each new reason for the wait.
func AwaitReady(ctx context.Context, h *home.Home, waiting func(reason string)) error {
	for last := ""; ; {
		reason := whyNotReady(ctx, h)
		if reason == "" {
			return nil
		}
		if reason != last && ctx.Err() == nil {
			waiting(reason)
		}
		last = reason
		select {
		case <-time.After(readyRetry):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func whyNotReady(ctx context.Context, h *home.Home) string {
	api, holder, err := dial(ctx, h)
	if err != nil || holder.Passing {
		return ErrNotRunning.Error()
	}
	info, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{})
	if err != nil {
		return err.Error()
	}
	return info.GetProblem()
}
