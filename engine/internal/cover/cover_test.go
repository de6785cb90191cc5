package cover_test

import (
	"context"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/generate"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/vrr"
)

var ctx = context.Background()

// sampled returns a sample, and the same paths with weight 1 each, on which brute force counts coverage.
func sampled(rules *cover.Rules, count int, stream rng.Stream) (sample vrr.Sample, paths exact.Paths) {
	if guide, _ := vrr.NewGuided(ctx, rules.Outbreak, func(float64) {}); guide.Total > 0 {
		sample, _ = vrr.NewSupply(guide, stream, vrr.LimitsFor(rules.Graph)).First(ctx, batch.Pool{}, count, func(float64) {})
	}
	for edges := range slices.Concat(sample.Batches...).All() {
		paths = append(paths, exact.Path{Edges: slices.Clone(edges), Weight: 1})
	}
	return sample, paths
}

// recountGreedy is greedy without an index: it counts all the paths again for every pick.
func recountGreedy(rules *cover.Rules, paths exact.Paths) (attack []cover.Element) {
	for room := rules.Budget; ; {
		counts := make([]int, rules.ElementCount())
		for _, path := range paths {
			for _, e := range path.Edges {
				for _, element := range []cover.Element{cover.Element(rules.Head[e]), rules.Cut(e)} {
					if kind, _ := rules.Split(element); room[kind] > 0 && rules.Allows(element) {
						counts[element]++
					}
				}
			}
		}
		if slices.Max(counts) == 0 {
			return attack
		}
		slices.Reverse(counts) // the last of equals wins
		best := cover.Element(len(counts) - 1 - slices.Index(counts, slices.Max(counts)))
		kind, _ := rules.Split(best)
		room[kind]--
		attack, paths = append(attack, best), paths.Without(rules.Outbreak, rules.Removal(best))
	}
}

func solve(t rapid.TB, rules *cover.Rules, sample vrr.Sample, paths exact.Paths) cover.Solution {
	problem, _ := cover.NewProblem(ctx, rules, sample, nil)
	greedy, covered := problem.Greedy()
	if want := recountGreedy(rules, paths); !slices.Equal(greedy, want) {
		t.Fatalf("greedy picks %v, a recount %v", greedy, want)
	}
	best, _ := problem.Solve(ctx, 0.1)
	if got := int(paths.Reduction(rules, best.Attack...)); got != best.Covered || got < covered || got > best.Bound {
		t.Fatalf("%+v covers %d, and greedy %d", best, got, covered)
	}
	room := rules.Budget
	for _, element := range best.Attack {
		kind, _ := rules.Split(element)
		if room[kind]--; room[kind] < 0 || !rules.Allows(element) {
			t.Fatalf("%v breaks the rules", best.Attack)
		}
	}
	return best
}

func TestBoundIsAboveEveryAttack(t *testing.T) {
	exact.Check(t, func(t *rapid.T, rules *cover.Rules) {
		sample, paths := sampled(rules, 200, 1)
		if best, optimum := solve(t, rules, sample, paths), int(paths.Optimum(rules)); best.Bound < optimum {
			t.Fatalf("bound %d, but an attack covers %d", best.Bound, optimum)
		}
	})
}

// network returns a graph with far more elements than a shortlist holds.
func network(kind string, size int, seed uint64) *cover.Rules {
	ties, _ := generate.Ties(ctx, kind, size, 2, seed)
	degree := make([]float64, size)
	for _, tie := range ties {
		degree[tie.Low]++
		degree[tie.High]++
	}
	var links []graph.Link
	for _, tie := range ties {
		low, high := strconv.Itoa(int(tie.Low)), strconv.Itoa(int(tie.High))
		links = append(links, graph.Link{From: low, To: high, Weight: 1 / degree[tie.High]}, graph.Link{From: high, To: low, Weight: 1 / degree[tie.Low]})
	}
	return exact.NewRules(links, []string{links[0].From, links[size].From, links[2*size].From}, 0, 0)
}

func TestShortlistLosesNothing(t *testing.T) {
	for seed, kind := range []string{"preferential", "small-world", "random", "communities"} {
		rules := network(kind, 300, uint64(seed))
		rules.BothDirections = seed%2 == 1
		sample, paths := sampled(rules, 3000, rng.Stream(seed))
		for _, rules.Budget = range [][2]int{{3, 3}, {0, 8}, {12, 0}, {5, 40}, {297, 1200}} {
			solve(t, rules, sample, paths)
		}
		rules.Budget = [2]int{1, 0}
		if best, optimum := solve(t, rules, sample, paths), int(paths.Optimum(rules)); best.Bound != optimum {
			t.Errorf("%s: bound %d for one node, but the best covers %d", kind, best.Bound, optimum)
		}
	}
}

func TestSolveRepairsTheWastedNode(t *testing.T) {
	c := exact.Named("wasted-node")
	// A second, light edge into a puts the node ahead of its heavy edge, where the case has them tied.
	c.Edges = append(c.Edges[1:], [3]any{"s", "a", 0.9}, [3]any{"t", "a", 0.1})
	rules := c.Rules()
	sample, paths := sampled(rules, 5000, 1)
	if greedy := paths.Reduction(rules, recountGreedy(rules, paths)...); greedy > 0.8*5000 {
		t.Fatalf("greedy already covers %v", greedy)
	}
	if best := solve(t, rules, sample, paths); best.Covered != int(paths.Optimum(rules)) {
		t.Errorf("covered %d, where %v is possible", best.Covered, paths.Optimum(rules))
	}
}

func TestOrderGivesMarginalGains(t *testing.T) {
	rules := network("preferential", 100, 1)
	rules.Budget = [2]int{4, 4}
	sample, paths := sampled(rules, 2000, 1)
	attack := recountGreedy(rules, paths)
	given := append(slices.Clone(attack), rules.Cut(rules.InStart[rules.Seeds[0]])) // an edge into a seed gains nothing
	slices.Reverse(given)
	ordered, gains, _ := cover.Order(ctx, rules, sample, given)
	if !slices.Equal(ordered, append(attack, given[0])) {
		t.Fatalf("order %v, want %v and then %v", ordered, attack, given[0])
	}
	for i, gain := range gains {
		if want := paths.Reduction(rules, ordered[:i+1]...) - paths.Reduction(rules, ordered[:i]...); float64(gain) != want {
			t.Errorf("pick %d gains %d, want %v", i, gain, want)
		}
	}
}
