package study

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
)

type highsAnswer struct {
	Status        string
	Cost, Seconds float64
}

var highsSolution = regexp.MustCompile(`(?s)^Model status\n([^\n]+)(?:.*?\nObjective (\S+))?`)

// highs exports a problem, and has HiGHS solve it on one core.
func highs(tb testing.TB, formulation placement.Formulation, limit time.Duration, p *Problem) highsAnswer {
	tb.Helper()
	var program bytes.Buffer
	if err := p.Instance.WriteLP(tb.Context(), &program, formulation, p.Limits); err != nil {
		tb.Fatal(err)
	}
	// By default HiGHS stops within 0.01% of the optimum, which is no proof.
	options := fmt.Sprintf("mip_rel_gap = 0\nthreads = 1\ntime_limit = %g\nsolution_file = solution\n", limit.Seconds())
	dir := tb.TempDir()
	binary, err := filepath.Abs(filepath.Join("..", "..", "..", "tools", "bin", "highs"))
	if _, missing := os.Stat(binary); missing != nil && os.Getenv("CI") == "" {
		tb.Skip("HiGHS is not installed: `make tools/bin/highs` needs micromamba, or highs on the PATH")
	}
	err = errors.Join(err, os.WriteFile(filepath.Join(dir, "problem.lp"), program.Bytes(), 0o600),
		os.WriteFile(filepath.Join(dir, "options"), []byte(options), 0o600))
	if err != nil {
		tb.Fatal(err)
	}
	solver := exec.CommandContext(tb.Context(), binary, "--options_file", "options", "problem.lp")
	solver.Dir = dir
	output, failure := solver.CombinedOutput() // reaching the limit is a failure too, but leaves a solution
	solution, err := os.ReadFile(filepath.Join(dir, "solution"))
	fields := highsSolution.FindStringSubmatch(string(solution))
	if fields == nil {
		tb.Fatalf("HiGHS gave no answer (`make tools/bin/highs` installs it): %v\n%s", errors.Join(failure, err), output)
	}
	answer := highsAnswer{Status: fields[1], Seconds: (solver.ProcessState.UserTime() + solver.ProcessState.SystemTime()).Seconds()}
	if answer.Cost, err = strconv.ParseFloat(fields[2], 64); err != nil && answer.Status == "Optimal" {
		tb.Fatalf("HiGHS wrote %q: %v", solution, err)
	}
	return answer
}

func (a highsAnswer) agrees(cost placement.Cost) bool {
	return a.Status == "Optimal" && math.Abs(a.Cost-cost.Float()) <= 2e-6+1e-9*a.Cost
}

func TestHiGHSFindsTheSameCostInBothExports(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	table := func(rows, most int) [][]placement.Cost {
		costs := make([][]placement.Cost, rows)
		for i := range costs {
			for range 4 {
				costs[i] = append(costs[i], placement.Cost(random.IntN(most+1))*10_001)
			}
		}
		return costs
	}
	var problems []*Problem
	for i, limits := range []placement.Limits{{}, {}, {}, {}, {MinHubs: 3}, {MaxHubs: 1}, {Required: []int{2}, Barred: []int{0}}, {}} {
		clients := []string{"a", "b", "c", "d", "e", "f"}
		if i == 7 {
			clients = nil
		}
		in := &placement.Instance{
			Omega: placement.Cost(123_457 * (i % 4)), Candidates: []string{"w", "x\nEnd", "y z", "Ω"}, Clients: clients,
			Management: table(len(clients), 99), Sync: table(4, 9*(i%3)), SyncFixed: table(4, 30),
		}
		problems = append(problems, &Problem{Instance: in, Limits: limits})
	}
	for _, formulation := range []placement.Formulation{placement.Paper, placement.Compact} {
		for i, p := range problems {
			answer := highs(t, formulation, time.Minute, p)
			if ours, err := p.Solve(t.Context(), Search{Solver: Exact}); err != nil || !answer.agrees(ours.Cost) {
				t.Errorf("formulation %d, problem %d: HiGHS says %+v, and we say %v (%v)", formulation, i, answer, ours.Cost, err)
			}
		}
	}
}
