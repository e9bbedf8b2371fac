package adminapi

import (
	"context"
	"fmt"
	"strings"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// ListChannels implements the API.
func (s *Service) ListChannels(context.Context, *splicerv1.ListChannelsRequest) (*splicerv1.ListChannelsResponse, error) {
	list, err := s.node.Channels()
	response := &splicerv1.ListChannelsResponse{}
	for _, status := range list {
		response.Channels = append(response.Channels, s.channel(status))
	}
	return response, err
}

// OpenChannel implements the API.
func (s *Service) OpenChannel(ctx context.Context, r *splicerv1.OpenChannelRequest) (*splicerv1.OpenChannelResponse, error) {
	deposit, err := s.openingDeposit(r)
	if err != nil {
		return nil, err
	}
	status, err := s.wallet.OpenChannel(ctx, r.GetHub(), deposit)
	if err != nil {
		return nil, err
	}
	return &splicerv1.OpenChannelResponse{Channel: s.channel(status)}, nil
}

func (s *Service) openingDeposit(r *splicerv1.OpenChannelRequest) (money.Amount, error) {
	if s.wallet == nil {
		return money.Amount{}, fmt.Errorf("%w: a hub opens its channels by the policy in its config.toml", errNotWallet)
	}
	return s.parse(r.GetDeposit())
}

// Deposit implements the API.
func (s *Service) Deposit(ctx context.Context, r *splicerv1.DepositRequest) (*splicerv1.DepositResponse, error) {
	ch, err := s.move(ctx, r.GetChannel(), r.GetAmount(), s.node.Deposit)
	return &splicerv1.DepositResponse{Channel: ch}, err
}

// Withdraw implements the API.
func (s *Service) Withdraw(ctx context.Context, r *splicerv1.WithdrawRequest) (*splicerv1.WithdrawResponse, error) {
	ch, err := s.move(ctx, r.GetChannel(), r.GetAmount(), s.node.Withdraw)
	return &splicerv1.WithdrawResponse{Channel: ch}, err
}

func (s *Service) move(ctx context.Context, name, text string, do func(context.Context, channel.ID, money.Amount) error) (*splicerv1.Channel, error) {
	amount, err := s.parse(text)
	if err != nil {
		return nil, err
	}
	id, err := s.findChannel(name)
	if err != nil {
		return nil, err
	}
	if err := do(ctx, id, amount); err != nil {
		return nil, err
	}
	status, err := s.node.Channel(id)
	return s.channel(status), err
}

// CloseChannels implements the API.
func (s *Service) CloseChannels(ctx context.Context, r *splicerv1.CloseChannelsRequest) (*splicerv1.CloseChannelsResponse, error) {
	ids, err := s.toClose(r)
	if err != nil {
		return nil, err
	}
	recovery, err := s.node.WatchRecovery(ids...)
	if err != nil {
		return nil, err
	}
	if s.hub != nil {
		ids, err = s.hub.CloseChannels(ctx, r.GetForce(), ids...)
	} else {
		ids, err = s.wallet.CloseChannels(ctx, r.GetForce(), ids...)
	}
	if err != nil {
		return nil, err
	}
	recovered, err := recovery()
	response := &splicerv1.CloseChannelsResponse{MayBeLost: s.format(recovered.AtRisk)}
	for _, id := range ids {
		response.Closed = append(response.Closed, id.Hex())
	}
	return response, err
}

// toClose gives no ids for all channels.
func (s *Service) toClose(r *splicerv1.CloseChannelsRequest) (ids []channel.ID, err error) {
	if r.GetAll() == (len(r.GetChannels()) > 0) {
		return nil, fmt.Errorf("%w: name either some channels, or all", errRequest)
	}
	for _, name := range r.GetChannels() {
		id, err := s.findChannel(name)
		if err != nil {
			return nil, err
		}
		ids = append(ids, id)
	}
	return ids, nil
}

// findChannel takes the start of an id or the name of a peer, or nothing for the only open channel.
func (s *Service) findChannel(name string) (channel.ID, error) {
	list, err := s.node.Channels()
	if err != nil {
		return channel.ID{}, err
	}
	start := "0x" + strings.TrimPrefix(strings.ToLower(name), "0x")
	var found []channel.ID
	for _, ch := range list {
		if name == "" && ch.Phase == channel.Open || name != "" && (strings.HasPrefix(ch.ID.Hex(), start) || strings.EqualFold(ch.PeerName, name)) {
			found = append(found, ch.ID)
		}
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return channel.ID{}, fmt.Errorf("%w: %d channels fit, so give more of an id", errAmbiguous, len(found))
	case name == "":
		return channel.ID{}, fmt.Errorf("%w: none is open", node.ErrNoChannel)
	}
	return channel.ID{}, fmt.Errorf("%w: %.80q", node.ErrNoChannel, name)
}

var phases = map[channel.Phase]splicerv1.ChannelPhase{
	channel.Open:      splicerv1.ChannelPhase_CHANNEL_PHASE_OPEN,
	channel.Draining:  splicerv1.ChannelPhase_CHANNEL_PHASE_DRAINING,
	channel.Frozen:    splicerv1.ChannelPhase_CHANNEL_PHASE_CLOSING,
	channel.Disputing: splicerv1.ChannelPhase_CHANNEL_PHASE_DISPUTED,
}

func (s *Service) channel(c node.ChannelStatus) *splicerv1.Channel {
	phase := phases[c.Phase]
	if c.Unrecovered {
		phase = splicerv1.ChannelPhase_CHANNEL_PHASE_UNRECOVERED
	}
	return &splicerv1.Channel{
		Id: c.ID.Hex(), Peer: c.Peer.Hex(), PeerName: c.PeerName, Phase: c.PhaseName(), PhaseCode: phase, Connected: c.Connected,
		Balance: s.format(c.Balance), Locked: s.format(c.Locked), Pending: s.format(c.Pending),
		Receivable: s.format(c.Receivable), Capacity: s.format(c.Capacity), WindowEnds: timestamp(c.WindowEnd),
		PeerAnswered: c.Answered, MayBeLost: s.format(c.AtRisk),
	}
}
