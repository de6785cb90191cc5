package cover

import (
	"context"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/vrr"
)

// Problem is maximum coverage of one sample, with greedy's answer to it.
//
// Most elements lie on too few paths to matter, so only a shortlist is indexed. It is long enough
// that greedy picks exactly what it would pick from all elements.
type Problem struct {
	*index
	rules *Rules
	// omitted is the most paths through any element of each kind that is allowed but not shortlisted.
	omitted [2]int32
	// pathCount is the size of the sample.
	pathCount int
	greedy    *selection
}

// Greedy returns plain greedy's attack, in its order, and the number of paths that it covers.
func (p *Problem) Greedy() (attack []Element, covered int) {
	return p.elementsOf(p.greedy.chosen), p.greedy.covered
}

// NewProblem indexes the sample and runs greedy.
func NewProblem(ctx context.Context, rules *Rules, sample vrr.Sample) (*Problem, error) {
	counts, err := countPaths(ctx, rules, sample)
	if err != nil {
		return nil, err
	}
	// A first guess: overlap seldom takes more than two thirds of what the last pick would cover alone.
	var cutoff [2]int32
	for kind, ofKind := range counts {
		if top := rank.Top(ofKind, rules.Budget[kind]); len(top) > 0 && len(top) == rules.Budget[kind] {
			cutoff[kind] = ofKind[top[len(top)-1]] / 3
		}
	}
	for {
		p := &Problem{rules: rules, pathCount: sample.Count}
		if p.index, err = newIndex(ctx, rules, sample, p.shortlist(counts, cutoff)); err != nil {
			return nil, err
		}
		p.greedy = p.newSelection(rules.Budget)
		gains, err := p.greedy.fill(ctx, Node, Edge)
		if err != nil {
			return nil, err
		}
		if p.greedy.covered == sample.Count || !p.lower(&cutoff, gains) {
			return p, nil
		}
	}
}

func (p *Problem) shortlist(counts [2][]int32, cutoff [2]int32) (elements []Element) {
	for kind, ofKind := range counts {
		for number, count := range ofKind {
			if count > cutoff[kind] {
				elements = append(elements, Element(kind*p.rules.NodeCount()+number))
			} else {
				p.omitted[kind] = max(p.omitted[kind], count)
			}
		}
	}
	return elements
}

// lower lowers the cutoff of each kind in which an omitted element might have beaten greedy's last pick,
// and reports whether it did.
func (p *Problem) lower(cutoff *[2]int32, gains []int) (lowered bool) {
	var lastGain [2]int32
	for i, candidate := range p.greedy.chosen {
		if kind := p.kindOf(candidate); p.greedy.room[kind] == 0 {
			lastGain[kind] = int32(gains[i])
		}
	}
	for kind, omitted := range p.omitted {
		if omitted > 0 && omitted >= lastGain[kind] {
			cutoff[kind], lowered = max(lastGain[kind]*3/4, omitted/8), true
		}
	}
	return lowered
}

// countPaths counts the paths through each node and each edge, as 0 for those that the rules forbid.
func countPaths(ctx context.Context, rules *Rules, sample vrr.Sample) (counts [2][]int32, err error) {
	n := rules.NodeCount()
	onEdge, byElement := make([]int32, rules.EdgeCount()), make([]int32, rules.ElementCount())
	for _, paths := range sample.Batches {
		if err := ctx.Err(); err != nil {
			return counts, err
		}
		countEdges(onEdge, paths)
	}
	err = batch.Chunks(ctx, len(onEdge), func(from, to int32) {
		for e := from; e < to; e++ {
			if onEdge[e] == 0 {
				continue
			}
			for _, element := range [2]Element{Element(rules.Head[e]), rules.Cut(e)} {
				if rules.Allows(element) {
					byElement[element] += onEdge[e]
				}
			}
		}
	})
	return [2][]int32{byElement[:n], byElement[n:]}, err
}

func countEdges(counts []int32, paths vrr.Paths) {
	for _, entry := range paths {
		counts[entry^entry>>31]++
	}
}
