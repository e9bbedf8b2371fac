package chain

import (
	"cmp"
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
)

// UnsentError is what a keyless sender returns in place of a receipt: the calls that its account must make, in
// order. It is an error, so that whatever would build on the transaction stops there.
type UnsentError struct {
	From  common.Address
	Calls []Call
}

func (*UnsentError) Error() string { return "the transaction is left to another wallet" }

// NewKeylessSender returns a sender for an account whose key is elsewhere, such as a Safe. Its Send checks a
// call as usual, sends nothing, and returns an *UnsentError.
func NewKeylessSender(c *Client, account common.Address) *Sender {
	return &Sender{client: c, address: account}
}

// leave describes the calls, behind the approvals that they need.
func (s *Sender) leave(ctx context.Context, calls ...Call) error {
	unsent := &UnsentError{From: s.address}
	for _, call := range calls {
		approvals, err := s.approvalsFor(ctx, call)
		unsent.Calls = append(unsent.Calls, approvals...)
		// A call that follows another may depend on it, and so cannot be tried.
		if err == nil && len(unsent.Calls) == 0 {
			_, err = s.client.Simulate(ctx, Block{}, s.address, call)
		}
		if err != nil {
			return labelled(call, err)
		}
		unsent.Calls = append(unsent.Calls, call)
	}
	return unsent
}

func (s *Sender) approvalsFor(ctx context.Context, call Call) ([]Call, error) {
	if call.Takes.IsZero() {
		return nil, nil
	}
	if err := s.checkBalance(ctx, call.Takes); err != nil {
		return nil, err
	}
	token, taker := s.client.network.Token, *cmp.Or(call.Taker, call.To)
	allowance, err := s.client.allowance(ctx, token, s.address, taker)
	if err != nil || allowance.Cmp(call.Takes.Big()) >= 0 {
		return nil, err
	}
	approval := Call{To: &token, Data: erc20.PackApprove(taker, call.Takes.Big()), Label: "approve"}
	_, err = s.client.Simulate(ctx, Block{}, s.address, approval)
	// Some tokens change an allowance only from zero.
	if allowance.Sign() > 0 && (Reverted(err) || answered(err)) {
		return []Call{{To: &token, Data: erc20.PackApprove(taker, new(big.Int)), Label: "clear the approval"}, approval}, nil
	}
	return []Call{approval}, err
}
