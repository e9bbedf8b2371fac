package study

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
)

type highsAnswer struct {
	Status        string
	Cost, Seconds float64
}

// highs exports the problems and has HiGHS solve them, all in one process. flags go to Node.
func highs(tb testing.TB, formulation placement.Formulation, limit time.Duration, problems []*Problem, flags ...string) []highsAnswer {
	tb.Helper()
	args, dir := slices.Concat(flags, []string{filepath.Join("..", "..", "tools", "highs.js"), fmt.Sprint(limit.Seconds())}), tb.TempDir()
	for i, p := range problems {
		var program bytes.Buffer
		if err := p.Instance.WriteLP(tb.Context(), &program, formulation, p.Limits); err != nil {
			tb.Fatal(err)
		}
		args = append(args, filepath.Join(dir, fmt.Sprint(i, ".lp")))
		if err := os.WriteFile(args[len(args)-1], program.Bytes(), 0o600); err != nil {
			tb.Fatal(err)
		}
	}
	node := exec.CommandContext(tb.Context(), "node", args...)
	node.Stderr = tb.Output()
	output, err := node.Output()
	if err != nil {
		tb.Fatalf("HiGHS did not run (`make npm-tools` installs it): %v", err)
	}
	answers, decoder := make([]highsAnswer, len(problems)), json.NewDecoder(bytes.NewReader(output))
	for i := range answers {
		if err := decoder.Decode(&answers[i]); err != nil {
			tb.Fatalf("HiGHS printed %q: %v", output, err)
		}
	}
	return answers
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
		// Optimizing the WebAssembly would take longer than these problems do.
		for i, answer := range highs(t, formulation, time.Minute, problems, "--liftoff-only") {
			if ours, err := problems[i].Solve(t.Context(), Search{Solver: Exact}); err != nil || !answer.agrees(ours.Cost) {
				t.Errorf("formulation %d, problem %d: HiGHS says %+v, and we say %v (%v)", formulation, i, answer, ours.Cost, err)
			}
		}
	}
}
