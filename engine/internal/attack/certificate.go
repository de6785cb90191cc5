package attack

import (
	"context"
	"math"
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
	// GradeLimited says that the work or memory limit came before the certificate was as sharp as ε asks.
	GradeLimited bool
}

// firstRoundPaths keeps the answers on small graphs sharp, where paths are cheap.
const firstRoundPaths = 200_000

// Evaluate grades an attack that was chosen without the exact paths.
func Evaluate(ctx context.Context, t *Task, attack []cover.Element) (*Result, error) {
	return certify(ctx, t, &certifier{given: attack})
}

// guided chooses the best attack that it can find on R1, and stops once its certificate is sharp.
// With the probability stated, the attack is within (1/2 − ε) of the optimum, or (1 − 1/e − ε) under one budget.
func guided(ctx context.Context, t *Task) (*Result, error) {
	return certify(ctx, t, &certifier{chooses: true})
}

// certifier runs the rounds of the two-set scheme of OPIM (Tang, Tang, Xiao and Yuan, 2018):
// R1 bounds the optimum from above, and R2 bounds the attack from below.
type certifier struct {
	*Task
	chooses bool
	given   []cover.Element
	result  Result
	// grading is the time spent on R2.
	grading time.Duration
}

func certify(ctx context.Context, t *Task, c *certifier) (*Result, error) {
	began := time.Now()
	c.Task = t
	err := t.recall(ctx)
	if err != nil {
		return nil, err
	}
	result := &c.result
	// The floor keeps the confidence below 1 in floating point.
	risk := max(1e-15, min(0.01, math.Pow(float64(t.NodeCount()), -t.Ell)))
	result.Grade = Grade{Picks: c.given, Gains: make([]float64, len(c.given)), Ratio: 1, Confidence: 1 - risk, Spreads: t.Memory.guide.Total > 0}
	if result.CanGain, err = t.canGain(ctx); err != nil {
		return nil, err
	}
	for round := 0; result.Spreads; {
		// These shares of the risk sum to 1 over all rounds, so skipping some is safe.
		shortfall, err := c.round(ctx, firstRoundPaths<<round, risk/float64((round+1)*(round+2)))
		if err != nil {
			return nil, err
		}
		if shortfall <= 1 {
			break
		}
		round += min(3, int(math.Ceil(math.Log2(shortfall))))
	}
	if c.chooses {
		result.Choosing = time.Since(began) - c.grading
	}
	return result, nil
}

// round grades the attack on two sets of the given size. It returns how many times more paths seem needed.
func (c *certifier) round(ctx context.Context, paths int, risk float64) (shortfall float64, err error) {
	result, fixedSize := &c.result, c.chooses && c.Samples > 0
	r1Size, phase := paths, "grading"
	if c.chooses {
		phase = "sampling"
	}
	if fixedSize {
		r1Size, paths = c.Samples, max(paths, c.Samples)
	}
	if !result.CanGain {
		_, _, err = c.grade(ctx, c.given, paths)
		return 1, err
	}

	r1, err := c.Memory.bounding.First(ctx, c.Pool, r1Size, c.reporter(phase))
	if err != nil {
		return 0, err
	}
	best, attack, err := c.solve(ctx, r1)
	if err != nil {
		return 0, err
	}
	r2, covered, err := c.grade(ctx, attack, paths)
	if err != nil {
		return 0, err
	}
	size1, size2 := float64(r1.Count), float64(r2.Count)
	result.Samples = r1.Count
	result.Ratio = min(1, lowerBound(covered, size2, risk/2)/upperBound(float64(best.Bound), size1, risk/2))

	shortfall = math.Inf(1)
	if best.Covered > 0 && r2.Count > 0 {
		// What the ratio would be without sampling error. Sampling may cost ε of it, or for a poor attack ε of the best's.
		ideal, allowed := covered/size2*size1/float64(best.Bound), c.Epsilon*float64(best.Covered)/float64(best.Bound)
		if c.chooses {
			ideal = float64(best.Covered) / float64(best.Bound)
		}
		shortfall = math.Pow(max(0, ideal-result.Ratio)/allowed, 2) // error falls with the root of the paths
	}
	if limited := r1.LimitReached || r2.LimitReached; limited || fixedSize {
		result.GradeLimited = limited && (shortfall > 1 || fixedSize)
		return 1, nil
	}
	return min(shortfall, 1000), nil
}

// solve returns the best attack on R1 with the bound there, and the attack to be graded.
func (c *certifier) solve(ctx context.Context, r1 vrr.Sample) (best cover.Solution, attack []cover.Element, err error) {
	if c.chooses {
		c.Progress("choosing", 0)
	}
	problem, err := cover.NewProblem(ctx, c.Rules, r1)
	if err != nil {
		return best, nil, err
	}
	if best, err = problem.Solve(ctx, c.Epsilon); err != nil || !c.chooses {
		return best, c.given, err
	}
	attack, err = c.withoutPadding(ctx, best.Attack)
	return best, attack, err
}

// grade measures the attack on R2, and returns R2 and the number of its paths that the attack covers.
func (c *certifier) grade(ctx context.Context, attack []cover.Element, paths int) (r2 vrr.Sample, covered float64, err error) {
	began, g, total := time.Now(), &c.result.Grade, c.Memory.guide.Total
	defer func() { c.grading += time.Since(began) }()
	if r2, err = c.Memory.grading.First(ctx, c.Pool, paths, c.reporter("grading")); err != nil {
		return r2, 0, err
	}
	picks, gains, err := cover.Order(ctx, c.Rules, r2, attack)
	if err != nil {
		return r2, 0, err
	}
	// A try hits the attack with chance ρ/T. These are the tries that R2's paths took.
	tries := float64(r2.Tries)
	if r2.Count > 0 {
		tries = float64(r2.Count) / r2.Acceptance
	}
	g.Picks, g.Gains, g.Paths = picks, make([]float64, len(gains)), r2.Count
	for i, gain := range gains {
		g.Gains[i] = total * (float64(gain) / tries)
		covered += float64(gain)
	}
	g.Spread, g.Reduction = total*(float64(r2.Count)/tries), total*(covered/tries)
	if g.Interval = [2]float64{}; len(attack) > 0 {
		// The last digits of T are rounding, which must not put a certain reduction outside its interval.
		g.Interval = [2]float64{total * lowerBound(covered, tries, 0.025), total * upperBound(covered, tries, 0.025) * (1 + 1e-9)}
	}
	return r2, covered, nil
}
