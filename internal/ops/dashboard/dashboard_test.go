package dashboard

import (
	"context"
	"html"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

const hostileName = `<img src=x onerror=alert(1)>`

var clientAddress = common.HexToAddress("0xc11e47c11e47c11e47c11e47c11e47c11e47c11e")

// still is a hub at one moment, with a peer whose name the registry would refuse.
type still struct{ status hubd.Status }

func (s *still) Status() (hubd.Status, error) { return s.status, nil }

func (s *still) Channels() ([]node.ChannelStatus, error) {
	return append([]node.ChannelStatus{{Peer: clientAddress}}, s.status.Channels...), nil
}

func serve(t *testing.T) (*still, *Dashboard, *httptest.Server) {
	t.Helper()
	self, peer := roster.Candidate{ID: 1, Name: "north"}, roster.Candidate{ID: 2, Name: hostileName, Operator: common.Address{2}, Region: hostileName}
	link := router.LinkReport{Peer: 2, Send: money.New(123_456), Capacity: money.New(200_000), FeeRate: 250}
	source := &still{hubd.Status{
		Self: self, Roster: roster.Roster{Serving: roster.List{self, peer}}, Serving: true, HasKey: true, Ready: true, Current: true,
		GasMoney: big.NewInt(25e16),
		Channels: []node.ChannelStatus{{Peer: peer.Operator, PeerName: peer.Name, Connected: true, Balance: link.Send, Capacity: link.Capacity}},
		Links:    []router.LinkStatus{{LinkReport: link, Price: 0.25, QueuedUnits: 17}},
		Reports:  []router.Report{{From: 1, Links: []router.LinkReport{link, {Peer: 99}}}},
		Days:     []hubrole.Day{{Roles: [4]hubrole.Tally{hubrole.Transit: {Settled: 4711, Fees: money.New(150)}}}},
	}}
	d, err := New(chain.Network{Decimals: 2, Symbol: "SPT"}, source, func(context.Context) (string, []election.Profile, error) {
		return "Voting is open.", []election.Profile{{Candidate: peer, Role: "hub"}}, nil
	}, [32]byte{1})
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(d.Private(func(r *http.Request) bool { return r.Header.Get("Authorization") == "Bearer right" }))
	t.Cleanup(server.Close)
	return source, d, server
}

func get(t *testing.T, url, token string) (int, string) {
	t.Helper()
	request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	request.Header.Set("Authorization", "Bearer "+token)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(body)
}

func TestOnlyTheAdminLearnsOfClients(t *testing.T) {
	_, d, server := serve(t)
	public := httptest.NewServer(d.Public())
	defer public.Close()
	for _, c := range []struct {
		url, token string
		shown      bool
	}{
		{server.URL + "/state.json", "", false},
		{server.URL + "/metrics", "", false},
		{server.URL + "/clients.json", "wrong", false},
		{public.URL + "/clients.json", "right", false},
		{server.URL + "/clients.json", "right", true},
	} {
		if _, body := get(t, c.url, c.token); strings.Contains(body, clientAddress.Hex()) != c.shown {
			t.Errorf("%+v: %s", c, body)
		}
	}
}

func TestMetricsAndHealth(t *testing.T) {
	source, d, server := serve(t)
	_, body := get(t, server.URL+"/metrics", "")
	for _, want := range []string{`splicer_payments_total{outcome="settled",role="transit"} 4711`, `splicer_fees_tokens_total{role="transit"} 1.5`, "splicer_ready 1", "splicer_gas_money 0.25"} {
		if !strings.Contains(body, want) {
			t.Errorf("no %s in\n%s", want, body)
		}
	}
	for current, want := range map[bool]int{true: http.StatusOK, false: http.StatusServiceUnavailable} {
		source.status.Current = current
		if err := d.sample(time.Now()); err != nil {
			t.Fatal(err)
		}
		if got, body := get(t, server.URL+"/healthz", ""); got != want {
			t.Errorf("%d: %s", got, body)
		}
	}
}

func TestThePageInABrowser(t *testing.T) {
	_, _, server := serve(t)
	page := render(t, server.URL)
	for _, want := range []string{"Carrying payments", "1,234.56", "0.250", ">17<", "Voting is open.", `class="funds"`, html.EscapeString(hostileName)} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	if t.Failed() || strings.Contains(page, "<img") {
		t.Errorf("a name became markup, or the page is not whole:\n%s", page)
	}
}

func TestThePublicPageInABrowser(t *testing.T) {
	_, d, _ := serve(t)
	public := httptest.NewServer(d.Public())
	defer public.Close()
	page := render(t, public.URL)
	for text, want := range map[string]bool{
		`<body class="public">`: true, "Carrying payments": true, ">1,000<": true, `class="funds"`: true,
		"4,711": false, "1,234.56": false, "1234.56": false, "In flight": false, "Queued units": false,
	} {
		if strings.Contains(page, text) != want {
			t.Errorf("showing %q should be %t, in\n%s", text, want, page)
		}
	}
}

// render gives the document that headless Chromium has after running the page's scripts.
func render(t *testing.T, url string) string {
	t.Helper()
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--user-data-dir=" + t.TempDir(), "--virtual-time-budget=1500", "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
			defer cancel()
			page, err := exec.CommandContext(ctx, path, append(args, url)...).Output()
			if err != nil {
				t.Fatal(err)
			}
			return string(page)
		}
	}
	t.Fatal("this test needs Chromium or Chrome on the PATH")
	return ""
}
