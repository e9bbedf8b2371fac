package demo

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/money"
)

// Holding is a party's balance on the chain before any channel opened and after all closed.
type Holding struct {
	Name    string         `json:"name"`
	Address common.Address `json:"address"`
	Before  string         `json:"before"`
	After   string         `json:"after"`
	// Expected follows from Before, the party's payments and its fees.
	Expected string `json:"expected"`
}

type account struct {
	name             string
	address          common.Address
	before, expected money.Amount
}

// books say what each party should hold, from the payments that it made and was made.
type books []*account

// ledger is the chain, as far as the books need it.
type ledger interface {
	Network() chain.Network
	TokenBalance(ctx context.Context, at chain.Block, account common.Address) (money.Amount, error)
}

func (b *books) open(ctx context.Context, n *devnet.Network) error {
	for _, h := range slices.Concat(n.Candidates, n.Members) {
		has, err := n.Client.TokenBalance(ctx, chain.Block{}, h.Address)
		if err != nil {
			return err
		}
		*b = append(*b, &account{name: h.Config.Name, address: h.Address, before: has, expected: has})
	}
	return nil
}

func (b books) find(address common.Address) *account {
	return b[slices.IndexFunc(b, func(a *account) bool { return a.address == address })]
}

func (b books) credit(address common.Address, amount money.Amount) {
	a := b.find(address)
	a.expected = a.expected.Add(amount)
}

func (b books) debit(address common.Address, amount money.Amount) {
	a := b.find(address)
	a.expected = a.expected.Sub(amount)
}

// audit adds the balances on the chain to the report, and names every way in which they are wrong.
func (b books) audit(ctx context.Context, l ledger, report *Report) error {
	var faults []error
	var before, after money.Amount
	for _, a := range b {
		has, err := l.TokenBalance(ctx, chain.Block{}, a.address)
		if err != nil {
			return err
		}
		before, after = before.Add(a.before), after.Add(has)
		report.Parties = append(report.Parties, Holding{a.name, a.address, format(a.before), format(has), format(a.expected)})
		if has != a.expected {
			faults = append(faults, fmt.Errorf("%s holds %s tokens, and should hold %s", a.name, format(has), format(a.expected)))
		}
	}
	report.TokensBefore, report.TokensAfter = format(before), format(after)
	if before != after {
		faults = append(faults, fmt.Errorf("the parties held %s tokens, and now hold %s", format(before), format(after)))
	}
	left, err := l.TokenBalance(ctx, chain.Block{}, l.Network().Channels)
	if err == nil && !left.IsZero() {
		err = fmt.Errorf("%s tokens are still in channels", format(left))
	}
	return errors.Join(append(faults, err)...)
}
