package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/money"
)

// ErrNoTokens reports an account that holds less of the network's token than a call would spend.
var ErrNoTokens = errors.New("too little money on chain")

// erc20 packs the standard calls, which are the same for every token.
var erc20 = testtokenbind.NewTestToken()

// TokenBalance returns how much of the network's token an account holds at a block, or at the latest.
func (c *Client) TokenBalance(ctx context.Context, at Block, account common.Address) (money.Amount, error) {
	balance, err := Read(ctx, c, at, c.network.Token, erc20.PackBalanceOf(account), erc20.UnpackBalanceOf)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(balance)
}

// DescribeToken reads the decimals of any ERC-20, and its symbol if it has one in the usual form.
func (c *Client) DescribeToken(ctx context.Context, token common.Address) (decimals uint8, symbol string, err error) {
	if _, err := c.allowance(ctx, token, token, token); err != nil {
		return 0, "", err
	}
	decimals, err = Read(ctx, c, Block{}, token, erc20.PackDecimals(), erc20.UnpackDecimals)
	symbol, _ = Read(ctx, c, Block{}, token, erc20.PackSymbol(), erc20.UnpackSymbol)
	return decimals, symbol, err
}

func (c *Client) allowance(ctx context.Context, token, owner, spender common.Address) (*big.Int, error) {
	return Read(ctx, c, Block{}, token, erc20.PackAllowance(owner, spender), erc20.UnpackAllowance)
}

// Approve makes sure that spender may take amount of the network's token, besides what the calls under way
// will take. It sends nothing if that is so already.
func (s *Sender) Approve(ctx context.Context, spender common.Address, amount money.Amount) error {
	release, err := s.promise(ctx, spender, amount)
	if err == nil {
		release()
	}
	return err
}

// promise is Approve, and keeps other calls from counting on that part of the allowance until release.
func (s *Sender) promise(ctx context.Context, spender common.Address, amount money.Amount) (release func(), err error) {
	if err := s.approving.lock(ctx); err != nil {
		return nil, err
	}
	defer s.approving.unlock()
	promised := s.promised[spender]
	if promised == nil {
		promised = new(promises)
		s.promised[spender] = promised
	}
	needed := promised.change(money.Amount.Add, amount)
	release = func() { promised.change(money.Amount.Sub, amount) }
	if err := s.raiseAllowance(ctx, spender, needed); err != nil {
		release()
		return nil, err
	}
	return release, nil
}

// promises is what the calls under way will take through one spender. A call that ends does not wait
// for an approval to give its part back.
type promises struct {
	mu  sync.Mutex
	sum money.Amount
}

func (p *promises) change(by func(sum, amount money.Amount) money.Amount, amount money.Amount) money.Amount {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.sum = by(p.sum, amount)
	return p.sum
}

func (s *Sender) raiseAllowance(ctx context.Context, spender common.Address, needed money.Amount) error {
	token := s.client.network.Token
	allowance, err := s.client.allowance(ctx, token, s.address, spender)
	if err != nil || allowance.Cmp(needed.Big()) >= 0 {
		return err
	}
	approve := func(value money.Amount) error {
		_, err := s.Send(ctx, Call{To: &token, Data: erc20.PackApprove(spender, value.Big()), Label: "approve"})
		return err
	}
	wanted := money.Max(needed, s.LeastApproval[spender])
	err = approve(wanted)
	if err != nil && allowance.Sign() > 0 && ctx.Err() == nil {
		// Some tokens, USDT among them, change an allowance only from zero.
		if err = approve(money.Amount{}); err == nil {
			err = approve(wanted)
		}
	}
	return err
}

// spend sends a call that takes tokens, after checking the balance and approving.
func (s *Sender) spend(ctx context.Context, call Call) (*types.Receipt, error) {
	// The same call, left unconfirmed, may already have used its balance and its allowance.
	if p, err := s.adopt(ctx, call); err != nil {
		return nil, labelled(call, err)
	} else if p != nil {
		receipt, err := s.finish(ctx, call, p)
		return receipt, labelled(call, err)
	}
	if err := s.checkBalance(ctx, call.Takes); err != nil {
		return nil, err
	}
	release, err := s.promise(ctx, *cmp.Or(call.Taker, call.To), call.Takes)
	if err != nil {
		return nil, err
	}
	defer release()
	call.Takes = money.Amount{}
	return s.Send(ctx, call)
}

func (s *Sender) checkBalance(ctx context.Context, needed money.Amount) error {
	balance, err := s.client.TokenBalance(ctx, Block{}, s.address)
	if network := s.client.network; err == nil && balance.Less(needed) {
		return fmt.Errorf("%w: %s has %s and needs %s", ErrNoTokens, s.address, network.Format(balance), network.Format(needed))
	}
	return err
}
