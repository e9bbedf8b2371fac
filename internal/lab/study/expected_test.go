package study

import (
	"cmp"
	"fmt"
	"path"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
)

// knownCase is a public problem with its least cost or, if that is not Proven, the best known.
type knownCase struct {
	Instance, Topology string
	Candidates         int
	Omega              *placement.Cost
	Cost               placement.Cost
	Proven             bool
}

func knownCases(tb testing.TB) (cases []knownCase) {
	tb.Helper()
	file, err := textfile.Read(shareddata.Path(tb, "placement/expected.json"))
	if err == nil {
		err = file.JSON(&cases)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return cases
}

func (c knownCase) name() string {
	name, _, _ := strings.Cut(path.Base(strings.TrimSuffix(cmp.Or(c.Instance, c.Topology), "/channels.csv")), ".")
	if c.Topology == "" {
		return name
	}
	return fmt.Sprintf("%s,%d,%v", name, c.Candidates, c.Omega)
}

func (c knownCase) load(tb testing.TB) *Problem {
	tb.Helper()
	source := Source{Candidates: c.Candidates, Omega: c.Omega}
	if c.Instance != "" {
		source.Instance = shareddata.Path(tb, c.Instance)
	} else {
		source.Topology = shareddata.Path(tb, c.Topology)
	}
	problem, err := Load(source)
	if err != nil {
		tb.Fatal(err)
	}
	return problem
}

func (c knownCase) check(tb testing.TB, got placement.Result) {
	tb.Helper()
	if got.Cost > c.Cost || got.LowerBound > c.Cost || c.Proven && (got.Cost != c.Cost || !got.Optimal) {
		tb.Errorf("cost %v with bound %v, want %v (proven: %t)", got.Cost, got.LowerBound, c.Cost, c.Proven)
	}
}

// The cases that take long under the race detector are checked by BenchmarkKnownCases.
func TestKnownOptimaAreFoundAndProved(t *testing.T) {
	for _, c := range knownCases(t) {
		if name := c.name(); !strings.HasPrefix(name, "large") && !strings.HasPrefix(name, "cln") {
			t.Run(name, func(t *testing.T) {
				got, err := c.load(t).Solve(t.Context(), Search{Solver: Exact})
				if err != nil {
					t.Fatal(err)
				}
				c.check(t, got)
			})
		}
	}
}
