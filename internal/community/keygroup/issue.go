package keygroup

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

const (
	// maxMessage bounds a request or an answer, in bytes.
	maxMessage = 1024
	// maxIssuing bounds the requests that a member works on at once for one hub.
	maxIssuing = 1024
	// requestTimeout bounds one request, at both ends.
	requestTimeout = 3 * time.Second
)

// Handler serves partial keys to the hubs that internal/peer has authenticated.
func (d *Duty) Handler() (string, http.Handler) {
	return splicerv1connect.NewKeyGroupServiceHandler(issuer{d}, connect.WithReadMaxBytes(maxMessage))
}

// workload counts the requests in hand by hub, so that one hub cannot take the others' places.
type workload struct {
	mu    sync.Mutex
	byHub map[kmg.HubID]int
}

func (w *workload) enter(hub kmg.HubID) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.byHub[hub] >= maxIssuing {
		return false
	}
	w.byHub[hub]++
	return true
}

func (w *workload) leave(hub kmg.HubID) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.byHub[hub]--
	if w.byHub[hub] == 0 {
		delete(w.byHub, hub)
	}
}

type issuer struct{ *Duty }

func (i issuer) IssuePartialKey(ctx context.Context, request *splicerv1.IssuePartialKeyRequest) (*splicerv1.IssuePartialKeyResponse, error) {
	linkKey, ok := peertls.Caller(ctx)
	if !ok {
		return nil, connect.NewError(connect.CodeUnauthenticated, errors.New("keys are issued only to a hub that shows its link key"))
	}
	id := kmg.Identity{Round: request.GetRound(), Epoch: request.GetEpoch()}
	if len(request.GetUnit()) != len(id.Unit) {
		return nil, connect.NewError(connect.CodeInvalidArgument, fmt.Errorf("a unit's name has %d bytes", len(id.Unit)))
	}
	copy(id.Unit[:], request.GetUnit())

	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	o, _ := i.overview()
	candidates, err := i.peers.roster(ctx, o.block)
	if err != nil {
		return nil, connect.NewError(connect.CodeUnavailable, errors.New("this member cannot read the chain"))
	}
	caller, ok := candidates.Candidates.ByLinkKey(linkKey, roster.ID(peertls.Claimed(ctx)))
	if !ok {
		return nil, connect.NewError(connect.CodePermissionDenied, errors.New("the link key is not that of a candidate in good standing"))
	}
	id.Hub = kmg.HubID(caller.ID)
	if !i.issuing.enter(id.Hub) {
		return nil, connect.NewError(connect.CodeResourceExhausted, errors.New("too many keys are being issued to this hub"))
	}
	defer i.issuing.leave(id.Hub)
	partial, err := i.issue(ctx, id)
	if err != nil {
		return nil, connect.NewError(connect.CodeFailedPrecondition, err)
	}
	return &splicerv1.IssuePartialKeyResponse{PartialKey: partial}, nil
}

func (d *Duty) issue(ctx context.Context, id kmg.Identity) ([]byte, error) {
	// The caller may have seen the group form a moment before this member.
	o, viewed := d.overview()
	for o.formed < id.Round {
		select {
		case <-viewed:
			o, viewed = d.overview()
		case <-ctx.Done():
			return nil, fmt.Errorf("round %d has not formed a group", id.Round)
		}
	}
	// So one who steals a hub's link key gets no keys of the past, and few of the future.
	now := d.client.Now()
	if id.Epoch < now-kmg.Grace || id.Unit == [16]byte{} && id.Epoch > now+(epochsAhead+2)*o.epochLength {
		return nil, errors.New("the epoch is over, or too far ahead")
	}
	stored := d.vault.read()[id.Round].Share
	if stored == nil {
		return nil, fmt.Errorf("it holds no share of round %d", id.Round)
	}
	share, err := kmg.ParseShare(stored)
	if err != nil {
		return nil, err
	}
	return share.Issue(id), nil
}
