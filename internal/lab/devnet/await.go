package devnet

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
)

// Await returns once check does without an error. If that takes too long, it reports the last error.
func Await(ctx context.Context, what string, check func(context.Context) error) error {
	limited, cancel := context.WithTimeout(ctx, Patience)
	defer cancel()
	var last error
	for ticks := time.Tick(100 * time.Millisecond); ; {
		err := check(limited)
		if err == nil {
			return nil
		}
		if limited.Err() == nil || last == nil {
			last = err
		}
		select {
		case <-ticks:
		case <-limited.Done():
			if ctx.Err() != nil {
				return context.Cause(ctx)
			}
			return fmt.Errorf("waited %s for %s: %w", Patience, what, last)
		}
	}
}

// AwaitPlacement returns the placement once it is final. Opened, unless it is nil, is told of the first
// round that is seen open.
func (n *Network) AwaitPlacement(ctx context.Context, opened func(coordinator.Round)) (status coordinator.Status, err error) {
	err = Await(ctx, "the placement", func(ctx context.Context) error {
		switch status, err = coordinator.Read(ctx, n.Client); {
		case err != nil || status.Placed:
			return err
		case status.Round == nil:
			return errors.New("no plan was committed")
		case opened != nil:
			opened(*status.Round)
			opened = nil
		}
		return errors.New("no plan became final")
	})
	return status, err
}

// AwaitKeyGroup returns the key group once the serving hubs have formed it.
func (n *Network) AwaitKeyGroup(ctx context.Context) (status keygroup.Status, err error) {
	err = Await(ctx, "the key group", func(ctx context.Context) error {
		switch status, err = keygroup.ReadStatus(ctx, n.Client); {
		case err != nil || status.Group != nil && !status.Outdated:
			return err
		case status.Next == nil:
			return errors.New("no hub started a round")
		default:
			return fmt.Errorf("round %d is %s, without %s", status.Next.Round, status.Next.Phase, strings.Join(status.Next.Missing, ", "))
		}
	})
	return status, err
}
