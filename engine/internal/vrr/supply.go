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
	// PathsPerStep is a rough figure that depends on the sampler alone.
	PathsPerStep float64

	sampler batch.Job
	stream  rng.Stream
	limits  Limits
	tries   int64 // per batch
	outputs [][]int32
	// yield is shared among siblings.
	yield *yield
}

// yield counts what a sampler has given so far.
type yield struct{ tries, paths int64 }

// NewSupply returns the paths that a sampler draws from a stream.
//
// A pilot sizes its batches to a few milliseconds. A batch is a number of tries, not of steps,
// because stopping in the middle of a walk would favour short paths.
func NewSupply(sampler batch.Job, stream rng.Stream, limits Limits) *Supply {
	const stepsPerBatch = 1 << 16
	work, pilot := sampler.NewWorker(), rng.New(0, rng.Pilot)
	var y yield
	var steps int64
	for steps < stepsPerBatch/16 {
		output := work(batch.Batch{Stream: pilot.Fork(int(y.tries)), Size: y.tries + 1})
		steps += int64(output[stepCountField])
		y = yield{2*y.tries + 1, y.paths + int64(output[pathCountField])}
	}
	return &Supply{
		PathsPerStep: float64(y.paths) / float64(steps),
		sampler:      sampler, stream: stream, limits: limits, tries: max(1, stepsPerBatch*y.tries/steps), yield: &y,
	}
}

// Sibling returns an independent supply from the same sampler.
func (s *Supply) Sibling(stream rng.Stream, limits Limits) *Supply {
	sibling := *s
	sibling.stream, sibling.limits, sibling.outputs = stream, limits, nil
	return &sibling
}

// First returns the first count paths, or as many as the limits allow.
func (s *Supply) First(ctx context.Context, pool batch.Pool, count int, progress func(float64)) (Sample, error) {
	return s.FirstAfter(ctx, nil, pool, count, progress)
}

// FirstAfter is First for a caller that has another task to do first, during which the other workers draw.
func (s *Supply) FirstAfter(ctx context.Context, task func() error, pool batch.Pool, count int, progress func(float64)) (Sample, error) {
	o := order{wanted: count, limits: s.limits}
	for _, output := range s.outputs {
		if !o.isOpen() {
			break
		}
		o.add(output, s.tries)
	}
	var err error
	for ; err == nil && o.isOpen(); task = nil {
		kept := len(s.outputs)
		batchAt := func(number int) batch.Batch { return batch.Batch{Stream: s.stream.Fork(kept + number), Size: s.tries} }
		err = pool.RunAfter(ctx, task, s.sampler, s.batchesFor(count-o.Count), batchAt, func(output []int32) bool {
			s.outputs = append(s.outputs, output)
			*s.yield = yield{s.yield.tries + s.tries, s.yield.paths + int64(output[pathCountField])}
			o.add(output, s.tries)
			progress(o.filled())
			return o.isOpen()
		})
	}
	if task != nil {
		err = task()
	}
	o.LimitReached = o.Count < count
	return o.Sample, err
}

// batchesFor guesses the batches that some paths will take, so that workers begin few that nobody needs.
func (s *Supply) batchesFor(paths int) int {
	triesPerPath := float64(s.yield.tries) / float64(max(1, s.yield.paths))
	return int(min(math.Ceil(float64(paths)*triesPerPath/float64(s.tries)), math.MaxInt32))
}

// order is a sample that is being filled.
type order struct {
	Sample
	wanted        int
	limits, spent Limits
}

func (o *order) add(output []int32, batchTries int64) {
	paths, found, tries := Paths(output[headerLength:]), int(output[pathCountField]), float64(batchTries)
	o.spent.Steps += int(output[stepCountField])
	o.spent.Entries += len(paths)
	if wanted := o.wanted - o.Count; found > wanted {
		paths, found, tries = paths.first(wanted), wanted, tries*float64(wanted)/float64(found)
	}
	o.Batches, o.Count, o.Tries = append(o.Batches, paths), o.Count+found, o.Tries+tries
}

func (o *order) isOpen() bool { return o.filled() < 1 }

// filled is how near the order is to its count or to a limit, from 0 to 1.
func (o *order) filled() float64 {
	share := func(part, whole int) float64 { return float64(part) / float64(whole) }
	return min(1, max(share(o.Count, o.wanted), share(o.spent.Steps, o.limits.Steps), share(o.spent.Entries, o.limits.Entries)))
}
