package coordinator

import (
	"context"
	"net/http"
	"time"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/costtable"
	"github.com/splicer-pcn/splicer/internal/peer"
	"github.com/splicer-pcn/splicer/internal/roster"
)

const (
	// maxMessage holds the largest instance as claims, with objections.
	maxMessage = 2 * costtable.MaxBytes
	// maxPublicRequest holds what anyone may send: a ping, or a table's root.
	maxPublicRequest = 256
)

// service answers other nodes.
type service struct{ *Coordinator }

// Handler returns the service that other coordinators call, and the path to serve it under, on the
// TLS endpoint that the registry lists.
func (c *Coordinator) Handler() (string, http.Handler) {
	path, private := splicerv1connect.NewCoordinatorServiceHandler(service{c}, connect.WithReadMaxBytes(maxMessage))
	_, public := splicerv1connect.NewCoordinatorServiceHandler(service{c}, connect.WithReadMaxBytes(maxPublicRequest))
	refusals := connect.NewErrorWriter()
	return path, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case splicerv1connect.CoordinatorServicePingProcedure, splicerv1connect.CoordinatorServiceGetCostTableProcedure:
			public.ServeHTTP(w, r)
		default:
			// Before the body is read, so that strangers cannot make this node decode megabytes.
			if ctx, err := c.admit(r.Context()); err != nil {
				_ = refusals.Write(w, r, err) // the caller has gone
			} else {
				private.ServeHTTP(w, r.WithContext(ctx))
			}
		}
	})
}

func (service) Ping(context.Context, *splicerv1.PingRequest) (*splicerv1.PingResponse, error) {
	return &splicerv1.PingResponse{}, nil
}

// call makes one request of a candidate, which may be this one.
func call[T any](ctx context.Context, c *Coordinator, to roster.Candidate, limit time.Duration,
	request func(context.Context, splicerv1connect.CoordinatorServiceClient) (T, error),
) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	if to.Operator == c.sender.Address() {
		return request(context.WithValue(ctx, callerKey{}, uint32(to.ID)), service{c})
	}
	transport := peer.HTTPClient(to.LinkKey, c.home.LinkKey())
	defer transport.CloseIdleConnections()
	return request(ctx, splicerv1connect.NewCoordinatorServiceClient(transport, "https://"+to.Endpoint, connect.WithReadMaxBytes(maxMessage)))
}

// callerKey holds, in a request's context, the id of the elected candidate that made it.
type callerKey struct{}

func (c *Coordinator) admit(ctx context.Context) (context.Context, error) {
	if key, known := peer.Caller(ctx); known {
		v, err := c.view(ctx)
		if err != nil {
			return nil, refuse(connect.CodeUnavailable, "this coordinator cannot read the chain")
		}
		if caller, elected := v.elected.ByLinkKey(key); elected {
			return context.WithValue(ctx, callerKey{}, uint32(caller.ID)), nil
		}
	}
	return nil, refuse(connect.CodePermissionDenied, "only an elected candidate may ask this")
}
