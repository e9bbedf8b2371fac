package walletd

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// Why a channel cannot be opened.
var (
	ErrNoServingHub    = errors.New("no hub serves yet")
	ErrUnknownHub      = errors.New("not a serving hub")
	ErrTooManyChannels = errors.New("a hub takes no more channels of one wallet")
)

// OpenChannel opens a channel to the hub of that name or address or, if there is none, to the one that
// the placement gives this client. It returns once the channel is confirmed and, if the hub is there, linked.
func (w *Wallet) OpenChannel(ctx context.Context, hubName string, deposit money.Amount) (node.ChannelStatus, error) {
	if err := w.CatchUp(ctx); err != nil {
		return node.ChannelStatus{}, err
	}
	hub, err := w.chooseHub(ctx, hubName)
	if err != nil {
		return node.ChannelStatus{}, err
	}
	err = w.do(func(r *Role) error {
		if len(r.turn.Engine.With(hub.Operator)) >= engine.MaxChannels {
			return fmt.Errorf("%w than %d: deposit into one, or close some", ErrTooManyChannels, engine.MaxChannels)
		}
		return nil
	})
	if err != nil {
		return node.ChannelStatus{}, err
	}
	open := channel.OpenChannel{Peer: hub.Operator, Amount: deposit}
	rand.Read(open.Salt[:])
	if err := w.node.Transact(ctx, open); err != nil {
		return node.ChannelStatus{}, err
	}
	id := channels.ChannelID(w.Network, w.Address(), open.Peer, open.Salt)
	limited, cancel := context.WithTimeout(ctx, node.LinkPatience)
	defer cancel()
	// The channel is open whether or not the hub answers in time, and its status says which.
	_ = w.Await(limited, func(t *turn.Turn) (bool, error) {
		ch := t.Engine.Channel(id)
		return ch == nil || roleOf(t).status().Ready && ch.Agreed(), nil
	})
	return w.Channel(id)
}

// CheckHub gives the error with which OpenChannel would refuse that name, or the lack of one.
func (w *Wallet) CheckHub(ctx context.Context, name string) error {
	if err := w.CatchUp(ctx); err != nil {
		return err
	}
	_, err := w.chooseHub(ctx, name)
	return err
}

func (w *Wallet) bestHub(ctx context.Context, serving roster.List) (roster.Candidate, error) {
	settings := w.home.Probing()
	err := w.do(func(r *Role) error {
		for _, ch := range r.turn.Engine.Channels() {
			settings.Peers = append(settings.Peers, ch.Peer)
		}
		return nil
	})
	if err != nil {
		return roster.Candidate{}, err
	}
	return costprobe.ChooseHub(ctx, w.Chain(), settings, serving)
}

func (w *Wallet) chooseHub(ctx context.Context, name string) (roster.Candidate, error) {
	serving, err := query(w, func(r *Role) (roster.List, error) { return r.turn.Roster.Serving, nil })
	if err != nil {
		return roster.Candidate{}, err
	}
	if len(serving) == 0 {
		return roster.Candidate{}, ErrNoServingHub
	}
	if name == "" {
		return w.bestHub(ctx, serving)
	}
	hub, ok := serving.ByName(name)
	if !ok && common.IsHexAddress(name) {
		hub, ok = serving.ByOperator(common.HexToAddress(name))
	}
	if !ok {
		return hub, fmt.Errorf("%q is %w; those are %s", name, ErrUnknownHub, strings.Join(serving.Names(), ", "))
	}
	return hub, nil
}

// CloseChannels is the node's. What it frees stays on chain, even if the hub has stopped serving.
func (w *Wallet) CloseChannels(ctx context.Context, force bool, ids ...channel.ID) ([]channel.ID, error) {
	err := w.Await(ctx, func(t *turn.Turn) (bool, error) { return roleOf(t).Stay(ids), nil })
	if err != nil {
		return nil, err
	}
	return w.node.CloseChannels(ctx, force, ids...)
}
