package diagnose

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

func (r *Report) checkPeers(ctx context.Context, client *chain.Client, h *home.Home) {
	current, err := registry.Read(ctx, client, chain.Block{})
	if r.failed("hubs", err) {
		return
	}
	if h.Config.Role == home.Hub {
		r.checkCandidate(ctx, client, h, current)
	}
	r.checkHubs(ctx, current.Serving)
}

// checkCandidate compares a hub's home with its record in the registry.
func (r *Report) checkCandidate(ctx context.Context, client *chain.Client, h *home.Home, current roster.Roster) {
	const name = "registration"
	own, err := registry.Of(ctx, client, h.Address)
	switch {
	case errors.Is(err, registry.ErrUnknown):
		r.add(name, Warning, "this key is no candidate's yet: see `splicerctl hub register`")
		return
	case r.failed(name, err):
		return
	case own.Operator != h.Address:
		r.add(name, Failed, "the operator key of %s is %s, not this home's", own.Name, own.Operator)
		return
	case h.Key != nil && own.LinkKey != peertls.Public(h.LinkKey()):
		r.add(name, Failed, "the link key registered for %s is not this home's, so no node will talk to it", own.Name)
		return
	case own.Status != roster.Active:
		r.add(name, Warning, "%s is %s", own.Name, own.Status)
	default:
		r.add(name, OK, "%s, with a stake of %s", own.Name, client.Network().Format(own.Stake))
	}

	status := Warning
	if _, elected := current.Elected.ByID(own.ID); elected {
		status = Failed
	}
	if err := reach(ctx, own); err != nil {
		r.add("reachability", status, "%v; is `hub run` running, and does that endpoint lead to %s?", err, h.Config.Peer.Listen)
	} else {
		r.add("reachability", OK, "%s answers with this hub's key, as seen from this machine", own.Endpoint)
	}
}

func (r *Report) checkHubs(ctx context.Context, serving roster.List) {
	const name = "hubs"
	errs := make([]error, len(serving))
	var dials sync.WaitGroup
	for i, hub := range serving {
		dials.Go(func() { errs[i] = reach(ctx, hub) })
	}
	dials.Wait()
	var silent []string
	for i, err := range errs {
		if err != nil {
			silent = append(silent, fmt.Sprintf("%s (%v)", serving[i].Name, err))
		}
	}
	switch {
	case len(serving) == 0:
		r.add(name, Warning, "none serves yet: `splicerctl status` says what the network waits for")
	case len(silent) == len(serving):
		r.add(name, Failed, "none answers: %s", strings.Join(silent, ", "))
	case len(silent) > 0:
		r.add(name, Warning, "%d of %d do not answer: %s", len(silent), len(serving), strings.Join(silent, ", "))
	default:
		r.add(name, OK, "all %d answer", len(serving))
	}
}

func (r *Report) checkWatchtower(ctx context.Context, h *home.Home) {
	const name = "watchtower"
	if h.Config.Role != home.Wallet || h.Config.Wallet.Watchtower == "" {
		return
	}
	address, err := watchtower.ParseAddress(h.Config.Wallet.Watchtower)
	if r.failed(name, err) {
		return
	}
	tower := watchtower.NewRemote(address, nil, channel.Domain{}) // a ping signs nothing
	defer tower.Close()
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if !r.failed(name, tower.Ping(ctx)) {
		r.add(name, OK, "%s answers with its key", address.Endpoint)
	}
}

// reach connects anonymously, so that it cannot displace a running daemon's link.
func reach(ctx context.Context, node roster.Candidate) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	conn, err := peertls.Dial(ctx, node.Endpoint, node.LinkKey, nil)
	if err == nil {
		_ = conn.Close() // the handshake has shown all that is asked
	}
	return err
}
