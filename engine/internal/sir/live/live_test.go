package live_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/exact"
	"firebreak/engine/internal/model"
	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/rng"
	"firebreak/engine/internal/sample"
	"firebreak/engine/internal/sir"
	"firebreak/engine/internal/sir/live"
)

var ctx = context.Background()

// drawn is a set of forward samples, which with hasTarget count only their last node, and a way to recount it.
type drawn struct {
	*problem.Problem
	set     sample.Set
	samples []live.Sample
}

func draw(task *model.Task, tries int, hasTarget bool) drawn {
	d := drawn{Problem: task.Problem}
	forward, _ := sir.NewForward(ctx, task.Outbreak)
	try := forward.NewTry()
	work := live.NewWorker(func(random *rng.Stream) (*live.Sample, int) {
		s, steps := try(random)
		if hasTarget {
			s.Target = int32(s.NodeCount() - 1)
		}
		kept := *s
		kept.Start, kept.Arcs = slices.Clone(s.Start), slices.Clone(s.Arcs)
		d.samples = append(d.samples, kept)
		return s, steps
	})
	output := sample.Output(work(batch.Batch{Stream: 1, Size: int64(tries)}))
	d.set = sample.Set{Batches: [][]int32{output.Data()}, Cost: sample.Cost{Tries: tries, Count: output.Count(), Entries: len(output.Data())}}
	return d
}

// left counts the nodes that an attack does not save, by a plain search of every sample.
func (d drawn) left(attack ...problem.Element) (count float64) {
	blocked := d.Blocked(d.Removal(attack...))
	for _, s := range d.samples {
		reached := []int32{0}
		for i := 0; i < len(reached); i++ {
			for _, arc := range s.Out(reached[i]) {
				if !blocked[arc.Edge] && !slices.Contains(reached, arc.Head) {
					reached = append(reached, arc.Head)
					if s.Target == live.Everyone || s.Target == arc.Head {
						count++
					}
				}
			}
		}
	}
	return count
}

func (d drawn) saved(attack ...problem.Element) int64 { return int64(d.left() - d.left(attack...)) }

// greedy recounts everything for every pick. An edge wins a tie with a node, and else the first of equals.
func (d drawn) greedy() (attack []problem.Element) {
	for left := d.Budget; ; {
		best, most := problem.Element(-1), d.saved(attack...)
		for element := range problem.Element(d.ElementCount()) {
			kind, number := d.Split(element)
			if left[kind] == 0 || !d.Allows(element) || kind == problem.Edge && d.Cut(number) != element {
				continue
			}
			bestIsNode := best >= 0 && int(best) < d.NodeCount()
			if saved := d.saved(append(attack, element)...); saved > most || saved == most && kind == problem.Edge && bestIsNode {
				best, most = element, saved
			}
		}
		if best < 0 {
			return attack
		}
		kind, _ := d.Split(best)
		left[kind]--
		attack = append(attack, best)
	}
}

func solve(d drawn, work int) live.Solution {
	solution, _ := live.Solve(ctx, d.Problem, d.set, live.Effort{ChoiceEntries: 1 << 30, Work: work}, func(float64) {})
	return solution
}

func TestSelectionAndBoundMatchARecount(t *testing.T) {
	exact.CheckModels(t, func(t *rapid.T, task *model.Task) {
		if task.Spread.Model != sir.Name {
			return
		}
		task.Budget[problem.Node] = rapid.IntRange(0, 2).Draw(t, "nodes")
		d := draw(task, 100, rapid.Bool().Draw(t, "one target"))
		greedy, saved, _ := live.Greedy(ctx, d.Problem, d.set, live.Patience)
		if want := d.greedy(); !slices.Equal(greedy, want) || saved != d.saved(want...) {
			t.Fatalf("greedy picks %v and saves %d, a recount %v and %d", greedy, saved, want, d.saved(want...))
		}
		hurried, savedInAHurry, _ := live.Greedy(ctx, d.Problem, d.set, 1)
		if len(hurried) > task.Budget.Total() || savedInAHurry != d.saved(hurried...) {
			t.Fatalf("in a hurry greedy picks %v and saves %d, a recount %d", hurried, savedInAHurry, d.saved(hurried...))
		}
		// With much work every attack is tried. With none the bound is the relaxation's.
		optimum := int64(d.left() - exact.Least(d.Problem, d.left))
		if best := solve(d, 1<<30); best.Saved != d.saved(best.Attack...) || best.Saved != optimum || best.Bound != optimum {
			t.Fatalf("got %+v, which saves %d; the optimum is %d", best, d.saved(best.Attack...), optimum)
		}
		if best := solve(d, 0); best.Saved != d.saved(best.Attack...) || best.Saved < saved || best.Bound < optimum {
			t.Fatalf("got %+v, which saves %d; greedy saves %d, and the optimum %d", best, d.saved(best.Attack...), saved, optimum)
		}
	})
}

func TestTheRelaxationFindsTheDoorsThatFoolGreedy(t *testing.T) {
	for _, name := range []string{"two-doors", "two-doors-by-edges"} {
		c := exact.Named(name)
		task := c.Task()
		d := draw(task, 2000, false)
		optimum := d.saved(c.Best(task)...)
		if greedy := d.saved(d.greedy()...); greedy > optimum*2/3 {
			t.Fatalf("%s: greedy already saves %d of %d", name, greedy, optimum)
		}
		best := solve(d, 0) // no work is left for restarts, or for trying every attack
		if best.Saved != optimum || best.Bound > optimum*11/10 {
			t.Errorf("%s: got %+v, want %d saved and a bound within a tenth of that", name, best, optimum)
		}
	}
}
