// Package vrr samples valid reverse-reachable paths: simple paths that start at a seed and meet no other,
// drawn in proportion to the product of their weights. The share of them that an attack touches is the
// share of the spread that it stops.
package vrr

import (
	"iter"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/spread"
)

// Paths holds paths end to end, each as its edges from the root back to the seed.
// A path's last edge e is stored as ^e, which is negative.
type Paths []int32

// All yields each path's edges, from the root back to the seed. The slice is reused.
func (p Paths) All() iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		var path []int32
		for _, entry := range p {
			path = append(path, max(entry, ^entry))
			if entry < 0 {
				if !yield(path) {
					return
				}
				path = path[:0]
			}
		}
	}
}

// first returns the first count paths.
func (p Paths) first(count int) Paths {
	end := 0
	for ; count > 0; end++ {
		if p[end] < 0 {
			count--
		}
	}
	return p[:end]
}

// Sample is a set of paths, in the batches that they were drawn in.
type Sample struct {
	Batches []Paths
	Count   int
	// Tries is the walks or forests that the paths took. Where a batch is cut short, so are its tries.
	Tries float64
	// LimitReached says that the work or memory limit left the sample smaller than was asked.
	LimitReached bool
}

// A sampler is a batch.Job whose output is these two counts, followed by Paths.
const (
	pathCountField = iota
	stepCountField
	headerLength
)

// Jobs returns a blank of every job that a helper may be sent.
func Jobs() []batch.Job {
	return []batch.Job{&Guide{}, &Naive{}, &ForwardBackward{}, &spread.Cascades{}, &spread.Forests{}}
}
