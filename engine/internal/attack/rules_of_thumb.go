package attack

import (
	"context"
	"math"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/rng"
)

// scores ranks nodes and edges. Only those that score above 0 are picked.
type scores struct{ node, edge func(int32) float64 }

// byRule returns the algorithm that takes the best-scoring nodes, and then the best-scoring edges that
// do not touch them. It passes over what no seed can reach, so that a rule is not judged on picks that nobody would make.
func byRule(rule func(context.Context, *Task) (scores, error)) func(context.Context, *Task) (choice, error) {
	return func(ctx context.Context, t *Task) (chosen choice, err error) {
		s, err := rule(ctx, t)
		if err != nil {
			return chosen, err
		}
		n, score := t.NodeCount(), make([]float64, t.ElementCount())
		err = t.eachUseful(ctx, func(element cover.Element, e int32) bool {
			if kind, v := t.Split(element); kind == cover.Node {
				score[element] = s.node(v)
			} else {
				score[element] = max(score[element], s.edge(e))
			}
			return true
		})
		for _, v := range rank.Top(score[:n], t.Budget[cover.Node]) {
			chosen.elements = append(chosen.elements, cover.Element(v))
			for _, e := range t.Out(v) {
				score[t.Cut(e)] = 0
			}
			for e := t.InStart[v]; e < t.InStart[v+1]; e++ {
				score[t.Cut(e)] = 0
			}
		}
		for _, e := range rank.Top(score[n:], t.Budget[cover.Edge]) {
			chosen.elements = append(chosen.elements, t.Cut(e))
		}
		return chosen, err
	}
}

// connections is v's out-degree, nudged above 0 so that a node without out-edges ranks last instead of nowhere.
func (t *Task) connections(v int32) float64 { return max(float64(t.OutDegree(v)), 1e-9) }

// degreeScores ranks nodes by out-degree, and edges by the product of their ends' out-degrees.
func degreeScores(_ context.Context, t *Task) (scores, error) {
	return scores{t.connections, func(e int32) float64 { return t.connections(t.Tail[e]) * t.connections(t.Head[e]) }}, nil
}

// neighborScores ranks the seeds' out-neighbours and out-edges by weight from the seeds times out-degree.
func neighborScores(_ context.Context, t *Task) (scores, error) {
	fromSeeds := make([]float64, t.NodeCount())
	for _, seed := range t.Seeds {
		for _, e := range t.Out(seed) {
			fromSeeds[t.Head[e]] += t.Weight[e]
		}
	}
	return scores{
		node: func(v int32) float64 { return fromSeeds[v] * t.connections(v) },
		edge: func(e int32) float64 {
			if !t.IsSeed[t.Tail[e]] {
				return 0
			}
			return t.Weight[e] * t.connections(t.Head[e])
		},
	}, nil
}

func randomScores(_ context.Context, t *Task) (scores, error) {
	stream := rng.New(t.RandomSeed, rng.Choosing)
	draw := func(element int32) float64 { return 1 + float64(stream.At(element)>>12) }
	return scores{draw, func(e int32) float64 { return draw(int32(t.Cut(e))) }}, nil
}

// pageRankScores ranks nodes by PageRank with the edges reversed, so that a node ranks high when it sways
// nodes that rank high. An edge scores the rank that flows back along it.
func pageRankScores(ctx context.Context, t *Task) (scores, error) {
	const damping, tolerance = 0.85, 1e-6
	n := t.NodeCount()
	ranks, next := make([]float64, n), make([]float64, n)
	for v := range ranks {
		ranks[v] = 1 / float64(n)
	}
	for change := 1.0; change > tolerance; ranks, next = next, ranks {
		clear(next)
		restarting := 1.0
		err := batch.Chunks(ctx, n, func(from, to int32) {
			for e := t.InStart[from]; e < t.InStart[to]; e++ {
				flow := damping * ranks[t.Head[e]] * t.Weight[e]
				next[t.Tail[e]] += flow
				restarting -= flow
			}
		})
		if err != nil {
			return scores{}, err
		}
		change = 0
		for v := range next {
			next[v] += restarting / float64(n)
			change += math.Abs(next[v] - ranks[v])
		}
		t.Progress("choosing", max(0, min(1, math.Log(change)/math.Log(tolerance))))
	}
	return scores{
		node: func(v int32) float64 { return ranks[v] },
		edge: func(e int32) float64 { return ranks[t.Head[e]] * t.Weight[e] },
	}, nil
}
