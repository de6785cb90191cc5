package spread

import (
	"slices"

	"firebreak/engine/internal/rng"
)

// Round is one step of a cascade: the weight that the last round's nodes sent, and who turned active.
type Round struct {
	Activated []int32 `json:"activated"`
	// Received[i] is all the weight that Touched[i] has had so far.
	Touched  []int32   `json:"touched"`
	Received []float32 `json:"received"`
}

// Trace replays one of Simulate's runs round by round, without and with the removal.
// Round 0 activates the seeds.
func (p *Process) Trace(randomSeed uint64, runNumber int) (before, after []Round, thresholds []float32) {
	r := p.newRun()
	world := worldOf(rng.New(randomSeed, rng.Simulating) + rng.Stream(runNumber))
	thresholds = make([]float32, len(r.received))
	for v := range thresholds {
		thresholds[v] = float32(threshold(world, int32(v))+1) / weightUnit
	}
	return r.rounds(world, p.start[1:]), r.rounds(world, p.blockedStart), thresholds
}

// rounds runs one cascade over the links of each node u that come before end[u].
func (r *run) rounds(world rng.Stream, end []int32) []Round {
	r.begin(world)
	rounds := []Round{{Activated: r.seeds}}
	for {
		var round Round
		wasActive := r.count
		for _, u := range rounds[len(rounds)-1].Activated {
			links := r.links[r.start[u]:end[u]]
			r.send(links)
			for _, l := range links {
				round.Touched = append(round.Touched, l.head)
			}
		}
		if len(round.Touched) == 0 {
			return rounds
		}
		slices.Sort(round.Touched)
		round.Touched = slices.Compact(round.Touched)
		for _, v := range round.Touched {
			round.Received = append(round.Received, float32(r.received[v]-r.floor)/weightUnit)
		}
		round.Activated = slices.Clone(r.active[wasActive:r.count])
		rounds = append(rounds, round)
	}
}
