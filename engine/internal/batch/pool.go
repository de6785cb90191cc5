package batch

import (
	"context"
	"sync"
)

// Pool runs batches on the calling goroutine and on any others that it is given.
// Its zero value uses the caller alone.
type Pool struct {
	// Lanes returns a constructor for each worker that runs beside the caller.
	// Such a worker may be slow, or never answer.
	Lanes func(Job) []func() Worker
	// Pause, if set, is called between the caller's own batches. On a single thread it lets answers in.
	Pause func()
}

// Goroutines returns a pool of that many workers, the caller included.
func Goroutines(workers int) Pool {
	return Pool{Lanes: func(job Job) (lanes []func() Worker) {
		for range workers - 1 {
			lanes = append(lanes, job.NewWorker)
		}
		return lanes
	}}
}

const (
	// batchesAhead, per worker, bounds the outputs that wait in memory for an earlier one.
	batchesAhead = 6
	// mostBatchesAhead bounds those that wait for the caller's own task.
	mostBatchesAhead = 256
)

// Run runs batchAt(0), batchAt(1) and so on, and hands their outputs to take in that order,
// until take returns false or count batches are done.
func (p Pool) Run(ctx context.Context, job Job, count int, batchAt func(int) Batch, take func([]int32) bool) error {
	return p.RunAfter(ctx, nil, job, count, batchAt, take)
}

// RunAfter is Run for a caller that has another task to do first, unless that is nil. The other workers begin at once.
func (p Pool) RunAfter(ctx context.Context, task func() error, job Job, count int, batchAt func(int) Batch, take func([]int32) bool) error {
	var lanes []func() Worker
	if p.Lanes != nil && count > 1 {
		lanes = p.Lanes(job)
	}
	ahead := batchesAhead * (len(lanes) + 1)
	if task != nil {
		ahead = max(ahead, min(count, mostBatchesAhead))
	}
	board := board{todo: make(chan int, ahead), outputs: map[int][]int32{}}
	defer board.close()
	for _, newWorker := range lanes {
		go func() {
			work := newWorker()
			for number := range board.todo {
				board.put(number, work(batchAt(number)))
			}
		}()
	}

	posted := 0
	post := func() {
		for ; posted < min(count, board.next+ahead); posted++ {
			board.todo <- posted
		}
	}
	if post(); task != nil {
		if err := task(); err != nil {
			return err
		}
	}
	for work := job.NewWorker(); board.next < count; post() {
		if err := ctx.Err(); err != nil {
			return err
		}
		if len(lanes) > 0 && p.Pause != nil {
			p.Pause()
		}
		if !board.hasNext() {
			number := board.claim()
			board.put(number, work(batchAt(number)))
		}
		for board.hasNext() {
			if !take(board.takeNext()) {
				return nil
			}
		}
	}
	return nil
}

// board holds the batches that wait for a worker, and the outputs that wait their turn.
type board struct {
	todo    chan int
	mutex   sync.Mutex
	outputs map[int][]int32
	next    int // only Run's own goroutine changes it
}

// claim returns a batch that nobody has begun, or else the one that holds everything up.
// Running that one twice is harmless, and means that a slow or dead worker cannot stall the job.
func (b *board) claim() int {
	select {
	case number := <-b.todo:
		return number
	default:
		return b.next
	}
}

func (b *board) put(number int, output []int32) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if number >= b.next {
		b.outputs[number] = output
	}
}

func (b *board) hasNext() bool {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	_, done := b.outputs[b.next]
	return done
}

func (b *board) takeNext() []int32 {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	output := b.outputs[b.next]
	delete(b.outputs, b.next)
	b.next++
	return output
}

func (b *board) close() {
	close(b.todo)
	for number := range b.todo {
		_ = number // dropped, so that no worker begins it
	}
}
