package node

import (
	"context"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

func TestAHubThatServesAgainGetsANewLink(t *testing.T) {
	hub := roster.Candidate{ID: 1, Operator: common.Address{1}}
	l := &Link{Peer: hub.Operator, Hub: hub}
	l.ctx, l.drop = context.WithCancelCause(t.Context())
	n := &Node{links: map[common.Address]*Link{l.Peer: l}}
	for i, serving := range []roster.List{{hub}, nil, {hub}} {
		n.Roster.Serving = serving
		if n.reclassifyLinks(); (l.ctx.Err() != nil) != (i == 2) {
			t.Errorf("after roster %d the link has %v", i, l.ctx.Err())
		}
	}
}
