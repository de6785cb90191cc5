package sir

import (
	"context"
	"math"

	"firebreak/engine/internal/confidence"
	"firebreak/engine/internal/model"
	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/sample"
	"firebreak/engine/internal/sir/live"
)

// samples holds both kinds of sample for one random seed.
type samples struct {
	randomSeed       uint64
	forward, reverse *sample.Supplies
	// reachable counts the nodes that the seeds can reach at all, themselves left out.
	reachable int
}

func newSamples(ctx context.Context, t *model.Task) (*samples, error) {
	order, _, err := t.Reach(ctx, problem.Removal{})
	if err != nil {
		return nil, err
	}
	forward, err := NewForward(ctx, t.Outbreak)
	if err != nil {
		return nil, err
	}
	reverse, err := newReverse(ctx, t.Outbreak, order[len(t.Seeds):])
	if err != nil {
		return nil, err
	}
	return &samples{
		randomSeed: t.RandomSeed,
		forward:    sample.NewSupplies(forward, t.RandomSeed, t.Limits),
		reverse:    sample.NewSupplies(reverse, t.RandomSeed, t.Limits),
		reachable:  len(order) - len(t.Seeds),
	}, nil
}

// Estimator is part of model.Model. It chooses the kind of sample by what pilots cost, in counted work.
func (m *Model) Estimator(ctx context.Context, t *model.Task) (model.Estimator, error) {
	if m.samples == nil || m.samples.randomSeed != t.RandomSeed {
		s, err := newSamples(ctx, t)
		if err != nil {
			return nil, err
		}
		m.samples = s
	}
	forwardPilot, err := drawPilot(ctx, t, m.samples.forward)
	if err != nil {
		return nil, err
	}
	reversePilot, err := drawPilot(ctx, t, m.samples.reverse)
	if err != nil {
		return nil, err
	}
	o, err := newOutlook(ctx, t, forwardPilot, m.samples.reachable)
	if err != nil {
		return nil, err
	}

	limits, pilot := allowance(t), forwardPilot
	e := &estimator{Supplies: m.samples.forward, isForward: true, reachable: m.samples.reachable}
	if t.Isolation() != nil {
		limits = limits.Part(4) // the best attack is known, and needs only measuring
	} else if o.prefersReverse(t, reversePilot.TriesWithin(limits), forwardPilot.TriesWithin(limits)) {
		e.Supplies, e.isForward, pilot = m.samples.reverse, false, reversePilot
	}
	e.mostTries = pilot.TriesWithin(limits)
	planned := func(tries float64) float64 {
		return min(max(tries, float64(pilot.TriesFor(cheapSteps))), float64(e.mostTries))
	}
	e.firstTries = int(planned(o.wantedTries(t)))
	e.gradingShare = planned(o.triesToCertify(t)) / planned(o.wantedTries(t))
	if e.isForward {
		e.gradingShare /= 2
	}
	return e, nil
}

// estimator is the model.Estimator that works on one kind of sample.
type estimator struct {
	*sample.Supplies
	isForward             bool
	reachable             int
	firstTries, mostTries int
	// gradingShare is R2's size as a share of R1's. R2 needs none of the tries that are there to choose on.
	// And a forward try measures far better than it bounds, so half as many will do.
	gradingShare float64
}

// FirstTries is part of model.Estimator.
func (e *estimator) FirstTries() int { return e.firstTries }

// gradingSize is the size of the R2 that goes with an R1 of that many tries.
func (e *estimator) gradingSize(tries int) sample.Size {
	return sample.Size{Tries: int(math.Ceil(e.gradingShare * float64(min(tries, e.mostTries))))}
}

// mean turns a number of nodes counted in a set into an expected number. A reverse try looks at one node of many.
func (e *estimator) mean(nodes int64, set sample.Set) float64 {
	perTry := float64(nodes) / float64(set.Tries)
	if e.isForward {
		return perTry
	}
	return perTry * float64(e.reachable)
}

// Solve is part of model.Estimator.
func (e *estimator) Solve(ctx context.Context, t *model.Task, size sample.Size) (model.Solution, error) {
	size.Tries = min(size.Tries, e.mostTries)
	r1, err := e.Bounding.Draw(ctx, t.Pool, size, t.Reporter("sampling"))
	if err != nil {
		return model.Solution{}, err
	}
	effort := live.Effort{ChoiceEntries: choiceEntries(t), Work: allowance(t).Entries}
	if size.Count > 0 {
		effort.ChoiceEntries = r1.Entries // the user's own number of samples is there to be chosen on
	}
	var best live.Solution
	solve := func() (err error) {
		best, err = live.Solve(ctx, t.Problem, r1, effort, t.Reporter("choosing"))
		return err
	}
	// Choosing takes one core, so the others draw R2 meanwhile. The supply keeps it for Measure.
	if _, err := e.Grading.DrawAfter(ctx, solve, t.Pool, e.gradingSize(max(1, size.Tries)), t.Reporter("grading")); err != nil {
		return model.Solution{}, err
	}
	solution := model.Solution{
		Attack:       best.Attack,
		Reduction:    e.mean(best.Saved, r1),
		Optimum:      confidence.Binomial{Hits: int(best.Bound), Tries: r1.Tries, Scale: float64(e.reachable)},
		Samples:      r1.Count,
		LimitReached: r1.LimitReached || size.Tries == e.mostTries,
	}
	if e.isForward {
		solution.Optimum = confidence.Total{Sum: float64(best.Bound), Samples: r1.Tries, Most: e.reachable}
	}
	return solution, nil
}

// Measure is part of model.Estimator.
func (e *estimator) Measure(ctx context.Context, t *model.Task, attack []problem.Element, tries int) (model.Measurement, error) {
	r2, err := e.Grading.Draw(ctx, t.Pool, e.gradingSize(tries), t.Reporter("grading"))
	if err != nil {
		return model.Measurement{}, err
	}
	picks, err := live.Order(ctx, t.Problem, r2, attack, allowance(t).Entries/16)
	if err != nil {
		return model.Measurement{}, err
	}
	tally, err := live.Measure(ctx, t.Problem, r2, picks)
	if err != nil {
		return model.Measurement{}, err
	}
	m := model.Measurement{Picks: picks, Spread: e.mean(tally.Counted, r2), Samples: r2.Count, LimitReached: r2.LimitReached}
	for _, gain := range tally.Gains {
		m.Gains = append(m.Gains, e.mean(gain, r2))
	}
	if !e.isForward {
		m.Reduction = confidence.Binomial{Hits: int(tally.Saved()), Tries: r2.Tries, Scale: float64(e.reachable)}
		return m, nil
	}
	// The nodes of one outbreak are saved together or not, so each try is one count and not many hits.
	tally.BySample.Add(0, r2.Tries-r2.Count)
	tally.BySample.Most, err = t.MostSaved(ctx, t.Removal(attack...))
	m.Reduction = &tally.BySample
	return m, err
}
