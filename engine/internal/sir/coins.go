package sir

import (
	"context"
	"math"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/rng"
)

// coins holds a row for each node, with a coin for each of its out-edges or for each of its in-edges.
type coins struct {
	rows  []row
	coins []coin
	// survival goes with coins. It is the chance that a coin and all those before it in its row fail to come up.
	survival []float64
	// logStay is the logarithm of the chance of staying infectious for another round: −∞ where all recover at once.
	logStay float64
	// virtual is the virtual seed, which has a single round whatever the recovery is.
	virtual int32
}

type row struct {
	first, end int32
	// allFail is the row's last survival. It is 0 where so many come up that skipping the others does not pay.
	allFail float64
}

type coin struct {
	// node is the edge's other end.
	node, edge int32
	chance     float64
}

// contact is an edge whose coin came up.
type contact struct {
	node, edge int32
	// delay is the round of the tail's illness in which it did, from 1.
	delay int32
}

const (
	// flipsPerSkip is how many plain flips cost as much as one skip, or one logarithm.
	flipsPerSkip = 4
	// flipsPerStep is how many cost as much as one step of a reverse walk.
	flipsPerStep = 4
)

// outCoins lays out the edges that can carry the infection by their tails.
func outCoins(ctx context.Context, o *problem.Outbreak) (coins, error) {
	return newCoins(ctx, o, func(u int32, row []coin) []coin {
		for _, e := range o.Out(u) {
			if o.Carries(e) {
				row = append(row, coin{node: o.Head[e], edge: e, chance: o.Chance[e]})
			}
		}
		return row
	})
}

// inCoins lays out the wanted edges by their heads.
func inCoins(ctx context.Context, o *problem.Outbreak, isWanted func(e int32) bool) (coins, error) {
	return newCoins(ctx, o, func(v int32, row []coin) []coin {
		for e := o.InStart[v]; e < o.InStart[v+1]; e++ {
			if isWanted(e) {
				row = append(row, coin{node: o.Tail[e], edge: e, chance: o.Chance[e]})
			}
		}
		return row
	})
}

func newCoins(ctx context.Context, o *problem.Outbreak, appendRow func(v int32, all []coin) []coin) (coins, error) {
	c := coins{
		rows:     make([]row, o.NodeCount()),
		coins:    make([]coin, 0, o.EdgeCount()),
		survival: make([]float64, 0, o.EdgeCount()),
		logStay:  math.Log1p(-o.Recovery),
		virtual:  o.Virtual,
	}
	err := batch.Chunks(ctx, o.NodeCount(), func(from, to int32) {
		for v := from; v < to; v++ {
			r := row{first: int32(len(c.coins)), allFail: 1}
			c.coins = appendRow(v, c.coins)
			r.end = int32(len(c.coins))
			expected := 0.0
			for _, k := range c.coins[r.first:] {
				expected += k.chance
				r.allFail *= 1 - k.chance
				c.survival = append(c.survival, r.allFail)
			}
			// Far below this, a float would lose its digits.
			const leastSurvival = 1e-280
			if expected*flipsPerSkip > float64(r.end-r.first) || r.allFail < leastSurvival {
				r.allFail = 0
			}
			c.rows[v] = r
		}
	})
	return c, err
}

func (c *coins) tables(codec *batch.Codec) {
	batch.Slice(codec, &c.rows)
	batch.Slice(codec, &c.coins)
	batch.Slice(codec, &c.survival)
	batch.Value(codec, &c.logStay)
	batch.Value(codec, &c.virtual)
}

// flipper flips the coins of one worker, and counts its work.
type flipper struct {
	*coins
	// recoversAtOnce says that every illness lasts one round.
	recoversAtOnce bool
	flips          int
	contacts       []contact
}

func (c *coins) newFlipper() *flipper {
	return &flipper{coins: c, recoversAtOnce: math.IsInf(c.logStay, -1)}
}

// takeSteps returns the work since it was last called.
func (f *flipper) takeSteps() int {
	steps := 1 + f.flips/flipsPerStep
	f.flips = 0
	return steps
}

// illness returns for how many rounds a node is infectious in a world.
func (f *flipper) illness(world rng.Stream, u int32) float64 {
	if f.recoversAtOnce || u == f.virtual {
		return 1
	}
	f.flips += flipsPerSkip
	own := rng.Stream(world.At(u))
	return 1 + own.Failures(f.logStay)
}

// outOf returns the live edges in a row of out-edges. They are valid until the next call.
func (f *flipper) outOf(u int32, world rng.Stream, random *rng.Stream) []contact {
	rounds := f.illness(world, u)
	if rounds == 1 {
		return f.flipOnce(u, random)
	}
	return f.flipRepeatedly(u, random, func(int32) float64 { return rounds })
}

// into returns the live edges in a row of in-edges, each of which has its own tail's illness to come up in.
// Where all recover at once, flipOnce does the same, and spares the hot loop a call.
func (f *flipper) into(v int32, world rng.Stream, random *rng.Stream) []contact {
	return f.flipRepeatedly(v, random, func(tail int32) float64 { return f.illness(world, tail) })
}

// flipOnce flips each coin of a row once. This is the hot loop.
func (f *flipper) flipOnce(v int32, random *rng.Stream) []contact {
	r, all, contacts, stream := &f.rows[v], f.coins.coins, f.contacts[:0], *random
	if r.allFail == 0 {
		for i := r.first; i < r.end; i++ {
			k := &all[i]
			if stream.Unit() < k.chance {
				contacts = append(contacts, contact{node: k.node, edge: k.edge, delay: 1})
			}
		}
		f.flips += int(r.end - r.first)
	} else {
		// One draw skips to the next coin that comes up: the first whose survival is below a uniform share of the last one's.
		next, level := r.first, stream.Unit()
		for level > r.allFail {
			i := next + firstBelow(f.survival[next:r.end], level)
			contacts = append(contacts, contact{node: all[i].node, edge: all[i].edge, delay: 1})
			next = i + 1
			level = f.survival[i] * stream.Unit()
		}
		f.flips += flipsPerSkip * len(contacts)
	}
	f.flips += flipsPerStep
	f.contacts, *random = contacts, stream
	return contacts
}

// firstBelow is a binary search in falling values, the last of which is below the level.
func firstBelow(values []float64, level float64) int32 {
	low, high := 0, len(values)-1
	for low < high {
		middle := (low + high) / 2
		if values[middle] < level {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return int32(low)
}

// flipRepeatedly flips each coin of a row until it comes up, for as many rounds as its other end gives it.
func (f *flipper) flipRepeatedly(v int32, random *rng.Stream, roundsOf func(node int32) float64) []contact {
	r, contacts := &f.rows[v], f.contacts[:0]
	for _, k := range f.coins.coins[r.first:r.end] {
		delay := firstSuccess(k.chance, roundsOf(k.node), random.Unit())
		if delay > 0 {
			contacts = append(contacts, contact{node: k.node, edge: k.edge, delay: delay})
		}
	}
	f.flips += flipsPerStep + 2*int(r.end-r.first)
	f.contacts = contacts
	return contacts
}

// firstSuccess returns the round in which a coin first comes up, or 0 if it does not within that many.
// It inverts the geometric distribution at a uniform number.
func firstSuccess(chance, rounds, uniform float64) int32 {
	// The first two tests spare most of the logarithms.
	if uniform < chance {
		return 1
	}
	if uniform >= chance*rounds {
		return 0
	}
	failures := math.Log1p(-uniform) / math.Log1p(-chance)
	if failures >= rounds {
		return 0
	}
	return 1 + int32(min(failures, LastRound))
}
