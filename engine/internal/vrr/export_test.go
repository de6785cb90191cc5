package vrr

import (
	"context"

	"firebreak/engine/internal/spread"
)

// Both run a guide's batches.
var (
	WaveWorker = waveWorker
	WalkWorker = walkWorker
)

// NewGuidedAfter is NewGuided with a set number of sweeps.
func NewGuidedAfter(ctx context.Context, o *spread.Outbreak, sweeps int) (*Guide, error) {
	r, err := newRegion(ctx, o)
	if err != nil {
		return nil, err
	}
	for range sweeps {
		r.sweep(0, int32(r.nodeCount()))
	}
	return r.guide(ctx)
}
