package governance

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

var (
	registryABI = registrybind.NewRegistry()
	council     = councilbind.NewCouncil()
)

func readRegistry[T any](ctx context.Context, client *chain.Client, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return chain.Read(ctx, client, chain.Block{}, client.Network().Registry, data, unpack)
}

func readCouncil[T any](ctx context.Context, client *chain.Client, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return chain.Read(ctx, client, chain.Block{}, client.Network().Council, data, unpack)
}

func registryCall(sender *chain.Sender, label string, data []byte) chain.Call {
	return chain.Call{To: new(sender.Client().Network().Registry), Data: data, Label: label}
}

func councilCall(sender *chain.Sender, label string, data []byte) chain.Call {
	return chain.Call{To: new(sender.Client().Network().Council), Data: data, Label: label}
}

func send(ctx context.Context, sender *chain.Sender, call chain.Call) error {
	_, err := sender.Send(ctx, call)
	return err
}

// spend sends a call by which the registry takes amount from the sender. The call is tried first,
// so that one that is refused for another reason leaves no allowance and costs no gas.
func spend(ctx context.Context, sender *chain.Sender, amount money.Amount, call chain.Call) (*types.Receipt, error) {
	client := sender.Client()
	if _, err := client.Simulate(ctx, chain.Block{}, sender.Address(), call); err != nil && !refusedByToken(err) {
		return nil, fmt.Errorf("%s: %w", call.Label, err)
	}
	call.Takes = amount
	call.Taker = new(client.Network().Registry)
	return sender.Send(ctx, call)
}

// refusedByToken reports a revert that may be for want of an allowance. Tokens word that in many
// ways, and the registry and the council use none of them.
func refusedByToken(err error) bool {
	return chain.Reverted(err, "", "Error", "ERC20InsufficientAllowance", "ERC20InsufficientBalance", "SafeERC20FailedOperation")
}

// eventOf finds the first event of one kind that a contract left in a receipt.
func eventOf[T any](receipt *types.Receipt, contract common.Address, unpack func(*types.Log) (*T, error)) (*T, error) {
	for _, log := range receipt.Logs {
		if log.Address != contract {
			continue
		}
		if event, err := unpack(log); err == nil {
			return event, nil
		}
	}
	return nil, fmt.Errorf("transaction %s succeeded without the expected event", receipt.TxHash)
}

// history returns a contract's events of one kind, of the second when or, if that is 0, back from the latest block
// until complete is content. A pruned endpoint leaves out old ones and does not say so, and then it never is.
func history[T any](
	ctx context.Context, client *chain.Client, contract common.Address, kind abi.Event, unpack func(*types.Log) (*T, error),
	when uint64, complete func([]*T) bool,
) ([]*T, error) {
	decode := func(logs []types.Log) (events []*T, err error) {
		events = make([]*T, len(logs))
		for i := range logs {
			if events[i], err = unpack(&logs[i]); err != nil {
				return nil, fmt.Errorf("a %s event: %w", kind.Name, err)
			}
		}
		return events, nil
	}
	head, err := client.Head(ctx)
	if err != nil {
		return nil, err
	}
	logs, err := client.History(ctx, head, chain.Search{
		Contract: contract, Topics: [][]common.Hash{{kind.ID}}, Since: when, Until: when,
		Judge: func(logs []types.Log) chain.Finding {
			events, err := decode(logs)
			return chain.CompleteIf(err == nil && complete(events))
		},
	})
	if err != nil {
		return nil, err
	}
	return decode(logs)
}
