package vrr

import (
	"context"
	"math"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rng"
)

// Limits bound what one set of samples may cost. They count work, not time, so results repeat.
type Limits struct {
	Steps int
	// Entries are the stored edges of paths, or nodes of forests.
	Entries int
}

// DefaultLimits are some seconds of work on a small graph and a minute on a large one, and 128 MB of paths.
var DefaultLimits = Limits{Steps: 500_000_000, Entries: 32_000_000}

// Supply is an endless sequence of a sampler's paths. It keeps what it has drawn, and what
// First returns does not depend on what was asked before.
type Supply struct {
	sampler batch.Job
	stream  rng.Stream
	limits  Limits
	tries   int64 // per batch
	outputs [][]int32
}

// NewSupply returns the paths that a sampler draws from a stream.
func NewSupply(sampler batch.Job, stream rng.Stream, limits Limits) *Supply {
	return &Supply{sampler: sampler, stream: stream, limits: limits, tries: triesPerBatch(sampler)}
}

// Sibling returns an independent supply from the same sampler.
func (s *Supply) Sibling(stream rng.Stream) *Supply {
	return &Supply{sampler: s.sampler, stream: stream, limits: s.limits, tries: s.tries}
}

// triesPerBatch sizes batches to a few milliseconds, judging by a pilot. A batch is a number of tries,
// not of steps, because stopping in the middle of a walk would favour short paths.
func triesPerBatch(sampler batch.Job) int64 {
	const stepsPerBatch = 1 << 16
	work, pilot := sampler.NewWorker(), rng.New(0, rng.Pilot)
	var tries, steps int64
	for steps < stepsPerBatch/16 {
		steps += int64(work(batch.Batch{Stream: pilot.Fork(int(tries)), Size: tries + 1})[stepCountField])
		tries += tries + 1
	}
	return max(1, stepsPerBatch*tries/steps)
}

// First returns the first count paths, or as many as the limits allow.
func (s *Supply) First(ctx context.Context, pool batch.Pool, count int, progress func(float64)) (Sample, error) {
	var sample Sample
	var spent Limits
	accepted := 0
	take := func(output []int32) (more bool) {
		paths, found := Paths(output[headerLength:]), int(output[pathCountField])
		spent.Steps += int(output[stepCountField])
		spent.Entries += len(paths)
		if accepted+found > count {
			paths = paths.first(count - accepted)
		}
		accepted += found
		sample.Batches = append(sample.Batches, paths)
		sample.Count = min(accepted, count)
		sample.Tries += int(s.tries)
		sample.Acceptance = float64(accepted) / float64(sample.Tries)
		used := max(float64(spent.Steps)/float64(s.limits.Steps), float64(spent.Entries)/float64(s.limits.Entries))
		sample.LimitReached = accepted < count && used >= 1
		progress(min(1, max(used, float64(accepted)/float64(count))))
		return accepted < count && used < 1
	}

	for _, output := range s.outputs {
		if !take(output) {
			return sample, nil
		}
	}
	kept := len(s.outputs)
	batchAt := func(number int) batch.Batch { return batch.Batch{Stream: s.stream.Fork(kept + number), Size: s.tries} }
	err := pool.Run(ctx, s.sampler, math.MaxInt32, batchAt, func(output []int32) bool {
		s.outputs = append(s.outputs, output)
		return take(output)
	})
	return sample, err
}
