// Package lesson runs the real samplers and greedy on a sample small enough to watch.
package lesson

import (
	"context"
	"slices"

	"firebreak/engine/internal/attack"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/vrr"
)

// Explanation is the method, step by step. All nodes are node numbers.
type Explanation struct {
	// Examples holds a naive walk for each outcome that occurred.
	Examples []Walk `json:"examples"`
	// Paths are valid paths, each from its seed onwards.
	Paths  [][]int32 `json:"paths"`
	Picks  []Pick    `json:"picks"`
	Naive  Effort    `json:"naive"`
	Guided Effort    `json:"guided"`
}

// Walk runs from its root backwards. One that loops ends on the node that it met again.
type Walk struct {
	Nodes   []int32 `json:"nodes"`
	Outcome string  `json:"outcome"`
}

// Pick is a node or an edge's two ends, and the positions of the paths that it is the first to cover.
type Pick struct {
	Nodes  []int32 `json:"nodes"`
	Covers []int   `json:"covers"`
}

// Effort is what a sampler spent, with its first walks.
type Effort struct {
	Walks []Walk `json:"walks"`
	Tried int    `json:"tried"`
	Valid int    `json:"valid"`
	Steps int    `json:"steps"`
}

const (
	walksShown = 200
	// mostSteps ends a sampler that finds almost nothing, within a second.
	mostSteps = 5_000_000
)

var outcomeNames = [...]string{vrr.ReachedSeed: "seed", vrr.DiedOut: "died", vrr.Looped: "loop"}

// Explain draws that many valid paths with each sampler, and runs greedy on the guided ones.
func Explain(ctx context.Context, t *attack.Task, count int) (*Explanation, error) {
	x := &Explanation{}
	guide, err := t.Memory.Guide(ctx, t.Outbreak, func(fraction float64) { t.Progress("guiding", fraction) })
	if err != nil || guide.Total == 0 {
		return x, err
	}
	naive, err := vrr.NewNaive(ctx, t.Outbreak)
	if err != nil {
		return nil, err
	}
	if x.Naive, err = sample(ctx, t, naive, count, func(walk Walk, _ []int32) { x.offerExample(walk) }); err != nil {
		return nil, err
	}
	var paths vrr.Paths
	x.Guided, err = sample(ctx, t, guide, count, func(walk Walk, edges []int32) {
		if walk.Outcome == outcomeNames[vrr.ReachedSeed] {
			paths = append(paths, edges...)
			paths[len(paths)-1] ^= -1
			x.Paths = append(x.Paths, slices.Clone(walk.Nodes))
			slices.Reverse(x.Paths[len(x.Paths)-1])
		}
	})
	if err != nil {
		return nil, err
	}
	x.Picks, err = greedyPicks(ctx, t.Rules, vrr.Sample{Batches: []vrr.Paths{paths}, Count: len(x.Paths)})
	return x, err
}

// sample walks until it has count valid paths, and shows each walk to see, which must copy what it keeps.
func sample(ctx context.Context, t *attack.Task, walker vrr.Walker, count int, see func(Walk, []int32)) (effort Effort, err error) {
	trail := walker.NewTrail()
	trail.Random = rng.New(t.RandomSeed, rng.Choosing)
	var nodes []int32
	for effort.Valid < count && effort.Steps+effort.Tried < mostSteps && err == nil {
		trail.Edges = trail.Edges[:0]
		outcome := walker.Walk(trail)
		nodes = append(nodes[:0], trail.Root)
		if len(trail.Edges) > 0 {
			nodes[0] = t.Head[trail.Edges[0]]
		}
		for _, e := range trail.Edges {
			nodes = append(nodes, t.Tail[e])
		}
		see(Walk{nodes, outcomeNames[outcome]}, trail.Edges)
		if effort.Tried < walksShown {
			effort.Walks = append(effort.Walks, Walk{slices.Clone(nodes), outcomeNames[outcome]})
		}
		effort.Tried, effort.Steps = effort.Tried+1, effort.Steps+len(trail.Edges)
		if outcome == vrr.ReachedSeed {
			effort.Valid++
		}
		if effort.Tried%1024 == 0 {
			err = ctx.Err()
		}
	}
	return effort, err
}

// offerExample keeps, for each outcome, the first walk that is nearest to a length that is easy to follow.
func (x *Explanation) offerExample(walk Walk) {
	awkwardness := func(w Walk) int {
		const goodLength = 5
		return max(len(w.Nodes)-goodLength, goodLength-len(w.Nodes))
	}
	at := slices.IndexFunc(x.Examples, func(w Walk) bool { return w.Outcome == walk.Outcome })
	if at < 0 {
		x.Examples = append(x.Examples, Walk{slices.Clone(walk.Nodes), walk.Outcome})
	} else if awkwardness(walk) < awkwardness(x.Examples[at]) {
		x.Examples[at].Nodes = slices.Clone(walk.Nodes)
	}
}

func greedyPicks(ctx context.Context, rules *cover.Rules, sample vrr.Sample) ([]Pick, error) {
	problem, err := cover.NewProblem(ctx, rules, sample, nil)
	if err != nil {
		return nil, err
	}
	elements, _ := problem.Greedy()
	picks, turnOf := make([]Pick, len(elements)), map[cover.Element]int{}
	for turn, element := range elements {
		turnOf[element] = turn
		if kind, number := rules.Split(element); kind == cover.Node {
			picks[turn].Nodes = []int32{number}
		} else {
			picks[turn].Nodes = []int32{rules.Tail[number], rules.Head[number]}
		}
	}
	position := 0
	for path := range sample.Batches[0].All() {
		first := len(picks)
		for _, e := range path {
			for _, element := range [2]cover.Element{cover.Element(rules.Head[e]), rules.Cut(e)} {
				if turn, picked := turnOf[element]; picked {
					first = min(first, turn)
				}
			}
		}
		if first < len(picks) {
			picks[first].Covers = append(picks[first].Covers, position)
		}
		position++
	}
	return picks, nil
}
