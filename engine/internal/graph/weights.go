package graph

import (
	"context"
	"fmt"
)

// Rule says how the weights of the input become weights of the linear threshold model.
type Rule string

const (
	// Auto is InDegree if all weights are 1, else Given if they allow it, else Normalize.
	Auto Rule = "auto"
	// Given keeps the weights, scaled down where rounding put a node's sum just over 1.
	Given Rule = "given"
	// Normalize scales the weights into each node to sum to 1, unless they are all 0.
	Normalize Rule = "normalize"
	// InDegree ignores the weights and gives each edge 1 / the in-degree of its head.
	InDegree Rule = "in-degree"
)

const (
	// MaxWeight is small enough that no sum of weights overflows.
	MaxWeight = 1e250
	// maxGivenSum allows for weights that were rounded when they were written.
	maxGivenSum = 1.001
	// sumNoise is more than floating point adds to a sum, and less than rounding in a file does.
	sumNoise = 1e-12
)

// OverweightError says that the rule Given does not fit the weights into a node.
type OverweightError struct {
	Label string
	Sum   float64
}

func (e *OverweightError) Error() string {
	return fmt.Sprintf("the weights into %q sum to %g", e.Label, e.Sum)
}

// weigh applies a rule, and records in summary what that came to.
func (g *Graph) weigh(ctx context.Context, rule Rule, summary *Summary) error {
	sums := make([]float64, g.NodeCount())
	for e := range paced(ctx, len(g.Weight)) {
		if rule == InDegree {
			g.Weight[e] = 1
		}
		sums[g.Head[e]] += g.Weight[e]
	}
	for v := 0; v < len(sums) && (rule == Auto || rule == Given); v++ {
		switch {
		case sums[v] > maxGivenSum+sumNoise && rule == Given:
			return &OverweightError{Label: g.Label(int32(v)), Sum: sums[v]}
		case sums[v] > maxGivenSum+sumNoise:
			rule, summary.ScaledDown = Normalize, 0
		case sums[v] > 1+sumNoise:
			summary.ScaledDown++
		}
	}
	if rule == Auto {
		rule = Given
	}
	summary.Rule = rule
	keepUpTo := 0.0
	if rule == Given {
		keepUpTo = 1
	}
	for e := range paced(ctx, len(g.Weight)) {
		if sum := sums[g.Head[e]]; sum > keepUpTo {
			g.Weight[e] /= sum
		}
	}
	return ctx.Err()
}
