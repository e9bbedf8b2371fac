package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/money"
)

// ErrNoTokens reports an account that holds less of the network's token than a call would spend.
var ErrNoTokens = errors.New("too little money on chain")

// TokenBalance returns how much of the network's token an account holds at a block, or at the latest.
func (c *Client) TokenBalance(ctx context.Context, at Block, account common.Address) (money.Amount, error) {
	balance, err := Read(ctx, c, at, c.network.Token, tokenCall("balanceOf(address)", account[:]), unpackWord)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(balance)
}

// Approve makes sure that spender may take at least amount of the network's token. It sends nothing
// if that is so already. Calls that run side by side should use Spend.
func (s *Sender) Approve(ctx context.Context, spender common.Address, amount money.Amount) error {
	token := s.client.network.Token
	allowance, err := Read(ctx, s.client, Block{}, token, tokenCall("allowance(address,address)", s.address[:], spender[:]), unpackWord)
	if err != nil || allowance.Cmp(amount.Big()) >= 0 {
		return err
	}
	approve := func(value *big.Int) error {
		_, err := s.Send(ctx, Call{To: &token, Data: tokenCall("approve(address,uint256)", spender[:], value.Bytes()), Label: "approve"})
		return err
	}
	err = approve(amount.Big())
	if err != nil && allowance.Sign() > 0 && ctx.Err() == nil {
		// Some tokens, USDT among them, change an allowance only from zero.
		if err = approve(new(big.Int)); err == nil {
			err = approve(amount.Big())
		}
	}
	return err
}

// Spend sends a call by which its contract takes amount of the network's token, after checking the
// balance and approving. Spends run one at a time, so that none uses another's allowance.
func (s *Sender) Spend(ctx context.Context, amount money.Amount, call Call) (*types.Receipt, error) {
	if err := s.spending.lock(ctx); err != nil {
		return nil, err
	}
	defer s.spending.unlock()
	// The same call, left unconfirmed, may already have used its balance and its allowance.
	if p, err := s.adopt(ctx, call); err != nil {
		return nil, labelled(call, err)
	} else if p != nil {
		receipt, err := s.finish(ctx, call, p)
		return receipt, labelled(call, err)
	}
	balance, err := s.client.TokenBalance(ctx, Block{}, s.address)
	if err != nil {
		return nil, err
	}
	if network := s.client.network; balance.Less(amount) {
		return nil, fmt.Errorf("%w: %s has %s and needs %s", ErrNoTokens, s.address, network.Format(balance), network.Format(amount))
	}
	if err := s.Approve(ctx, *call.To, amount); err != nil {
		return nil, err
	}
	return s.Send(ctx, call)
}

func tokenCall(signature string, args ...[]byte) []byte {
	data := slices.Clone(crypto.Keccak256([]byte(signature))[:4])
	for _, arg := range args {
		data = append(data, common.LeftPadBytes(arg, 32)...)
	}
	return data
}

func unpackWord(answer []byte) (*big.Int, error) {
	if len(answer) < 32 {
		return nil, errors.New("not an ERC-20 token")
	}
	return new(big.Int).SetBytes(answer[:32]), nil
}
