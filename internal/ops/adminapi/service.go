package adminapi

import (
	"context"
	"fmt"
	"time"

	"google.golang.org/protobuf/types/known/timestamppb"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/money"
)

// Service answers the admin API for a wallet or for a hub.
type Service struct {
	home *home.Home
	node node.Handle
	// One of these is nil.
	wallet *walletd.Wallet
	hub    *hubd.Hub
	// dashboard is the URL of a hub's, or empty.
	dashboard string
}

func (s *Service) close() error {
	if s.wallet != nil {
		return s.wallet.Close()
	}
	return s.hub.Close()
}

// GetBalance implements the API.
func (s *Service) GetBalance(ctx context.Context, _ *splicerv1.GetBalanceRequest) (*splicerv1.GetBalanceResponse, error) {
	b, err := s.node.Balance(ctx)
	if err != nil {
		return nil, err
	}
	return &splicerv1.GetBalanceResponse{
		Address: b.Address.Hex(), OnChain: s.format(b.OnChain), InChannels: s.format(b.InChannels), Locked: s.format(b.Locked), Pending: s.format(b.Pending),
	}, nil
}

// GetForwarding implements the API.
func (s *Service) GetForwarding(_ context.Context, r *splicerv1.GetForwardingRequest) (*splicerv1.GetForwardingResponse, error) {
	if s.hub == nil {
		return nil, errNotHub
	}
	status, err := s.hub.Status()
	if err != nil {
		return nil, err
	}
	if keep := int(r.GetDays()); keep > 0 && keep < len(status.Days) {
		status.Days = status.Days[len(status.Days)-keep:]
	}
	response := &splicerv1.GetForwardingResponse{Total: s.forwarding("", "", status.Total())}
	for _, day := range status.Days {
		for role, tally := range day.Roles {
			if tally != (hubrole.Tally{}) {
				response.Rows = append(response.Rows, s.forwarding(day.Date().Format(time.DateOnly), hubrole.Position(role).String(), tally))
			}
		}
	}
	return response, nil
}

func (s *Service) forwarding(date, role string, t hubrole.Tally) *splicerv1.Forwarding {
	return &splicerv1.Forwarding{Date: date, Role: role, Settled: t.Settled, Failed: t.Failed, Units: t.Units, Volume: s.format(t.Volume), Fees: s.format(t.Fees)}
}

func (s *Service) format(a money.Amount) string { return a.Format(s.node.Network.Decimals) }

func (s *Service) parse(text string) (money.Amount, error) {
	a, err := money.Parse(text, s.node.Network.Decimals)
	if err != nil {
		return a, fmt.Errorf("%w: %w", errRequest, err)
	}
	return a, nil
}

// timestamp converts a chain time, of which 0 is none.
func timestamp(seconds chaintime.Time) *timestamppb.Timestamp {
	if seconds == 0 {
		return nil
	}
	return timestamppb.New(chain.Time(seconds))
}
