package devnet

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// clientDeposit lets a client send 1,000 tokens and pay the fee.
const clientDeposit = "1010"

// connect waits until payments can flow between the running daemons. The first time, it also has each
// client open a channel.
func (n *Network) connect(ctx context.Context) error {
	group, waiting := errgroup.WithContext(ctx)
	for _, h := range n.Members {
		group.Go(func() error { return n.connectClient(waiting, h) })
	}
	for _, h := range n.Candidates {
		group.Go(func() error { return n.awaitHub(waiting, h) })
	}
	if !n.record.Connected {
		group.Go(func() error { return n.awaitDuties(waiting) })
	}
	if err := group.Wait(); err != nil {
		return errors.Join(context.Cause(ctx), unlessStopped(ctx, err))
	}
	n.record.Connected = true
	return n.record.write(n.options.Dir)
}

func (n *Network) awaitDuties(ctx context.Context) error {
	placement, err := n.AwaitPlacement(ctx, nil)
	if err != nil {
		return err
	}
	n.options.Progress("The placement is final, with %d hubs.", len(placement.Hubs))
	keys, err := n.AwaitKeyGroup(ctx)
	if err == nil {
		n.options.Progress("The key group has formed, with %d members.", len(keys.Members))
	}
	return err
}

func awaitAPI(ctx context.Context, h *home.Home) (api adminapi.API, err error) {
	err = Await(ctx, h.Config.Name+" to start", func(ctx context.Context) error {
		api, err = adminapi.Dial(ctx, h)
		return err
	})
	return api, err
}

// awaitHub asks no more of a candidate that does not serve than that it runs.
func (n *Network) awaitHub(ctx context.Context, h *home.Home) error {
	api, err := awaitAPI(ctx, h)
	if err != nil {
		return err
	}
	return Await(ctx, h.Config.Name, func(ctx context.Context) error {
		info, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{})
		if err != nil || info.GetReady() && len(info.GetUnreachedHubs()) == 0 {
			return err
		}
		r, err := n.Roster(ctx)
		if _, serves := r.Serving.ByOperator(h.Address); serves {
			return errors.New(info.GetProblem() + strings.Join(info.GetWarnings(), " "))
		}
		return err
	})
}

func (n *Network) connectClient(ctx context.Context, h *home.Home) error {
	api, err := awaitAPI(ctx, h)
	if err != nil {
		return err
	}
	isNew := !n.record.Connected
	if has, err := hasOpenChannel(ctx, api); err != nil {
		return err
	} else if isNew && !has {
		if _, err := api.OpenChannel(ctx, &splicerv1.OpenChannelRequest{Deposit: clientDeposit}); err != nil {
			return fmt.Errorf("opening the channel of %s: %w", h.Config.Name, err)
		}
	}
	return Await(ctx, h.Config.Name, func(ctx context.Context) error {
		if has, err := hasOpenChannel(ctx, api); err != nil || !has {
			return err
		}
		switch info, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{}); {
		case err != nil:
			return err
		case !info.GetReady():
			return errors.New(info.GetProblem())
		case isNew && info.GetReceivable() == "0":
			return errors.New("its hub has not funded its channel")
		}
		return nil
	})
}

func hasOpenChannel(ctx context.Context, api adminapi.API) (bool, error) {
	list, err := api.ListChannels(ctx, &splicerv1.ListChannelsRequest{})
	return slices.ContainsFunc(list.GetChannels(), func(c *splicerv1.Channel) bool { return c.GetPhase() == "open" }), err
}
