package exact

import (
	"math"
	"testing"
)

func TestBruteForceAgreesWithTheCases(t *testing.T) {
	EachCase(t, func(t *testing.T, c Case) {
		rules := c.Rules()
		paths := ListPaths(rules.Outbreak)
		if len(paths) != len(c.Paths) {
			t.Errorf("%d paths, want %d", len(paths), len(c.Paths))
		}
		if got := paths.Spread() + float64(len(c.Seeds)); math.Abs(got-c.Spread) > 1e-12 {
			t.Errorf("spread %v, want %v", got, c.Spread)
		}
		if got := paths.Optimum(rules); math.Abs(got/c.Optimum.Reduction-1) > 1e-9 {
			t.Errorf("optimum %v, want %v", got, c.Optimum.Reduction)
		}
	})
}
