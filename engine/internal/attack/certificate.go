package attack

import (
	"context"
	"math"
	"time"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/vrr"
)

// Evaluate grades an attack that was chosen without the exact paths.
func Evaluate(ctx context.Context, t *Task, attack []cover.Element) (*Result, error) {
	return (&certifier{Task: t, given: attack, fewest: fewestPaths}).run(ctx)
}

// guided chooses the best attack that it can find on R1, and stops once its certificate is sharp.
// With the probability stated, the attack is within (1/2 − ε) of the optimum, or (1 − 1/e − ε) under one budget.
func guided(ctx context.Context, t *Task) (*Result, error) {
	return (&certifier{Task: t, chooses: true, fewest: fewestPaths}).run(ctx)
}

// certifier runs the rounds of the two-set scheme of OPIM (Tang, Tang, Xiao and Yuan, 2018):
// R1 bounds the optimum from above, and R2 bounds the attack from below.
type certifier struct {
	*Task
	chooses bool
	given   []cover.Element
	// fewest is the smallest size of R2, and of R1 unless the task fixes that.
	fewest int

	result Result
	// problem is the last one solved.
	problem *cover.Problem
	// grading is the time spent on R2.
	grading time.Duration
}

func (c *certifier) run(ctx context.Context) (*Result, error) {
	began, result := time.Now(), &c.result
	err := c.recall(ctx)
	if err != nil {
		return nil, err
	}
	// The floor keeps the confidence below 1 in floating point.
	risk := max(1e-15, min(0.01, math.Pow(float64(c.NodeCount()), -c.Ell)))
	result.Picks, result.Gains, result.Ratio, result.Confidence = c.given, make([]float64, len(c.given)), 1, 1-risk
	if result.CanGain, err = c.canGain(ctx); err != nil {
		return nil, err
	}
	if result.Spreads = c.Memory.guide.Total > 0; result.Spreads {
		c.fewest = min(c.fewest, max(c.fewest/4, int(cheapSteps*c.Memory.pilot.PathsPerStep)))
		if result.CanGain {
			err = c.rounds(ctx, risk)
		} else {
			_, _, err = c.measure(ctx, func() ([]cover.Element, error) { return c.given, nil }, c.fewest)
		}
	}
	if c.chooses {
		result.Choosing = time.Since(began) - c.grading
	}
	return result, err
}

// rounds doubles both sets until the certificate is as sharp as ε asks.
func (c *certifier) rounds(ctx context.Context, risk float64) error {
	if c.chooses && c.Samples > 0 {
		_, err := c.round(ctx, c.Samples, risk)
		return err
	}
	firstSize, err := c.firstSize(ctx)
	for round := 0; err == nil; {
		// These shares of the risk sum to 1 over all rounds, so skipping some is safe.
		var shortfall float64
		if shortfall, err = c.round(ctx, firstSize<<round, risk/float64((round+1)*(round+2))); shortfall <= 1 {
			break
		}
		round += int(math.Ceil(math.Log2(min(shortfall, 8))))
	}
	return err
}

const (
	// fewestPaths keeps answers sharper than ε asks, where that is cheap.
	// It falls, by up to three quarters, where it would take more than cheapSteps.
	fewestPaths = 200_000
	cheapSteps  = 600_000
	pilotPaths  = 25_000
	// pathsPerPick, covered on average, tell the last picks from their rivals well enough to lose under 1% to noise.
	// The certificate alone would stop sooner. Past mostPicksCounted, a wrong pick is too small a part to matter.
	pathsPerPick     = 800
	mostPicksCounted = 150
	// errorsAtRisk is about the standard errors that the two confidence bounds give away together.
	errorsAtRisk = 11
)

// firstSize returns a size for R1 that will most likely do, so that one round is enough.
// It comes from a pilot, so the sizes of all rounds are fixed before R1 and R2 are seen.
// It is the same whoever chose the attack, so that rivals are graded on the same paths.
func (c *certifier) firstSize(ctx context.Context) (int, error) {
	pilot, err := c.Memory.pilot.First(ctx, c.Pool, pilotPaths, c.reporter(c.samplingPhase()))
	if err != nil {
		return 0, err
	}
	solvePilot := func() (err error) {
		c.problem, err = cover.NewProblem(ctx, c.Rules, pilot, nil)
		return err
	}
	if _, err := c.Memory.bounding.FirstAfter(ctx, solvePilot, c.Pool, c.fewest, c.reporter(c.samplingPhase())); err != nil {
		return 0, err
	}
	picks, covered := c.problem.Greedy()
	share := float64(covered+1) / float64(pilot.Count+1)
	toCertify := (1 - share) * math.Pow(errorsAtRisk/c.Epsilon, 2)
	toChoose := pathsPerPick * float64(min(len(picks), mostPicksCounted)) * min(1, math.Pow(0.1/c.Epsilon, 2))
	return max(c.fewest, int(min(max(toCertify, toChoose)/share, float64(c.Limits.Entries)))), nil
}

func (c *certifier) samplingPhase() string {
	if c.chooses {
		return "sampling"
	}
	return "grading"
}

// round certifies the attack with an R1 of the given size. It returns how many times more paths seem needed.
func (c *certifier) round(ctx context.Context, size int, risk float64) (shortfall float64, err error) {
	r1, err := c.Memory.bounding.First(ctx, c.Pool, size, c.reporter(c.samplingPhase()))
	if err != nil {
		return 0, err
	}
	var best cover.Solution
	solve := func() (attack []cover.Element, err error) {
		attack, best, err = c.solve(ctx, r1)
		return attack, err
	}
	// R2 estimates one number where R1 must rank thousands, so it can be the smaller.
	r2, covered, err := c.measure(ctx, solve, max(c.fewest, size/2))
	if err != nil {
		return 0, err
	}

	result, size1, size2, bound := &c.result, float64(r1.Count), float64(r2.Count), float64(best.Bound)
	result.Samples = r1.Count
	result.Ratio = min(1, lowerBound(covered, size2, risk/2)/upperBound(bound, size1, risk/2))
	shortfall = math.Inf(1)
	if best.Covered > 0 && r2.Count > 0 {
		// ideal is the ratio without sampling error, which may cost ε of the best attack's ratio.
		bestRatio := float64(best.Covered) / bound
		ideal := covered / size2 * size1 / bound
		if c.chooses {
			ideal = bestRatio
		}
		shortfall = math.Pow(max(0, ideal-result.Ratio)/(c.Epsilon*bestRatio), 2) // error falls with the root of the paths
	}
	if r1.LimitReached || r2.LimitReached {
		// A limit is no news if the certificate is sharp all the same, unless the size was the user's own.
		result.GradeLimited = shortfall > 1 || c.chooses && c.Samples > 0
		return 0, nil
	}
	return shortfall, nil
}

// solve returns the attack to certify, and the best that can be done on R1.
func (c *certifier) solve(ctx context.Context, r1 vrr.Sample) (attack []cover.Element, best cover.Solution, err error) {
	if c.chooses {
		c.Progress("choosing", 0)
	}
	if c.problem, err = cover.NewProblem(ctx, c.Rules, r1, c.problem); err != nil {
		return nil, best, err
	}
	if best, err = c.problem.Solve(ctx, c.Epsilon); err != nil || !c.chooses {
		return c.given, best, err
	}
	attack, err = c.withoutPadding(ctx, best.Attack)
	return attack, best, err
}
