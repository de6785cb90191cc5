package cover

import (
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
	try := func(start []int32, order ...Kind) error {
		s, err := p.polished(ctx, start, order, work/4)
		if s.covered > best.covered {
			best = s
		}
		return err
	}
	if err := try(nil, Edge, Node); err != nil {
		return Solution{}, err
	}
	if err := try(p.greedy.chosen); err != nil {
		return Solution{}, err
	}
	bound, proposed, err := p.upperBound(ctx, best, epsilon/50, work)
	if err == nil && best.covered < bound {
		err = try(proposed, Edge, Node)
	}
	return Solution{p.elementsOf(best.chosen), best.covered, max(bound, best.covered)}, err
}

// workAtDefault is the table entries that the bound may read at ε = 0.1.
const workAtDefault = 20_000_000

// polished returns the selection that starts with some candidates, is filled kind by kind, and is then swapped.
func (p *Problem) polished(ctx context.Context, start []int32, order []Kind, work int) (*selection, error) {
	s := p.newSelection(p.rules.Budget)
	for _, candidate := range start {
		if s.gain[candidate] > 0 {
			s.add(candidate)
		}
	}
	for _, kind := range order {
		if _, err := s.fill(ctx, kind); err != nil {
			return s, err
		}
	}
	return s, s.swap(ctx, s.work+work)
}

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
		if _, err := s.fill(ctx, Node, Edge); err != nil {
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
