package adminapi

import (
	"context"
	"errors"
	"fmt"
	"slices"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// Check implements the API.
func (s *Service) Check(ctx context.Context, r *splicerv1.CheckRequest) (*splicerv1.CheckResponse, error) {
	response := &splicerv1.CheckResponse{}
	var err error
	switch call := r.GetCall().(type) {
	case *splicerv1.CheckRequest_Pay:
		err = s.checkPayment(ctx, call.Pay)
	case *splicerv1.CheckRequest_OpenChannel:
		err = s.checkOpening(ctx, call.OpenChannel)
	case *splicerv1.CheckRequest_Deposit:
		err = s.checkDeposit(ctx, call.Deposit)
	case *splicerv1.CheckRequest_Withdraw:
		err = s.checkWithdrawal(call.Withdraw)
	case *splicerv1.CheckRequest_CloseChannels:
		response.Channels, err = s.checkClose(ctx, call.CloseChannels)
	default:
		err = fmt.Errorf("%w: it names no call to check", errRequest)
	}
	return response, err
}

func (s *Service) checkPayment(ctx context.Context, r *splicerv1.PayRequest) error {
	options, err := s.payOptions(r)
	if err != nil {
		return err
	}
	return s.wallet.CheckPayment(ctx, r.GetInvoice(), options)
}

func (s *Service) checkOpening(ctx context.Context, r *splicerv1.OpenChannelRequest) error {
	deposit, err := s.openingDeposit(r)
	if err != nil {
		return err
	}
	if err := s.wallet.CheckHub(ctx, r.GetHub()); err != nil {
		return err
	}
	return s.checkTokens(ctx, deposit)
}

func (s *Service) checkDeposit(ctx context.Context, r *splicerv1.DepositRequest) error {
	_, amount, err := s.checkMove(r.GetChannel(), r.GetAmount())
	if err != nil {
		return err
	}
	return s.checkTokens(ctx, amount)
}

func (s *Service) checkWithdrawal(r *splicerv1.WithdrawRequest) error {
	ch, amount, err := s.checkMove(r.GetChannel(), r.GetAmount())
	if format := s.node.Network.Format; err == nil && ch.Balance.Less(amount) {
		return fmt.Errorf("%w: cannot withdraw %s from a balance of %s", channel.ErrFunds, format(amount), format(ch.Balance))
	}
	return err
}

func (s *Service) checkMove(name, text string) (ch node.ChannelStatus, amount money.Amount, err error) {
	if amount, err = s.parse(text); err != nil {
		return ch, amount, err
	}
	id, err := s.findChannel(name)
	if err == nil {
		ch, err = s.node.Channel(id)
	}
	switch {
	case err != nil:
	case ch.Phase != channel.Open:
		err = fmt.Errorf("%w: it is %s", node.ErrNotOpen, ch.PhaseName())
	case amount.IsZero():
		err = node.ErrZeroAmount
	}
	return ch, amount, err
}

// checkTokens reads the newest block, as the account may have been funded a moment ago.
func (s *Service) checkTokens(ctx context.Context, needs money.Amount) error {
	client, format := s.node.Chain(), s.node.Network.Format
	head, err := client.Head(ctx)
	if err != nil {
		return err
	}
	has, err := client.TokenBalance(ctx, head, s.node.Address())
	if err == nil && has.Less(needs) {
		return fmt.Errorf("%w: %s has %s and needs %s", chain.ErrNoTokens, s.node.Address(), format(has), format(needs))
	}
	return err
}

func (s *Service) checkClose(ctx context.Context, r *splicerv1.CloseChannelsRequest) (described []*splicerv1.Channel, err error) {
	ids, err := s.toClose(r)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, node.LinkPatience)
	defer cancel()
	if err := s.node.AskPeers(ctx, ids...); err != nil && !errors.Is(err, node.ErrPeerAway) {
		return nil, err
	}
	list, err := s.node.Channels()
	for _, ch := range list {
		if r.GetAll() || slices.Contains(ids, ch.ID) {
			described = append(described, s.channel(ch))
		}
	}
	return described, err
}
