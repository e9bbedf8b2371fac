package coordinator

import (
	"context"
	"net/http"
	"time"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// maxMessage holds the largest instance as claims, with objections.
	maxMessage = 2 * costtable.MaxBytes
	// maxPublicRequest holds what anyone may send: a ping, or a table's root.
	maxPublicRequest = 256
	// maxSurvey holds a survey of the most candidates that can be elected.
	maxSurvey = 4 << 10
	// tableTime is how long a caller has to fetch a table, and the longest that a coordinator waits for one.
	tableTime = time.Minute
)

// service answers other nodes.
type service struct{ *Coordinator }

// Handler returns the service that other coordinators call, and the path to serve it under, on the
// TLS endpoint that the registry lists.
func (c *Coordinator) Handler() (string, http.Handler) {
	reading := func(most int) http.Handler {
		// No gzip, either way: a few bytes of it can ask for seconds of work.
		_, handler := splicerv1connect.NewCoordinatorServiceHandler(service{c}, connect.WithReadMaxBytes(most), connect.WithCompression("gzip", nil, nil))
		return handler
	}
	public := reading(maxPublicRequest)
	mux := http.NewServeMux()
	mux.Handle(splicerv1connect.CoordinatorServicePingProcedure, public)
	mux.Handle(splicerv1connect.CoordinatorServiceGetCostTableProcedure, c.inTurn(c.admitAnyone, promptly(public)))
	mux.Handle(splicerv1connect.CoordinatorServiceClaimCostsProcedure, c.inTurn(c.admitElected, reading(maxSurvey)))
	mux.Handle(splicerv1connect.CoordinatorServiceEndorseInstanceProcedure, c.inTurn(c.admitElected, reading(maxMessage)))
	return "/" + splicerv1connect.CoordinatorServiceName + "/", mux
}

// inTurn admits a caller and waits for its turn before the body is read, so that nobody can make this
// node hold many large messages at once.
func (c *Coordinator) inTurn(admit func(context.Context) (roster.ID, error), next http.Handler) http.Handler {
	refusals := connect.NewErrorWriter()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller, err := admit(r.Context())
		var done func()
		if err == nil {
			done, err = c.turns.take(r.Context(), caller, r.Pattern)
		}
		if err != nil {
			_ = refusals.Write(w, r, err) // the caller has gone
			return
		}
		defer done()
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), callerKey{}, uint32(caller))))
	})
}

// promptly cuts off a caller that would keep its turn by sending or reading slowly.
func promptly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		control := http.NewResponseController(w)
		deadline := time.Now().Add(tableTime)
		// Either fails only if the connection has ended.
		_ = control.SetReadDeadline(deadline)
		_ = control.SetWriteDeadline(deadline)
		next.ServeHTTP(w, r)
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
	transport := peertls.HTTPClient(to.LinkKey, c.home.LinkKey())
	if candidates := c.candidates.Load(); candidates != nil {
		self, _ := candidates.ByOperator(c.sender.Address())
		transport = peertls.Claiming(transport, uint32(self.ID))
	}
	defer transport.CloseIdleConnections()
	return request(ctx, splicerv1connect.NewCoordinatorServiceClient(transport, "https://"+to.Endpoint,
		connect.WithReadMaxBytes(maxMessage), connect.WithAcceptCompression("gzip", nil, nil)))
}

// callerKey holds, in a request's context, the id of the candidate that made it.
type callerKey struct{}

// admitAnyone does not read the chain, so that tables are served while it is away.
func (c *Coordinator) admitAnyone(ctx context.Context) (roster.ID, error) {
	key, known := peertls.Caller(ctx)
	if candidates := c.candidates.Load(); known && candidates != nil {
		if caller, listed := candidates.ByLinkKey(key, roster.ID(peertls.Claimed(ctx))); listed {
			return caller.ID, nil
		}
	}
	return stranger, nil
}

func (c *Coordinator) admitElected(ctx context.Context) (roster.ID, error) {
	if key, known := peertls.Caller(ctx); known {
		v, err := c.recentView(ctx)
		if err != nil {
			return stranger, refuse(connect.CodeUnavailable, "this coordinator cannot read the chain")
		}
		if caller, elected := v.elected.ByLinkKey(key, roster.ID(peertls.Claimed(ctx))); elected {
			return caller.ID, nil
		}
	}
	return stranger, refuse(connect.CodePermissionDenied, "only an elected candidate may ask this")
}
