package attack

import (
	"context"
	"time"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/vrr"
)

// Grade is what an attack achieves. Amounts are expected numbers of nodes, seeds left out.
type Grade struct {
	// Picks is the attack in greedy order, and Gains what each pick saves on top of those before it.
	Picks []cover.Element
	Gains []float64
	// Spread is σ⁻, and Reduction the part of it that the attack stops, with a 95% Interval.
	Spread, Reduction float64
	Interval          [2]float64
	// With probability Confidence, the attack's reduction is at least Ratio times the best allowed attack's.
	Ratio, Confidence float64
	// Paths is the size of R2.
	Paths int
	// Spreads and CanGain are false where the seeds reach nobody, and where no allowed attack changes anything.
	Spreads, CanGain bool
	// GradeLimited says that the work or memory limit left R1 or R2 smaller than they needed to be.
	GradeLimited bool
}

// measure grades an attack on R2, and returns R2 and the number of its paths that the attack covers.
// The other workers draw R2 while choose finds the attack.
func (c *certifier) measure(ctx context.Context, choose func() ([]cover.Element, error), paths int) (r2 vrr.Sample, covered float64, err error) {
	var attack []cover.Element
	began, g, total := time.Now(), &c.result.Grade, c.Memory.guide.Total
	defer func() { c.grading += time.Since(began) }()
	task := func() (err error) {
		attack, err = choose()
		began = time.Now()
		c.Progress("grading", 0)
		return err
	}
	if r2, err = c.Memory.grading.FirstAfter(ctx, task, c.Pool, paths, c.reporter("grading")); err != nil {
		return r2, 0, err
	}
	picks, gains, err := cover.Order(ctx, c.Rules, r2, attack)
	if err != nil {
		return r2, 0, err
	}
	// A try gives a path with chance σ⁻/T, and one that the attack covers with chance ρ/T.
	amount := func(paths float64) float64 { return total * (paths / r2.Tries) }
	g.Picks, g.Gains, g.Paths, g.GradeLimited = picks, make([]float64, len(gains)), r2.Count, r2.LimitReached
	for i, gain := range gains {
		g.Gains[i] = amount(float64(gain))
		covered += float64(gain)
	}
	g.Spread, g.Reduction, g.Interval = amount(float64(r2.Count)), amount(covered), [2]float64{}
	if len(attack) > 0 {
		// The last digits of T are rounding, which must not put a certain reduction outside its interval.
		g.Interval = [2]float64{total * lowerBound(covered, r2.Tries, 0.025), total * upperBound(covered, r2.Tries, 0.025) * (1 + 1e-9)}
	}
	return r2, covered, nil
}
