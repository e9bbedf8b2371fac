package node

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// A dialer waits a small part of the time for which it has failed, so that a restarted hub is found at
// once and a dead one costs little.
const (
	leastRedial  = 100 * time.Millisecond
	mostRedial   = 15 * time.Second
	redialFactor = 30
	dialTimeout  = 10 * time.Second
)

type dialer struct {
	endpoint string
	linkKey  [32]byte
	stop     context.CancelFunc
}

// keepLinks dials exactly these hubs, and dials again whenever a link ends.
func (n *Node) keepLinks(hubs roster.List) {
	for operator, d := range n.dialers {
		if c, ok := hubs.ByOperator(operator); !ok || c.Endpoint != d.endpoint || c.LinkKey != d.linkKey {
			d.stop()
			delete(n.dialers, operator)
		}
	}
	for _, c := range hubs {
		if n.dialers[c.Operator] == nil {
			ctx, stop := context.WithCancel(n.ctx)
			d := &dialer{c.Endpoint, c.LinkKey, stop}
			n.dialers[c.Operator] = d
			n.Go("dialing", func(context.Context) error {
				n.redial(ctx, d, c.Name, c.Operator)
				return nil
			})
		}
	}
}

func (n *Node) redial(ctx context.Context, d *dialer, name string, operator common.Address) {
	for failingSince, told := time.Now(), false; ; {
		began := time.Now()
		linked, err := n.dial(ctx, d, operator)
		if linked && time.Since(began) > time.Second {
			failingSince = time.Now()
			told = false
		}
		if !told && ctx.Err() == nil && time.Since(failingSince) > time.Second {
			n.parts.Log.Warn().Err(err).Str("hub", name).Msg("no link to a hub; still trying")
			told = true
		}
		wait := min(max(leastRedial, time.Since(failingSince)/redialFactor), mostRedial)
		select {
		case <-time.After(wait/2 + rand.N(wait/2)): //nolint:gosec // jitter
		case <-ctx.Done():
			return
		}
	}
}

func (n *Node) dial(ctx context.Context, d *dialer, operator common.Address) (linked bool, err error) {
	limited, cancel := context.WithTimeout(ctx, dialTimeout)
	conn, err := peertls.Dial(limited, d.endpoint, d.linkKey, n.parts.LinkKey)
	cancel()
	if err != nil {
		return false, err
	}
	c := newConnection(ctx, conn)
	defer c.drop(nil)
	if err := n.greet(c, true); err != nil {
		return true, err
	}
	if c.peer.Address != operator {
		return true, errors.New("the hub answered with another operator key")
	}
	return true, n.carry(c, true)
}
