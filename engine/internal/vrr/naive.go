package vrr

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/spread"
)

// Naive is Algorithm 2 of Sun, Rui and Chen (2023): walk backwards from a uniform non-seed root, taking
// each in-edge with a chance equal to its weight, and keep the walk if it reaches a seed.
// It is exact, and a path costs n⁻/σ⁻ walks.
type Naive struct {
	roots   []int32
	nodes   []naiveNode
	columns []naiveColumn // by edge
}

type naiveNode struct {
	firstEdge, inDegree int32
	// goesOn is the sum of the weights into the node.
	goesOn odds
	isSeed bool
}

type naiveColumn struct {
	choice
	tail int32
}

// NewNaive builds the sampler in O(n + m). The outbreak must have a node that is not a seed.
func NewNaive(ctx context.Context, o *spread.Outbreak) (*Naive, error) {
	s := &Naive{nodes: make([]naiveNode, o.NodeCount()), columns: make([]naiveColumn, o.EdgeCount())}
	var aliases aliaser
	return s, batch.Chunks(ctx, o.NodeCount(), func(from, to int32) {
		for v := from; v < to; v++ {
			first, weights := o.InStart[v], o.Weight[o.InStart[v]:o.InStart[v+1]]
			total := sum(weights)
			s.nodes[v] = naiveNode{first, int32(len(weights)), oddsOf(total), o.IsSeed[v]}
			if !o.IsSeed[v] {
				s.roots = append(s.roots, v)
			}
			if total == 0 {
				continue
			}
			for i, c := range aliases.build(weights, total) {
				e := first + int32(i)
				s.columns[e] = naiveColumn{choice{c.stay, first + c.alias}, o.Tail[e]}
			}
		}
	})
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

// Walk is part of Walker.
func (s *Naive) Walk(t *Trail) Outcome {
	walk := t.nextWalk()
	v := s.roots[t.Random.Below(len(s.roots))]
	t.Root = v
	for t.marks[v] != walk {
		t.marks[v] = walk
		node, bits := &s.nodes[v], t.Random.Next()
		if node.isSeed {
			return ReachedSeed
		}
		if odds(bits) >= node.goesOn {
			return DiedOut
		}
		// The high half of the product picks the column, and the low half is still uniform.
		draw := bits >> 32 * uint64(node.inDegree)
		e := node.firstEdge + int32(draw>>32)
		e = s.columns[e].settle(e, odds(draw))
		t.Edges = append(t.Edges, e)
		v = s.columns[e].tail
	}
	return Looped
}

// NewTrail is part of Walker.
func (s *Naive) NewTrail() *Trail { return &Trail{marks: make([]uint32, len(s.nodes))} }

// Kind is part of batch.Job.
func (*Naive) Kind() string { return "naive" }

// Tables is part of batch.Job.
func (s *Naive) Tables(c *batch.Codec) {
	batch.Slice(c, &s.roots)
	batch.Slice(c, &s.nodes)
	batch.Slice(c, &s.columns)
}

// NewWorker is part of batch.Job.
func (s *Naive) NewWorker() batch.Worker { return walkWorker(s) }
