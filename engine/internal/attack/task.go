// Package attack holds the algorithms that choose an attack, and the grading that certifies any attack.
package attack

import (
	"context"
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/spread"
	"firebreak/engine/internal/vrr"
)

// Task is one request, checked and in node and edge numbers.
type Task struct {
	*cover.Rules
	Epsilon, Ell float64
	// Samples, unless 0, replaces the algorithm's own rule for the number of paths or forests.
	Samples    int
	RandomSeed uint64
	Limits     vrr.Limits
	Pool       batch.Pool
	Progress   func(phase string, fraction float64)
	Memory     *Memory
}

func (t *Task) reporter(phase string) func(float64) {
	return func(fraction float64) { t.Progress(phase, fraction) }
}

// Memory keeps the guide and the exact paths of the last seeds, so that a new budget needs no new sampling.
// It changes only how long a task takes. Its zero value is empty.
type Memory struct {
	seeds      []int32
	guide      *vrr.Guide
	randomSeed uint64
	// bounding is R1, on which the optimum is bounded and guided chooses. grading is R2, which chooses nothing.
	// pilot sets their sizes.
	bounding, grading, pilot *vrr.Supply
}

// Guide returns the guided sampler for an outbreak.
func (m *Memory) Guide(ctx context.Context, o *spread.Outbreak, progress func(float64)) (*vrr.Guide, error) {
	if m.guide == nil || !slices.Equal(m.seeds, o.Seeds) {
		*m = Memory{}
		guide, err := vrr.NewGuided(ctx, o, progress)
		if err != nil {
			return nil, err
		}
		m.seeds, m.guide = o.Seeds, guide
	}
	return m.guide, nil
}

// recall makes the memory hold the task's guide and, if there are any paths, its supplies.
func (t *Task) recall(ctx context.Context) error {
	m := t.Memory
	guide, err := m.Guide(ctx, t.Outbreak, t.reporter("guiding"))
	if err == nil && guide.Total > 0 && (m.bounding == nil || m.randomSeed != t.RandomSeed) {
		m.randomSeed = t.RandomSeed
		m.bounding = vrr.NewSupply(guide, rng.New(t.RandomSeed, rng.Bounding), t.Limits)
		m.grading = m.bounding.Sibling(rng.New(t.RandomSeed, rng.Grading), t.Limits.Part(2))
		m.pilot = m.bounding.Sibling(rng.New(t.RandomSeed, rng.Sizing), t.Limits.Part(16))
	}
	return err
}
