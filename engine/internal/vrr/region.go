package vrr

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/spread"
)

// region is the part of the graph that the seeds can reach, with a flow on each edge: its weight
// times h, the chance (or a bound on it) that a reverse walk gets from its tail to a seed.
//
// Nodes are renumbered breadth first, seeds first. Sweeps then read memory in order, and the nodes
// that most paths use lie together.
type region struct {
	seedCount int32
	// The arcs into v are start[v] up to start[v+1]. Seeds have none.
	start []int32
	arcs  []arc
	edges []int32 // each arc's number in the graph
	// flow has one more entry than arcs. It is always 0, and is the reverse of arcs that have none.
	flow []float64
	// inflow is Z: the flow into each node, and 1 for a seed.
	inflow []float64
}

type arc struct {
	tail, reverse int32
	weight        float64
}

func (r *region) nodeCount() int { return len(r.inflow) }

// total is T: the inflow of all nodes but the seeds.
func (r *region) total() float64 { return sum(r.inflow[r.seedCount:]) }

// newRegion returns the region with h = 1 everywhere.
func newRegion(ctx context.Context, o *spread.Outbreak) (*region, error) {
	order, place, err := o.Reach(ctx, spread.Removal{})
	if err != nil {
		return nil, err
	}
	most := 0
	for _, v := range order {
		most += int(o.InStart[v+1] - o.InStart[v])
	}
	r := &region{
		seedCount: int32(len(o.Seeds)), start: make([]int32, len(order)+1), inflow: make([]float64, len(order)),
		arcs: make([]arc, 0, most), edges: make([]int32, 0, most), flow: make([]float64, 0, most+1),
	}
	arcOf := make([]int32, o.EdgeCount()) // counted from 1
	err = batch.Chunks(ctx, len(order), func(from, to int32) {
		for at := from; at < to; at++ {
			if at < r.seedCount {
				r.inflow[at] = 1
				continue
			}
			for e := o.InStart[order[at]]; e < o.InStart[order[at]+1]; e++ {
				if tail, weight := place[o.Tail[e]], o.Weight[e]; tail != graph.None && weight > 0 {
					r.arcs = append(r.arcs, arc{tail, o.Reverse[e], weight})
					r.edges, r.flow = append(r.edges, e), append(r.flow, weight)
					r.inflow[at] += weight
					arcOf[e] = int32(len(r.arcs))
				}
			}
			r.start[at+1] = int32(len(r.arcs))
		}
	})
	if err != nil {
		return nil, err
	}
	r.flow = append(r.flow, 0)
	return r, batch.Chunks(ctx, len(r.arcs), func(from, to int32) {
		for i := from; i < to; i++ {
			if a := &r.arcs[i]; a.reverse == graph.None || arcOf[a.reverse] == 0 {
				a.reverse = int32(len(r.arcs))
			} else {
				a.reverse = arcOf[a.reverse] - 1
			}
		}
	})
}
