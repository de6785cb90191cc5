package rank

import (
	"cmp"
	"slices"
	"testing"

	"firebreak/engine/internal/rng"
)

func TestTopAgreesWithAStableSort(t *testing.T) {
	random := rng.Stream(1)
	for range 500 {
		scores := make([]int32, random.Below(40))
		var want []int32
		for i := range scores {
			if scores[i] = int32(random.Below(9) - 1); scores[i] > 0 {
				want = append(want, int32(i))
			}
		}
		slices.SortStableFunc(want, func(a, b int32) int { return cmp.Compare(scores[b], scores[a]) })
		count := random.Below(45)
		if got := Top(scores, count); !slices.Equal(got, want[:min(count, len(want))]) {
			t.Fatalf("top %d of %v is %v", count, scores, got)
		}
	}
}
