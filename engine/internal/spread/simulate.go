package spread

import (
	"context"
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rng"
)

// Cascades is the job of running the process with and without a removal, on the same thresholds.
// Each run adds to the output: its size with the removal, its size without, and then its active nodes,
// those that the removal leaves active first.
type Cascades struct{ Process }

// Kind is part of batch.Job.
func (*Cascades) Kind() string { return "cascades" }

// NewWorker is part of batch.Job. A batch's stream is that of its first run; the next runs count up from it.
func (c *Cascades) NewWorker() batch.Worker {
	r, lastLength := c.newRun(), 0
	return func(b batch.Batch) []int32 {
		output := make([]int32, 0, lastLength+lastLength/4)
		for i := range rng.Stream(b.Size) {
			after := r.both(worldOf(b.Stream + i))
			output = append(append(output, int32(after), int32(r.count)), r.active[:r.count]...)
		}
		lastLength = len(output)
		return output
	}
}

func worldOf(run rng.Stream) rng.Stream { return run.Fork(0) }

// both runs the two cascades for the price of one. The process is monotone, so the cascade without
// the removal is the cascade with it, carried on once the blocked links are put back.
func (r *run) both(world rng.Stream) (sizeAfter int) {
	r.begin(world)
	for i := 0; i < r.count; i++ {
		u := r.active[i]
		r.send(r.links[r.start[u]:r.blockedStart[u]])
	}
	sizeAfter = r.count
	for _, u := range r.active[:sizeAfter] {
		if r.blockedStart[u] < r.start[u+1] {
			r.send(r.links[r.blockedStart[u]:r.start[u+1]])
		}
	}
	for i := sizeAfter; i < r.count; i++ {
		u := r.active[i]
		r.send(r.links[r.start[u]:r.start[u+1]])
	}
	return sizeAfter
}

// Tally is the outcome of many runs.
type Tally struct {
	// SizesBefore and SizesAfter count the active nodes of each run, seeds included.
	SizesBefore, SizesAfter []int32
	// ChanceBefore and ChanceAfter are the share of runs that activated each node.
	ChanceBefore, ChanceAfter []float32
}

// Simulate runs the process, with and without the removal, on the same thresholds.
func Simulate(ctx context.Context, pool batch.Pool, o *Outbreak, removal Removal, runs int, randomSeed uint64, progress func(float64)) (*Tally, error) {
	process, err := NewProcess(ctx, o, removal)
	if err != nil {
		return nil, err
	}
	first, size := rng.New(randomSeed, rng.Simulating), process.RunsPerBatch()
	batchAt := func(number int) batch.Batch {
		return batch.Batch{Stream: first + rng.Stream(number*size), Size: int64(min(size, runs-number*size))}
	}
	tally := &Tally{}
	stillActive, saved := make([]int32, o.NodeCount()), make([]int32, o.NodeCount())
	err = pool.Run(ctx, &Cascades{*process}, (runs+size-1)/size, batchAt, func(output []int32) bool {
		for len(output) > 0 {
			after, before, active := output[0], output[1], output[2:]
			tally.SizesAfter, tally.SizesBefore = append(tally.SizesAfter, after), append(tally.SizesBefore, before)
			countEach(stillActive, active[:after])
			countEach(saved, active[after:before])
			output = active[before:]
		}
		progress(float64(len(tally.SizesAfter)) / float64(runs))
		return true
	})
	tally.ChanceBefore, tally.ChanceAfter = make([]float32, len(saved)), make([]float32, len(saved))
	for v := range saved {
		tally.ChanceBefore[v] = float32(stillActive[v]+saved[v]) / float32(runs)
		tally.ChanceAfter[v] = float32(stillActive[v]) / float32(runs)
	}
	return tally, err
}

func countEach(counts, nodes []int32) {
	for _, v := range nodes {
		counts[v]++
	}
}

// RunsPerBatch returns how many runs take a few milliseconds, judging by a pilot.
func (p *Process) RunsPerBatch() int {
	const linksPerBatch, mostRuns = 1 << 19, 4096
	r, pilot := p.newRun(), rng.New(0, rng.Pilot)
	runs, links := 0, 0
	for ; links < linksPerBatch/8 && runs < mostRuns/8; runs++ {
		r.both(pilot.Fork(runs))
		for _, u := range r.active[:r.count] {
			links += 1 + int(p.start[u+1]-p.start[u])
		}
	}
	return max(1, min(mostRuns, linksPerBatch*runs/links))
}

// Means returns the mean sizes, and a 95% interval for their difference (Student's t over the paired runs).
// The interval stays within 0 and most, the largest difference that there could be.
func (t *Tally) Means(most float64) (before, after float64, interval [2]float64) {
	runs, squares := float64(len(t.SizesBefore)), 0.0
	for i, size := range t.SizesBefore {
		before, after = before+float64(size), after+float64(t.SizesAfter[i])
	}
	before, after = before/runs, after/runs
	reduction := before - after
	for i, size := range t.SizesBefore {
		deviation := float64(size-t.SizesAfter[i]) - reduction
		squares += deviation * deviation
	}
	margin := most
	if runs > 1 {
		margin = distuv.StudentsT{Sigma: 1, Nu: runs - 1}.Quantile(0.975) * math.Sqrt(squares/(runs-1)/runs)
		// Runs that all agree do not show that every run would: one in runs/3 may differ by a node.
		margin = max(margin, 3/runs)
	}
	return before, after, [2]float64{max(0, reduction-margin), min(most, reduction+margin)}
}
