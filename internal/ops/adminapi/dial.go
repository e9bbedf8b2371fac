package adminapi

import (
	"context"
	"errors"
	"fmt"
	"time"

	"connectrpc.com/connect"
	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
)

const (
	// attachPatience is how long a command waits for a node that holds the home and does not answer yet.
	attachPatience = 15 * time.Second
	// attachRetry is short, so that a daemon gets in between the commands of a script that waits for it.
	attachRetry  = 10 * time.Millisecond
	probeTimeout = 5 * time.Second
)

// ErrNotRunning reports a home whose node does not answer.
var ErrNotRunning = errcode.With(splicerv1.ErrorCode_ERROR_CODE_NODE_STOPPED, errors.New("no node is running in this home"))

// ErrHung reports a node that runs, and does not answer.
var ErrHung = errcode.With(splicerv1.ErrorCode_ERROR_CODE_NO_ANSWER, errors.New("the home's daemon runs, but does not answer"))

// API is a client of a node's admin API.
type API = splicerv1connect.NodeServiceClient

// Dial reaches the node that is running in a home. Once that node has stopped, calls fail.
func Dial(ctx context.Context, h *home.Home) (API, error) {
	api, _, err := dial(ctx, h)
	return api, err
}

func dial(ctx context.Context, h *home.Home) (API, access, error) {
	a, err := readAccess(h)
	if err != nil {
		return nil, a, fmt.Errorf("%w: %w", ErrNotRunning, err)
	}
	api := newClient(h, a, splicerv1connect.NewNodeServiceClient)
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	if _, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{}); connect.CodeOf(err) == connect.CodeDeadlineExceeded {
		return nil, a, ErrHung
	} else if err != nil {
		return nil, a, fmt.Errorf("%w: %w", ErrNotRunning, err)
	}
	return api, a, nil
}

// Attach reaches a home's running node or, if there is none, runs one until done is called. Either way
// the calls go over HTTP, so that they behave alike.
func Attach(ctx context.Context, h *home.Home, password home.Password, log zerolog.Logger) (api API, done func() error, err error) {
	return attach(ctx, h, password, log, node.OnRequest)
}

// Look is Attach for a command that only reads. If it has to run a node, that node sends nothing.
func Look(ctx context.Context, h *home.Home, password home.Password, log zerolog.Logger) (api API, done func() error, err error) {
	return attach(ctx, h, password, log, node.Looking)
}

func attach(ctx context.Context, h *home.Home, password home.Password, log zerolog.Logger, mode node.Mode) (API, func() error, error) {
	for began := time.Now(); ; {
		api, err := Dial(ctx, h)
		switch {
		case err == nil:
			return api, func() error { return nil }, nil
		case errors.Is(err, ErrHung) && pause(ctx, began):
			continue
		case errors.Is(err, ErrHung):
			return nil, nil, err
		}
		if err := h.Unlock(password); err != nil {
			return nil, nil, err
		}
		d, err := start(ctx, h, log, mode)
		if err == nil {
			return newClient(nil, d.access, splicerv1connect.NewNodeServiceClient, connect.UnaryInterceptorFunc(linger)), d.Close, nil
		}
		if !errors.Is(err, pebblekv.ErrInUse) || !pause(ctx, began) {
			return nil, nil, err
		}
	}
}

// pause waits before another try at a home that is held, and reports whether there should be one.
func pause(ctx context.Context, began time.Time) bool {
	select {
	case <-time.After(attachRetry):
		return time.Since(began) < attachPatience
	case <-ctx.Done():
		return false
	}
}
