package vrr

import (
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/spread"
)

// ForwardBackward grows a forest from the seeds, and reads paths back from uniform nodes of it.
// A path costs about one cascade.
type ForwardBackward struct {
	spread.Forests
	// nodesPerPath is c: a forest F gives ⌊|F∖S|/c + U⌋ paths. With 0, each forest gives one.
	nodesPerPath float64
}

// NewPublishedForwardBackward builds Algorithm 3 of Sun, Rui and Chen (2023) as printed.
// It is biased: one path per forest under-weights large forests.
func NewPublishedForwardBackward(ctx context.Context, o *spread.Outbreak) (*ForwardBackward, error) {
	forests, err := spread.NewForests(ctx, o)
	if err != nil {
		return nil, err
	}
	return &ForwardBackward{Forests: *forests}, nil
}

// NewForwardBackward builds the corrected sampler, which takes paths in proportion to a forest's size.
// It is unbiased, but the paths from one forest are correlated.
func NewForwardBackward(ctx context.Context, o *spread.Outbreak) (*ForwardBackward, error) {
	s, err := NewPublishedForwardBackward(ctx, o)
	if err != nil {
		return nil, err
	}
	grow, pilot := s.NewGrower(), rng.New(0, rng.Pilot)
	forests, nodes := s.RunsPerBatch(), 0
	for range forests {
		forest, _ := grow(&pilot)
		nodes += len(forest)
	}
	s.nodesPerPath = max(1, float64(nodes)/float64(forests))
	return s, nil
}

// NewWorker is part of batch.Job.
func (s *ForwardBackward) NewWorker() batch.Worker {
	grow := s.NewGrower()
	var output []int32
	return func(b batch.Batch) []int32 {
		output = append(output[:0], make([]int32, headerLength)...)
		for range b.Size {
			forest, steps := grow(&b.Stream)
			paths := min(1, len(forest))
			if s.nodesPerPath > 0 {
				paths = int(float64(len(forest))/s.nodesPerPath + b.Stream.Unit())
			}
			for range paths {
				for at := int32(b.Stream.Below(len(forest))); at != graph.None; at = forest[at].Parent {
					output = append(output, forest[at].Edge)
				}
				output[len(output)-1] ^= -1
			}
			output[pathCountField] += int32(paths)
			output[stepCountField] += int32(steps)
		}
		return slices.Clone(output)
	}
}

// Kind is part of batch.Job.
func (*ForwardBackward) Kind() string { return "forward-backward" }

// Tables is part of batch.Job.
func (s *ForwardBackward) Tables(c *batch.Codec) {
	s.Forests.Tables(c)
	batch.Value(c, &s.nodesPerPath)
}
