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
	data   [][]int32
	copies []int64
	// samplesOf lists a sample once for each of its arcs that the candidate would block.
	samplesOf lists.Lists
	// seen counts the samples that were looked at, copies and all.
	seen int
}

// newIndex takes samples until the distinct ones hold about that many entries.
func newIndex(ctx context.Context, p *problem.Problem, candidates *problem.Candidates, set sample.Set, entries int) (*index, error) {
	x := &index{Candidates: candidates, problem: p, samplesOf: lists.New(int(candidates.End()))}
	taken := newDistinct(min(set.Count, 1+entries/fewestEntries))
	err := eachSample(ctx, set, func(s *Sample, data []int32) bool {
		x.seen++
		if !x.holdsCandidate(s) || !taken.add(s.hash(), data) {
			return true
		}
		for _, arc := range s.Arcs {
			for _, candidate := range x.OnEdge[arc.Edge] {
				if candidate != problem.NoCandidate {
					x.samplesOf.Count(candidate)
				}
			}
		}
		entries -= len(data)
		return entries > 0
	})
	if err != nil {
		return nil, err
	}
	x.data, x.copies = taken.data, taken.copies
	return x, x.listSamples(ctx)
}

func (x *index) holdsCandidate(s *Sample) bool {
	for _, arc := range s.Arcs {
		if x.OnEdge[arc.Edge] != [2]int32{problem.NoCandidate, problem.NoCandidate} {
			return true
		}
	}
	return false
}

// listSamples fills the lists that newIndex has counted. The two repeat a loop, to spare a call for every arc.
func (x *index) listSamples(ctx context.Context) error {
	x.samplesOf.Allocate()
	var s Sample
	work := pacer{ctx: ctx}
	for number, data := range x.data {
		if err := work.add(s.read(data)); err != nil {
			return err
		}
		for _, arc := range s.Arcs {
			for _, candidate := range x.OnEdge[arc.Edge] {
				if candidate != problem.NoCandidate {
					x.samplesOf.Add(candidate, int32(number))
				}
			}
		}
	}
	return nil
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
