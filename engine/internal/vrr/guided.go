package vrr

import (
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
)

// Guide steers reverse walks along a region's flows. One try gives each simple path with probability
// (product of its weights)/Total, to within the 2⁻³² resolution of its tables. A step is O(1).
type Guide struct {
	// Total is T. Times the share of tries that give a path, it estimates σ⁻.
	// If it is 0 there are no paths, and the guide must not be walked.
	Total float64

	seedCount int32
	roots     []choice // over the nodes after the seeds
	start     []int32
	steps     []guidedStep // by arc
}

// guidedStep is all that a step reads about an arc u→v, so that it costs one cache miss.
type guidedStep struct {
	choice
	tail, edge int32
	// goesOn is the share of h(u→v) that the other arcs into u account for. The rest is rejected.
	goesOn odds
}

// leastOnward is the smallest share of a node's inflow that is worth drawing for, when all the rest
// leads back. Less than this is lost in the tables' rounding, and the draws might never end.
const leastOnward = 0x1p-28

func (r *region) guide(ctx context.Context) (*Guide, error) {
	g := &Guide{Total: r.total(), seedCount: r.seedCount, start: r.start, steps: make([]guidedStep, len(r.arcs))}
	if g.Total == 0 {
		return g, nil
	}
	var aliases aliaser
	g.roots = slices.Clone(aliases.build(r.inflow[r.seedCount:], g.Total))
	return g, batch.Chunks(ctx, r.nodeCount(), func(from, to int32) {
		for v := max(from, r.seedCount); v < to; v++ {
			if r.inflow[v] == 0 {
				continue
			}
			first := r.start[v]
			for i, c := range aliases.build(r.flow[first:r.start[v+1]], r.inflow[v]) {
				at := first + int32(i)
				a := &r.arcs[at]
				step := guidedStep{choice: choice{c.stay, first + c.alias}, tail: a.tail, edge: r.edges[at]}
				if onward := r.inflow[a.tail] - r.flow[a.reverse]; onward > r.inflow[a.tail]*leastOnward && r.flow[at] > 0 {
					step.goesOn = oddsOf(onward * a.weight / r.flow[at])
				}
				g.steps[at] = step
			}
		}
	})
}

// root chooses a walk's first node by 64 random bits.
func (g *Guide) root(bits uint64) int32 {
	column := int32(bits >> 32 * uint64(len(g.roots)) >> 32)
	return g.seedCount + g.roots[column].settle(column, odds(bits))
}

// Walk is part of Walker.
func (g *Guide) Walk(t *Trail) Outcome {
	walk, marks, start, steps := t.nextWalk(), t.marks, g.start, g.steps
	v := g.root(t.Random.Next())
	marks[v] = walk
	for justLeft := int32(graph.None); ; {
		bits := t.Random.Next()
		// The high half of the product picks the column, and the low half is still uniform.
		draw := bits >> 32 * uint64(start[v+1]-start[v])
		at := start[v] + int32(draw>>32)
		step := &steps[steps[at].settle(at, odds(draw))]
		if step.tail == justLeft {
			t.redraws++
			continue
		}
		t.Edges = append(t.Edges, step.edge)
		switch {
		case step.tail < g.seedCount:
			return ReachedSeed
		case marks[step.tail] == walk:
			return Looped
		case odds(bits) >= step.goesOn:
			return DiedOut
		}
		justLeft, v = v, step.tail
		marks[v] = walk
	}
}

// NewTrail is part of Walker.
func (g *Guide) NewTrail() *Trail { return &Trail{marks: make([]uint32, len(g.start))} }

// Kind is part of batch.Job.
func (*Guide) Kind() string { return "guide" }

// Tables is part of batch.Job.
func (g *Guide) Tables(c *batch.Codec) {
	batch.Value(c, &g.seedCount)
	batch.Slice(c, &g.roots)
	batch.Slice(c, &g.start)
	batch.Slice(c, &g.steps)
}

// cachedArcs is about as many as a core's own cache holds. Up to there, waves only add work.
const cachedArcs = 50_000

// NewWorker is part of batch.Job.
func (g *Guide) NewWorker() batch.Worker {
	if len(g.steps) > cachedArcs {
		return waveWorker(g)
	}
	return walkWorker(g)
}
