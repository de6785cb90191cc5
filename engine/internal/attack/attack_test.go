package attack

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/vrr"
)

var ctx = context.Background()

func newTask(rules *cover.Rules) *Task {
	return &Task{Rules: rules, Epsilon: 0.1, Ell: 1, RandomSeed: 1, Limits: vrr.LimitsFor(rules.Graph), Progress: func(string, float64) {}, Memory: &Memory{}}
}

// run returns an algorithm's result and its true reduction, after checking all that any result must hold to.
func run(t rapid.TB, task *Task, algorithm string) (*Result, float64) {
	result, err := Run(ctx, task, algorithm)
	if err != nil {
		t.Fatal(err)
	}
	paths := exact.ListPaths(task.Outbreak)
	reduction, room, gains := paths.Reduction(task.Rules, result.Picks...), task.Budget, 0.0
	for i, pick := range result.Picks {
		kind, _ := task.Split(pick)
		if room[kind]--; room[kind] < 0 || !task.Allows(pick) {
			t.Fatalf("%s: %v breaks the rules", algorithm, result.Picks)
		}
		// A rule of thumb cannot know that an edge which the spread gets to only ever leads back.
		if paths.Reduction(task.Rules, pick) == 0 && (TakesSamples(algorithm) || kind == cover.Node) {
			t.Fatalf("%s: pick %d of %v gains nothing", algorithm, i, result.Picks)
		}
		gains += result.Gains[i]
	}
	if total := task.Memory.guide.Total; total > 0 {
		tries := float64(result.Paths) * total / result.Spread
		for _, pair := range [][2]float64{{result.Spread, paths.Spread()}, {result.Reduction, reduction}, {gains, reduction}} {
			if !(math.Abs(pair[0]-pair[1]) <= total*exact.Tolerance(pair[1]/total, tries)) {
				t.Fatalf("%s reports %v for %v", algorithm, pair[0], pair[1])
			}
		}
	}
	// The tests ask for a risk so small that a right certificate never overstates here.
	if optimum := paths.Optimum(task.Rules); task.Ell > 5 && reduction < result.Ratio*optimum-1e-12 {
		t.Fatalf("%s certifies %v, but reduces by %v of %v", algorithm, result.Ratio, reduction, optimum)
	}
	return result, reduction
}

func TestGuidedFindsEachCasesOptimum(t *testing.T) {
	exact.EachCase(t, func(t *testing.T, c exact.Case) {
		result, reduction := run(t, newTask(c.Rules()), "guided")
		if math.Abs(reduction/c.Optimum.Reduction-1) > 1e-9 || result.Ratio < 0.9 || result.GradeLimited {
			t.Errorf("reduction %v of %v: %+v", reduction, c.Optimum.Reduction, result)
		}
	})
}

func TestAlgorithmsKeepTheirGuaranteesOnRandomGraphs(t *testing.T) {
	exact.Check(t, func(t *rapid.T, rules *cover.Rules) {
		task := newTask(rules)
		task.Ell = 10
		optimum := exact.ListPaths(rules.Outbreak).Optimum(rules)
		// Two rivals must be within sampling error of each other for guided to take the worse.
		if result, reduction := run(t, task, "guided"); reduction < 0.97*optimum || result.Ratio < 0.8 {
			t.Fatalf("guided reduces by %v of %v, and certifies %v", reduction, optimum, result.Ratio)
		}
		algorithm := rapid.SampledFrom(Names()[1:]).Draw(t, "algorithm")
		if _, reduction := run(t, task, algorithm); algorithm == "naive" && reduction < (rules.GreedyRatio()-task.Epsilon)*optimum {
			t.Fatalf("naive reduces by %v of %v", reduction, optimum)
		}
	})
}

func TestEveryAlgorithmIsGradedOnTheRealGraph(t *testing.T) {
	exact.EachCase(t, func(t *testing.T, c exact.Case) {
		task := newTask(c.Rules())
		task.Ell, task.Limits.Steps = 10, 8_000_000
		for _, algorithm := range Names() {
			result, _ := run(t, task, algorithm)
			stalls := c.Name == "faint" && slices.Contains([]string{"naive", "fb", "fb-paper"}, algorithm)
			if result.ChoiceLimited != stalls {
				t.Errorf("%s stopped at its limit: %v", algorithm, result.ChoiceLimited)
			}
		}
	})
}

func TestOnlyThePublishedSamplerMissesTheRareBigCascade(t *testing.T) {
	task := newTask(exact.Named("rare-big-cascade").Rules())
	for algorithm, want := range map[string]float64{"fb-paper": 1, "fb": 4, "naive": 4, "dag": 4, "ff": 4} {
		if _, reduction := run(t, task, algorithm); math.Abs(reduction-want) > 1e-9 {
			t.Errorf("%s reduces by %v, want %v", algorithm, reduction, want)
		}
	}
}

