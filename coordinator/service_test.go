package coordinator_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
	"time"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func TestStrangersCostTheEndpointNothing(t *testing.T) {
	c := found(t, placementtest.Options{Elected: 3})
	target, err := url.Parse(c.Chain.URL)
	check(t, err)
	var requests atomic.Int64
	proxy := httputil.NewSingleHostReverseProxy(target)
	endpoint := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(endpoint.Close)
	// An unelected coordinator has little else to ask of the chain.
	c.Auditor.Network.RPC = endpoint.URL
	run(t, c, c.Auditor)
	stranger := c.Dial(c.NewParty("stranger", c.Auditor.Config.Role), c.Auditor)

	const calls = 1000
	before := requests.Load()
	for range calls {
		if _, err := stranger.ClaimCosts(t.Context(), &splicerv1.ClaimCostsRequest{}); connect.CodeOf(err) != connect.CodePermissionDenied {
			t.Fatalf("a stranger got %v", err)
		}
	}
	if made := requests.Load() - before; made >= calls {
		t.Errorf("%d refused calls made %d requests of the chain", calls, made)
	}
}

func TestACallerThatStallsHoldsUpOnlyItself(t *testing.T) {
	c := found(t, placementtest.Options{Elected: 3})
	c.SetCosts(c.Costs(0, 1, 2))
	rogue, signer, honest := c.Candidates[0], c.Candidates[1], c.Candidates[2]
	run(t, c, signer)
	// Its answer shows that the signer has read the roster.
	_, _ = c.Dial(honest, signer).ClaimCosts(t.Context(), &splicerv1.ClaimCostsRequest{})

	stall := func(from *placementtest.Party, procedure string) {
		body, never := io.Pipe()
		t.Cleanup(func() { _ = never.Close() })
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, "https://"+signer.Config.Peer.Listen+procedure, body)
		check(t, err)
		request.Header.Set("Content-Type", "application/proto")
		go func() { _, _ = peertls.HTTPClient(peertls.Public(signer.LinkKey()), from.LinkKey()).Do(request) }()
	}
	for procedure, tc := range map[string]struct {
		staller *placementtest.Party
		ask     func(context.Context, splicerv1connect.CoordinatorServiceClient) error
		answer  connect.Code
	}{
		splicerv1connect.CoordinatorServiceEndorseInstanceProcedure: {rogue, func(ctx context.Context, s splicerv1connect.CoordinatorServiceClient) error {
			_, err := s.EndorseInstance(ctx, &splicerv1.EndorseInstanceRequest{})
			return err
		}, connect.CodeFailedPrecondition},
		splicerv1connect.CoordinatorServiceGetCostTableProcedure: {c.Auditor, func(ctx context.Context, s splicerv1connect.CoordinatorServiceClient) error {
			_, err := s.GetCostTable(ctx, &splicerv1.GetCostTableRequest{})
			return err
		}, connect.CodeNotFound},
	} {
		for range 16 {
			stall(tc.staller, procedure)
		}
		again := c.Dial(tc.staller, signer)
		heldUp := func() bool {
			// Without a deadline in the request, which the signer would act on.
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			defer time.AfterFunc(time.Second, cancel).Stop()
			return errors.Is(tc.ask(ctx, again), context.Canceled)
		}
		for began := time.Now(); !heldUp(); {
			if time.Since(began) > 20*time.Second {
				t.Fatalf("%s: a caller gets any number of turns at once", procedure)
			}
		}
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		if err := tc.ask(ctx, c.Dial(honest, signer)); connect.CodeOf(err) != tc.answer {
			t.Errorf("%s: meanwhile, an honest candidate got %v", procedure, err)
		}
		cancel()
	}
}
