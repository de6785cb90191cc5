package sir

import (
	"context"

	"firebreak/engine/internal/model"
	"firebreak/engine/internal/sample"
)

// Chances is how the model reads a graph's weights.
var Chances = chances

// EstimatorOfKind returns the estimator of one kind of sample, whatever the pilots would say.
func EstimatorOfKind(t *model.Task, isForward bool) (model.Estimator, *sample.Supplies) {
	s, _ := newSamples(context.Background(), t)
	supplies, gradingShare := s.reverse, 1.0
	if isForward {
		supplies, gradingShare = s.forward, 0.5
	}
	return &estimator{Supplies: supplies, isForward: isForward, reachable: s.reachable, mostTries: 1 << 30, gradingShare: gradingShare}, supplies
}

// IsForward reports which kind of sample an estimator works on.
func IsForward(e model.Estimator) bool { return e.(*estimator).isForward }
