package live

import (
	"context"

	"firebreak/engine/internal/lists"
	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/sample"
)

// candidatesIn numbers the allowed elements that occur in a set. No other could save anything there.
func candidatesIn(ctx context.Context, p *problem.Problem, set sample.Set) (*problem.Candidates, error) {
	isLive := make([]bool, p.EdgeCount())
	err := eachSample(ctx, set, func(s *Sample, _ []int32) bool {
		for _, arc := range s.Arcs {
			isLive[arc.Edge] = true
		}
		return true
	})
	if err != nil {
		return nil, err
	}
	return p.CandidatesOn(isLive), nil
}

// index holds the distinct samples at the start of a set, and says which of them each candidate occurs in.
// It leaves out those that hold no candidate, in which nobody can be saved.
type index struct {
	*problem.Candidates
	problem *problem.Problem
	// data holds each distinct sample, and copies how often it occurs.
	data      [][]int32
	copies    []int64
	samplesOf lists.Lists
	// seen counts the samples that were looked at, copies and all.
	seen int
}

// newIndex takes samples until the distinct ones hold about that many entries.
func newIndex(ctx context.Context, p *problem.Problem, candidates *problem.Candidates, set sample.Set, entries int) (*index, error) {
	x := &index{Candidates: candidates, problem: p, samplesOf: lists.New(int(candidates.End()))}
	taken := newDistinct(min(set.Count, 1+entries/fewestEntries))
	finder := x.newFinder()
	err := eachSample(ctx, set, func(s *Sample, data []int32) bool {
		x.seen++
		held := finder.candidatesOf(s)
		if len(held) == 0 || !taken.add(s.hash(), data) {
			return true
		}
		for _, candidate := range held {
			x.samplesOf.Count(candidate)
		}
		entries -= len(data)
		return entries > 0
	})
	if err != nil {
		return nil, err
	}
	x.data, x.copies = taken.data, taken.copies

	x.samplesOf.Allocate()
	var s Sample
	work := pacer{ctx: ctx}
	for number, data := range x.data {
		if err := work.add(s.read(data)); err != nil {
			return nil, err
		}
		for _, candidate := range finder.candidatesOf(&s) {
			x.samplesOf.Add(candidate, int32(number))
		}
	}
	return x, nil
}

// finder lists the candidates in one sample after another.
type finder struct {
	onEdge [][2]int32
	// foundIn holds the number of the last call that found each candidate.
	foundIn, found []int32
	calls          int32
}

func (x *index) newFinder() *finder {
	return &finder{onEdge: x.OnEdge, foundIn: make([]int32, x.End())}
}

// candidatesOf lists each candidate of a sample once. The list is valid until the next call.
func (f *finder) candidatesOf(s *Sample) []int32 {
	f.calls++
	found := f.found[:0]
	for _, arc := range s.Arcs {
		for _, candidate := range f.onEdge[arc.Edge] {
			if candidate != problem.NoCandidate && f.foundIn[candidate] != f.calls {
				f.foundIn[candidate] = f.calls
				found = append(found, candidate)
			}
		}
	}
	f.found = found
	return found
}

// pacer counts the entries that were read, for limits that do not depend on the machine,
// and asks about once a millisecond whether the work is cancelled.
type pacer struct {
	ctx               context.Context
	done, nextToCheck int
}

func (p *pacer) add(entries int) error {
	p.done += entries
	if p.done < p.nextToCheck {
		return nil
	}
	p.nextToCheck = p.done + 1<<16
	return p.ctx.Err()
}
