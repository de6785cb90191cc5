package attack

import (
	"cmp"
	"context"
	"slices"
	"sort"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/spread"
)

const defaultForests = 10_000

// chooseByForests is AA-FF, from the appendix of Sun, Rui and Chen (2023): greedy over stored forward forests,
// where an element scores the nodes that hang below it. Time and memory are linear in the forests' total size.
//
// Deviations: a removal also shrinks its ancestors' subtree sizes within each forest, and a removed node takes
// the edge above it along.
func chooseByForests(ctx context.Context, t *Task) (choice, error) {
	forests, limitReached, err := growForests(ctx, t)
	if err != nil {
		return choice{}, err
	}
	elements, err := greedyOnForests(ctx, t.Rules, forests)
	return choice{elements: elements, samples: len(forests), limitReached: limitReached}, err
}

func growForests(ctx context.Context, t *Task) (forests []spread.Forest, limitReached bool, err error) {
	job, err := spread.NewForests(ctx, t.Outbreak)
	if err != nil {
		return nil, false, err
	}
	wanted, size, stream := cmp.Or(t.Samples, defaultForests), job.RunsPerBatch(), rng.New(t.RandomSeed, rng.Choosing)
	batchAt := func(number int) batch.Batch {
		return batch.Batch{Stream: stream.Fork(number), Size: int64(min(size, wanted-number*size))}
	}
	steps, entries := 0, 0
	err = t.Pool.Run(ctx, job, (wanted+size-1)/size, batchAt, func(output []int32) bool {
		grown, spent := spread.SplitForests(output)
		// A forest's own record takes as much room as two of its nodes.
		forests, steps, entries = append(forests, grown...), steps+spent, entries+len(output)/2+2*len(grown)
		// A node of a forest takes four times the room of an edge of a path, so it is allowed fewer.
		used := max(float64(steps)/float64(t.Limits.Steps), float64(entries)/(0.75*float64(t.Limits.Entries)))
		t.Progress("sampling", min(1, max(used, float64(len(forests))/float64(wanted))))
		return used < 1
	})
	return forests, len(forests) < wanted, err
}

// woods is a set of forests that elements are being removed from. A place is a position among all their branches.
type woods struct {
	*cover.Rules
	forests    []spread.Forest
	firstPlace []int32
	// below counts the nodes left in the subtree at each place. It is 0 where the branch is gone.
	below []int32
	// The places of node v are places[placeStart[v]:placeStart[v+1]].
	placeStart, places []int32
	score              []int32 // by element
}

func greedyOnForests(ctx context.Context, rules *cover.Rules, forests []spread.Forest) (attack []cover.Element, err error) {
	w, err := newWoods(ctx, rules, forests)
	var queue rank.Queue
	for element, score := range w.score {
		if score > 0 && rules.Allows(cover.Element(element)) {
			queue.Push(-int32(element), float64(score)) // negated, so that an edge wins a tie with a node
		}
	}
	for room := rules.Budget; room != [2]int{} && queue.Len() > 0 && err == nil; {
		negated, queued := queue.Pop()
		element := cover.Element(-negated)
		kind, _ := rules.Split(element)
		switch score := w.score[element]; {
		case score == 0 || room[kind] == 0:
		case float64(score) < queued:
			queue.Push(negated, float64(score))
		default:
			room[kind]--
			attack = append(attack, element)
			w.remove(element)
			err = ctx.Err()
		}
	}
	return attack, err
}

func newWoods(ctx context.Context, rules *cover.Rules, forests []spread.Forest) (*woods, error) {
	w := &woods{Rules: rules, forests: forests, firstPlace: make([]int32, len(forests)+1), score: make([]int32, rules.ElementCount())}
	for i, forest := range forests {
		w.firstPlace[i+1] = w.firstPlace[i] + int32(len(forest))
	}
	start := make([]int32, rules.NodeCount()+2)
	w.below, w.places, w.placeStart = make([]int32, w.firstPlace[len(forests)]), make([]int32, w.firstPlace[len(forests)]), start
	for i, forest := range forests {
		below := w.below[w.firstPlace[i]:]
		for at, branch := range slices.Backward(forest) {
			below[at]++
			if branch.Parent != graph.None {
				below[branch.Parent] += below[at]
			}
			w.credit(branch, below[at])
			start[w.Head[branch.Edge]+2]++
		}
		if err := ctx.Err(); err != nil {
			return w, err
		}
	}
	for v := range rules.NodeCount() {
		start[v+2] += start[v+1]
	}
	for i, forest := range forests {
		for at, branch := range forest {
			next := &start[w.Head[branch.Edge]+1]
			w.places[*next] = w.firstPlace[i] + int32(at)
			*next++
		}
		if err := ctx.Err(); err != nil {
			return w, err
		}
	}
	return w, nil
}

// credit adds to the scores of a branch's node and edge.
func (w *woods) credit(branch spread.Branch, nodes int32) {
	w.score[w.Head[branch.Edge]] += nodes
	w.score[w.Cut(branch.Edge)] += nodes
}

func (w *woods) remove(element cover.Element) {
	removal := w.Removal(element)
	for _, v := range removal.Nodes {
		w.prune(v, graph.None)
	}
	for _, e := range removal.Edges {
		w.prune(w.Head[e], e)
	}
}

// prune cuts v's subtree from each forest where v hangs by the given edge, or by any edge if that is graph.None.
func (w *woods) prune(v, edge int32) {
	for _, place := range w.places[w.placeStart[v]:w.placeStart[v+1]] {
		i := sort.Search(len(w.forests), func(i int) bool { return w.firstPlace[i+1] > place })
		forest, below, at := w.forests[i], w.below[w.firstPlace[i]:], place-w.firstPlace[i]
		lost := below[at]
		if lost == 0 || edge != graph.None && forest[at].Edge != edge {
			continue
		}
		for above := forest[at].Parent; above != graph.None; above = forest[above].Parent {
			below[above] -= lost
			w.credit(forest[above], -lost)
		}
		// A forest is breadth first, so each level of a subtree is one range.
		firstChild := func(parent int) int {
			return sort.Search(len(forest), func(i int) bool { return int(forest[i].Parent) >= parent })
		}
		for from, to := int(at), int(at)+1; from < to; from, to = firstChild(from), firstChild(to) {
			for gone := from; gone < to; gone++ {
				w.credit(forest[gone], -below[gone])
				below[gone] = 0
			}
		}
	}
}
