// Package certify grades an attack, whoever chose it: it measures the reduction, and proves a share of the optimum.
//
// The proof is the two-set scheme of OPIM (Tang, Tang, Xiao and Yuan, 2018). One set of samples, R1, bounds the
// optimum from above. An independent set, R2, bounds the attack's reduction from below. The certificate is their ratio.
package certify

import (
	"context"
	"slices"

	"firebreak/engine/internal/confidence"
	"firebreak/engine/internal/model"
	"firebreak/engine/internal/problem"
)

// Evidence is what one round's R1 says of the optimum. It does not depend on the attack that is being graded.
type Evidence struct {
	Estimator model.Estimator
	// Round counts from 0, and Tries is the size of its R1.
	Round, Tries int
	Optimum      confidence.Bounded
}

// Grade is what an attack achieves.
type Grade struct {
	model.Measurement
	// With probability Confidence, the attack's reduction is at least Ratio times the best allowed attack's.
	Ratio, Confidence float64
}

// Attack grades an attack, which must have been chosen without R2. The order of its elements makes no difference.
func Attack(ctx context.Context, t *model.Task, attack []problem.Element, evidence Evidence) (Grade, error) {
	attack = slices.Sorted(slices.Values(attack))
	measured, err := evidence.Estimator.Measure(ctx, t, attack, evidence.Tries)
	if err != nil {
		return Grade{}, err
	}
	if len(attack) == 0 {
		measured.Reduction = confidence.Exact(0)
	}
	canGain, err := t.CanGain(ctx, attack)
	if err != nil {
		return Grade{}, err
	}
	grade := Grade{Measurement: measured, Ratio: 1, Confidence: 1 - t.Risk()}
	// An attack that stops all that can be stopped is the best, and needs no samples to show it.
	if canGain {
		grade.Ratio = ratio(measured.Reduction, evidence.Optimum, t.Risk()*riskShare(evidence.Round))
	}
	return grade, nil
}

// ratio is the least that the reduction could be over the most that the optimum could be.
// It is wrong only if one of the two bounds is, so each takes half of the risk.
func ratio(reduction confidence.Measured, optimum confidence.Bounded, risk float64) float64 {
	atLeast := reduction.Lower(risk / 2)
	atMost := optimum.Upper(risk / 2)
	// Two exact figures for equally good attacks may differ in their last digits.
	if atLeast >= atMost*(1-1e-9) {
		return 1
	}
	return atLeast / atMost
}

// riskShare is a round's share of the risk. The round that ends the work is chosen by looking at the samples,
// so the bounds of all rounds must hold at once, and the shares sum to 1. The first round is nearly always the last,
// so it gets most.
func riskShare(round int) float64 {
	const first = 0.8
	if round == 0 {
		return first
	}
	return (1 - first) / float64(round*(round+1))
}

// WithoutSpread is the grade of any attack where the seeds reach nobody: it saves nothing, and so does the best.
func WithoutSpread(p *problem.Problem, attack []problem.Element) Grade {
	measured := model.NothingSaved(attack, 0)
	measured.Exact = true
	return Grade{Measurement: measured, Ratio: 1, Confidence: 1 - p.Risk()}
}
