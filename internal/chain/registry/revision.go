package registry

import (
	"context"
	"errors"
	"fmt"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// Revision is the version of a network's governance contracts, which are deployed together.
type Revision uint64

// The revisions that this program knows. A later one keeps every call of those before it.
const (
	FirstRevision  Revision = 1
	SecondRevision Revision = 2
)

var council = councilbind.NewCouncil()

// ReadRevision asks the network's council for its revision. It makes one request, and the answer never changes.
func ReadRevision(ctx context.Context, client *chain.Client) (Revision, error) {
	number, err := chain.Read(ctx, client, chain.Block{}, client.Network().Council, council.PackRevision(), council.UnpackRevision)
	// The first council lacks the function, and so reverts without a reason.
	if revert, ok := errors.AsType[*chain.RevertError](err); ok && len(revert.Data) == 0 {
		return FirstRevision, nil
	}
	if err != nil {
		return 0, fmt.Errorf("reading the contracts' revision: %w", err)
	}
	if !number.IsUint64() || Revision(number.Uint64()) < SecondRevision {
		return 0, fmt.Errorf("the contract at %s is not a council: it gives its revision as %s", client.Network().Council, number)
	}
	return Revision(number.Uint64()), nil
}
