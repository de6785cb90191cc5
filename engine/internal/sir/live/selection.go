package live

import (
	"cmp"
	"context"
	"slices"

	"firebreak/engine/internal/dominator"
	"firebreak/engine/internal/problem"
	"firebreak/engine/internal/rank"
)

// selection is a set of picks, with what every other candidate would save on top of them.
//
// Removing a node saves exactly the nodes that it dominates (Xie et al., ICDE 2023). Cutting an edge saves the same
// as removing its head, if the head has no other way in, and else nothing. So one dominator tree gives all the gains
// of a sample, and after a pick only the samples that hold it need a new tree.
type selection struct {
	*index
	picks []int32
	// saved counts the nodes that the picks save, and gain those that each other candidate would add.
	saved int64
	gain  []int64
	work  pacer
	// patience is in entries read. See picksAtOnce.
	patience int

	isPicked []bool // by candidate
	blocked  []bool // by edge
	// shares holds what each sample has added to the figures above, so that it can be taken back.
	shares []share

	// These are scratch space.
	isStale   []bool
	stale     []int32
	sample    Sample
	tree      dominator.Tree
	dominated []int32
}

// share is one copy of a sample's part in a selection's figures.
type share struct {
	saved   int32
	credits []credit
}

// credit says that removing a node, or cutting the edge into it, would save that many.
// Either may be problem.NoCandidate, whose gain is never read.
type credit struct{ node, edge, saves int32 }

