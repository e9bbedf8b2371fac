package study

import (
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/topology"
)

const sample = `{
  "omega": 0.5,
  "candidates": ["<east>", "west"],
  "clients": ["a", "b", "c"],
  "management": [
    [1, 4],
    [4, 1],
    [2, 2.5]
  ],
  "sync": [[0, 0.1], [0.2, 0]],
  "sync_fixed": [[0, 1], [1, 0]]
}`

func parse(text string) (*placement.Instance, error) {
	file, err := textfile.Decode("in.json", []byte(text))
	if err != nil {
		return nil, err
	}
	return topology.ParseInstance(file, nil)
}

func sampleProblem(t *testing.T) *Problem {
	t.Helper()
	in, err := parse(sample)
	if err != nil {
		t.Fatal(err)
	}
	return &Problem{Instance: in}
}

func TestOtherSpellingsGiveTheSameInstance(t *testing.T) {
	want := sampleProblem(t).Instance
	written, _ := json.Marshal(want)
	for _, text := range []string{
		string(written),
		strings.NewReplacer("omega", "Omega", "sync_fixed", "SYNC_FIXED", "\n", "\r\n").Replace(sample),
		strings.NewReplacer("2.5", `" 2.50 "`, "0.5", `"5e-1"`, `"west"`, `"west "`, "0.1", "0.10000000000000002").Replace(sample),
	} {
		if got, err := parse(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s\ngave %+v (%v)", text, got, err)
		}
	}
}

func TestBadInstancesGiveThePlace(t *testing.T) {
	for _, c := range [][3]string{
		{"2.5", "-2.5", "line 8: management[2][1]: -2.5 is negative"},
		{"2.5", "null", "line 8: management[2][1]: the value is missing"},
		{"2.5", `"far"`, `line 8: management[2][1]: "far" is not a number`},
		{"2.5", "[2, 5]", "line 8: management[2][1]"},
		{"2.5", "1e400", "line 8: management[2][1]: 1e400 is too large"},
		{"2.5", "NaN", "line 8: the JSON is malformed"},
		{"2.5", "4e12", "costs overflow"},
		{", 2.5", "", `management[2] (client "c") has 1 costs, but needs 2`},
		{"[4, 1]", "4", "line 7: management[1]: a list of costs belongs here"},
		{"[4, 1]", "null", "line 7: management[1]: a list of costs belongs here"},
		{`"b"`, "null", "line 4: clients[1]: the name is missing"},
		{`"sync":`, `"delta":`, `"sync" is missing`},
		{`"omega"`, `"w"`, "omega: the value is missing"},
		{"0.5", "1e-9", "line 2: omega: 1e-9 is too small"},
	} {
		if _, err := parse(strings.Replace(sample, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s for %s: %v, want %q", c[1], c[0], err, c[2])
		}
	}
}

func FuzzInstance(f *testing.F) {
	f.Add(sample)
	f.Add(`{"omega":4e12,"candidates":[1],"clients":[],"management":[],"sync":[[0]],"sync_fixed":[["1e-6"]]}`)
	f.Fuzz(func(t *testing.T, text string) {
		in, err := parse(text)
		if err != nil || len(in.Candidates) > 8 {
			return
		}
		if result, err := placement.Solve(t.Context(), in, placement.Options{}); err != nil || !result.Optimal || result.Cost < 0 {
			t.Fatalf("an instance that was accepted gave %+v (%v)", result, err)
		}
	})
}

func TestSweepTradesManagementForSynchronization(t *testing.T) {
	p := sampleProblem(t)
	steps, err := p.Sweep(t.Context(), []placement.Cost{5 * placement.Whole, 0, 500_000, 0}, Search{Solver: Exact}, func(Step) {})
	if err != nil {
		t.Fatal(err)
	}
	var got [][4]float64
	for _, s := range steps {
		got = append(got, [4]float64{float64(len(s.Hubs)), s.ManagementCost.Float(), s.SyncCost.Float(), s.Cost.Float()})
	}
	if want := [][4]float64{{2, 4, 2.4, 4}, {2, 4, 2.4, 5.2}, {1, 7, 0, 7}}; !reflect.DeepEqual(got, want) {
		t.Errorf("steps %v, want %v", got, want)
	}
	checkPicture(t, DrawSweep(steps), "ω 0: 2 hubs", "ω 5: 1 hub")

	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := p.Sweep(stopped, []placement.Cost{1}, Search{Solver: Auto}, func(Step) {}); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped sweep gave %v", err)
	}
}

func checkPicture(t *testing.T, svg string, texts ...string) {
	t.Helper()
	if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil || strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
		t.Errorf("the picture is broken (%v):\n%s", err, svg)
	}
	for _, text := range texts {
		if !strings.Contains(svg, text) {
			t.Errorf("the picture lacks %q", text)
		}
	}
}

func TestAPlanIsDrawnWithEveryNode(t *testing.T) {
	p := sampleProblem(t)
	p.Limits.MaxHubs = 1
	result, _ := p.Solve(t.Context(), Search{Solver: Exact})
	checkPicture(t, p.Draw(result), "1 hub for 3 clients", "&lt;east&gt;: 3 clients", "west: does not serve", "b: cost 4", "proved optimal")
}

func TestStarsDoNotOverlap(t *testing.T) {
	for _, c := range knownCases(t) {
		if c.Candidates != 20 {
			continue
		}
		p := c.load(t)
		result, _ := p.Solve(t.Context(), Search{Solver: DoubleGreedy})
		stars, reach := layOut(p.Instance, result.Plan)
		for i, a := range stars {
			if max(math.Abs(a.centre.X), math.Abs(a.centre.Y))+a.radius > reach+1e-9 {
				t.Errorf("%s: star %d leaves the picture", c.name(), i)
			}
			for j, b := range stars[:i] {
				if math.Hypot(a.centre.X-b.centre.X, a.centre.Y-b.centre.Y) < a.radius+b.radius {
					t.Errorf("%s: stars %d and %d overlap", c.name(), j, i)
				}
			}
		}
		checkPicture(t, p.Draw(result), "channels")
	}
}
