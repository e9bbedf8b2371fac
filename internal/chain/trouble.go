package chain

import (
	"context"
	"fmt"
	"time"
)

const (
	// troubleAfter is how long an endpoint may fail before the sender counts as unable to send. A refusal is
	// remembered for as long, which outlasts the pause before a chore is tried again.
	troubleAfter = 30 * time.Second
	// stuckAfter is how many seconds a transaction may wait for a block.
	stuckAfter = 10 * 60
)

type failedStart struct {
	err error
	at  time.Time
}

// Trouble says why the account's transactions do not get mined, or is nil.
func (s *Sender) Trouble() error {
	if err := s.client.Outage(troubleAfter); err != nil {
		return err
	}
	if last := s.refused.Load(); last != nil && time.Since(last.at) < troubleAfter {
		return last.err
	}
	if r := s.unmined.Load(); r != nil && s.client.Now() > r.Started+stuckAfter {
		return fmt.Errorf("%s: transaction %s has waited for a block since %s", r.Label, r.Tx.Hash(), time.Unix(int64(r.Started), 0).UTC().Format(time.DateTime+" MST"))
	}
	return nil
}

// remember keeps how a call's start ended. A contract's refusal is no fault of the sender's.
func (s *Sender) remember(ctx context.Context, call Call, err error) {
	switch {
	case err == nil:
		s.refused.Store(nil)
	case ctx.Err() == nil && !Reverted(err):
		s.refused.Store(&failedStart{labelled(call, err), time.Now()})
	}
}
