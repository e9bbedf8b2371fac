package sim

import (
	"bytes"
	"context"
	"errors"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

func parse(channels, payments string) (Workload, error) {
	g, err := topology.Parse(&textfile.File{Name: "channels", Text: []byte("node1,node2,capacity\n" + channels)})
	if err != nil {
		return Workload{}, err
	}
	file, err := textfile.Decode("payments", []byte("time_ms,sender,recipient,amount\n"+payments))
	if err != nil {
		return Workload{}, err
	}
	list, err := ParsePayments(file, g)
	return Workload{g, list}, err
}

func workload(t *testing.T, channels, payments string) Workload {
	t.Helper()
	w, err := parse(channels, payments)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func ledgerOf(t *testing.T, w Workload, o Options) string {
	t.Helper()
	var ledger bytes.Buffer
	o.Ledger = &ledger
	run(t, w, o)
	return ledger.String()
}

func TestOnePaymentStepByStep(t *testing.T) {
	const want = `time_ms,payment,event,from,to,amount
5.5,0,lock,A,B,9
35.5,0,lock,B,C,9
65.5,0,settle,B,C,9
95.5,0,settle,A,B,9
`
	w := workload(t, "A,B,100\nB,C,100", "5.5,A,C,9")
	if got := ledgerOf(t, w, Defaults()); got != want {
		t.Errorf("got\n%s", got)
	}
	if r := run(t, w, Defaults()); r.P50 != 120 || r.TotalFunds != "200" || r.SuccessRatio != 1 {
		t.Errorf("got %+v", r)
	}
}

func TestAClientPaysAgainOnceItHasBeenPaid(t *testing.T) {
	const channels = "A,B,900\nB,C,900\nC,A,900\nA,x,100\nB,y,100"
	w, o := workload(t, channels, "0,x,y,40\n200,x,y,40\n900,y,x,40"), with(Splicer)
	o.Layout, o.Candidates = Hubs, 3
	if got := run(t, w, o).Completed; got != 3 {
		t.Errorf("%d payments completed", got)
	}
	if o.Tuning.Retry = 0; run(t, w, o).Paid[1] {
		t.Error("a payment that was tried once went without funds")
	}
}

func TestEverySchemeKeepsHonestBooksAndRepeats(t *testing.T) {
	w := generate(t, Recipe{Nodes: 20, Duration: 5 * time.Second, Rate: 1, OneWay: 0.2, Seed: 7})
	for _, scheme := range Schemes() {
		for _, layout := range []Layout{Mesh, Hubs} {
			t.Run(string(scheme)+"/"+string(layout), func(t *testing.T) {
				o := with(scheme)
				o.Layout, o.Funds, o.Candidates = layout, 0.5, 6
				if r := audited(t, w, o); r.SuccessRatio < 0.3 || r.SuccessRatio == 1 {
					t.Errorf("a success ratio of %v leaves either outcome untested", r.SuccessRatio)
				}
				if first := ledgerOf(t, w, o); first != ledgerOf(t, w, o) {
					t.Error("two runs differ")
				}
			})
		}
	}
	for i, paths := range []router.PathType{router.KSP, router.Heuristic, router.EDW, router.EDS} {
		o := Defaults()
		o.Router.Paths, o.Router.Order = paths, router.Order(i)
		if r := audited(t, w, o); r.SuccessRatio < 0.5 {
			t.Errorf("%v paths complete only %v", paths, r.SuccessRatio)
		}
	}
}

// B drains its side just before A pays through it. A cannot know yet, so it has to try and fail.
func TestAHubLearnsNoSoonerThanNewsCanTravel(t *testing.T) {
	const channels = "A,B,100\nB,C,100"
	if ledger := ledgerOf(t, workload(t, channels, "0,B,C,50\n20,A,C,3"), Defaults()); !strings.Contains(ledger, "20,1,lock,A,B,3") {
		t.Errorf("A knew too soon:\n%s", ledger)
	}
	if ledger := ledgerOf(t, workload(t, channels, "0,B,C,50\n300,A,C,3"), Defaults()); strings.Contains(ledger, ",1,lock") {
		t.Errorf("A never heard:\n%s", ledger)
	}
}

func TestOddWorkloads(t *testing.T) {
	// Out of order, years apart, between parts that do not touch, tiny and huge.
	w := workload(t, "A,B,100\nB,C,100\nX,Y,100", "1700000000000,A,C,5\n0,C,A,0.000000001\n10,A,X,1\n9000,A,C,1000000000\n30,B,A,5")
	for _, scheme := range Schemes() {
		for _, layout := range []Layout{Mesh, Hubs} {
			o := with(scheme)
			o.Layout = layout
			if got := audited(t, w, o).Paid; !slices.Equal(got, []bool{true, true, false, false, true}) {
				t.Errorf("%s in %s paid %v", scheme, layout, got)
			}
		}
	}
}

func TestHubsLayoutIsAMultiStarOfBoundedFunds(t *testing.T) {
	w := generate(t, Recipe{Nodes: 60, Duration: time.Second, Rate: 1, Seed: 1})
	for funds, want := range map[float64]float64{0: hubCapital, 1: 1} {
		o := Defaults()
		o.Layout, o.Funds, o.Candidates = Hubs, funds, 8
		r := run(t, w, o)
		if got := totalFunds(r.Topology).Float() / totalFunds(w.Topology).Float(); math.Abs(got-want) > 1e-6 || len(r.Hubs) < minHubs {
			t.Errorf("%d hubs with %v times the funds, want %v", len(r.Hubs), got, want)
		}
		for node, name := range r.Topology.Names {
			if !slices.Contains(r.Hubs, name) && len(r.Topology.Neighbours(node)) != 1 {
				t.Errorf("client %s has %d channels", name, len(r.Topology.Neighbours(node)))
			}
		}
	}
}

func TestGeneratedWorkloadsMatchTheirRecipe(t *testing.T) {
	w := generate(t, Recipe{Nodes: 500, Duration: 20 * time.Second, Rate: 1, Seed: 1})
	near := func(what string, got, want float64) {
		if math.Abs(got/want-1) > 0.1 {
			t.Errorf("%s is %v, want about %v", what, got, want)
		}
	}
	var amounts []money.Amount
	for _, p := range w.Payments {
		amounts = append(amounts, p.Amount)
	}
	slices.SortFunc(amounts, money.Amount.Cmp)
	near("the number of payments", float64(len(amounts)), 10_000)
	near("the median payment", tokens(amounts[len(amounts)/2]), 25.69)
	near("the number of channels", float64(len(w.Topology.Channels)), 2000)
	near("the mean channel", tokens(totalFunds(w.Topology))/2000, 403)

	folder := t.TempDir()
	if err := w.Save(folder); err != nil {
		t.Fatal(err)
	}
	if again, err := ReadWorkload(folder+"/channels.csv", folder+"/payments.csv"); err != nil || !slices.Equal(again.Payments, w.Payments) {
		t.Errorf("saved and read, it differs: %v", err)
	}
	if w.Save(folder) == nil {
		t.Error("it replaced a workload")
	}
}

func TestBadPaymentsNameTheLineAndTheCause(t *testing.T) {
	for row, want := range map[string]string{
		"0,A,Z,1":    `no node "Z"`,
		"0,A,A,1":    "pays itself",
		"0,A,B,0":    "must lie between",
		"0,A,B,-1":   "negative",
		"1e15,A,B,1": "time is beyond",
		"soon,A,B,1": "soon",
	} {
		_, err := parse("A,B,10", "0,A,B,1\n"+row)
		if at, ok := errors.AsType[*textfile.Error](err); !ok || at.Line != 3 || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", row, err)
		}
	}
}

func TestARunStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Run(ctx, workload(t, "A,B,10", "0,A,B,1"), Defaults()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func FuzzPayments(f *testing.F) {
	f.Add("0,A,C,4\n1e3,c,a,\"1,5\"", uint8(0))
	f.Fuzz(func(t *testing.T, payments string, scheme uint8) {
		if w, err := parse("A,B,10\nB,C,7", payments); err == nil {
			run(t, w, with(Schemes()[int(scheme)%len(Schemes())]))
		}
	})
}

func TestATopologyWithoutCapacitiesIsNamedOnce(t *testing.T) {
	path := t.TempDir() + "/bare.csv"
	if err := os.WriteFile(path, []byte("node1,node2\nA,B\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadTopology(path); err == nil || strings.Count(err.Error(), path) != 1 {
		t.Errorf("got %v", err)
	}
}
