package sir

import (
	"context"
	"math"

	"firebreak/engine/internal/model"
	"firebreak/engine/internal/sample"
	"firebreak/engine/internal/sir/live"
)

// This file decides which kind of sample to draw, and how many. It changes how sharp and how quick an answer is,
// and never whether it is true.

// workRule gives an amount of work that grows with the graph, up to a ceiling, and with a smaller ε.
// The base is what a classroom will wait for after each move of a slider.
type workRule struct{ base, perEdge, most int }

func (r workRule) of(t *model.Task) int {
	return int(float64(min(r.base+r.perEdge*t.EdgeCount(), r.most)) * t.Effort())
}

var (
	// The ceilings are a few seconds of drawing, 100 MB of samples, and a few seconds of choosing.
	stepsOfR1   = workRule{base: 3_000_000, perEdge: 1000, most: 60_000_000}
	entriesOfR1 = workRule{base: 1_500_000, perEdge: 800, most: 25_000_000}
	entriesRead = workRule{base: 1_500_000, perEdge: 4000, most: 250_000_000}
)

// allowance is what R1 may cost. Unlike a path, a sample here is read many times,
// and a sharp certificate may be out of reach at any cost.
func allowance(t *model.Task) sample.Limits {
	return sample.Limits{Steps: stepsOfR1.of(t), Entries: entriesOfR1.of(t)}.Within(t.Limits)
}

// choiceEntries is how much of R1 the attack is chosen on. Choosing reads it about once for each pick,
// far more often than the bound does, so a small budget can afford more of it.
func choiceEntries(t *model.Task) int {
	const fewestReads = 4
	return max(allowance(t).Entries/fewestReads, entriesRead.of(t)/max(fewestReads, t.Budget.Total()))
}

const (
	// cheapSteps are always spent, which keeps answers on tiny graphs sharper than ε asks.
	cheapSteps = 600_000
	// standardErrors is about how many the two confidence bounds give away together, with room for the pilot's error.
	standardErrors = 12
	// A hit is a reverse try in which the attack saves the target. hitsPerPick tell the last picks from their rivals.
	// With fewer than fewestHitsPerPick, forward samples choose better.
	hitsPerPick       = 420
	fewestHitsPerPick = 150
	// Past mostPicksCounted, a wrong pick is too small a part to matter.
	mostPicksCounted = 150
)

// drawPilot draws a small set, which says what a kind of sample costs.
func drawPilot(ctx context.Context, t *model.Task, supplies *sample.Supplies) (sample.Set, error) {
	size := sample.Size{Tries: supplies.Sizing.Pilot.TriesWithin(allowance(t).Part(64))}
	return supplies.Sizing.Draw(ctx, t.Pool, size, t.Reporter("sampling"))
}

// outlook is what greedy on the forward pilot says of a good attack.
type outlook struct {
	picks, hitChance float64
}

func newOutlook(ctx context.Context, t *model.Task, forwardPilot sample.Set, reachable int) (outlook, error) {
	// Nearly every pick touches nearly every forward sample, and a rough attack will do here.
	const patientReads = 4
	attack, saved, err := live.Greedy(ctx, t.Problem, forwardPilot, 1+patientReads*forwardPilot.Entries)
	// The added one keeps a pilot that found nothing from giving a chance of 0.
	meanSaved := float64(saved+1) / float64(forwardPilot.Tries)
	return outlook{
		picks:     float64(max(1, min(len(attack), mostPicksCounted))),
		hitChance: min(1, meanSaved/float64(reachable)),
	}, err
}

// triesToCertify is enough for a sharp certificate, with either kind of sample.
func (o outlook) triesToCertify(t *model.Task) float64 {
	return (1 - o.hitChance) * math.Pow(standardErrors/t.Epsilon, 2) / o.hitChance
}

// wantedTries is enough for a good choice too.
func (o outlook) wantedTries(t *model.Task) float64 {
	hitsToChoose := hitsPerPick * o.picks * min(1, t.Effort())
	return max(o.triesToCertify(t), hitsToChoose/o.hitChance)
}

// prefersReverse takes the tries of each kind that can be afforded. For the bound on the optimum, a forward try is worth
// no more than a reverse one, which is cheaper. For choosing it is worth far more.
func (o outlook) prefersReverse(t *model.Task, reverseTries, forwardTries int) bool {
	affordsAll := float64(reverseTries) >= o.wantedTries(t)
	affordsEnough := float64(reverseTries)*o.hitChance >= fewestHitsPerPick*o.picks
	isMuchCheaper := reverseTries >= 3*forwardTries
	return affordsAll || affordsEnough && isMuchCheaper
}
