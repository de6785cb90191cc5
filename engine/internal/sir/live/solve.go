package live

import (
	"context"
	"math"
	"slices"

	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/sample"
)

// Solution is the best attack found on a set, and a bound on the best there is.
type Solution struct {
	Attack []problem.Element
	// Saved and Bound are numbers of counted nodes.
	Saved, Bound int64
}

// Effort says how much Solve may do, in entries of samples.
type Effort struct {
	// ChoiceEntries is how much of the set the attack is chosen on. The bound always takes all of it.
	ChoiceEntries int
	// Work is about what the bound may read, and what each stage of the search may read beyond greedy itself.
	Work int
}

// Greedy returns plain greedy's attack, in its order, and the nodes that it saves.
// Once it has read as many entries as it has patience for, it takes several picks at a time.
func Greedy(ctx context.Context, p *problem.Problem, set sample.Set, patience int) (attack []problem.Element, saved int64, err error) {
	s, err := newSelectionOn(ctx, p, set, set.Entries)
	if err != nil {
		return nil, 0, err
	}
	s.patience = patience
	err = s.fill(p.Budget)
	return s.Elements(s.picks), s.saved, err
}

func newSelectionOn(ctx context.Context, p *problem.Problem, set sample.Set, entries int) (*selection, error) {
	candidates, err := candidatesIn(ctx, p, set)
	if err != nil {
		return nil, err
	}
	x, err := newIndex(ctx, p, candidates, set, entries)
	if err != nil {
		return nil, err
	}
	return x.newSelection(ctx)
}

// Solve tries every attack where they are few. Otherwise it runs greedy, and then the relaxation, whose rounding finds
// picks that only work together. It improves both by swaps, tries other starts while that may pay, and keeps the best.
func Solve(ctx context.Context, p *problem.Problem, set sample.Set, effort Effort, progress func(float64)) (Solution, error) {
	if set.Count == 0 {
		return Solution{}, nil
	}
	progress(0)
	if p.Budget.Total() == 1 {
		effort.ChoiceEntries = set.Entries // one pass gives every gain
	}
	s, err := newSelectionOn(ctx, p, set, effort.ChoiceEntries)
	if err != nil {
		return Solution{}, err
	}
	search := localSearch{selection: s}
	// The selection may have seen only the start of the set.
	shareSeen := float64(s.seen) / float64(set.Count)
	// The stages below take about that much work together.
	const stages = 6
	if shareSeen == 1 && s.exhaustiveWork() <= float64(stages*effort.Work) {
		if err := search.tryAll(s.pickKinds(), 1); err != nil {
			return Solution{}, err
		}
		// Swaps can gain nothing now, but they drop the picks that the others make useless.
		err := search.from(search.best, effort.Work)
		return Solution{Attack: s.Elements(search.best), Saved: search.mostSaved, Bound: search.mostSaved}, err
	}

	if err := search.from(nil, effort.Work/2); err != nil {
		return Solution{}, err
	}
	progress(0.3)

	// An attack that is this near to the bound is not worth improving, and neither is the bound.
	tolerance := p.Epsilon / 20
	r := newRelaxation(p, s.Candidates, set, search.best)
	bound, err := r.tighten(ctx, float64(search.mostSaved)/shareSeen, tolerance, effort.Work)
	if err != nil {
		return Solution{}, err
	}
	progress(0.6)

	enough := int64(math.Ceil(bound * shareSeen / (1 + tolerance)))
	if search.mostSaved < enough {
		if err := search.from(r.rounding(), effort.Work/2); err != nil {
			return Solution{}, err
		}
		if err := search.restart(r.meanLength, enough, restartWork(s, effort)); err != nil {
			return Solution{}, err
		}
	}
	progress(0.9)

	attack := s.Elements(search.best)
	tally, err := Measure(ctx, p, set, attack)
	if err != nil {
		return Solution{}, err
	}
	// What an attack saves is a whole number. The margin is far above the rounding that the sums can gather.
	return Solution{Attack: attack, Saved: tally.Saved(), Bound: min(int64(bound+0.01), tally.Counted)}, nil
}

// restartWork is generous where the candidates are few. There one wasted pick is a large part of the whole.
func restartWork(s *selection, effort Effort) int {
	if s.End() <= mostRestarts {
		return 4 * effort.Work
	}
	return effort.Work / 2
}

// localSearch improves picks by greedy and swaps, and remembers the best.
type localSearch struct {
	*selection
	best      []int32
	mostSaved int64
}

// from starts at some picks, fills the budgets, and swaps for about that much work.
func (l *localSearch) from(picks []int32, work int) error {
	if err := l.setPicks(picks); err != nil {
		return err
	}
	if err := l.fill(l.problem.Budget); err != nil {
		return err
	}
	if err := l.swap(l.work.done + work); err != nil {
		return err
	}
	l.remember(l.picks, l.saved)
	return nil
}

// remember keeps the picks if they are the best so far. Of two that save the same it keeps the shorter.
func (l *localSearch) remember(picks []int32, saved int64) {
	if saved > l.mostSaved || saved == l.mostSaved && len(picks) < len(l.best) {
		l.best, l.mostSaved = picks, saved
	}
}

// mostRestarts is enough to start from every element of a graph that fits on a blackboard.
const mostRestarts = 40

// restart forces one promising candidate at a time on greedy, until the work is spent or enough is saved.
// That undoes a wasted first pick, which no single swap can. It gets far only on small graphs, where it is needed most.
func (l *localSearch) restart(promise []float64, enough int64, work int) error {
	// A restart costs about as much as each of the two starts so far.
	cost, workLimit := l.work.done/2, l.work.done+work
	for _, candidate := range rank.Top(promise, mostRestarts) {
		if l.work.done+cost > workLimit || l.mostSaved >= enough {
			break
		}
		if slices.Contains(l.best, candidate) {
			continue
		}
		if err := l.from([]int32{candidate}, workLimit-l.work.done); err != nil {
			return err
		}
	}
	return nil
}