func (x *index) newSelection(ctx context.Context) (*selection, error) {
	s := &selection{
		index:    x,
		gain:     make([]int64, x.End()),
		work:     pacer{ctx: ctx},
		patience: Patience,
		isPicked: make([]bool, x.End()),
		blocked:  make([]bool, x.problem.EdgeCount()),
		shares:   make([]share, len(x.data)),
		isStale:  make([]bool, len(x.data)),
	}
	// A sample has at most one credit for each node, so one array can hold them all.
	nodes := 0
	for _, data := range x.data {
		s.sample.read(data)
		nodes += s.sample.NodeCount()
	}
	room := make([]credit, nodes)
	for number, data := range x.data {
		s.sample.read(data)
		s.shares[number].credits, room = room[:0], room[s.sample.NodeCount():]
		if err := s.recompute(int32(number)); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// setPicks replaces the picks, and brings the samples that this touches up to date.
func (s *selection) setPicks(picks []int32) error {
	old := s.picks
	s.picks, s.stale = picks, s.stale[:0]
	wasPicked := make([]bool, len(picks))
	for i, candidate := range picks {
		wasPicked[i] = s.isPicked[candidate]
	}
	for _, candidate := range old {
		s.isPicked[candidate] = false
	}
	for _, candidate := range picks {
		s.isPicked[candidate] = true
	}
	for _, candidate := range old {
		if !s.isPicked[candidate] {
			s.noteChange(candidate)
		}
	}
	for i, candidate := range picks {
		if !wasPicked[i] {
			s.noteChange(candidate)
		}
	}
	for _, number := range s.stale {
		s.isStale[number] = false
		if err := s.recompute(number); err != nil {
			return err
		}
	}
	return nil
}

// noteChange updates the edges of a candidate that was picked or dropped, and marks its samples as stale.
func (s *selection) noteChange(candidate int32) {
	for _, e := range s.problem.BlockedBy(s.Element(candidate)) {
		s.blocked[e] = s.isPicked[s.OnEdge[e][problem.Node]] || s.isPicked[s.OnEdge[e][problem.Edge]]
	}
	for _, number := range s.samplesOf.Of(candidate) {
		if !s.isStale[number] {
			s.isStale[number] = true
			s.stale = append(s.stale, number)
		}
	}
}

func (s *selection) add(candidates ...int32) error {
	return s.setPicks(slices.Concat(s.picks, candidates))
}

func (s *selection) remove(candidate int32) error {
	return s.setPicks(slices.DeleteFunc(slices.Clone(s.picks), func(pick int32) bool { return pick == candidate }))
}

// recompute replaces one sample's share.
func (s *selection) recompute(number int32) error {
	length := s.sample.read(s.data[number])
	if err := s.tree.Build(s.work.ctx, &s.sample.Graph, s.blocked); err != nil {
		return err
	}
	own := &s.shares[number]
	s.apply(own, -s.copies[number])

	nodes := s.tree.Nodes
	dominated, credits := Filled(s.dominated, len(nodes), 0), own.credits[:0]
	// A node comes after its dominator, so going backwards completes each count before it is passed up.
	for place := len(nodes) - 1; place > dominator.Root; place-- {
		node := &nodes[place]
		saves := dominated[place] + s.sample.counts(node.Number)
		if saves == 0 {
			continue
		}
		dominated[node.Dominator] += saves
		on := &s.OnEdge[node.Edge]
		c := credit{node: on[problem.Node], edge: on[problem.Edge], saves: saves}
		if node.HasOtherEntry {
			c.edge = problem.NoCandidate
		}
		credits = append(credits, c)
	}
	s.dominated = dominated
	*own = share{saved: s.sample.counted() - dominated[dominator.Root], credits: credits}

	s.apply(own, s.copies[number])
	return s.work.add(length)
}

// apply adds a share that many times.
func (s *selection) apply(own *share, times int64) {
	s.saved += times * int64(own.saved)
	gain := s.gain
	for _, c := range own.credits {
		gain[c.node] += times * int64(c.saves)
		gain[c.edge] += times * int64(c.saves)
	}
}

// bestCandidates returns the candidates that gain most, up to count of them and within a budget. It leaves out those that gain nothing.
// An edge wins a tie, so that a node is never spent where an edge does as well.
func (s *selection) bestCandidates(count int, budget problem.Budget) (best []int32) {
	for _, kind := range problem.Kinds {
		first, end := s.Range(kind)
		for _, at := range rank.Top(s.gain[first:end], min(count, budget[kind])) {
			best = append(best, first+at)
		}
		s.work.done += int(end-first) / 8 // a plain scan is that much cheaper than a tree
	}
	slices.SortStableFunc(best, func(a, b int32) int {
		return cmp.Or(cmp.Compare(s.gain[b], s.gain[a]), cmp.Compare(s.KindOf(b), s.KindOf(a)))
	})
	return best[:min(count, len(best))]
}

// bestOfKind returns the candidate of a kind that gains most, or problem.NoCandidate if none gains.
func (s *selection) bestOfKind(kind problem.Kind) int32 {
	var one problem.Budget
	one[kind] = 1
	if best := s.bestCandidates(1, one); len(best) == 1 {
		return best[0]
	}
	return problem.NoCandidate
}

// Patience is how many entries greedy reads before it hurries, where the picks matter.
// Hundreds of picks on large samples would take minutes one by one.
const Patience = 150_000_000

// picksAtOnce is 1 until greedy has run out of patience, and quadruples each time that it does so.
func (s *selection) picksAtOnce(entriesRead int) int {
	const mostTimes = 10 // so that the number cannot overflow
	return 1 << (2 * min(entriesRead/s.patience, mostTimes))
}

// fill is greedy: it adds the candidate that gains most, until the budget is spent or nothing gains.
func (s *selection) fill(budget problem.Budget) error {
	began := s.work.done
	for {
		left := budget
		for _, pick := range s.picks {
			left[s.KindOf(pick)]--
		}
		best := s.bestCandidates(s.picksAtOnce(s.work.done-began), left)
		if len(best) == 0 {
			return nil
		}
		if err := s.add(best...); err != nil {
			return err
		}
	}
}

// swap replaces each pick by the best of its kind, until none changes or the work done passes the limit.
// A pick that the others have made useless is dropped, if nothing can take its place.
func (s *selection) swap(workLimit int) error {
	for {
		before := s.saved
		for _, pick := range slices.Backward(s.picks) {
			if s.work.done > workLimit {
				return nil
			}
			if err := s.remove(pick); err != nil {
				return err
			}
			best := s.bestOfKind(s.KindOf(pick))
			if best == problem.NoCandidate {
				continue
			}
			if s.gain[best] == s.gain[pick] {
				best = pick // a tie changes nothing
			}
			if err := s.add(best); err != nil {
				return err
			}
		}
		if err := s.fill(s.problem.Budget); err != nil || s.saved == before {
			return err
		}
	}
}
