package walletd

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// OpenChannel opens a channel to the hub of that name or address or, if there is none, to the one that
// the placement gives this client. It returns once the channel is confirmed and, if the hub is there, linked.
func (c *Client) OpenChannel(ctx context.Context, hubName string, deposit money.Amount) (node.ChannelStatus, error) {
	if err := c.CatchUp(ctx); err != nil {
		return node.ChannelStatus{}, err
	}
	hub, err := c.chooseHub(ctx, hubName)
	if err != nil {
		return node.ChannelStatus{}, err
	}
	err = c.Do(func() error {
		if len(c.Engine.With(hub.Operator)) >= engine.MaxChannels {
			return fmt.Errorf("a hub takes no more than %d channels of one wallet: deposit into one, or close some", engine.MaxChannels)
		}
		return nil
	})
	if err != nil {
		return node.ChannelStatus{}, err
	}
	call, err := channels.Open(c.Network, hub.Operator, deposit)
	if err != nil {
		return node.ChannelStatus{}, err
	}
	receipt, err := c.Sender.Spend(ctx, deposit, call)
	if err != nil {
		return node.ChannelStatus{}, err
	}
	id, err := c.opened(receipt)
	if err == nil {
		err = c.Reach(ctx, receipt.BlockNumber.Uint64())
	}
	if err != nil {
		return node.ChannelStatus{}, err
	}
	limited, cancel := context.WithTimeout(ctx, node.LinkPatience)
	defer cancel()
	// The channel is open whether or not the hub answers in time, and its status says which.
	_ = c.Await(limited, func() (bool, error) {
		ch := c.Engine.Channel(id)
		return ch == nil || c.status().Ready && ch.Agreed(), nil
	})
	return c.Channel(id)
}

func (c *Client) opened(receipt *types.Receipt) (channel.ID, error) {
	var logs []types.Log
	for _, log := range receipt.Logs {
		if log.Address == c.Network.Channels {
			logs = append(logs, *log)
		}
	}
	facts, err := channels.Facts(logs)
	for _, fact := range facts {
		if fact.Kind == engine.Opened {
			return fact.Channel, nil
		}
	}
	return channel.ID{}, errors.Join(fmt.Errorf("transaction %s opened no channel", receipt.TxHash), err)
}

func (c *Client) chooseHub(ctx context.Context, name string) (roster.Candidate, error) {
	var serving roster.List
	if err := c.Do(func() error { serving = c.Roster.Serving; return nil }); err != nil {
		return roster.Candidate{}, err
	}
	if len(serving) == 0 {
		return roster.Candidate{}, errors.New("no hub serves yet (see `status`)")
	}
	if name == "" {
		return costprobe.ChooseHub(ctx, c.Client, c.home.Probing(), serving)
	}
	hub, ok := serving.ByName(name)
	if !ok && common.IsHexAddress(name) {
		hub, ok = serving.ByOperator(common.HexToAddress(name))
	}
	if !ok {
		return hub, fmt.Errorf("%q is not a serving hub; those are %s", name, strings.Join(serving.Names(), ", "))
	}
	return hub, nil
}

// CloseChannels is the node's. What it frees stays on chain, even if the hub has stopped serving.
func (c *Client) CloseChannels(ctx context.Context, force bool, ids ...channel.ID) ([]channel.ID, error) {
	err := c.Await(ctx, func() (bool, error) { return c.mover.stay(ids), nil })
	if err != nil {
		return nil, err
	}
	return c.Node.CloseChannels(ctx, force, ids...)
}
