package keygroup

import (
	"context"
	"crypto/ed25519"
	"net/http"
	"sync"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/peer"
	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// peers knows who the other hubs are, and keeps a connection to each member that it has asked.
type peers struct {
	client  *chain.Client
	linkKey ed25519.PrivateKey

	mu      sync.Mutex
	hubs    *roster.Roster
	readAt  chain.Block
	members map[roster.ID]member
}

type member struct {
	endpoint string
	linkKey  [32]byte
	http     *http.Client
	service  splicerv1connect.KeyGroupServiceClient
}

// roster reads the roster when it is first wanted at a block. Until that read ends, other callers
// get the one before, so that units do not queue up behind the chain.
func (p *peers) roster(ctx context.Context, at chain.Block) (roster.Roster, error) {
	p.mu.Lock()
	known, fresh := p.hubs, at.Number <= p.readAt.Number
	if !fresh {
		p.readAt = at
	}
	p.mu.Unlock()
	if known != nil && fresh {
		return *known, nil
	}
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	hubs, err := roster.Read(ctx, p.client, at)
	if err != nil && known != nil {
		return *known, nil // keys can be issued while the chain is away
	}
	if err != nil {
		return hubs, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.hubs = &hubs
	for id, m := range p.members {
		if c, _ := hubs.Candidates.ByID(id); c.Endpoint != m.endpoint || c.LinkKey != m.linkKey {
			m.http.CloseIdleConnections()
			delete(p.members, id)
		}
	}
	return hubs, nil
}

func (p *peers) ask(ctx context.Context, c roster.Candidate, id kmg.Identity) ([]byte, error) {
	p.mu.Lock()
	m, ok := p.members[c.ID]
	if !ok {
		m = member{endpoint: c.Endpoint, linkKey: c.LinkKey, http: peer.HTTPClient(c.LinkKey, p.linkKey)}
		m.service = splicerv1connect.NewKeyGroupServiceClient(m.http, "https://"+c.Endpoint, connect.WithReadMaxBytes(maxMessage))
		p.members[c.ID] = m
	}
	p.mu.Unlock()
	response, err := m.service.IssuePartialKey(ctx, &splicerv1.IssuePartialKeyRequest{Round: id.Round, Epoch: id.Epoch, Unit: id.Unit[:]})
	return response.GetPartialKey(), err
}

func (p *peers) close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, m := range p.members {
		m.http.CloseIdleConnections()
	}
}
