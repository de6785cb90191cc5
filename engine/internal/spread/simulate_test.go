package spread_test

import (
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/spread"
)

func simulate(t rapid.TB, o *spread.Outbreak, removal spread.Removal, runs int, randomSeed uint64) *spread.Tally {
	tally, err := spread.Simulate(context.Background(), batch.Goroutines(2), o, removal, runs, randomSeed, func(float64) {})
	if err != nil || len(tally.SizesBefore) != runs {
		t.Fatalf("%d runs of %d: %v", len(tally.SizesBefore), runs, err)
	}
	return tally
}

func bestRemoval(c exact.Case, o *spread.Outbreak) (removal spread.Removal) {
	for _, id := range c.Optimum.Nodes {
		removal.Nodes = append(removal.Nodes, o.Node(id))
	}
	for _, ends := range c.Optimum.Edges {
		removal.Edges = append(removal.Edges, o.Edge(o.Node(ends[0]), o.Node(ends[1])))
	}
	return removal
}

func drawRemoval(t *rapid.T, rules *cover.Rules) spread.Removal {
	elements := rapid.SliceOfN(rapid.Int32Range(0, int32(rules.ElementCount()-1)), 0, 3).Draw(t, "removed")
	var allowed []cover.Element
	for _, element := range elements {
		if int(element) >= rules.NodeCount() || !rules.IsSeed[element] {
			allowed = append(allowed, cover.Element(element))
		}
	}
	return rules.Removal(allowed...)
}

func TestSimulateMatchesTheCases(t *testing.T) {
	const runs = 200_000
	exact.EachCase(t, func(t *testing.T, c exact.Case) {
		o := c.Rules().Outbreak
		n := float64(o.NodeCount())
		before, after, _ := simulate(t, o, bestRemoval(c, o), runs, 1).Means(n)
		if math.Abs(before-c.Spread) > n*exact.Tolerance(c.Spread/n, runs) {
			t.Errorf("spread %v, want %v", before, c.Spread)
		}
		if want := c.Optimum.Reduction; math.Abs(before-after-want) > n*exact.Tolerance(want/n, runs) {
			t.Errorf("reduction %v, want %v", before-after, want)
		}
	})
}

func TestChancesMatchBruteForce(t *testing.T) {
	const runs = 20_000
	exact.Check(t, func(t *rapid.T, rules *cover.Rules) {
		o, removal := rules.Outbreak, drawRemoval(t, rules)
		tally, paths := simulate(t, o, removal, runs, 1), exact.ListPaths(o)
		check := func(when string, got []float32, want []float64) {
			for v := range want {
				if math.Abs(float64(got[v])-want[v]) > exact.Tolerance(want[v], runs) {
					t.Fatalf("node %d has chance %v %s, want %v", v, got[v], when, want[v])
				}
			}
		}
		check("before", tally.ChanceBefore, paths.Chances(o))
		check("after", tally.ChanceAfter, paths.Without(o, removal).Chances(o))
		if !slices.Equal(tally.SizesBefore[:100], simulate(t, o, spread.Removal{}, 100, 1).SizesBefore) {
			t.Fatal("the removal changed the thresholds")
		}
	})
}

func TestIntervalHoldsTheTruthAsOftenAsItSays(t *testing.T) {
	const trials = 2000
	c := exact.Named("diamond")
	o, held := c.Rules().Outbreak, 0.0
	for seed := range uint64(trials) {
		if _, _, in := simulate(t, o, bestRemoval(c, o), 300, seed).Means(4); in[0] <= c.Optimum.Reduction && c.Optimum.Reduction <= in[1] {
			held++
		}
	}
	if math.Abs(held/trials-0.95) > exact.Tolerance(0.95, trials) {
		t.Errorf("held it %v times in %d", held, trials)
	}
}

func TestTraceReplaysTheSimulationsRun(t *testing.T) {
	exact.Check(t, func(t *rapid.T, rules *cover.Rules) {
		o, removal, run := rules.Outbreak, drawRemoval(t, rules), rapid.IntRange(0, 19).Draw(t, "run")
		tally := simulate(t, o, removal, 20, 5)
		process, _ := spread.NewProcess(context.Background(), o, removal)
		before, after, thresholds := process.Trace(5, run)
		check := func(rounds []spread.Round, want int32) {
			var active []int32
			for _, round := range rounds {
				active = append(active, round.Activated...)
				for i, v := range round.Touched {
					if crossed := round.Received[i] >= thresholds[v]; crossed != slices.Contains(active, v) {
						t.Fatalf("node %d has %v of its threshold %v, and the active are %v", v, round.Received[i], thresholds[v], active)
					}
				}
			}
			if len(active) != int(want) {
				t.Fatalf("the trace activates %v, and the run %d nodes", active, want)
			}
		}
		check(before, tally.SizesBefore[run])
		check(after, tally.SizesAfter[run])
	})
}
