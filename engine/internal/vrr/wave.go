package vrr

import (
	"slices"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/rng"
)

// waveWidth is the walks in a wave: one for each bit of a node's mark.
const waveWidth = 64

// wave makes the same tries as Guide.Walk, many at a time. A lone walk mostly waits for memory, or for a branch
// that the processor guessed wrong. A wave takes each stage of a step for all its walks, without branches,
// so that their waits overlap.
type wave struct {
	*Guide
	// marks has a bit for each walk that has been at the node.
	marks   []uint64
	walkers [waveWidth]walker
	log     []footprint
	// length counts each walk's edges, and arrived has a bit for each walk that reached a seed.
	length  [waveWidth]int32
	arrived uint64
}

// walker is a walk that is still under way.
type walker struct {
	random         rng.Stream
	number         uint32
	node, justLeft int32
	// draw leaves these for advance: an arc, and the random bits that are compared with its odds.
	arc            int32
	toStay, toGoOn odds
}

// footprint is a walk's root or one of its draws.
type footprint struct {
	walk       uint8
	isStep     uint8 // 0 for a root, and for a draw that led straight back
	node, edge int32
}

// waveWorker returns the same outputs as walkWorker.
func waveWorker(g *Guide) batch.Worker {
	w := &wave{Guide: g, marks: make([]uint64, len(g.start))}
	var output []int32
	return func(b batch.Batch) []int32 {
		output = append(output[:0], make([]int32, headerLength)...)
		for left := int(b.Size); left > 0; left -= waveWidth {
			walkers := w.walkers[:min(left, waveWidth)]
			w.begin(walkers, &b.Stream)
			for len(walkers) > 0 {
				w.draw(walkers)
				walkers = w.advance(walkers)
			}
			output = w.gather(output)
		}
		return slices.Clone(output)
	}
}

// begin puts each walker on its root.
func (w *wave) begin(walkers []walker, streams *rng.Stream) {
	w.log, w.length, w.arrived = slices.Grow(w.log[:0], waveWidth)[:len(walkers)], [waveWidth]int32{}, 0
	for i := range walkers {
		k := &walkers[i]
		k.random, k.number, k.justLeft = rng.Stream(streams.Next()), uint32(i), graph.None
		k.node = w.root(k.random.Next())
		w.log[i] = footprint{node: k.node}
		w.marks[k.node] |= 1 << (k.number % waveWidth)
	}
}

// draw chooses an arc into each walker's node. The second loop is where the waits are, so it is kept short.
func (w *wave) draw(walkers []walker) {
	start, steps := w.start, w.steps
	for i := range walkers {
		k := &walkers[i]
		bits, first := k.random.Next(), start[k.node]
		draw := bits >> 32 * uint64(start[k.node+1]-first)
		k.arc, k.toStay, k.toGoOn = first+int32(draw>>32), odds(draw), odds(bits)
	}
	for i := range walkers {
		k := &walkers[i]
		k.arc = steps[k.arc].settle(k.arc, k.toStay)
	}
}

// advance takes the arcs, and returns the walkers that go on.
func (w *wave) advance(walkers []walker) []walker {
	logged := len(w.log)
	w.log = slices.Grow(w.log, len(walkers))[:logged+len(walkers)]
	log, steps, marks, seedCount, arrived, going := w.log[logged:], w.steps, w.marks, w.seedCount, w.arrived, 0
	for i := range walkers {
		k := &walkers[i]
		step, number := &steps[k.arc], k.number%waveWidth
		tail := step.tail
		isStep, atSeed, isNew := bit(tail != k.justLeft), bit(tail < seedCount), ^marks[tail]>>number&1
		marks[tail] |= 1 << number
		log[i] = footprint{uint8(number), uint8(isStep), tail, step.edge}
		w.length[number] += int32(isStep)
		arrived |= atSeed << number
		goesOn := (isNew &^ atSeed & bit(k.toGoOn < step.goesOn)) | (isStep ^ 1)
		// A step moves to the tail and leaves the node behind. A draw that led back changes neither.
		swap := (k.node ^ tail) & -int32(isStep)
		next := &walkers[going]
		next.random, next.number, next.node, next.justLeft = k.random, number, k.node^swap, tail^swap
		going += int(goesOn)
	}
	w.arrived = arrived
	return walkers[:going]
}

// gather appends the paths in the order of their walks, and wipes the marks.
func (w *wave) gather(output []int32) []int32 {
	var cursor [waveWidth]int32
	end, paths := int32(len(output)), int32(0)
	for walk, length := range w.length {
		arrived := int32(w.arrived >> (walk % waveWidth) & 1)
		cursor[walk] = end
		end, paths = end+arrived*length, paths+arrived
	}
	output = slices.Grow(output, int(end)-len(output)+1)[:end+1]
	marks, arrived, seedCount := w.marks, w.arrived, w.seedCount
	for i := range w.log {
		f := &w.log[i]
		walk := f.walk % waveWidth
		marks[f.node] = 0
		kept := int32(arrived>>walk) & int32(f.isStep)
		atSeed := (f.node - seedCount) >> 31 // all ones, which marks a path's last edge
		// What is not kept goes to the spare place at the end.
		output[end+kept*(cursor[walk]-end)] = f.edge ^ atSeed
		cursor[walk] += kept
	}
	output[pathCountField] += paths
	output[stepCountField] += int32(len(w.log))
	return output[:end]
}

// bit is 1 for true. It compiles without a branch.
func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
