package spread

import (
	"context"
	"math"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rng"
)

// Weights and thresholds are whole multiples of 1/weightUnit, so sums are exact in any order.
const weightUnit = 1 << 31

func fixedPoint(weight float64) uint32 { return uint32(math.Round(weight * weightUnit)) }

// threshold is what v must receive more than, in the run whose stream is world.
// It is computed, not stored, so a run costs nothing for the nodes that it never touches.
func threshold(world rng.Stream, v int32) uint64 { return world.At(v) >> 33 }

type link struct {
	head   int32
	weight uint32
}

// Process is an outbreak's out-edges, laid out for the threshold process. The links of u run from
// start[u] to start[u+1]; those from blockedStart[u] on are the ones that a removal blocks.
type Process struct {
	seeds        []int32
	start        []int32
	blockedStart []int32
	links        []link
}

// NewProcess lays out the edges that can carry the spread, in O(n + m).
func NewProcess(ctx context.Context, o *Outbreak, removal Removal) (*Process, error) {
	n, blocked := o.NodeCount(), removal.Blocked(o.Graph)
	p := &Process{seeds: o.Seeds, start: make([]int32, n+1), blockedStart: make([]int32, n), links: make([]link, 0, o.EdgeCount())}
	addLinks := func(u int32, wantBlocked bool) int32 {
		for _, e := range o.Out(u) {
			if blocked[e] == wantBlocked && o.Carries(e) {
				p.links = append(p.links, link{o.Head[e], fixedPoint(o.Weight[e])})
			}
		}
		return int32(len(p.links))
	}
	return p, batch.Chunks(ctx, n, func(from, to int32) {
		for u := from; u < to; u++ {
			p.blockedStart[u] = addLinks(u, false)
			p.start[u+1] = addLinks(u, true)
		}
	})
}

// Tables is part of batch.Job.
func (p *Process) Tables(c *batch.Codec) {
	batch.Slice(c, &p.seeds)
	batch.Slice(c, &p.start)
	batch.Slice(c, &p.blockedStart)
	batch.Slice(c, &p.links)
}

// run is one worker's state in one run of the process.
type run struct {
	*Process
	world rng.Stream
	// received[v] − floor is the weight that v has had. Each run raises the floor above every
	// earlier value, which clears the array without touching it.
	received []uint64
	floor    uint64
	// active[:count] are the active nodes, in the order in which they turned.
	active []int32
	count  int
}

func (p *Process) newRun() *run {
	n := len(p.blockedStart)
	return &run{Process: p, received: make([]uint64, n), active: make([]int32, n+1)}
}

func (r *run) begin(world rng.Stream) {
	r.world = world
	r.floor += 2 * weightUnit
	r.count = copy(r.active, r.seeds)
}

// send passes weight along the links, and activates each head whose threshold it crosses.
func (r *run) send(links []link) {
	received, active, count, floor, world := r.received, r.active, r.count, r.floor, r.world
	for _, l := range links {
		had := max(received[l.head], floor)
		received[l.head] = had + uint64(l.weight)
		active[count] = l.head
		// Unsigned, so a node that had crossed already wraps round and does not count again.
		if threshold(world, l.head)+floor-had < uint64(l.weight) {
			count++
		}
	}
	r.count = count
}
