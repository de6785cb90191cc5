package cover

import (
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/vrr"
)

// index is a sample seen through a list of candidates. Each path is cut down to the candidates on it, and
// paths that then look the same merge into one group. That is usually tens of times smaller than the sample.
type index struct {
	// elements holds the candidates, nodes first. Elsewhere a candidate is its position here.
	elements []Element
	// The candidates of a kind run from kindStart[kind] to kindStart[kind+1].
	kindStart [3]int32

	// size is the number of paths in each group.
	size        []int32
	memberStart []int32
	members     []int32

	// paths is the number of paths through each candidate.
	paths       []int32
	groupsStart []int32
	groups      []int32
}

func (x *index) membersOf(group int32) []int32 {
	return x.members[x.memberStart[group]:x.memberStart[group+1]]
}

func (x *index) groupsOf(candidate int32) []int32 {
	return x.groups[x.groupsStart[candidate]:x.groupsStart[candidate+1]]
}

func (x *index) kindOf(candidate int32) Kind {
	if candidate < x.kindStart[Edge] {
		return Node
	}
	return Edge
}

func (x *index) elementsOf(candidates []int32) []Element {
	elements := make([]Element, len(candidates))
	for i, candidate := range candidates {
		elements[i] = x.elements[candidate]
	}
	return elements
}

// newIndex indexes the sample by the given elements, in time linear in the sample.
func newIndex(ctx context.Context, rules *Rules, sample vrr.Sample, elements []Element) (*index, error) {
	x := &index{elements: slices.Sorted(slices.Values(elements)), memberStart: []int32{0}}
	nodes, _ := slices.BinarySearch(x.elements, Element(rules.NodeCount()))
	x.kindStart = [3]int32{0, int32(nodes), int32(len(elements))}

	m := newMerger(x, rules.EdgeCount())
	for i, element := range x.elements {
		removal := rules.Removal(element)
		for _, v := range removal.Nodes {
			for e := rules.InStart[v]; e < rules.InStart[v+1]; e++ {
				m.onEdge[e][Node] = int32(i) + 1
			}
		}
		for _, e := range removal.Edges {
			m.onEdge[e][Edge] = int32(i) + 1
		}
	}
	for _, paths := range sample.Batches {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		m.add(paths)
	}
	return x, x.invert(ctx)
}

// invert lists the groups of each candidate.
func (x *index) invert(ctx context.Context) error {
	start := make([]int32, len(x.elements)+2)
	for _, candidate := range x.members {
		start[candidate+2]++
	}
	for i := range x.elements {
		start[i+2] += start[i+1]
	}
	x.groupsStart, x.groups, x.paths = start, make([]int32, len(x.members)), make([]int32, len(x.elements))
	return batch.Chunks(ctx, len(x.size), func(from, to int32) {
		groups, paths := x.groups, x.paths
		for group := from; group < to; group++ {
			size := x.size[group]
			for _, candidate := range x.membersOf(group) {
				groups[start[candidate+1]] = group
				start[candidate+1]++
				paths[candidate] += size
			}
		}
	})
}
