package deploy

import (
	"context"
	"slices"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

const defaultConfirmations = 12

// devChains are the ids of geth --dev and of anvil. They add no block unless there is a transaction,
// so a confirmation might never come.
var devChains = []uint64{1337, 31337}

// Dial connects to a chain that has no network yet: to any, if chainID is 0. If confirmations is
// nil, it chooses a number that suits the chain.
func Dial(ctx context.Context, rpc string, chainID uint64, confirmations *uint64, log zerolog.Logger) (*chain.Client, error) {
	network := chain.Network{RPC: rpc, ChainID: chainID, PollMillis: 250}
	if confirmations != nil {
		network.Confirmations = *confirmations
	}
	client, err := chain.Dial(ctx, network, log)
	if err != nil || confirmations != nil || slices.Contains(devChains, client.Network().ChainID) {
		return client, err
	}
	client.Close()
	network.Confirmations, network.PollMillis = defaultConfirmations, 0
	return chain.Dial(ctx, network, log)
}