func TestDAGReportsTheShareThatItKept(t *testing.T) {
	// Either order keeps 0.5 + 0.75 of the 1.5.
	links := []graph.Link{{From: "s", To: "a", Weight: 0.5}, {From: "s", To: "b", Weight: 0.5}, {From: "a", To: "b", Weight: 0.5}, {From: "b", To: "a", Weight: 0.5}}
	if result, _ := run(t, newTask(exact.NewRules(links, []string{"s"}, 1, 0)), "dag"); !result.DAGExtracted || math.Abs(result.DAGShare-1.25/1.5) > 1e-6 {
		t.Errorf("kept %v", result.DAGShare)
	}
	if result, _ := run(t, newTask(exact.Named("diamond").Rules()), "dag"); result.DAGExtracted || result.DAGShare != 1 {
		t.Errorf("kept %v of a DAG", result.DAGShare)
	}
}

func TestSamplesReplacesEachAlgorithmsRule(t *testing.T) {
	task := newTask(exact.Named("clique").Rules())
	task.Samples = 1234
	for _, algorithm := range Names() {
		if result, _ := run(t, task, algorithm); (result.Samples == 1234) != TakesSamples(algorithm) {
			t.Errorf("%s chose on %d samples", algorithm, result.Samples)
		}
	}
}

// A faint edge into a cycle of certain edges leaves h near 1, so almost every guided walk loops.
func TestGuidedStopsAtItsLimitWithAnHonestCertificate(t *testing.T) {
	links := []graph.Link{{From: "s", To: "a", Weight: 1e-9}, {From: "a", To: "b", Weight: 1}, {From: "b", To: "c", Weight: 1}, {From: "c", To: "a", Weight: 1 - 1e-9}}
	task := newTask(exact.NewRules(links, []string{"s"}, 1, 0))
	task.Limits.Steps = 500_000
	result, err := Run(ctx, task, "guided")
	if err != nil || !result.GradeLimited || result.Ratio != 0 || math.IsNaN(result.Spread+result.Reduction) {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestALimitThatCostsNoSharpnessIsNotReported(t *testing.T) {
	task := newTask(exact.Named("diamond").Rules())
	task.Limits.Steps = 100_000
	if result, _ := run(t, task, "guided"); result.GradeLimited || result.Samples > 100_000 || result.Ratio < 0.9 {
		t.Errorf("%+v", result)
	}
}

func TestRulesOfThumbPickWhatTheirNamesSay(t *testing.T) {
	// hub has the most out-edges, near is closest to the seed, and deep sways the most.
	var links []graph.Link
	link := func(from string, weight float64, heads ...string) {
		for _, to := range heads {
			links = append(links, graph.Link{From: from, To: to, Weight: weight})
		}
	}
	link("s", 0.1, "hub", "deep")
	link("s", 0.9, "near")
	link("hub", 0.1, "h1", "h2", "h3", "h4")
	link("near", 0.5, "n1")
	link("deep", 1, "d1", "d2")
	link("d1", 1, "d3", "d4")
	link("unreached", 0.1, "h1", "h2", "h3", "h4", "n1")
	task := newTask(exact.NewRules(links, []string{"s"}, 1, 0))
	for algorithm, want := range map[string]string{"degree": "hub", "neighbors": "near", "pagerank": "deep"} {
		if result, _ := run(t, task, algorithm); task.ID(int32(result.Picks[0])) != want {
			t.Errorf("%s removes %s, want %s", algorithm, task.ID(int32(result.Picks[0])), want)
		}
	}
	picked := map[cover.Element]bool{}
	for task.RandomSeed = range 8 {
		chosen, _ := byRule(randomScores)(ctx, task)
		picked[chosen.elements[0]] = true
	}
	if len(picked) < 3 {
		t.Errorf("random made only the picks %v", picked)
	}
}

// cancelAfter is a context that is cancelled once it has been asked that many times.
type cancelAfter struct {
	context.Context
	asks *int
}

func (c cancelAfter) Err() error {
	if *c.asks--; *c.asks < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellingAtAnyPointLeavesTheMemorySound(t *testing.T) {
	for _, algorithm := range []string{"guided", "dag", "ff", "pagerank"} {
		task := newTask(exact.Named("clique").Rules())
		task.Samples = 2000
		want, _ := run(t, task, algorithm)
		task.Memory = &Memory{}
		for allowed := 0; ; allowed += 1 + allowed/4 {
			got, err := Run(cancelAfter{ctx, new(allowed)}, task, algorithm)
			if errors.Is(err, context.Canceled) {
				continue
			}
			if err != nil || allowed == 0 || !slices.Equal(got.Picks, want.Picks) || got.Ratio != want.Ratio {
				t.Errorf("%s after %d checks: %+v, %v; want %+v", algorithm, allowed, got, err, want)
			}
			break
		}
	}
}

func TestGammaIsTheSmallestThatWillDo(t *testing.T) {
	task := newTask(exact.Named("rare-big-cascade").Rules())
	s := newSampleSizes(task)
	gamma := s.ell - task.Ell - math.Ln2/math.Log(s.nonSeeds)
	holds := func(gamma float64) bool { return math.Ceil(s.lambdaStar(task.Ell+gamma)) <= math.Pow(s.n, gamma) }
	if !holds(gamma+1e-9) || holds(gamma-1e-3) || s.ratio != 1-1/math.E {
		t.Errorf("γ = %v with ratio %v", gamma, s.ratio)
	}
}
