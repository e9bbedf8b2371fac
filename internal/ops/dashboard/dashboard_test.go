package dashboard

import (
	"context"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/browsertest"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

const hostileName = `<img src=x onerror=alert(1)>`

var clientAddress = common.HexToAddress("0xc11e47c11e47c11e47c11e47c11e47c11e47c11e")

// still is a hub at one moment, with a peer whose name the registry would refuse.
type still struct {
	status hubd.Status
	// reads counts those of the chain.
	reads atomic.Int64
}

// Balance has more digits than a float.
func (s *still) Balance(context.Context) (node.Balance, error) {
	s.reads.Add(1)
	return node.Balance{OnChain: money.New(1<<53 + 1)}, nil
}

func (s *still) Status() (hubd.Status, error) { return s.status, nil }

func (s *still) Channels() ([]node.ChannelStatus, error) {
	return append([]node.ChannelStatus{{Peer: clientAddress}}, s.status.Channels...), nil
}

func serve(t *testing.T) (*still, *Dashboard, *httptest.Server) {
	t.Helper()
	self, peer := roster.Candidate{ID: 1, Name: "north"}, roster.Candidate{ID: 2, Name: hostileName, Operator: common.Address{2}, Region: hostileName}
	link := router.LinkReport{Peer: 2, Send: money.New(123_456), Capacity: money.New(200_000), FeeRate: 250}
	source := &still{status: hubd.Status{
		Self: self, Roster: roster.Roster{Serving: roster.List{self, peer}}, Serving: true, HasKey: true, Ready: true, Current: true,
		GasMoney: big.NewInt(25e16),
		Channels: []node.ChannelStatus{{Peer: peer.Operator, PeerName: peer.Name, Connected: true, Balance: link.Send, Capacity: link.Capacity}},
		Links:    []router.LinkStatus{{LinkReport: link, Price: 0.25, QueuedUnits: 17}},
		Reports:  []router.Report{{From: 1, Links: []router.LinkReport{link, {Peer: 99}}}},
		Days:     []hubrole.Day{{Roles: [4]hubrole.Tally{hubrole.Transit: {Settled: 4711, Fees: money.New(150)}}}},
	}}
	d, err := New(chain.Network{Decimals: 2, Symbol: "SPT"}, source, func(context.Context) (string, []election.Profile, error) {
		source.reads.Add(1)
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
	source, d, server := serve(t)
	page := browsertest.Open(t, server.URL)
	status, body := browsertest.Text("#status"), browsertest.Text("body")
	keepSampling := func() (stop func()) {
		ctx, cancel := context.WithCancel(t.Context())
		ended := make(chan error)
		go func() { ended <- d.Run(ctx) }()
		return func() {
			cancel()
			if err := <-ended; err != nil {
				t.Error(err)
			}
		}
	}
	stop := keepSampling()
	page.Await(status, "Carrying payments")
	for _, want := range []string{
		"Payments settled 0 ", "Units in transit 4,711 0 0 1.5", "On chain, SPT 90,071,992,547,409.93", "Gas money, ether 0.25",
		hostileName + " open 1,234.56 0 0 0.250 0.025% 17", "Voting is open.", "Price is no amount of money",
	} {
		page.Await(body, want)
	}
	if page.Eval(`document.querySelector("img")`) != "null" {
		t.Error("a name became markup")
	}

	// A figure that is selected stays as it is, and the page says so.
	page.Eval(`getSelection().selectAllChildren(document.querySelector("#figures div:last-child dd"))`)
	stop()
	source.status.Block = 77
	stop = keepSampling()
	page.Await(body, "What you have selected is not updated")
	if selected := page.Eval("getSelection()"); selected != "0" {
		t.Errorf("the selection became %q", selected)
	}
	page.Eval("getSelection().empty()")
	page.Await(body, "Block 77")

	// The hub's loop hangs, and then its whole process.
	stop()
	page.Await(status, "it hangs")
	frozen := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/state.json" && !r.URL.Query().Has("fresh") {
			<-r.Context().Done()
			return
		}
		d.Public().ServeHTTP(w, r)
	}))
	defer frozen.Close()
	defer frozen.CloseClientConnections()
	defer keepSampling()()
	page.Go(frozen.URL)
	page.Await(status, "The hub does not answer. These figures are from")

	// That was the public page.
	shown := page.Eval(body + "+ document.body.innerHTML")
	for text, want := range map[string]bool{
		"This page is public": true, " 1,000 1,000": true, `class="funds"`: true,
		"4,711": false, "1,234.56": false, "1234.56": false, "On chain": false, "Queued units": false, "<input": false, "<form": false,
	} {
		if strings.Contains(shown, text) != want {
			t.Errorf("showing %q should be %t, in\n%s", text, want, shown)
		}
	}
	page.Go("about:blank")
}

func TestVisitorsShareTheReadingsOfTheChain(t *testing.T) {
	source, d, _ := serve(t)
	for range 50 {
		scrape(d.Private(nil))
		scrape(d.Public())
	}
	if reads := source.reads.Load(); reads != 2 {
		t.Errorf("the chain was read %d times, want once for the balance and once for the election", reads)
	}
	// Time alone does not outdate them soon, but a change that the hub has seen does.
	d.governance.least = 0
	d.balance.least = 0
	scrape(d.Private(nil))
	source.status.Rosters++
	if err := d.sample(time.Now()); err != nil {
		t.Fatal(err)
	}
	scrape(d.Private(nil))
	if reads := source.reads.Load(); reads != 3 {
		t.Errorf("after one change, the chain was read %d times in all, want 3", reads)
	}
}
