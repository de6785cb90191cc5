package vrr

import (
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rng"
)

// Outcome is how a reverse walk ended.
type Outcome uint8

// Only a walk that reaches a seed is a valid path.
const (
	ReachedSeed Outcome = iota
	DiedOut
	Looped
)

// Walker is a sampler that finds paths by walking backwards from a root.
type Walker interface {
	batch.Job
	// NewTrail returns the scratch space that Walk needs.
	NewTrail() *Trail
	// Walk makes one try, and appends the edges that it took to the trail.
	Walk(*Trail) Outcome
}

// Trail is one worker's state.
type Trail struct {
	Random rng.Stream
	Edges  []int32
	// Root is where the last walk began, if it died before taking an edge.
	Root int32
	// A node is on the current walk when its mark equals walkNumber, so marks never need clearing.
	marks      []uint32
	walkNumber uint32
	// redraws counts the draws that took no edge.
	redraws int
}

func (t *Trail) nextWalk() uint32 {
	if t.walkNumber++; t.walkNumber == 0 {
		clear(t.marks)
		t.walkNumber = 1
	}
	return t.walkNumber
}

// walkWorker runs batches of walks, and keeps those that reach a seed.
func walkWorker(w Walker) batch.Worker {
	t := w.NewTrail()
	return func(b batch.Batch) []int32 {
		t.Edges, t.redraws = append(t.Edges[:0], make([]int32, headerLength)...), 0
		paths, steps := 0, int(b.Size)
		for range b.Size {
			// With a stream of its own, a try is the same whether it runs alone or in a wave.
			t.Random = rng.Stream(b.Stream.Next())
			start := len(t.Edges)
			outcome := w.Walk(t)
			steps += len(t.Edges) - start
			if outcome == ReachedSeed {
				t.Edges[len(t.Edges)-1] ^= -1
				paths++
			} else {
				t.Edges = t.Edges[:start]
			}
		}
		t.Edges[pathCountField], t.Edges[stepCountField] = int32(paths), int32(steps+t.redraws)
		return slices.Clone(t.Edges)
	}
}
