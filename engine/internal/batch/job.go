// Package batch splits random work into numbered batches and runs them on goroutines or web workers.
// A batch's output depends only on its job and its own stream, so results never depend on who ran it.
package batch

import (
	"context"

	"firebreak/engine/internal/rng"
)

// Batch asks for Size tries (walks, forests or cascades) from one random stream.
type Batch struct {
	Stream rng.Stream
	Size   int64
}

// Worker runs batches of one job. It keeps scratch space, so only one goroutine may use it.
type Worker func(Batch) []int32

// Job is work whose data is a few flat tables, which never change.
type Job interface {
	// Kind names the job's type to Decode.
	Kind() string
	// Tables passes each field that a worker reads to Slice or Value, always in the same order.
	Tables(*Codec)
	NewWorker() Worker
}

// chunkSize is a millisecond or two of work, when an item is a node with its edges.
const chunkSize = 4096

// Chunks calls do on consecutive ranges that make up [0, count), and stops when ctx is cancelled.
// Short calls also let a browser swap in optimised code, which it cannot do in the middle of one.
func Chunks(ctx context.Context, count int, do func(from, to int32)) error {
	for from := 0; from < count; from += chunkSize {
		if err := ctx.Err(); err != nil {
			return err
		}
		do(int32(from), int32(min(from+chunkSize, count)))
	}
	return nil
}
