package governance

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
)

// NameSuccessor returns the action that names another council to follow this one, or none if that is zero.
func NameSuccessor(ctx context.Context, client *chain.Client, successor common.Address) ([]Action, error) {
	if successor == client.Network().Council {
		return nil, errors.New("that is the present council")
	}
	if successor != (common.Address{}) {
		if _, err := registry.ReadGovernance(ctx, client, successor); err != nil {
			return nil, err
		}
	}
	return rehearsed(ctx, client, newAction(client.Network().Votes, registry.NamingCall(successor)))
}

func describeNaming(successor common.Address) string {
	if successor == (common.Address{}) {
		return "name no successor"
	}
	return "name " + successor.Hex() + " as the succeeding council, and delegate to it any votes that this one holds"
}
