package keygroup

import (
	"context"
	"crypto/ed25519"
	"net/http"
	"sync"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// maxMembersKnown leaves room for a group and its successor.
const maxMembersKnown = 2 * kmg.MaxMembers

// peers knows who the other hubs are, and keeps a connection to each member that it has asked.
type peers struct {
	client  *chain.Client
	self    roster.ID
	linkKey ed25519.PrivateKey

	mu      sync.Mutex
	hubs    *roster.Roster
	readAt  chain.Block
	members map[roster.ID]member
}

type member struct {
	roster.Candidate
	http    *http.Client
	service splicerv1connect.KeyGroupServiceClient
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
	// The read is for all, so a caller that hangs up must not end it and leave the roster stale.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), requestTimeout)
	defer cancel()
	hubs, err := registry.Read(ctx, p.client, at)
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
		if c, listed := hubs.Candidates.ByID(id); listed && (c.Endpoint != m.Endpoint || c.LinkKey != m.LinkKey) || len(p.members) > maxMembersKnown {
			m.http.CloseIdleConnections()
			delete(p.members, id)
		}
	}
	return hubs, nil
}

// member finds a member, even one that has left the roster: it holds its share until the next group forms.
func (p *peers) member(ctx context.Context, at chain.Block, id roster.ID) (member, error) {
	if _, err := p.roster(ctx, at); err != nil {
		return member{}, err
	}
	p.mu.Lock()
	m, known := p.members[id]
	p.mu.Unlock()
	if known {
		return m, nil
	}
	c, err := registry.Lookup(ctx, p.client, at, id)
	if err != nil {
		return member{}, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	m, known = p.members[id]
	if !known {
		m = member{Candidate: c, http: peertls.Claiming(peertls.HTTPClient(c.LinkKey, p.linkKey), uint32(p.self))}
		m.service = splicerv1connect.NewKeyGroupServiceClient(m.http, "https://"+c.Endpoint, connect.WithReadMaxBytes(maxMessage))
		p.members[id] = m
	}
	return m, nil
}

func (m member) ask(ctx context.Context, id kmg.Identity) ([]byte, error) {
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
