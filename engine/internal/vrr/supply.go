package vrr

import (
	"context"
	"math"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rng"
)

// Limits bound what one set of samples may cost. They count work, not time, so results repeat.
type Limits struct {
	Steps int
	// Entries are the stored edges of paths, or nodes of forests.
	Entries int
}

// Part returns one of that many equal parts of the limits.
func (l Limits) Part(parts int) Limits { return Limits{l.Steps / parts, l.Entries / parts} }

// LimitsFor allows a tiny graph a second or so of work, and a large one a minute or two. Paths may take 128 MB.
func LimitsFor(g *graph.Graph) Limits {
	return Limits{Steps: 100_000_000 + 50_000*min(g.EdgeCount(), 14_000), Entries: 32_000_000}
}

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
func (s *Supply) Sibling(stream rng.Stream, limits Limits) *Supply {
	return &Supply{sampler: s.sampler, stream: stream, limits: limits, tries: s.tries}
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
	take := func(output []int32) (more bool) {
		paths, found, tries := Paths(output[headerLength:]), int(output[pathCountField]), float64(s.tries)
		spent.Steps += int(output[stepCountField])
		spent.Entries += len(paths)
		if wanted := count - sample.Count; found > wanted {
			paths, found, tries = paths.first(wanted), wanted, tries*float64(wanted)/float64(found)
		}
		sample.Batches, sample.Count, sample.Tries = append(sample.Batches, paths), sample.Count+found, sample.Tries+tries
		used := max(float64(spent.Steps)/float64(s.limits.Steps), float64(spent.Entries)/float64(s.limits.Entries))
		sample.LimitReached = sample.Count < count && used >= 1
		progress(min(1, max(used, float64(sample.Count)/float64(count))))
		return sample.Count < count && used < 1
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
