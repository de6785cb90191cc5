package vrr

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/spread"
)

// NewDAG builds Algorithm 4 of Sun, Rui and Chen (2023): a guide whose h is each node's exact chance of
// activation, so that no walk is wasted. That needs an acyclic graph. If the part that the seeds reach
// has a cycle, whole is false: the guide then samples an extracted DAG, and its Total is that DAG's σ⁻.
// It takes O(m log m).
func NewDAG(ctx context.Context, o *spread.Outbreak) (guide *Guide, whole bool, err error) {
	r, err := newRegion(ctx, o)
	if err != nil {
		return nil, false, err
	}
	out := r.outArcs()
	placed, err := r.place(ctx, out, r.topological())
	if whole = placed == r.nodeCount(); err == nil && !whole {
		_, err = r.place(ctx, out, &likeliestFirst{})
	}
	if err != nil {
		return nil, false, err
	}
	guide, err = r.guide(ctx)
	return guide, whole, err
}

// frontier decides which node joins the DAG next.
type frontier interface {
	// offer says that one more arc into v has joined, which brings its chance of activation to chance.
	offer(v int32, chance float64)
	// next may return a node again.
	next() (v int32, found bool)
}

// place adds the seeds and then the frontier's nodes one by one. It sets the flow on each arc
// that leads to a later node, and leaves 0 on the others.
func (r *region) place(ctx context.Context, out outArcs, order frontier) (placed int, err error) {
	clear(r.flow)
	clear(r.inflow[r.seedCount:])
	isPlaced := make([]bool, r.nodeCount())
	err = batch.Chunks(ctx, r.nodeCount(), func(from, to int32) {
		for at := from; at < to; at++ {
			u, found := at, true
			if at >= r.seedCount {
				for u, found = order.next(); found && isPlaced[u]; {
					u, found = order.next()
				}
			}
			if !found {
				return
			}
			isPlaced[u] = true
			placed++
			for _, a := range out.arcs[out.start[u]:out.start[u+1]] {
				if !isPlaced[a.head] {
					r.flow[a.arc] = r.inflow[u] * r.arcs[a.arc].weight
					r.inflow[a.head] += r.flow[a.arc]
					order.offer(a.head, r.inflow[a.head])
				}
			}
		}
	})
	return placed, err
}

type outArc struct{ arc, head int32 }

type outArcs struct {
	start []int32
	arcs  []outArc
}

func (r *region) outArcs() outArcs {
	start, arcs := make([]int32, r.nodeCount()+2), make([]outArc, len(r.arcs))
	for _, a := range r.arcs {
		start[a.tail+2]++
	}
	for u := range r.nodeCount() {
		start[u+2] += start[u+1]
	}
	for v := range int32(r.nodeCount()) {
		for i := r.start[v]; i < r.start[v+1]; i++ {
			slot := &start[r.arcs[i].tail+1]
			arcs[*slot] = outArc{i, v}
			*slot++
		}
	}
	return outArcs{start, arcs}
}

// allInputsFirst is Kahn's topological order. It loses no arc, and stalls at a cycle.
type allInputsFirst struct {
	missing []int32
	ready   []int32
}

func (r *region) topological() *allInputsFirst {
	order := &allInputsFirst{missing: make([]int32, r.nodeCount())}
	for v := range order.missing {
		order.missing[v] = r.start[v+1] - r.start[v]
	}
	return order
}

func (f *allInputsFirst) offer(v int32, _ float64) {
	if f.missing[v]--; f.missing[v] == 0 {
		f.ready = append(f.ready, v)
	}
}

func (f *allInputsFirst) next() (v int32, found bool) {
	if len(f.ready) == 0 {
		return 0, false
	}
	v, f.ready = f.ready[0], f.ready[1:]
	return v, true
}

// likeliestFirst takes the node with the highest chance of activation so far.
type likeliestFirst struct{ queue rank.Queue }

func (f *likeliestFirst) offer(v int32, chance float64) { f.queue.Push(v, chance) }

func (f *likeliestFirst) next() (v int32, found bool) {
	if f.queue.Len() == 0 {
		return 0, false
	}
	v, _ = f.queue.Pop()
	return v, true
}
