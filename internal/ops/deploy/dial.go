package deploy

import (
	"context"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// defaultConfirmations is for a chain that is neither known nor for development.
const defaultConfirmations = 12

// Dial connects to a chain that has no network yet: to any, if chainID is 0. If confirmations is
// nil, it chooses a number that suits the chain.
func Dial(ctx context.Context, rpc string, chainID uint64, confirmations *uint64, finality chain.Finality, log zerolog.Logger) (*chain.Client, error) {
	network := chain.Network{RPC: rpc, ChainID: chainID, Finality: finality, PollMillis: 250}
	if confirmations != nil {
		network.Confirmations = *confirmations
	}
	if err := network.CheckFinality(); err != nil {
		return nil, err
	}
	client, err := chain.Dial(ctx, network, log)
	if err != nil || confirmations != nil || client.Network().Development() {
		return client, err
	}
	client.Close()
	network.ChainID = client.Network().ChainID
	network.Confirmations = usualConfirmations(network.ChainID)
	network.PollMillis = 0
	return chain.Dial(ctx, network, log)
}
