package cover

import (
	"cmp"
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/vrr"
)

// Problem is maximum coverage of one sample, with greedy's answers to it.
//
// Most elements lie on too few paths to matter, so only a shortlist is indexed. It is long enough
// that greedy picks exactly what it would pick from all elements.
type Problem struct {
	*index
	rules *Rules
	// pathCount is the size of the sample.
	pathCount int
	// omitted is the most paths through any element of each kind that is allowed but not shortlisted.
	omitted [2]int32
	// greedy takes whatever gains most. edgesFirst spends the edge budget before it looks at nodes.
	greedy, edgesFirst *selection
	// kept is the gain of the last pick of each kind, as a share of what it would be without overlap.
	kept [2]float64
}

// Greedy returns plain greedy's attack, in its order, and the number of paths that it covers.
func (p *Problem) Greedy() (attack []Element, covered int) {
	return p.elementsOf(p.greedy.chosen), p.greedy.covered
}

const (
	// headroom puts the cutoff below the last pick's gain, to leave the swaps and the bound something to work with.
	headroom = 0.8
	// shortestList is the fewest elements of a kind worth cutting down to.
	shortestList = 40
)

// NewProblem indexes the sample and runs greedy. earlier, unless nil, is the same problem on a smaller sample.
// It only helps to guess how long the shortlist must be.
func NewProblem(ctx context.Context, rules *Rules, sample vrr.Sample, earlier *Problem) (*Problem, error) {
	counts, err := countPaths(ctx, rules, sample)
	if err != nil {
		return nil, err
	}
	kept := [2]float64{0.5, 0.5}
	if earlier != nil {
		kept = earlier.kept
	}
	var lastAlone, cutoff [2]int32
	for kind, ofKind := range counts {
		lastAlone[kind] = nthHighest(ofKind, rules.Budget[kind])
		cutoff[kind] = min(int32(float64(lastAlone[kind])*kept[kind]*headroom), nthHighest(ofKind, shortestList))
	}
	for {
		p := &Problem{rules: rules, pathCount: sample.Count}
		if p.index, err = newIndex(ctx, rules, sample, p.shortlist(counts, cutoff)); err != nil {
			return nil, err
		}
		p.greedy, p.edgesFirst = p.newSelection(rules.Budget), p.newSelection(rules.Budget)
		if err := cmp.Or(p.greedy.fill(ctx, Node, Edge), p.edgesFirst.fill(ctx, Edge), p.edgesFirst.fill(ctx, Node)); err != nil {
			return nil, err
		}
		complete := true
		for _, kind := range Kinds {
			lastGain := min(p.toBeat(p.greedy, kind), p.toBeat(p.edgesFirst, kind))
			p.kept[kind] = min(1, float64(lastGain)/float64(max(1, lastAlone[kind])))
			if omitted := p.omitted[kind]; omitted > 0 && omitted >= lastGain {
				cutoff[kind], complete = max(int32(float64(lastGain)*headroom), omitted/8), false
			}
		}
		if complete {
			return p, nil
		}
	}
}

func nthHighest(counts []int32, n int) int32 {
	if top := rank.Top(counts, n); n > 0 && len(top) == n {
		return counts[top[n-1]]
	}
	return 0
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

// toBeat returns the gain that an omitted element would have needed to enter a greedy selection.
func (p *Problem) toBeat(s *selection, kind Kind) int32 {
	if s.room[kind] > 0 && s.covered < p.pathCount {
		return 0
	}
	for i, candidate := range slices.Backward(s.chosen) {
		if s.room[kind] > 0 || p.kindOf(candidate) == kind {
			return int32(s.gains[i])
		}
	}
	return 0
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
			if head := rules.Head[e]; rules.allowsNode(head) {
				byElement[head] += onEdge[e]
			}
			if rules.allowsEdge(e) {
				byElement[rules.Cut(e)] += onEdge[e]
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
