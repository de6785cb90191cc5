package attack

import (
	"math"
	"strconv"
	"testing"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/graph"
)

// The sets are tiny and the risk is large, so that overstating is common enough to count.
// The ratio of the raw counts is the control: it must fail the same test.
func TestCertificateOverstatesNoMoreOftenThanItsRisk(t *testing.T) {
	const trials, paths, risk = 1000, 300, 0.25
	var links []graph.Link
	for i, weight := range []float64{0.9, 0.8, 0.5, 0.4} {
		links = append(links, graph.Link{From: "s", To: strconv.Itoa(i), Weight: weight})
	}
	rules := exact.NewRules(links, []string{"s"}, 1, 0)
	all, allowed := exact.ListPaths(rules.Outbreak), trials*(risk+exact.Tolerance(risk, trials))

	for name, given := range map[string][]cover.Element{"guided": nil, "a given attack": {cover.Element(rules.Node("2"))}} {
		task, overstated, rawOverstated := newTask(rules), 0.0, 0.0
		for task.RandomSeed = range trials {
			c := &certifier{Task: task, chooses: given == nil, given: given, fewest: paths}
			if err := c.recall(ctx); err != nil {
				t.Fatal(err)
			}
			if _, err := c.round(ctx, paths, risk); err != nil {
				t.Fatal(err)
			}
			truth := all.Reduction(rules, c.result.Picks...) / all.Optimum(rules)
			if c.result.Ratio > truth {
				overstated++
			}
			if _, best := c.problem.Greedy(); c.result.Reduction/c.result.Spread > truth*float64(best)/paths {
				rawOverstated++
			}
		}
		if overstated == 0 || overstated > allowed || rawOverstated <= allowed {
			t.Errorf("%s: overstated %v times and the raw ratio %v, where %.0f are allowed", name, overstated, rawOverstated, allowed)
		}
	}
}

func TestSmallerEpsilonSharpensTheCertificate(t *testing.T) {
	task := newTask(exact.Named("diamond").Rules())
	task.Epsilon = 0.005
	if result, _ := run(t, task, "guided"); result.Ratio < 0.995 {
		t.Errorf("certified %v", result.Ratio)
	}
}

func TestRoundsGrowUntilTheRuleHolds(t *testing.T) {
	c := &certifier{Task: newTask(exact.Named("diamond").Rules()), chooses: true, fewest: 100}
	c.Ell = 10 // a risk so small that the first size falls short
	c.Epsilon = 0.02
	_ = c.recall(ctx)
	first, _ := c.firstSize(ctx)
	if err := c.rounds(ctx, 1e-15); err != nil || c.result.Samples <= first || c.result.Ratio < 0.98 {
		t.Errorf("certified %v with %d paths, after a first round of %d: %v", c.result.Ratio, c.result.Samples, first, err)
	}
}

// binomialTail sums P(X ≥ hits) term by term.
func binomialTail(hits, tries, chance float64) (tail float64) {
	logFactorial := func(x float64) float64 {
		value, _ := math.Lgamma(x + 1)
		return value
	}
	for k, term := hits, 1.0; k <= tries && term > tail*1e-12; k++ {
		term = math.Exp(logFactorial(tries) - logFactorial(k) - logFactorial(tries-k) + k*math.Log(chance) + (tries-k)*math.Log1p(-chance))
		tail += term
	}
	return tail
}

func TestBinomialBoundsLeaveExactlyTheRisk(t *testing.T) {
	for _, c := range [][3]float64{{1, 10, 0.05}, {10, 10, 0.01}, {17_000, 200_000, 1e-5}, {9e6, 3e7, 0.025}, {3, 2e8, 0.025}, {199_990, 200_000, 1e-15}} {
		hits, tries, risk := c[0], c[1], c[2]
		if tail := binomialTail(hits, tries, lowerBound(hits, tries, risk)); math.Abs(tail/risk-1) > 1e-3 {
			t.Errorf("lower bound for %v leaves %v", c, tail)
		}
		if tail := binomialTail(tries-hits, tries, 1-upperBound(hits, tries, risk)); hits < tries && math.Abs(tail/risk-1) > 1e-3 {
			t.Errorf("upper bound for %v leaves %v", c, tail)
		}
	}
}
