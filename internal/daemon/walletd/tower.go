package walletd

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

const (
	// briefEvery lets a run of payments share a brief. It is also how much a crash can keep from the tower.
	briefEvery   = 250 * time.Millisecond
	briefTimeout = 5 * time.Second
)

// briefer keeps a wallet's watchtower up to date.
type briefer struct {
	client *Client
	remote *watchtower.Remote
	// untold, the loop's, has the channels that changed since their last brief.
	untold map[*channel.Channel]bool
	due    chan struct{}
}

func newBriefer(c *Client, address string) (*briefer, error) {
	tower, err := watchtower.ParseAddress(address)
	if err != nil {
		return nil, fmt.Errorf("wallet.watchtower: %w", err)
	}
	remote := watchtower.NewRemote(tower, c.Keys(), channel.NewDomain(c.Network.ChainID, c.Network.Channels))
	b := &briefer{client: c, remote: remote, untold: map[*channel.Channel]bool{}, due: make(chan struct{}, 1)}
	for _, ch := range c.Engine.Channels() {
		b.changed(ch)
	}
	return b, nil
}

func (b *briefer) changed(ch *channel.Channel) {
	b.untold[ch] = true
	select {
	case b.due <- struct{}{}:
	default:
	}
}

func (b *briefer) run(ctx context.Context) error {
	defer b.remote.Close()
	for failing := false; ; {
		select {
		case <-b.due:
		case <-ctx.Done():
			return nil
		}
		err := b.brief(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			b.client.Log.Warn().Err(err).Msg("the watchtower is not up to date; still trying")
		}
		wait := briefEvery
		if failing = err != nil; failing {
			wait = briefTimeout
		}
		select {
		case <-time.After(wait):
		case <-ctx.Done():
			return nil
		}
	}
}

func (b *briefer) brief(ctx context.Context) error {
	briefs := map[*channel.Channel]watchtower.Brief{}
	err := b.client.Do(func() error {
		// After the turn's Flush, when every state has its countersignature and is on disk.
		b.client.Durable(func() {
			for ch := range b.untold {
				briefs[ch] = watchtower.BriefOf(ch)
			}
			clear(b.untold)
		})
		return nil
	})
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, briefTimeout)
	defer cancel()
	for ch, brief := range briefs {
		if problem := b.remote.Send(ctx, brief); problem != nil {
			err = errors.Join(err, problem)
			b.client.Post(func() { b.changed(ch) })
		}
	}
	return err
}

// farewell briefs the tower on every channel of a wallet that has stopped, since a brief may have been cut short.
func (b *briefer) farewell() (err error) {
	defer b.remote.Close()
	ctx, cancel := context.WithTimeout(context.Background(), briefTimeout)
	defer cancel()
	for _, ch := range b.client.Engine.Channels() {
		err = errors.Join(err, b.remote.Send(ctx, watchtower.BriefOf(ch)))
	}
	return err
}

// Close stops the wallet, and then gives its watchtower, if it has one, the last states. In the other
// order, a payment could come in between.
func (c *Client) Close() error {
	if c.Stop() && c.briefer != nil {
		if err := c.briefer.farewell(); err != nil {
			c.Log.Warn().Err(err).Msg("the watchtower lacks the newest states, so run the wallet again within the dispute window")
		}
	}
	return c.Release()
}
