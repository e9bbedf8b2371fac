package dashboard

import (
	"math"
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/params"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	dto "github.com/prometheus/client_model/go"

	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/money"
)

func metric(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("splicer_"+name, help, labels, nil)
}

var (
	coarseMetric   = metric("coarse", "Whether these are the public figures, which are late and rounded, and 0 for what is in flight.")
	readyMetric    = metric("ready", "Whether the hub can carry payments. It may still be unable to send to some other hubs.")
	reachedMetric  = metric("hub_reached", "Whether the hub can send to another that serves.", "peer")
	currentMetric  = metric("chain_current", "Whether the hub is up with the chain. It refuses payments while it is not.")
	blockMetric    = metric("chain_block", "The last confirmed block that the hub has applied.")
	gasMetric      = metric("gas_money", "The operator key's balance of the chain's own currency, in whole units.")
	channelsMetric = metric("channels", "Channels that are not paid out.")
	clientsMetric  = metric("clients_connected", "Clients with a link.")
	inFlightMetric = metric("in_flight", "Payments and transit units that the hub holds.")
	paymentsMetric = metric("payments_total", "Payments that ended. In transit, each unit counts as one.", "role", "outcome")
	unitsMetric    = metric("units_total", "Outgoing locks that were settled.", "role")
	volumeMetric   = metric("volume_tokens_total", "The sum of those locks.", "role")
	feesMetric     = metric("fees_tokens_total", "Fees earned.", "role")
	balanceMetric  = metric("hub_channel_tokens", "Money in a channel to another hub.", "peer", "channel", "part")
	priceMetric    = metric("hub_channel_price", "The router's price for sending to another hub.", "peer", "channel")
	queueMetric    = metric("hub_channel_queued_units", "Units that wait to be sent to another hub.", "peer", "channel")
)

func processMetrics() prometheus.Gatherer {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return registry
}

// constantMetrics are those of the process that do not move. Its CPU time, memory, goroutines, sockets and
// traffic all move with each payment.
var constantMetrics = []string{
	"go_info", "go_gc_gogc_percent", "go_gc_gomemlimit_bytes", "go_sched_gomaxprocs_threads",
	"process_max_fds", "process_start_time_seconds", "process_virtual_memory_max_bytes",
}

func constantProcessMetrics() prometheus.Gatherer {
	all := processMetrics()
	return prometheus.GathererFunc(func() ([]*dto.MetricFamily, error) {
		families, err := all.Gather()
		return slices.DeleteFunc(families, func(f *dto.MetricFamily) bool { return !slices.Contains(constantMetrics, f.GetName()) }), err
	})
}

func (d *Dashboard) metrics(reading func() *snapshot, process prometheus.Gatherer) http.Handler {
	registry := prometheus.NewRegistry()
	registry.MustRegister(prometheus.CollectorFunc(func(out chan<- prometheus.Metric) { d.collect(reading(), out) }))
	return promhttp.HandlerFor(prometheus.Gatherers{registry, process}, promhttp.HandlerOpts{MaxRequestsInFlight: 4})
}

func (d *Dashboard) collect(s *snapshot, out chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}
	counter := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.CounterValue, value, labels...)
	}
	tokens := func(a money.Amount) float64 { return a.Float() / math.Pow10(int(d.network.Decimals)) }
	one := map[bool]float64{true: 1}
	gauge(coarseMetric, one[s.coarse])
	gauge(readyMetric, one[s.Ready])
	gauge(currentMetric, one[s.Current])
	gauge(blockMetric, float64(s.Block))
	if s.GasMoney != nil {
		wei, _ := s.GasMoney.Float64()
		gauge(gasMetric, wei/params.Ether)
	}
	gauge(channelsMetric, float64(s.OpenChannels))
	gauge(clientsMetric, float64(s.Clients))
	gauge(inFlightMetric, float64(s.InFlight))
	for _, hub := range s.Roster.Serving {
		if hub.ID != s.Self.ID {
			unreached := slices.ContainsFunc(s.Unreached, func(u hubd.Unreached) bool { return u.ID == hub.ID })
			gauge(reachedMetric, one[s.Serving && s.HasKey && !unreached], strings.ToValidUTF8(hub.Name, "?"))
		}
	}
	for position, t := range s.Roles() {
		role := hubrole.Position(position)
		counter(paymentsMetric, float64(t.Settled), role.String(), "settled")
		counter(paymentsMetric, float64(t.Failed), role.String(), "failed")
		counter(unitsMetric, float64(t.Units), role.String())
		counter(volumeMetric, tokens(t.Volume), role.String())
		counter(feesMetric, tokens(t.Fees), role.String())
	}
	for _, ch := range s.Channels {
		peer, id, link := strings.ToValidUTF8(ch.PeerName, "?"), ch.ID.Hex(), s.link(ch)
		gauge(balanceMetric, tokens(ch.Balance), peer, id, "own")
		gauge(balanceMetric, tokens(ch.Locked), peer, id, "locked")
		gauge(balanceMetric, tokens(ch.Receivable), peer, id, "peer")
		gauge(priceMetric, link.Price, peer, id)
		gauge(queueMetric, float64(link.QueuedUnits), peer, id)
	}
}
