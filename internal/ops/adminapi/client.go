package adminapi

import (
	"context"
	"net/http"
	"time"

	"connectrpc.com/connect"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// newClient makes a client of the node that published a, from a generated constructor. The home is nil for a
// node of this process, whose port nobody else can have taken.
func newClient[T any](h *home.Home, a access, generated func(connect.HTTPClient, string, ...connect.ClientOption) T, more ...connect.Interceptor) T {
	transport := new(http.Transport) // no proxy, which would see the token
	if h != nil {
		transport.DialContext = a.connector(h)
	}
	direct := &http.Client{Transport: transport}
	return generated(bearer{direct, a.Token}, a.URL, connect.WithInterceptors(translate(fromWire)), connect.WithInterceptors(more...))
}

// bearer shows the token with every request.
type bearer struct {
	client connect.HTTPClient
	token  token
}

func (b bearer) Do(r *http.Request) (*http.Response, error) {
	r.Header.Set("Authorization", b.token.header())
	return b.client.Do(r)
}

// linger gives a call a moment to be answered after its context has ended. A command's own node hears of
// an interrupt too, and answers with where things stand, such as that a payment is pending.
func linger(next connect.UnaryFunc) connect.UnaryFunc {
	return func(ctx context.Context, request connect.AnyRequest) (connect.AnyResponse, error) {
		lingering, cancel := context.WithCancel(context.WithoutCancel(ctx))
		defer cancel()
		stop := context.AfterFunc(ctx, func() { time.AfterFunc(shutdownGrace, cancel) })
		defer stop()
		return next(lingering, request)
	}
}
