package attack

import (
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/spread"
)

// eachUseful calls yield with each allowed element that the spread can reach, until it returns false.
// An element may come more than once. e is an edge by which the spread gets there.
func (t *Task) eachUseful(ctx context.Context, yield func(element cover.Element, e int32) bool) error {
	_, place, err := t.Reach(ctx, spread.Removal{})
	if err != nil {
		return err
	}
	more := true
	return batch.Chunks(ctx, t.EdgeCount(), func(from, to int32) {
		for e := from; e < to && more; e++ {
			more = place[t.Tail[e]] == graph.None || t.eachBlocking(e, yield)
		}
	})
}

// eachBlocking does the same for the elements that block one edge: its head and itself.
func (t *Task) eachBlocking(e int32, yield func(element cover.Element, e int32) bool) (more bool) {
	if !t.Carries(e) {
		return true
	}
	head, cut := cover.Element(t.Head[e]), t.Cut(e)
	return (!t.Allows(head) || yield(head, e)) && (!t.Allows(cut) || yield(cut, e))
}

// canGain reports whether any allowed attack might lower the spread.
func (t *Task) canGain(ctx context.Context) (possible bool, err error) {
	note := func(cover.Element, int32) bool {
		possible = true
		return false
	}
	// The seeds' own edges nearly always settle it, without a search.
	for _, seed := range t.Seeds {
		if slices.ContainsFunc(t.Out(seed), func(e int32) bool { return !t.eachBlocking(e, note) }) {
			return true, nil
		}
	}
	err = t.eachUseful(ctx, note)
	return possible, err
}

// withoutPadding drops the elements that the spread can no longer get to. That leaves the reduction as it is.
func (t *Task) withoutPadding(ctx context.Context, attack []cover.Element) ([]cover.Element, error) {
	removal := t.Removal(attack...)
	_, place, err := t.Reach(ctx, removal)
	if err != nil {
		return nil, err
	}
	isRemoved := make([]bool, t.NodeCount())
	for _, v := range removal.Nodes {
		isRemoved[v] = true
	}
	arrives := func(e int32) bool { return t.Carries(e) && place[t.Tail[e]] != graph.None }
	return slices.DeleteFunc(slices.Clone(attack), func(element cover.Element) bool {
		own := t.Removal(element)
		for _, v := range own.Nodes {
			for e := t.InStart[v]; e < t.InStart[v+1]; e++ {
				if arrives(e) {
					return false
				}
			}
		}
		return !slices.ContainsFunc(own.Edges, func(e int32) bool {
			return arrives(e) && !isRemoved[t.Head[e]]
		})
	}), nil
}
