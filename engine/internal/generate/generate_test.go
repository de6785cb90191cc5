package generate

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"
	"testing"

	"firebreak/engine/internal/fault"
)

// Shared links depend on these bytes. If this test fails, mend the code and leave the hashes alone.
func TestFilesNeverChange(t *testing.T) {
	pinned := map[string]string{
		"random":       "8fea1141455e55f66e8f7f90",
		"preferential": "05276281600a52b66977de2b",
		"small-world":  "0adda842cec9198d3c0dd8ce",
		"communities":  "5d3383f129a78f4ef6dab4e7",
	}
	for kind := range models {
		hash := sha256.New()
		for _, size := range []int{10, 150, 5003} {
			for _, randomSeed := range []uint64{0, 1, 1<<53 - 1} {
				file, err := File(t.Context(), kind, size, randomSeed)
				if err != nil {
					t.Fatal(err)
				}
				hash.Write(file)
			}
		}
		if got := fmt.Sprintf("%.12x", hash.Sum(nil)); got != pinned[kind] {
			t.Errorf("%s hashes to %s, want %s", kind, got, pinned[kind])
		}
	}
}

func TestBadRequestsNameTheCause(t *testing.T) {
	for _, c := range []struct {
		kind              string
		size, tiesPerNode int
		want              string
	}{
		{"lattice", 100, 2, `"lattice". Choose one of: communities, preferential, random, small-world.`},
		{"random", 9, 2, "10 to 1000000 nodes, not 9"},
		{"random", -1, 2, "nodes, not -1"},
		{"random", maxSize + 1, 2, "nodes, not 1000001"},
		{"communities", 24, 5, "25 to 1000000 nodes"},
		{"random", 100, 1, "ties per node, not 1"},
		{"random", 100, 11, "ties per node, not 11"},
	} {
		_, err := FileWithTies(t.Context(), c.kind, c.size, c.tiesPerNode, 1)
		var refusal *fault.Error
		if !errors.As(err, &refusal) || refusal.Code != fault.BadRequest || !strings.Contains(refusal.Message, c.want) {
			t.Errorf("%+v gave %v", c, err)
		}
	}
}

// countdown is cancelled once it has been asked a given number of times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancelStopsAtEveryStage(t *testing.T) {
	const size = 2 * checkEvery
	// Each batch of ties is checked once when drawn and once when written.
	const checks = 2 * size * defaultTiesPerNode / checkEvery
	for kind := range models {
		for left := range checks {
			file, err := File(&countdown{t.Context(), left}, kind, size, 1)
			if file != nil || !errors.Is(err, context.Canceled) {
				t.Errorf("%s, cancelled at check %d: got %d bytes and error %v", kind, left, len(file), err)
			}
		}
	}
}

func BenchmarkMillionNodes(b *testing.B) {
	for kind := range models {
		b.Run(kind, func(b *testing.B) {
			for b.Loop() {
				if _, err := FileWithTies(b.Context(), kind, 1_000_000, 5, 1); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
