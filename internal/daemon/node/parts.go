package node

import (
	"context"
	"crypto/ecdsa"
	"crypto/ed25519"
	"errors"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// Mode is how much a node does unasked.
type Mode uint8

// The modes.
const (
	// Daemon does all that is due, and announces a recovery before it starts one.
	Daemon Mode = iota
	// OnRequest does all that is due, but starts a recovery only in CloseChannels.
	OnRequest
	// Looking follows the chain, and sends no frame and no transaction. It links to a hub only after Reach,
	// and hears nothing but its welcome.
	Looking
)

// Parts is what a node is made of.
type Parts struct {
	Key    *ecdsa.PrivateKey
	Store  kv.Store
	Client *chain.Client
	Sender *chain.Sender
	Log    zerolog.Logger
	Dust   channel.Dust
	Mode   Mode
	// Hub is whether others may open channels to this party. LinkKey is then its key in the registry.
	Hub     bool
	LinkKey ed25519.PrivateKey

	ownsClient bool
}

// OpenParts opens a home's store, which no other process may hold, and its chain.
func OpenParts(ctx context.Context, h *home.Home, log zerolog.Logger) (Parts, error) {
	return OpenPartsFor(ctx, h, log, Daemon)
}

// OpenPartsFor is OpenParts for a node in any mode.
func OpenPartsFor(ctx context.Context, h *home.Home, log zerolog.Logger, mode Mode) (Parts, error) {
	client, err := h.Dial(ctx, log)
	if err != nil {
		return Parts{}, err
	}
	p, err := openParts(h, client, log, mode)
	p.ownsClient = true
	if err != nil {
		client.Close()
	}
	return p, err
}

// ShareParts is OpenParts with a client that outlives the node.
func ShareParts(h *home.Home, client *chain.Client, log zerolog.Logger) (Parts, error) {
	return openParts(h, client, log, Daemon)
}

func openParts(h *home.Home, client *chain.Client, log zerolog.Logger, mode Mode) (p Parts, err error) {
	p = Parts{Key: h.Key, Client: client, Log: log, Mode: mode}
	if p.Dust, err = h.Dust(); err != nil {
		return Parts{}, err
	}
	open := h.OpenStore
	if mode == Looking { // nothing leaves such a node, so its commits need not be durable
		open = h.OpenOrReadStore
	}
	if p.Store, err = open(log); err != nil {
		return Parts{}, err
	}
	if p.Sender, err = h.NewSender(client, p.Store, log); err != nil {
		return Parts{}, errors.Join(err, p.Release())
	}
	return p, nil
}

// Release closes what OpenParts or ShareParts opened.
func (p Parts) Release() error {
	if p.ownsClient {
		p.Client.Close()
	}
	return p.Store.Close()
}
