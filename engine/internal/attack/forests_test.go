package attack

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/spread"
)

// recount is greedy with no bookkeeping: for every pick it walks each node of each forest up to its seed.
func recount(rules *cover.Rules, forests []spread.Forest) (attack []cover.Element) {
	var paths exact.Paths
	for _, forest := range forests {
		for node := range int32(len(forest)) {
			path := exact.Path{Weight: 1}
			for at := node; at != graph.None; at = forest[at].Parent {
				path.Edges = append(path.Edges, forest[at].Edge)
			}
			paths = append(paths, path)
		}
	}
	for room := rules.Budget; ; {
		best, most := cover.Element(0), 0.0
		for element := range cover.Element(rules.ElementCount()) {
			kind, number := rules.Split(element)
			if room[kind] > 0 && rules.Allows(element) && (kind == cover.Node || rules.Cut(number) == element) {
				if gain := paths.Reduction(rules, element); gain >= most {
					best, most = element, gain
				}
			}
		}
		if most == 0 {
			return attack
		}
		kind, _ := rules.Split(best)
		room[kind]--
		attack, paths = append(attack, best), paths.Without(rules.Outbreak, rules.Removal(best))
	}
}

func checkAgainstRecount(t rapid.TB, rules *cover.Rules) {
	task := newTask(rules)
	task.Samples = 150
	forests, _, _ := growForests(ctx, task)
	got, err := greedyOnForests(ctx, rules, forests)
	if want := recount(rules, forests); err != nil || len(forests) != 150 || !slices.Equal(got, want) {
		t.Fatalf("picks %v on %d forests, a recount %v: %v", got, len(forests), want, err)
	}
}

func TestForestGreedyMatchesARecount(t *testing.T) {
	exact.EachCase(t, func(t *testing.T, c exact.Case) { checkAgainstRecount(t, c.Rules()) })
	exact.Check(t, func(t *rapid.T, rules *cover.Rules) {
		rules.Budget = [2]int{rapid.IntRange(0, 3).Draw(t, "nodes"), rapid.IntRange(0, 6).Draw(t, "edges")}
		checkAgainstRecount(t, rules)
	})
}

// Here the first pick hangs below two later ones, so their sizes must shrink with it.
func TestForestGreedyShrinksAncestors(t *testing.T) {
	links := []graph.Link{
		{From: "s", To: "a", Weight: 0.5}, {From: "s", To: "b", Weight: 0.5}, {From: "s", To: "other", Weight: 0.3},
		{From: "a", To: "join", Weight: 0.5}, {From: "b", To: "join", Weight: 0.5},
	}
	for _, leaf := range []string{"1", "2", "3", "4", "5", "6"} {
		links = append(links, graph.Link{From: "join", To: leaf, Weight: 1})
	}
	checkAgainstRecount(t, exact.NewRules(links, []string{"s"}, 2, 2))
}

func TestForestsStopAtTheMemoryLimit(t *testing.T) {
	task := newTask(exact.Named("wasted-node").Rules())
	task.Samples, task.Limits.Entries = 1_000_000, 100_000
	if chosen, err := chooseByForests(ctx, task); err != nil || !chosen.limitReached || chosen.samples > 20_000 || len(chosen.elements) != 2 {
		t.Errorf("%+v, %v", chosen, err)
	}
}
