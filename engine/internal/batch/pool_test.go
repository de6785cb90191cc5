package batch

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"testing"

	"firebreak/engine/internal/rng"
)

// echo answers each batch with its stream.
type echo struct{}

func (echo) Kind() string  { return "echo" }
func (echo) Tables(*Codec) {}
func (echo) NewWorker() Worker {
	return func(b Batch) []int32 {
		runtime.Gosched()
		return []int32{int32(b.Stream)}
	}
}

func numbered(number int) Batch { return Batch{Stream: rng.Stream(number)} }

func TestOutputsComeOnceAndInOrder(t *testing.T) {
	never := make(chan []int32)
	defer close(never)
	dead := Pool{Pause: runtime.Gosched, Lanes: func(Job) []func() Worker {
		return []func() Worker{echo{}.NewWorker, func() Worker { return func(Batch) []int32 { return <-never } }}
	}}
	var want []int32
	for number := range int32(300) {
		want = append(want, number)
	}
	for name, pool := range map[string]Pool{"alone": {}, "eight": Goroutines(8), "one never answers": dead} {
		var got []int32
		err := pool.Run(context.Background(), echo{}, 1000, numbered, func(output []int32) bool {
			got = append(got, output...)
			return len(got) < len(want)
		})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
}

func TestCancellingStopsAfterTheBatchesInHand(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	taken := 0
	err := Goroutines(2).Run(ctx, echo{}, 1000, numbered, func([]int32) bool {
		cancel()
		taken++
		return true
	})
	if !errors.Is(err, context.Canceled) || taken > 2*batchesAhead {
		t.Errorf("took %d batches, and returned %v", taken, err)
	}
}

func TestOthersBeginDuringTheCallersTask(t *testing.T) {
	const count = 40
	begun := make(chan int, 2*count)
	batchAt := func(number int) Batch {
		begun <- number
		return numbered(number)
	}
	waitForAll := func() error {
		for range count {
			<-begun
		}
		return nil
	}
	taken := 0
	take := func([]int32) bool {
		taken++
		return true
	}
	if err := Goroutines(2).RunAfter(context.Background(), waitForAll, echo{}, count, batchAt, take); err != nil || taken != count {
		t.Errorf("took %d batches, and returned %v", taken, err)
	}
	failure := errors.New("the task failed")
	if err := Goroutines(2).RunAfter(context.Background(), func() error { return failure }, echo{}, count, numbered, take); !errors.Is(err, failure) {
		t.Errorf("returned %v", err)
	}
}
