package attack

import (
	"context"
	"slices"
	"time"

	"firebreak/engine/internal/cover"
)

// choice is an attack before it is graded.
type choice struct {
	elements []cover.Element
	// samples counts the paths or forests that it was chosen on.
	samples      int
	limitReached bool
	// dagSpread is σ⁻ of the extracted DAG, and 0 where none was extracted.
	dagSpread float64
}

type algorithm struct {
	name string
	// choose is nil for guided, which chooses while it is being graded.
	choose  func(context.Context, *Task) (choice, error)
	samples bool
}

var algorithms = []algorithm{
	{"guided", nil, true},
	{"naive", chooseNaive, true},
	{"fb", chooseForwardBackward, true},
	{"fb-paper", choosePublishedForwardBackward, true},
	{"dag", chooseDAG, true},
	{"ff", chooseByForests, true},
	{"degree", byRule(degreeScores), false},
	{"pagerank", byRule(pageRankScores), false},
	{"neighbors", byRule(neighborScores), false},
	{"random", byRule(randomScores), false},
}

// Names lists the algorithms, the default first.
func Names() (names []string) {
	for _, a := range algorithms {
		names = append(names, a.name)
	}
	return names
}

// TakesSamples reports whether Task.Samples means anything to the named algorithm.
func TakesSamples(name string) bool { return named(name).samples }

func named(name string) algorithm { return algorithms[slices.Index(Names(), name)] }

// Result is an attack with its grade, which is measured on the real graph with exact paths that did not choose it.
type Result struct {
	Grade
	// Samples counts the paths or forests that chose the attack; where none did, those behind the bound.
	Samples int
	// ChoiceLimited says that the algorithm stopped at its work or memory limit.
	ChoiceLimited bool
	// DAGExtracted says that dag had to drop edges, and DAGShare is the share of σ⁻ that it kept.
	DAGExtracted bool
	DAGShare     float64
	// Choosing is the time spent choosing. The rest of the call was grading.
	Choosing time.Duration
}

// Run chooses an attack by one of Names, and grades it.
func Run(ctx context.Context, t *Task, name string) (*Result, error) {
	began := time.Now()
	choose := named(name).choose
	if choose == nil {
		return guided(ctx, t)
	}
	var chosen choice
	possible, err := t.canGain(ctx)
	if possible {
		if chosen, err = choose(ctx, t); err == nil {
			chosen.elements, err = t.withoutPadding(ctx, chosen.elements)
		}
	}
	if err != nil {
		return nil, err
	}
	choosing := time.Since(began)
	result, err := Evaluate(ctx, t, chosen.elements)
	if err != nil {
		return nil, err
	}
	result.Choosing, result.ChoiceLimited = choosing, chosen.limitReached
	if TakesSamples(name) {
		result.Samples = chosen.samples
	}
	result.DAGExtracted, result.DAGShare = chosen.dagSpread > 0, 1
	if result.DAGExtracted && chosen.dagSpread < result.Spread {
		result.DAGShare = chosen.dagSpread / result.Spread
	}
	return result, nil
}
