package adminapi

import (
	"context"
	"errors"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	readyRetry = 200 * time.Millisecond
	// probeEvery spaces the probes of a node that is not ready, since each asks the chain.
	probeEvery = 10 * time.Second
)

// AwaitReady returns once a daemon runs in the home and can carry payments. It starts none, and tells
// waiting of each new reason for the wait.
func AwaitReady(ctx context.Context, h *home.Home, waiting func(reason error)) error {
	for last, probed := "", (time.Time{}); ; {
		reason := whyNotReady(ctx, h, false)
		if reason == nil || time.Since(probed) > probeEvery {
			reason = whyNotReady(ctx, h, true)
			probed = time.Now()
		}
		if reason == nil {
			return nil
		}
		if reason.Error() != last && ctx.Err() == nil {
			waiting(reason)
		}
		last = reason.Error()
		select {
		case <-time.After(readyRetry):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func whyNotReady(ctx context.Context, h *home.Home, probe bool) error {
	api, holder, err := dial(ctx, h)
	if errors.Is(err, ErrHung) {
		return err
	}
	if err != nil || holder.Transient {
		return ErrNotRunning
	}
	info, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{Probe: probe})
	if err != nil || info.GetProblem() == "" {
		return err
	}
	return errcode.With(info.GetProblemCode(), errors.New(info.GetProblem()))
}
