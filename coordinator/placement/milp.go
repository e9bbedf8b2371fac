package placement

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math/big"
	"strings"
)

// Formulation is a way to state an instance as a mixed-integer linear program. In each, x<n> says
// whether candidate n serves, and the optimum is the least cost of a plan, before rounding.
type Formulation int

const (
	// Paper is the paper's program, with a binary variable for each client and pair of candidates.
	Paper Formulation = iota
	// Compact has one continuous variable for each client and candidate, and a tighter relaxation.
	Compact
)

// WriteLP writes the instance in CPLEX's LP format, which other solvers read too.
func (in *Instance) WriteLP(ctx context.Context, w io.Writer, formulation Formulation, limits Limits) error {
	if err := in.Validate(); err != nil {
		return err
	}
	allowed, err := limits.region(in)
	if err != nil {
		return err
	}
	p := &program{Instance: in, allowed: allowed, out: bufio.NewWriter(w), stopped: ctx.Err}
	p.line(`\ Splicer hub placement: %d candidates, %d clients, omega %v`, len(in.Candidates), len(in.Clients), in.Omega)
	for n, name := range in.Candidates {
		p.line(`\ x%d: %+.80q`, n, name)
	}
	switch formulation {
	case Paper:
		p.paper()
	case Compact:
		p.compact()
	default:
		return fmt.Errorf("there is no formulation %d", formulation)
	}
	for n := range in.Candidates {
		p.line(" x%d", n)
	}
	if p.line("End"); p.err != nil {
		return p.err
	}
	return p.out.Flush()
}

// program writes one term a line, since readers limit a line's length.
type program struct {
	*Instance
	allowed region
	out     *bufio.Writer
	stopped func() error
	err     error
}

func (p *program) line(format string, args ...any) {
	if p.err == nil {
		_, p.err = fmt.Fprintf(p.out, format+"\n", args...)
	}
}

// pairs visits each ordered pair of candidates, until the writing fails or is stopped.
func (p *program) pairs(visit func(n, l int)) {
	for n := range p.Candidates {
		for l := range p.Candidates {
			if p.err == nil {
				p.err = p.stopped()
			}
			if p.err != nil {
				return
			}
			visit(n, l)
		}
	}
}

// weighed writes ω·cost exactly.
func (p *program) weighed(cost Cost) string {
	product := new(big.Int).Mul(big.NewInt(int64(p.Omega)), big.NewInt(int64(cost)))
	text := new(big.Rat).SetFrac(product, big.NewInt(int64(Whole*Whole))).FloatString(12)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// paper uses the paper's y, with t for its ϑ and p for its φ.
func (p *program) paper() {
	p.line("Minimize\n cost:")
	for m, row := range p.Management {
		for n, cost := range row {
			p.line(" + %v y%d_%d", cost, m, n)
		}
	}
	p.pairs(func(n, l int) {
		p.line(" + %s t%d_%d", p.weighed(p.SyncFixed[n][l]), n, l)
		perClient := p.weighed(p.Sync[n][l])
		for m := range p.Clients {
			p.line(" + %s p%d_%d_%d", perClient, n, l, m)
		}
	})
	p.choices(len(p.Clients))
	p.pairs(func(n, l int) {
		p.line(" t%d_%d - x%[1]d <= 0", n, l)
		if n != l {
			p.line(" t%d_%d - x%[2]d <= 0", n, l)
		}
		p.together(n, l)
		for m := range p.Clients {
			p.line(" p%d_%d_%d - t%[1]d_%[2]d <= 0\n p%[1]d_%[2]d_%[3]d - y%[3]d_%[1]d <= 0", n, l, m)
			p.line(" p%d_%d_%d - t%[1]d_%[2]d - y%[3]d_%[1]d >= -1", n, l, m)
		}
	})
	p.line("Binary")
	p.pairs(func(n, l int) {
		p.line(" t%d_%d", n, l)
		for m := range p.Clients {
			if p.line(" p%d_%d_%d", n, l, m); n == l {
				p.line(" y%d_%d", m, n)
			}
		}
	})
}

// compact merges clients as Solve does. Hub n carries the share u<n>_<n> of all clients, and keeps
// l in step for the share u<n>_<l>. If l serves, those shares must add up to everyone; so each is
// the whole of its hub's. That needs no large constant, which is why the relaxation is tight.
func (p *program) compact() {
	groups, base := p.groups(p.allowed.usable())
	clients := Cost(len(p.Clients))
	p.line("Minimize\n cost: %v one", base)
	for m, g := range groups {
		for _, n := range p.allowed.usable() {
			p.line(" + %v y%d_%d", Cost(g.size)*(g.row[n]-g.cheapest), m, n)
		}
	}
	synced := false
	p.pairs(func(n, l int) {
		if p.SyncFixed[n][l] > 0 {
			p.line(" + %s t%d_%d", p.weighed(p.SyncFixed[n][l]), n, l)
		}
		if clients*p.Sync[n][l] > 0 {
			synced = true
			p.line(" + %s u%d_%d", p.weighed(clients*p.Sync[n][l]), n, l)
		}
	})
	p.choices(len(groups))
	p.line(" one = 1")
	p.pairs(func(n, l int) {
		if p.SyncFixed[n][l] > 0 {
			p.together(n, l)
		}
		switch {
		case synced && n != l:
			p.line(" u%d_%d - u%[1]d_%[1]d <= 0", n, l)
		case synced:
			for m, g := range groups {
				p.line(" + %d y%d_%d", g.size, m, n)
			}
			p.line(" - %d u%d_%[2]d = 0", len(p.Clients), n)
			for hub := range p.Candidates {
				p.line(" + u%d_%d", hub, n)
			}
			p.line(" - x%d = 0", n)
		}
	})
	p.line("Binary")
}

// together makes t 1 where both candidates serve.
func (p *program) together(n, l int) {
	if n == l {
		p.line(" t%d_%[1]d - x%[1]d >= 0", n)
	} else {
		p.line(" t%d_%d - x%[1]d - x%[2]d >= -1", n, l)
	}
}

// choices starts the constraints: the limits, and that each client uses one hub that serves.
func (p *program) choices(clients int) {
	p.line("Subject To")
	for _, size := range []string{fmt.Sprint(">= ", p.allowed.least), fmt.Sprint("<= ", p.allowed.most)} {
		for n := range p.Candidates {
			p.line(" + x%d", n)
		}
		p.line(" %s", size)
	}
	for n, decided := range p.allowed.roles {
		if decided != undecided {
			p.line(" x%d = %d", n, indicator(decided == serving))
		}
	}
	for m := range clients {
		for n := range p.Candidates {
			p.line(" + y%d_%d", m, n)
		}
		p.line(" = 1")
		for n := range p.Candidates {
			p.line(" y%d_%d - x%[2]d <= 0", m, n)
		}
	}
}
