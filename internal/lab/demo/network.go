package demo

import (
	"context"
	"errors"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

// place runs the elected as coordinators only. As hubs, all of them would open channels meanwhile,
// and those left out would have to close theirs again.
func (r *run) place(ctx context.Context) error {
	before, err := r.network.Roster(ctx)
	if err != nil {
		return err
	}
	r.network.ReleasePorts()
	running, stop := context.WithCancel(ctx)
	group, running := errgroup.WithContext(running)
	for _, h := range r.network.Candidates {
		if _, elected := before.Elected.ByOperator(h.Address); elected {
			group.Go(func() error { return coordinator.Serve(running, h, r.log(h)) })
		}
	}
	group.Go(func() error {
		defer stop()
		status, err := r.network.AwaitPlacement(running, func(round coordinator.Round) {
			r.say("%d coordinators signed the costs of %d clients, and committed a plan.", len(round.Candidates), round.Clients)
		})
		if err == nil {
			r.say("Nobody had a cheaper plan, so this one is final: %d hubs, at a cost of %s.", len(status.Hubs), status.Cost)
		}
		return err
	})
	if err := group.Wait(); err != nil {
		return err
	}
	return r.cast(ctx)
}

// cast notes the placed hubs, and gives each member a node of the graph to play.
func (r *run) cast(ctx context.Context) error {
	placed, err := r.network.Roster(ctx)
	if err != nil {
		return err
	}
	names := r.atlas.nodeNames()
	for _, h := range r.network.Candidates {
		if _, serves := placed.Serving.ByOperator(h.Address); serves {
			r.placed, r.report.Hubs = append(r.placed, h), append(r.report.Hubs, names[h.Config.Name])
			r.say("%s is %s", h.Config.Name, names[h.Config.Name])
		}
	}
	nodes, spread := r.atlas.sample(placed.Serving, r.random)
	r.hubOf = make([]string, len(nodes))
	if !spread {
		r.say("This graph does not spread clients over the hubs, so they take the hubs in turn.")
	}
	for i, h := range r.network.Members {
		h.Config.Placement.Node = nodes[i]
		if !spread {
			r.hubOf[i] = r.placed[i%len(r.placed)].Config.Name
		}
		if err := h.SaveConfig(); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) connect(ctx context.Context) error {
	if err := r.startNodes(ctx); err != nil {
		return err
	}
	group, ctx := errgroup.WithContext(ctx)
	for i := range r.wallets {
		group.Go(func() error { return r.join(ctx, i) })
	}
	group.Go(func() error {
		keys, err := r.network.AwaitKeyGroup(ctx)
		if err != nil {
			return err
		}
		r.say("%s generated a key on the chain. Any %d of them can issue keys under it.", list(keys.Members), keys.Threshold)
		return r.awaitHubs(ctx)
	})
	if err := group.Wait(); err != nil {
		return err
	}
	r.say("%d clients each put %d tokens into a channel, with %s.", len(r.wallets), clientFunding, list(r.hubOf))
	return nil
}

func (r *run) startNodes(ctx context.Context) error {
	for _, h := range r.placed {
		started, err := hubd.Start(ctx, h, hubd.Options{Log: r.log(h)})
		if err != nil {
			return fmt.Errorf("starting %s: %w", h.Config.Name, err)
		}
		r.hubs = append(r.hubs, started)
	}
	for _, h := range r.network.Members {
		opened, err := wallet.Open(ctx, h.Dir, wallet.Options{Log: r.log(h)})
		if err != nil {
			return fmt.Errorf("starting %s: %w", h.Config.Name, err)
		}
		r.wallets = append(r.wallets, opened)
	}
	return nil
}

// join opens a client's channel, and returns once it can pay and be paid.
func (r *run) join(ctx context.Context, client int) error {
	w, name := r.wallets[client], r.network.Members[client].Config.Name
	opened, err := w.OpenChannel(ctx, r.hubOf[client], devnet.Tokens(clientFunding))
	if err != nil {
		return fmt.Errorf("opening the channel of %s: %w", name, err)
	}
	r.hubOf[client] = opened.Hub
	return devnet.Await(ctx, "the channel of "+name, func(ctx context.Context) error {
		channels, err := w.Channels()
		if err != nil {
			return err
		}
		if len(channels) == 0 || channels[0].Receivable.IsZero() {
			return errors.New("the hub has not funded its side")
		}
		_, err = w.Quote(ctx, money.Amount{})
		return err
	})
}

func (r *run) awaitHubs(ctx context.Context) error {
	var largest money.Amount
	ends := 0
	for _, h := range r.hubs {
		var status hubd.Status
		err := devnet.Await(ctx, "the channels between hubs", func(context.Context) (err error) {
			if status, err = h.Status(); err == nil && !status.Whole() {
				err = fmt.Errorf("%s is not ready", status.Self.Name)
			}
			return err
		})
		if err != nil {
			return err
		}
		for _, c := range status.Channels {
			largest, ends = money.Max(largest, c.Capacity), ends+1
		}
	}
	r.report.LargestHubChannel = format(largest)
	r.say("The hubs opened %d channels to each other. The largest holds %s tokens.", ends/2, format(largest))
	return nil
}

// payOut closes all channels, and checks the chain against the books.
func (r *run) payOut(ctx context.Context) (err error) {
	if err := r.closeChannels(ctx); err != nil {
		return err
	}
	if r.report.Gas, err = readGas(ctx, r.network.Client); err != nil {
		return fmt.Errorf("reading the gas used: %w", err)
	}
	if err := r.books.audit(ctx, r.network.Client, &r.report); err != nil {
		return err
	}
	r.say("The chain shows that each of the %d parties holds what it should, and the contract nothing.", len(r.report.Parties))
	return nil
}

func (r *run) closeChannels(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, devnet.Patience)
	defer cancel()
	group := new(errgroup.Group)
	for _, w := range r.wallets {
		group.Go(func() error { return w.CloseChannels(ctx, false) })
	}
	for _, h := range r.hubs {
		group.Go(func() error {
			_, err := h.CloseChannels(ctx, false)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return fmt.Errorf("closing channels: %w", err)
	}
	return nil
}
