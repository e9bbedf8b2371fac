package coordinator_test

import (
	"bytes"
	"encoding/hex"
	"io"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func TestAPlanThatTheEndpointDoesNotShowYetIsNotTakenForAnEmptyOne(t *testing.T) {
	c := openUnseen(t)
	c.AwaitPlans(coordinator.Leading)

	network := c.Client.Network()
	node, err := url.Parse(network.RPC)
	check(t, err)
	asked, unborn := hex.EncodeToString(placementtest.Contract.PackPlan(1)), hex.EncodeToString(placementtest.Contract.PackPlan(2))
	var hidden atomic.Int64
	proxy := httptest.NewServer(&httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		body, _ := io.ReadAll(r.In.Body)
		if bytes.Contains(body, []byte(asked)) && hidden.Add(-1) >= 0 {
			body = bytes.ReplaceAll(body, []byte(asked), []byte(unborn))
		}
		r.SetURL(node)
		r.Out.Body = io.NopCloser(bytes.NewReader(body))
	}})
	defer proxy.Close()
	network.RPC = proxy.URL
	client, err := chain.Dial(t.Context(), network, zerolog.Nop())
	check(t, err)
	defer client.Close()

	hidden.Store(1)
	status, err := coordinator.Read(t.Context(), client)
	if err != nil || status.Round.Plans[0].Coordinator != "hub0" {
		t.Errorf("%+v: %v", status.Round, err)
	}
	hidden.Store(100)
	if _, err := coordinator.Read(t.Context(), client); err == nil || !strings.Contains(err.Error(), "does not show") {
		t.Errorf("got %v", err)
	}
}
