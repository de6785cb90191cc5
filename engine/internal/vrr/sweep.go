package vrr

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/spread"
)

// NewGuided builds the guided sampler, which is exact on any graph. It bounds, for each edge u→v, the
// chance that a reverse walk from u reaches a seed without stepping back to v, and tightens the bounds
// by sweeps of O(m) each. Sweeps only buy speed: docs/algorithms.md has the proof.
func NewGuided(ctx context.Context, o *spread.Outbreak, progress func(float64)) (*Guide, error) {
	r, err := newRegion(ctx, o)
	if err != nil {
		return nil, err
	}
	if err := r.sweepWhileItPays(ctx, progress); err != nil {
		return nil, err
	}
	return r.guide(ctx)
}

const (
	// walkCost is the cost of a wasted walk, in arcs swept.
	walkCost = 20
	// typicalPaths stands in for the paths that will be drawn. The real number would tie the guide to a budget.
	typicalPaths = 500_000
	// mostArcsSwept and mostSweeps end the sweeps on graphs where the bounds fall slowly for ever.
	mostArcsSwept = 600_000_000
	mostSweeps    = 20_000
)

// sweepWhileItPays stops at the first sweep that saves less than it costs. A path takes T/σ⁻ walks,
// so a sweep that lowers T by ΔT saves ΔT/σ⁻ walks for each path.
func (r *region) sweepWhileItPays(ctx context.Context, progress func(float64)) error {
	// Paths that follow the breadth-first order carry a part of σ⁻, on real networks about half.
	forward, err := r.forwardSpread(ctx)
	if err != nil {
		return err
	}
	guess := 2 * forward
	cost := float64(len(r.arcs) + r.nodeCount())
	sweeps := min(mostSweeps, max(2, int(mostArcsSwept/cost)))
	total := r.total()
	for done := range sweeps {
		if err := batch.Chunks(ctx, r.nodeCount(), r.sweep); err != nil {
			return err
		}
		before := total
		total = r.total()
		if (before-total)*typicalPaths*walkCost <= cost*min(guess, total) {
			break
		}
		progress(float64(done) / float64(done+20))
	}
	return nil
}

// roundingGuard keeps h an upper bound when Z and the flow taken from it are nearly equal.
const roundingGuard = 1 + 1e-12

// sweep lowers h on the arcs into a range of nodes to Z(tail) less the flow on the reverse arc.
func (r *region) sweep(from, to int32) {
	arcs, flow, inflow := r.arcs, r.flow, r.inflow
	for v := max(from, r.seedCount); v < to; v++ {
		total := 0.0
		for i, end := int(r.start[v]), int(r.start[v+1]); i < end; i++ {
			a := &arcs[i]
			// Z only falls, so this needs no minimum with the old flow, save against the guard itself.
			f := a.weight * (inflow[a.tail]*roundingGuard - flow[a.reverse])
			if f > flow[i] {
				f = flow[i]
			}
			flow[i] = f
			total += f
		}
		inflow[v] = total
	}
}

// forwardSpread is a lower bound on σ⁻: the spread along arcs that lead to a later node.
func (r *region) forwardSpread(ctx context.Context) (total float64, err error) {
	chance := make([]float64, r.nodeCount())
	copy(chance, r.inflow[:r.seedCount]) // 1 for each seed
	err = batch.Chunks(ctx, len(chance), func(from, to int32) {
		for v := max(from, r.seedCount); v < to; v++ {
			for _, a := range r.arcs[r.start[v]:r.start[v+1]] {
				chance[v] += a.weight * chance[a.tail]
			}
			total += chance[v]
		}
	})
	return total, err
}
