package vrr_test

import (
	"reflect"
	"slices"
	"testing"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/vrr"
)

func TestSupplyIgnoresHistoryAndWorkers(t *testing.T) {
	sampler := samplers["guided"](exact.Named("clique").Rules().Outbreak)
	want := draw(sampler, 70_001)
	if got := len(slices.Collect(slices.Concat(want.Batches...).All())); got != 70_001 {
		t.Fatalf("drew %d paths", got)
	}
	for _, earlier := range []int{5, 200_000} {
		supply := vrr.NewSupply(sampler, rng.New(1, rng.Choosing), ample)
		must(supply.First(ctx, batch.Goroutines(3), earlier, quiet))
		if !reflect.DeepEqual(must(supply.First(ctx, batch.Goroutines(5), 70_001, quiet)), want) {
			t.Errorf("the sample differs after one of %d", earlier)
		}
	}
}

func TestSupplyStopsAtEitherLimit(t *testing.T) {
	sampler := samplers["naive"](exact.Named("clique").Rules().Outbreak)
	for _, limits := range []vrr.Limits{{Steps: 200_000, Entries: 1 << 30}, {Steps: 1 << 30, Entries: 50_000}} {
		sample := must(vrr.NewSupply(sampler, 1, limits).First(ctx, batch.Pool{}, 1_000_000, quiet))
		if !sample.LimitReached || sample.Count == 0 || sample.Count > 100_000 {
			t.Errorf("%+v gave %d paths, limit reached: %v", limits, sample.Count, sample.LimitReached)
		}
	}
}

func TestSamplersSurviveTheTripToAHelper(t *testing.T) {
	for name, newSampler := range samplers {
		sampler, work := newSampler(exact.Named("cycles").Rules().Outbreak), batch.Batch{Stream: 7, Size: 500}
		copied := batch.Decode(batch.Encode(sampler), vrr.Jobs()...)
		if !slices.Equal(copied.NewWorker()(work), sampler.NewWorker()(work)) {
			t.Errorf("%s draws other paths once decoded", name)
		}
	}
}
