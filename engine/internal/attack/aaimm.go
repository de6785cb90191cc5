package attack

import (
	"context"
	"math"

	"gonum.org/v1/gonum/stat/combin"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/vrr"
)

func chooseNaive(ctx context.Context, t *Task) (choice, error) {
	sampler, err := vrr.NewNaive(ctx, t.Outbreak)
	if err != nil {
		return choice{}, err
	}
	return aaimm(ctx, t, sampler)
}

func chooseForwardBackward(ctx context.Context, t *Task) (choice, error) {
	sampler, err := vrr.NewForwardBackward(ctx, t.Outbreak)
	if err != nil {
		return choice{}, err
	}
	return aaimm(ctx, t, sampler)
}

func choosePublishedForwardBackward(ctx context.Context, t *Task) (choice, error) {
	sampler, err := vrr.NewPublishedForwardBackward(ctx, t.Outbreak)
	if err != nil {
		return choice{}, err
	}
	return aaimm(ctx, t, sampler)
}

func chooseDAG(ctx context.Context, t *Task) (choice, error) {
	sampler, whole, err := vrr.NewDAG(ctx, t.Outbreak)
	if err != nil {
		return choice{}, err
	}
	chosen, err := aaimm(ctx, t, sampler)
	if !whole {
		chosen.dagSpread = sampler.Total
	}
	return chosen, err
}

// aaimm is Algorithm 1 of Sun, Rui and Chen (2023). Phase 1 halves a guess at the optimum until greedy confirms it,
// and that lower bound sets the number of paths for phase 2. With exact, independent paths the attack is within
// (1/2 − ε) of the optimum with probability 1 − n^−ℓ.
//
// Deviations: γ is solved with γ inside λ*; one budget of zero turns 1/2 into 1 − 1/e; logarithms of n⁻ take it as
// at least 2; and at the task's limits it returns greedy's attack on the paths that it has.
func aaimm(ctx context.Context, t *Task, sampler batch.Job) (choice, error) {
	supply := vrr.NewSupply(sampler, rng.New(t.RandomSeed, rng.Choosing), t.Limits)
	var chosen choice
	var problem *cover.Problem
	// greedyOn returns the share that greedy covers of at least that many paths.
	greedyOn := func(paths float64) (float64, error) {
		count := max(chosen.samples, int(math.Ceil(min(paths, math.MaxInt32))))
		sample, err := supply.First(ctx, t.Pool, count, t.reporter("sampling"))
		if err != nil {
			return 0, err
		}
		if problem, err = cover.NewProblem(ctx, t.Rules, sample, problem); err != nil {
			return 0, err
		}
		elements, covered := problem.Greedy()
		chosen = choice{elements: elements, samples: sample.Count, limitReached: sample.LimitReached}
		return float64(covered) / float64(max(1, sample.Count)), nil
	}
	if t.Samples > 0 {
		_, err := greedyOn(float64(t.Samples))
		return chosen, err
	}

	sizes := newSampleSizes(t)
	lower := 1.0
	for i := 1.0; i <= math.Log2(sizes.n-1); i++ {
		guess := sizes.nonSeeds / math.Exp2(i)
		share, err := greedyOn(sizes.lambdaPrime() / guess)
		if err != nil || chosen.limitReached {
			return chosen, err
		}
		if value := sizes.nonSeeds * share / (1 + sizes.epsilonPrime()); value >= guess {
			lower = value
			break
		}
	}
	_, err := greedyOn(math.Floor(sizes.lambdaStar(sizes.ell)/lower) + 1)
	return chosen, err
}

// sampleSizes holds the terms of the paper's λ′ and λ*.
type sampleSizes struct {
	n, nonSeeds, epsilon, ell, ratio float64
	// logAttacks is the logarithm of the number of attacks.
	logAttacks float64
}

func newSampleSizes(t *Task) sampleSizes {
	n, m := t.NodeCount(), t.EdgeCount()
	logChoose := func(from, count int) float64 {
		return combin.LogGeneralizedBinomial(float64(from), float64(min(count, from)))
	}
	s := sampleSizes{
		n: float64(n), nonSeeds: float64(max(2, n-len(t.Seeds))), epsilon: t.Epsilon, ratio: t.GreedyRatio(),
		logAttacks: logChoose(n-len(t.Seeds), t.Budget[cover.Node]) + logChoose(m, t.Budget[cover.Edge]),
	}
	// The smallest γ with ⌈λ*(ℓ+γ)⌉ ≤ n^γ is a fixed point. λ* grows slowly, so iterating from 0 soon finds it.
	gamma := 0.0
	for range 20 {
		gamma = math.Log(math.Ceil(s.lambdaStar(t.Ell+gamma))) / math.Log(s.n)
	}
	s.ell = t.Ell + gamma + math.Ln2/math.Log(s.nonSeeds)
	return s
}

func (s sampleSizes) epsilonPrime() float64 { return math.Sqrt2 * s.epsilon }

// lambdaPrime includes the factor ε′⁻².
func (s sampleSizes) lambdaPrime() float64 {
	e := s.epsilonPrime()
	return (2 + 2*e/3) * (s.logAttacks + s.ell*math.Log(s.nonSeeds) + math.Log(math.Log2(s.nonSeeds))) * s.nonSeeds / (e * e)
}

func (s sampleSizes) lambdaStar(ell float64) float64 {
	alpha := math.Sqrt(ell*math.Log(s.n) + math.Ln2)
	beta := math.Sqrt(s.ratio * (s.logAttacks + alpha*alpha))
	return 2 * s.n * math.Pow((s.ratio*alpha+beta)/s.epsilon, 2)
}
