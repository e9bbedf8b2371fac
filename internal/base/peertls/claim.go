package peertls

import (
	"context"
	"net/http"
	"strconv"
)

const claimHeader = "Splicer-Candidate"

type claimKey struct{}

// Claiming makes the client say with each request which candidate it is.
func Claiming(client *http.Client, candidate uint32) *http.Client {
	client.Transport = claiming{client.Transport, strconv.FormatUint(uint64(candidate), 10)}
	return client
}

// Claimed returns the candidate that the sender of an HTTP request says it is, or 0. It takes the
// request's context. The claim is true only if that candidate's link key is the Caller's.
func Claimed(ctx context.Context) uint32 {
	candidate, _ := ctx.Value(claimKey{}).(uint32)
	return candidate
}

type claiming struct {
	http.RoundTripper
	candidate string
}

func (c claiming) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.Header.Set(claimHeader, c.candidate)
	return c.RoundTripper.RoundTrip(r)
}

// CloseIdleConnections is what http.Client looks for in its transport.
func (c claiming) CloseIdleConnections() {
	if idle, ok := c.RoundTripper.(interface{ CloseIdleConnections() }); ok {
		idle.CloseIdleConnections()
	}
}

func readClaims(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if candidate, err := strconv.ParseUint(r.Header.Get(claimHeader), 10, 32); err == nil {
			r = r.WithContext(context.WithValue(r.Context(), claimKey{}, uint32(candidate)))
		}
		next.ServeHTTP(w, r)
	})
}
