package exact

import (
	_ "embed" // for the cases
	"encoding/json"
	"flag"
	"math"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/spread"
)

//go:embed testdata/exact.json
var casesJSON []byte

// Case is a small graph whose answers were worked out independently of this package.
type Case struct {
	Name                   string
	Seeds                  []string
	NodeBudget, EdgeBudget int
	Edges                  [][3]any
	Spread                 float64
	Optimum                struct {
		Reduction float64
		Nodes     []string
		Edges     [][2]string
	}
	Paths []struct {
		Path                     []string
		Probability, PublishedFB float64
	}
}

// EachCase runs a subtest for every case.
func EachCase(t *testing.T, test func(*testing.T, Case)) {
	for _, c := range cases() {
		t.Run(c.Name, func(t *testing.T) { test(t, c) })
	}
}

// Named returns one case.
func Named(name string) Case {
	return cases()[slices.IndexFunc(cases(), func(c Case) bool { return c.Name == name })]
}

func cases() (all []Case) {
	if err := json.Unmarshal(casesJSON, &all); err != nil {
		panic(err)
	}
	return all
}

// Rules builds the case's graph, seeds and budgets.
func (c Case) Rules() *cover.Rules {
	var links []graph.Link
	for _, edge := range c.Edges {
		links = append(links, graph.Link{From: edge[0].(string), To: edge[1].(string), Weight: edge[2].(float64)})
	}
	return NewRules(links, c.Seeds, c.NodeBudget, c.EdgeBudget)
}

// NewRules builds a graph with its seeds and budgets.
func NewRules(links []graph.Link, seeds []string, nodeBudget, edgeBudget int) *cover.Rules {
	g := graph.FromLinks(links)
	var nodes []int32
	for _, id := range seeds {
		nodes = append(nodes, g.Node(id))
	}
	return &cover.Rules{Outbreak: spread.NewOutbreak(g, nodes), Budget: [2]int{nodeBudget, edgeBudget}, Protected: make([]bool, g.NodeCount())}
}

// Check runs a property on random graphs of up to seven nodes, with cycles, edges of weight 0, one or two seeds,
// and sometimes a protected node or cuts in both directions. The graphs are the same on every run,
// unless -rapid.seed is given.
func Check(t *testing.T, property func(*rapid.T, *cover.Rules)) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		_ = seed.Value.Set("1")
	}
	rapid.Check(t, func(t *rapid.T) { property(t, drawRules(t)) })
}

func drawRules(t *rapid.T) *cover.Rules {
	// rapid favours small numbers, so these are listed with the more telling values first.
	n := rapid.SampledFrom([]int{6, 7, 5, 4, 3, 2}).Draw(t, "nodes")
	var links []graph.Link
	for v := range n {
		first, total := len(links), rapid.SampledFrom([]float64{0, 0, 1, 4}).Draw(t, "unused weight")
		for u := range n {
			strength := rapid.SampledFrom([]float64{-1, 2, -1, 5, 1, -1, 0}).Draw(t, "strength")
			if u != v && (strength >= 0 || u == 0 && v == 1) {
				links = append(links, graph.Link{From: strconv.Itoa(u), To: strconv.Itoa(v), Weight: math.Abs(strength)})
				total += math.Abs(strength)
			}
		}
		for i := first; i < len(links); i++ {
			links[i].Weight /= max(1, total)
		}
	}
	budget := rapid.SampledFrom([]int{1, 2, 0})
	seeds := []string{"0", "1"}[:rapid.IntRange(1, 2).Draw(t, "seeds")]
	rules := NewRules(links, seeds, budget.Draw(t, "node budget")%2, budget.Draw(t, "edge budget"))
	rules.BothDirections = rapid.Bool().Draw(t, "both directions")
	rules.Protected[rules.NodeCount()-1] = rapid.Bool().Draw(t, "protects")
	return rules
}

// Tolerance is how far the mean of that many independent draws in [0, 1] may lie from its true mean.
// By Bernstein's inequality a correct sampler exceeds it less than once in ten million comparisons.
func Tolerance(mean, draws float64) float64 {
	const logOdds = 17
	return math.Sqrt(2*logOdds*max(0, mean*(1-mean))/draws) + 2*logOdds/(3*draws)
}
