package cover

import (
	"context"
	"math"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rank"
)

// dual is the Lagrangian bound on coverage. For any y in [0, 1] per path, no attack covers more than
// Σ(1 − y), plus the largest sums of y over the paths of a node or an edge, as many as the budgets allow.
// Paths without a candidate keep y = 1.
type dual struct {
	*Problem
	y []float64 // by group
	// slack is Σ(1 − y), and sums holds each candidate's Σy.
	slack float64
	sums  []float64
	// depth counts the candidates with the largest sums on each group.
	depth []int32
	// heading is a running mean of each group's subgradient, depth − 1. The subgradient alone zigzags.
	heading []float32
	work    int
}

// newDual starts from the y that would prove a selection the best: 1 on the paths that it leaves bare, 0 on those
// that it covers twice, and on the rest whatever gives each pick the sum of the weakest pick of its kind.
func (p *Problem) newDual(s *selection) *dual {
	groups := len(p.size)
	d := &dual{
		Problem: p, y: slices.Repeat([]float64{1}, groups), sums: make([]float64, len(p.elements)),
		depth: make([]int32, groups), heading: make([]float32, groups),
	}
	for candidate, paths := range p.paths {
		d.sums[candidate] = float64(paths)
	}
	alone, weakest := make([]int32, len(s.chosen)), [2]int32{math.MaxInt32, math.MaxInt32}
	for i, pick := range s.chosen {
		alone[i] = s.coveredAlone(pick)
		weakest[p.kindOf(pick)] = min(weakest[p.kindOf(pick)], alone[i])
	}
	for i, pick := range s.chosen {
		for _, group := range p.groupsOf(pick) {
			if s.depth[group] == 1 {
				d.move(group, float64(weakest[p.kindOf(pick)])/float64(alone[i]))
			} else {
				d.move(group, 0)
			}
		}
	}
	return d
}

// coveredAlone counts the paths that a pick covers and no other does.
func (s *selection) coveredAlone(pick int32) (paths int32) {
	for _, group := range s.groupsOf(pick) {
		if s.depth[group] == 1 {
			paths += s.size[group]
		}
	}
	return paths
}

// move sets a group's y.
func (d *dual) move(group int32, y float64) {
	change, sums, members := (y-d.y[group])*float64(d.size[group]), d.sums, d.membersOf(group)
	for _, member := range members {
		sums[member] += change
	}
	d.y[group], d.slack, d.work = y, d.slack-change, d.work+len(members)
}

// bound returns the bound at the current y, and the attack that it proposes.
func (d *dual) bound() (bound float64, proposal []int32) {
	total, proposal := d.largest(d.sums)
	d.work += len(d.sums)
	return d.slack + total, proposal
}

// largest returns the total of the largest sums that the budgets allow, and whose they are.
func (p *Problem) largest(sums []float64) (total float64, candidates []int32) {
	for _, kind := range Kinds {
		first, omitted := p.kindStart[kind], float64(p.omitted[kind])
		top := rank.Top(sums[first:p.kindStart[kind+1]], p.rules.Budget[kind])
		for _, at := range top {
			// An element that is not on the shortlist could take any place, with y = 1 on all its paths.
			total += max(sums[first+at], omitted)
			candidates = append(candidates, first+at)
		}
		total += omitted * float64(p.rules.Budget[kind]-len(top))
	}
	return total, candidates
}

// submodularBound is the bound with y = 1 on the paths that a selection leaves bare, and 0 on the others.
func (p *Problem) submodularBound(s *selection) float64 {
	sums := make([]float64, len(s.gain))
	for candidate, gain := range s.gain {
		sums[candidate] = float64(gain)
	}
	total, _ := p.largest(sums)
	return float64(s.covered) + total
}

// aim turns the heading by a proposal. It returns the paths that the proposal covers,
// and the squared length of the heading over the paths where y can follow it.
func (d *dual) aim(proposal []int32) (covered int, squaredLength float64) {
	depth, heading, size, y := d.depth, d.heading, d.size, d.y
	clear(depth)
	for _, candidate := range proposal {
		for _, group := range d.groupsOf(candidate) {
			depth[group]++
		}
	}
	for group, hits := range depth {
		if hits > 0 {
			covered += int(size[group])
		}
		h := 0.75*heading[group] + 0.25*float32(hits-1)
		if heading[group] = h; h > 0 && y[group] > 0 || h < 0 && y[group] < 1 {
			squaredLength += float64(size[group]) * float64(h*h)
		}
	}
	d.work += 2 * len(depth)
	return covered, squaredLength
}

// step moves y against the heading.
func (d *dual) step(ctx context.Context, length float64) error {
	return batch.Chunks(ctx, len(d.y), func(from, to int32) {
		for group := from; group < to; group++ {
			y := d.y[group] - length*float64(d.heading[group])
			if y < 0 {
				y = 0
			} else if y > 1 {
				y = 1
			}
			if y != d.y[group] {
				d.move(group, y)
			}
		}
	})
}

// upperBound returns a number of paths that no allowed attack exceeds, and the best attack that it met on the way.
// It takes Polyak's subgradient steps towards the coverage of the best selection known,
// until it is within tolerance of that, stalls, or has spent its work.
func (p *Problem) upperBound(ctx context.Context, known *selection, tolerance float64, work int) (least int, proposed []int32, err error) {
	const patience, mostSteps = 2, 400
	d := p.newDual(known)
	lowest := min(float64(p.pathCount), float64(p.greedy.covered)/p.rules.GreedyRatio(), p.submodularBound(p.greedy))
	target, mostCovered := float64(known.covered), 0
	daring, stalled, lowestDual := 0.3, 0, math.Inf(1)
	for step := 0; step < mostSteps && d.work < work && daring > 0.02 && err == nil; step++ {
		bound, proposal := d.bound()
		lowest = min(lowest, bound)
		if stalled++; bound < lowestDual*(1-tolerance/4) {
			lowestDual, stalled = bound, 0
		} else if stalled == patience {
			daring, stalled = daring/2, 0
		}
		covered, squaredLength := d.aim(proposal)
		if covered > mostCovered {
			mostCovered, proposed, target = covered, proposal, max(target, float64(covered))
		}
		if lowest <= target*(1+tolerance) || squaredLength == 0 {
			break
		}
		err = d.step(ctx, daring*(bound-target)/squaredLength)
	}
	// Coverage is whole. The margin is far above the rounding that the sums can gather.
	return int(lowest + 0.01), proposed, err
}
