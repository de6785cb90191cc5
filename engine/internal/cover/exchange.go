package cover

import (
	"cmp"
	"context"
	"slices"
)

// Solution is the best attack found on a sample, and a bound on the best there is.
type Solution struct {
	Attack []Element
	// Covered and Bound are numbers of paths.
	Covered, Bound int
}

// Solve improves on greedy, which tends to spend a node where an edge would do. It also tries edges first
// and the attack that the bound proposes, polishes each by swaps, and keeps the best.
// A smaller epsilon buys a tighter bound with more work.
func (p *Problem) Solve(ctx context.Context, epsilon float64) (Solution, error) {
	work := int(workAtDefault * 0.1 / epsilon)
	best := p.greedy
	var tried [][]int32
	polish := func(s *selection) error {
		picks := slices.Sorted(slices.Values(s.chosen))
		if slices.ContainsFunc(tried, func(other []int32) bool { return slices.Equal(picks, other) }) {
			return nil
		}
		tried = append(tried, picks)
		err := s.swap(ctx, s.work+work/3)
		if s.covered > best.covered {
			best = s
		}
		return err
	}
	if err := cmp.Or(polish(p.greedy.clone()), polish(p.edgesFirst.clone())); err != nil {
		return Solution{}, err
	}
	bound, proposal, err := p.upperBound(ctx, best, epsilon/50, work)
	if err == nil && best.covered < bound {
		proposed := p.newSelection(p.rules.Budget)
		for _, candidate := range proposal {
			if proposed.gain[candidate] > 0 {
				proposed.add(candidate)
			}
		}
		err = cmp.Or(proposed.fill(ctx, Node, Edge), polish(proposed))
	}
	return Solution{p.elementsOf(best.chosen), best.covered, bound}, err
}

// workAtDefault is the table entries that the bound may read at ε = 0.1.
const workAtDefault = 6_000_000

// swap replaces each pick by the best of its kind, until none changes or the work is spent.
// A pick that the others have made useless is dropped, if nothing can take its place.
func (s *selection) swap(ctx context.Context, work int) error {
	for before := -1; s.covered > before; {
		before = s.covered
		for _, pick := range slices.Backward(slices.Clone(s.chosen)) {
			if err := ctx.Err(); err != nil || s.work > work {
				return err
			}
			s.remove(pick)
			if best := s.bestInPlaceOf(pick); s.gain[best] > 0 {
				s.add(best)
			}
		}
		if err := s.fill(ctx, Node, Edge); err != nil {
			return err
		}
	}
	return nil
}

func (s *selection) bestInPlaceOf(pick int32) int32 {
	kind, best, gain := s.kindOf(pick), pick, s.gain
	for candidate := s.kindStart[kind]; candidate < s.kindStart[kind+1]; candidate++ {
		if gain[candidate] > gain[best] {
			best = candidate
		}
	}
	s.work += int(s.kindStart[kind+1] - s.kindStart[kind])
	return best
}
