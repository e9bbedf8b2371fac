// Package dashboard serves a hub's read-only pages: the dashboard, Prometheus metrics and a health
// check. They come from a reading that is taken each second, so no number of visitors slows the hub.
// The operator sees it as it is, and the public in a form too coarse to show a single payment.
package dashboard

import (
	"context"
	"embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
)

const (
	sampleEvery = time.Second
	keptRates   = 120
	// The page says that the hub hangs once its reading is older than hungAfter. The health check, which may wake
	// somebody, waits for staleAfter.
	hungAfter  = 3 * sampleEvery
	staleAfter = 10 * sampleEvery
	// The chain is read only while somebody looks, and then when the hub has seen a change, or after this long.
	governanceLasts = 15 * time.Minute
	balanceLasts    = time.Minute
	maxClientsShown = 1000
)

//go:embed static
var static embed.FS

// Source is a hub.
type Source interface {
	Status() (hubd.Status, error)
	Channels() ([]node.ChannelStatus, error)
	Balance(ctx context.Context) (node.Balance, error)
}

// Governance reads the election, as a sentence, and its candidates.
type Governance func(ctx context.Context) (string, []election.Profile, error)

// FromChain reads them with a client.
func FromChain(client *chain.Client) Governance {
	return func(ctx context.Context) (string, []election.Profile, error) {
		state, err := election.Current(ctx, client)
		if err != nil {
			return "", nil, err
		}
		profiles, err := election.Profiles(ctx, client, state)
		return state.String(), profiles, err
	}
}

// Dashboard is safe for concurrent use.
type Dashboard struct {
	network chain.Network
	source  Source

	mu            sync.Mutex
	veil          *veil
	exact, public *snapshot

	governance cached[governance]
	channels   cached[[]node.ChannelStatus]
	balance    cached[node.Balance]
}

// New takes a first reading. Run takes the others. The secret, by which public figures are rounded, must
// be the same at every start.
func New(network chain.Network, source Source, g Governance, secret [32]byte) (*Dashboard, error) {
	now := time.Now()
	d := &Dashboard{
		network: network, source: source, veil: newVeil(network.Decimals, secret, now),
		governance: cached[governance]{least: 10 * time.Second, most: governanceLasts, read: func(ctx context.Context) (governance, error) {
			text, profiles, err := g(ctx)
			return governance{text, profiles}, err
		}},
		channels: cached[[]node.ChannelStatus]{least: sampleEvery / 2, read: func(context.Context) ([]node.ChannelStatus, error) { return source.Channels() }},
		balance:  cached[node.Balance]{least: 5 * time.Second, most: balanceLasts, read: source.Balance},
	}
	return d, d.sample(now)
}

// Run returns when ctx ends or the hub stops.
func (d *Dashboard) Run(ctx context.Context) error {
	ticker := time.NewTicker(sampleEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return nil
		}
		if err := d.sample(time.Now()); err != nil {
			return err
		}
	}
}

func (d *Dashboard) sample(now time.Time) error {
	status, err := d.source.Status()
	if err != nil {
		return err
	}
	next := &snapshot{Status: status, at: now}
	d.mu.Lock()
	defer d.mu.Unlock()
	if last := d.exact; last != nil {
		kept := last.rates[max(0, len(last.rates)+1-keptRates):]
		next.rates = append(slices.Clone(kept), rateBetween(last.Total(), next.Total(), now.Sub(last.at)))
	}
	d.exact = next
	d.public = d.veil.cover(next)
	return nil
}

func (d *Dashboard) exactReading() *snapshot {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.exact
}

func (d *Dashboard) publicReading() *snapshot {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.public
}

// Public serves the pages to anyone, with coarse figures.
func (d *Dashboard) Public() http.Handler {
	return d.handler(d.publicReading, constantProcessMetrics(), func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, "Clients are shown only at the admin address, on the hub's own machine.", http.StatusForbidden)
	})
}

// Private serves the pages with exact figures, and is for the hub's own machine. Only a request that
// isAdmin accepts learns of single clients.
func (d *Dashboard) Private(isAdmin func(*http.Request) bool) http.Handler {
	return d.handler(d.exactReading, processMetrics(), func(w http.ResponseWriter, r *http.Request) {
		if !isAdmin(r) {
			http.Error(w, "That is not the token in the home's admin.json.", http.StatusUnauthorized)
			return
		}
		d.serveClients(w)
	})
}

func (d *Dashboard) handler(reading func() *snapshot, process prometheus.Gatherer, clients http.HandlerFunc) http.Handler {
	files, _ := fs.Sub(static, "static") // it is embedded
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(files))
	mux.Handle("GET /metrics", d.metrics(reading, process))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { serveHealth(w, reading()) })
	mux.HandleFunc("GET /state.json", func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Query().Has("fresh") && !reading().coarse { // the operator has loaded the page
			d.balance.expire()
		}
		writeJSON(w, d.state(reading))
	})
	mux.Handle("GET /clients.json", clients)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}

func (d *Dashboard) state(reading func() *snapshot) state {
	var held *holdings
	var reads sync.WaitGroup
	if !reading().coarse {
		reads.Go(func() { held = d.holdings() })
	}
	g, err := d.governance.get(strconv.FormatUint(reading().Rosters, 10))
	if err != nil {
		g.election = "The chain cannot be read just now." // the error may name the endpoint
	}
	reads.Wait()
	view := describe(d.network, reading(), g)
	view.Holdings = held
	return view
}

// serveHealth fails only for what a person must mend. A hub that waits for another is in good health.
func serveHealth(w http.ResponseWriter, s *snapshot) {
	switch {
	case time.Since(s.at) > staleAfter:
		http.Error(w, "the hub does not respond", http.StatusServiceUnavailable)
	case !s.Current:
		http.Error(w, "the hub is not up with the chain", http.StatusServiceUnavailable)
	case s.SendTrouble != nil: // the cause may name the endpoint, so it is only logged
		http.Error(w, "the hub cannot get its transactions mined", http.StatusServiceUnavailable)
	case s.Defenceless:
		http.Error(w, "the hub has too little gas money to defend a channel", http.StatusServiceUnavailable)
	default:
		writeJSON(w, map[string]any{"ready": s.Ready, "problem": s.Problem(), "block": s.Block})
	}
}

func (d *Dashboard) serveClients(w http.ResponseWriter) {
	all, err := d.channels.get("")
	if err != nil {
		http.Error(w, err.Error(), http.StatusServiceUnavailable)
		return
	}
	clients := []channel{}
	for _, ch := range all {
		if ch.PeerName == "" && len(clients) < maxClientsShown {
			clients = append(clients, describeChannel(d.network, ch))
		}
	}
	writeJSON(w, clients)
}

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // it fails only if the visitor has gone
}
