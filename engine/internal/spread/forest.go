package spread

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rng"
)

// LinksPerStep is how many links of a cascade cost as much as one step of a reverse walk.
const LinksPerStep = 4

// Branch is a non-seed node of a forest.
type Branch struct {
	// Edge activated the node.
	Edge int32
	// Parent is the position of that edge's tail in the forest, or graph.None for a seed.
	Parent int32
}

// Forest lists who activated whom in one cascade, breadth first: Parent never decreases.
// The edge that takes a node over its threshold does so with a chance equal to its weight,
// so this is the paper's forest of live edges.
type Forest []Branch

// Forests is the job of growing forests. Its output is the steps spent, and then
// each forest's length followed by its branches.
type Forests struct {
	Process
	edges []int32 // of each link
}

// NewForests prepares to grow the outbreak's forests.
func NewForests(ctx context.Context, o *Outbreak) (*Forests, error) {
	process, err := NewProcess(ctx, o, Removal{})
	if err != nil {
		return nil, err
	}
	f := &Forests{Process: *process, edges: make([]int32, 0, len(process.links))}
	for _, e := range o.OutEdge {
		if o.Carries(e) {
			f.edges = append(f.edges, e)
		}
	}
	return f, nil
}

// Kind is part of batch.Job.
func (*Forests) Kind() string { return "forests" }

// Tables is part of batch.Job.
func (f *Forests) Tables(c *batch.Codec) {
	f.Process.Tables(c)
	batch.Slice(c, &f.edges)
}

// NewWorker is part of batch.Job.
func (f *Forests) NewWorker() batch.Worker {
	grow := f.NewGrower()
	var output []int32
	return func(b batch.Batch) []int32 {
		output = append(output[:0], 0)
		for range b.Size {
			forest, steps := grow(&b.Stream)
			output[0] += int32(steps)
			output = append(append(output, int32(len(forest))), batch.FromBytes[int32](batch.Bytes(forest))...)
		}
		return append([]int32(nil), output...)
	}
}

// SplitForests reads a worker's output. The forests share its memory.
func SplitForests(output []int32) (forests []Forest, steps int) {
	for rest := output[1:]; len(rest) > 0; {
		end := 1 + 2*rest[0]
		forests, rest = append(forests, batch.FromBytes[Branch](batch.Bytes(rest[1:end]))), rest[end:]
	}
	return forests, int(output[0])
}

// NewGrower returns a function that grows one forest, which is valid until its next call.
func (f *Forests) NewGrower() func(*rng.Stream) (forest Forest, steps int) {
	r := f.newRun()
	var forest Forest
	return func(random *rng.Stream) (Forest, int) {
		r.begin(rng.Stream(random.Next()))
		forest = forest[:0]
		links := 0
		for i := 0; i < r.count; i++ {
			u, turned := r.active[i], r.count
			at := f.start[u]
			r.send(f.links[at:f.start[u+1]])
			links += int(f.start[u+1] - at)
			// Nodes turn in the order of the links, so one pass finds each one's edge.
			for _, v := range r.active[turned:r.count] {
				for f.links[at].head != v {
					at++
				}
				forest = append(forest, Branch{f.edges[at], int32(max(i-len(f.seeds), graph.None))})
			}
		}
		return forest, 2 + (r.count+links)/LinksPerStep
	}
}
