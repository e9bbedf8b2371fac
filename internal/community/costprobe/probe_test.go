package costprobe

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func named(names ...string) (list roster.List) {
	for n, name := range names {
		list = append(list, roster.Candidate{ID: roster.ID(n + 1), Name: name})
	}
	return list
}

func numbered(prefix string, count int) (names []string) {
	for i := range count {
		names = append(names, fmt.Sprint(prefix, i))
	}
	return names
}

func settingsWith(t *testing.T, source, content string) Settings {
	s := Settings{Config: Config{Source: source, File: filepath.Join(t.TempDir(), "file")}}
	check(t, os.WriteFile(s.File, []byte(content), 0o600))
	return s
}

func surveyOf(h Settings, elected roster.List) (Survey, error) {
	p, err := New(nil, h)
	if err != nil {
		return Survey{}, err
	}
	return p.Survey(context.Background(), elected, 0)
}

// serve returns the best plan for a survey, and its hubs as the roster would list them.
func serve(t *testing.T, s Survey, elected roster.List) (in *placement.Instance, best placement.Plan, serving roster.List) {
	in, err := costtable.Build(s.Columns).Instance(40_000, 10_000)
	check(t, err)
	result, err := placement.Solve(t.Context(), in, placement.Options{})
	check(t, err)
	for i, n := range result.Hubs {
		serving = append(serving, elected[n])
		serving[i].Offset = uint64(result.Offsets[i])
	}
	return in, result.Plan, serving
}

func TestOnARealTopologyEachClientChoosesAsThePlanAssigns(t *testing.T) {
	path := shareddata.Path(t, "topologies/lightning-106.edgelist")
	g, err := topology.Read(path)
	check(t, err)
	want, _, err := g.Instance(6, 40_000)
	check(t, err)
	h, elected := settingsWith(t, "topology", ""), named(want.Candidates...)
	h.File = path
	s, err := surveyOf(h, elected)
	check(t, err)
	in, best, serving := serve(t, s, elected)
	if !slices.Equal(s.Clients, want.Clients) || !reflect.DeepEqual(in.Management, want.Management) ||
		!reflect.DeepEqual(in.Sync, want.Sync) || !reflect.DeepEqual(in.SyncFixed, want.SyncFixed) {
		t.Fatal("the survey differs from the instance that the solver makes of the same file")
	}
	for client, name := range s.Clients {
		h.Node = name
		hub, err := ChooseHub(t.Context(), nil, h, serving)
		check(t, err)
		assigned := best.Assignment[client]
		least := in.Management[client][assigned] + best.Offsets[slices.Index(best.Hubs, assigned)]
		if cost := in.Management[client][hub.ID-1] + placement.Cost(hub.Offset); cost != least {
			t.Errorf("%s chose %s at %v, but the plan gives it a hub at %v", name, hub.Name, cost, least)
		}
	}
}

func TestStarCostsPlaceEveryHubAndDealOutTheClients(t *testing.T) {
	for _, size := range [][2]int{{1, 2}, {4, 4}, {6, 2}, {3, 10}} {
		hubs, clients := numbered("hub", size[0]), numbered("client", size[1])
		h := settingsWith(t, "costs", "")
		check(t, WriteStarCosts(h.File, hubs, clients))
		s, err := surveyOf(h, named(hubs...))
		check(t, err)
		_, _, serving := serve(t, s, named(hubs...))
		if !slices.Equal(serving.Names(), hubs) {
			t.Fatalf("%v: the best plan is %v", size, serving.Names())
		}
		for i, client := range clients {
			h.Name = client
			if hub, err := ChooseHub(t.Context(), nil, h, serving); err != nil || hub.Name != hubs[i%len(hubs)] {
				t.Errorf("%v: %s chose %s, %v", size, client, hub.Name, err)
			}
		}
	}
}

func TestClientsWithoutAPreferenceSpreadOverTheLeastOffsets(t *testing.T) {
	h, serving := settingsWith(t, "topology", "a b\nb c\n"), named("a", "b", "c")
	serving[1].Offset = 1
	chosen := map[string]int{}
	for i := range 40 {
		h.Address = common.Address{byte(i)}
		hub, err := ChooseHub(t.Context(), nil, h, serving)
		check(t, err)
		chosen[hub.Name]++
	}
	if chosen["b"] != 0 || chosen["a"] < 10 || chosen["c"] < 10 {
		t.Errorf("the choices are %v", chosen)
	}
}

func TestCandidatesAreFoundByNameOrMappingAndOthersAreProhibitive(t *testing.T) {
	h := settingsWith(t, "Topology", "alpha x\nx 02cd\nfar away\n")
	h.Nodes = map[string]string{"BETA": "02cd"}
	s, err := surveyOf(h, named("Alpha", "beta", "far"))
	check(t, err)
	want := costtable.Column{Management: []uint32{20_000}, Sync: []uint32{0, 20_000, 10_000_000}, SyncFixed: []uint32{0, 100_000, 50_000_000}}
	if !reflect.DeepEqual(s.Columns[0], want) || !slices.Equal(s.Unknown, []string{"far"}) || s.Columns[2].Management[0] != 20_000_000 {
		t.Errorf("the survey is %+v", s)
	}
}

func TestALargeNetworkIsSampledAlikeByAll(t *testing.T) {
	var samples []Survey
	for _, reversed := range []bool{false, true} {
		s := Survey{Clients: numbered("c", 50), Columns: make([]costtable.Column, 1)}
		for i := range s.Clients {
			s.Columns[0].Management = append(s.Columns[0].Management, uint32(i))
		}
		if reversed {
			slices.Reverse(s.Clients)
			slices.Reverse(s.Columns[0].Management)
		}
		s.sample(7)
		samples = append(samples, s)
	}
	s := samples[0]
	if !reflect.DeepEqual(s, samples[1]) || len(s.Clients) != 7 || s.Clients[3] != fmt.Sprint("c", s.Columns[0].Management[3]) {
		t.Errorf("the samples are %+v", samples)
	}
}

func TestBadConfigAndFilesNameTheCause(t *testing.T) {
	instance := func(cost string) string {
		return `{"omega":1,"candidates":["a"],"clients":["x"],"management":[[` + cost + `]],"sync":[[0]],"sync_fixed":[[0]]}`
	}
	for _, tc := range []struct{ source, file, content, want string }{
		{"guess", "file", "", "no source of costs"},
		{"topology", "missing", "", "no such file"},
		{"topology", "file", "p q\n", `names none of the candidates ["a"]`},
		{"costs", "file", instance("-1"), "negative"},
		{"costs", "file", instance(""), "management[0]"},
		{"costs", "file", instance("4295"), "management[0][0] is 4295, but a cost on chain is at most 4294.967295"},
	} {
		h := settingsWith(t, tc.source, tc.content)
		h.File = filepath.Join(filepath.Dir(h.File), tc.file)
		if _, err := surveyOf(h, named("a")); err == nil || !strings.Contains(err.Error(), tc.want) {
			t.Errorf("%+v: got %v", tc, err)
		}
	}
	h := settingsWith(t, "costs", instance("1"))
	h.Node = "y"
	if _, err := ChooseHub(t.Context(), nil, h, named("a")); err == nil || !strings.Contains(err.Error(), "no such client") {
		t.Errorf("a wrong placement.node got %v", err)
	}
}
