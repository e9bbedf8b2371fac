package adminapi

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

// GetInfo implements the API.
func (s *Service) GetInfo(ctx context.Context, r *splicerv1.GetInfoRequest) (*splicerv1.GetInfoResponse, error) {
	n := s.node
	if r.GetProbe() {
		s.probe(ctx)
	}
	progress, err := n.Progress()
	if err != nil {
		return nil, err
	}
	info := &splicerv1.GetInfoResponse{
		Role: string(s.home.Config.Role), Name: s.home.Config.Name, Address: n.Address().Hex(), ChainId: n.Network.ChainID, Symbol: n.Network.Symbol,
		Dashboard: s.dashboard, Transient: n.Mode() != node.Daemon, Block: progress.Block, Channels: uint32(progress.Channels),
		Recovery: describeRecovery(n.Network, progress.Recovery), TransactionsDue: uint32(progress.Unsent),
	}
	if wei := n.Sender().GasMoney(); wei != nil {
		info.GasMoney = chain.FormatCoins(wei)
	}
	if err := n.Sender().Trouble(); err != nil {
		info.Warnings = append(info.Warnings, "it cannot get transactions mined: "+err.Error())
	}
	if s.hub != nil {
		return info, s.describeHub(info)
	}
	return info, s.describeWallet(info)
}

func (s *Service) probe(ctx context.Context) {
	if s.wallet != nil {
		s.wallet.Probe(ctx)
	} else {
		s.node.ProbeGasMoney(ctx)
	}
}

func (s *Service) describeWallet(info *splicerv1.GetInfoResponse) error {
	status, err := s.wallet.Status()
	info.Ready, info.Hub = status.Ready, status.Hub
	if status.Problem != nil {
		info.Problem, info.ProblemCode = status.Problem.Error(), errcode.Of(status.Problem)
	}
	info.Spendable, info.Receivable = s.format(status.Spendable), s.format(status.Receivable)
	return err
}

func (s *Service) describeHub(info *splicerv1.GetInfoResponse) error {
	if info.GetTransient() {
		info.Problem, info.ProblemCode = ErrNotRunning.Error(), errcode.Of(ErrNotRunning)
		return nil
	}
	status, err := s.hub.Status()
	info.Ready, info.Shortage = status.Ready, status.Shortage
	if !status.Ready {
		info.Problem, info.ProblemCode = status.Problem(), hubProblem(&status)
	}
	for _, u := range status.Unreached {
		info.UnreachedHubs = append(info.UnreachedHubs, u.Name)
		if status.Ready {
			info.Warnings = append(info.Warnings, fmt.Sprintf("%s. %s", u, u.Advice()))
		}
	}
	return err
}

// hubProblem is the code for the Problem of a hub that is not ready.
func hubProblem(status *hubd.Status) splicerv1.ErrorCode {
	switch {
	case !status.Current:
		return splicerv1.ErrorCode_ERROR_CODE_CHAIN_BEHIND
	case status.Defenceless:
		return splicerv1.ErrorCode_ERROR_CODE_NO_GAS_MONEY
	case !status.Serving:
		return splicerv1.ErrorCode_ERROR_CODE_NOT_SERVING
	case !status.HasKey:
		return splicerv1.ErrorCode_ERROR_CODE_NO_GROUP_KEY
	}
	return splicerv1.ErrorCode_ERROR_CODE_HUB_UNLINKED
}

// describeRecovery gives nil if no channel needs one.
func describeRecovery(network chain.Network, r node.Recovery) *splicerv1.Recovery {
	if r.Waiting+r.Closing == 0 {
		return nil
	}
	return &splicerv1.Recovery{
		Waiting: uint32(r.Waiting), Closing: uint32(r.Closing), MayBeLost: r.AtRisk.Format(network.Decimals), WindowEnds: timestamp(r.WindowEnd),
	}
}

// Recovery says what a home knows of a recovery, or gives nil if there is none. It asks the home's node or, if
// none runs, reads its store, and so needs neither the key nor the chain.
func Recovery(ctx context.Context, h *home.Home) (*splicerv1.Recovery, error) {
	if api, err := Dial(ctx, h); err == nil {
		info, err := api.GetInfo(ctx, &splicerv1.GetInfoRequest{})
		return info.GetRecovery(), err
	}
	if _, err := os.Stat(h.StoreDir()); errors.Is(err, os.ErrNotExist) {
		return nil, nil
	}
	st, err := h.ReadStore(zerolog.Nop())
	if err != nil {
		return nil, err
	}
	e, err := engine.Load(engine.Config{}, st)
	if err := errors.Join(err, st.Close()); err != nil {
		return nil, err
	}
	return describeRecovery(h.Network, node.RecoveryOf(e.Channels())), nil
}
