package governance

import (
	"context"
	"math/big"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Change is what a proposal does to one parameter.
type Change struct {
	Name string `json:"name"`
	// Old is the present value while the proposal is open, and afterwards the one from when it was made. It is
	// empty if the endpoint has pruned that.
	Old string `json:"old"`
	New string `json:"new"`
}

// ReadChanges lists the parameters that a proposal sets.
func ReadChanges(ctx context.Context, client *chain.Client, p Proposal) ([]Change, error) {
	changes := []Change{}
	if p.created == nil {
		return changes, nil
	}
	var at chain.Block
	if !p.State.open() {
		at.Number = p.created.Raw.BlockNumber
	}
	network, old := client.Network(), settingsCache{}
	for i, target := range p.created.Targets {
		a, ok := Action{target, p.created.Values[i], p.created.Calldatas[i]}.assignment(network)
		if !ok {
			continue
		}
		change := Change{Name: a.name, New: a.unit.format(a.value, network.Decimals)}
		switch word, err := old.wordAt(ctx, client, at, a.parameter); {
		case err == nil:
			change.Old = a.unit.format(new(big.Int).SetBytes(word), network.Decimals)
		// The first revision refuses to give a safeguard, which a proposal can name all the same.
		case p.State.open() && !chain.Reverted(err):
			return nil, err
		}
		changes = append(changes, change)
	}
	return changes, ctx.Err()
}
