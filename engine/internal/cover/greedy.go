package cover

import (
	"context"
	"slices"

	"firebreak/engine/internal/rank"
	"firebreak/engine/internal/vrr"
)

// selection is a set of candidates, with what every other candidate would add to it.
type selection struct {
	*index
	chosen []int32
	// gains holds what each of the chosen gained when it was added.
	gains []int
	// room is the budget left.
	room [2]int
	// covered counts the paths that the chosen touch, and gain the others through each candidate.
	covered int
	gain    []int32
	// depth counts the chosen on each group.
	depth []int32
	// work counts table entries read, for limits that do not depend on the machine.
	work int
}

func (x *index) newSelection(budget [2]int) *selection {
	return &selection{index: x, room: budget, gain: slices.Clone(x.paths), depth: make([]int32, len(x.size))}
}

func (s *selection) clone() *selection {
	c := *s
	c.chosen, c.gains, c.gain, c.depth = slices.Clone(s.chosen), slices.Clone(s.gains), slices.Clone(s.gain), slices.Clone(s.depth)
	return &c
}

func (s *selection) add(candidate int32) {
	s.chosen, s.gains = append(s.chosen, candidate), append(s.gains, int(s.gain[candidate]))
	s.shift(candidate, 1)
}

func (s *selection) remove(candidate int32) {
	at := slices.Index(s.chosen, candidate)
	s.chosen, s.gains = slices.Delete(s.chosen, at, at+1), slices.Delete(s.gains, at, at+1)
	s.shift(candidate, -1)
}

// shift changes the depth of a candidate's groups by 1 or −1, and updates the gains where that covers or bares one.
func (s *selection) shift(candidate, by int32) {
	s.room[s.kindOf(candidate)] -= int(by)
	gain, depth, groups := s.gain, s.depth, s.groupsOf(candidate)
	covered, work := 0, len(groups)
	for _, group := range groups {
		depth[group] += by
		if 2*depth[group]-by != 1 { // it went neither from 0 to 1 nor back
			continue
		}
		change, members := by*s.size[group], s.membersOf(group)
		for _, member := range members {
			gain[member] -= change
		}
		covered, work = covered+int(change), work+len(members)
	}
	s.covered, s.work = s.covered+covered, s.work+work
}

// fill is lazy greedy (Minoux, 1978): it adds the candidate of these kinds that gains most, until the budgets
// are spent or nothing gains. Ties go to the later candidate, so that a node is never spent where an edge does as well.
func (s *selection) fill(ctx context.Context, kinds ...Kind) (err error) {
	var queue rank.Queue
	room := 0
	for _, kind := range kinds {
		room += s.room[kind]
		for candidate := s.kindStart[kind]; candidate < s.kindStart[kind+1] && s.room[kind] > 0; candidate++ {
			if s.gain[candidate] > 0 {
				queue.Push(-candidate, float64(s.gain[candidate]))
			}
		}
	}
	for room > 0 && queue.Len() > 0 && err == nil {
		negated, queued := queue.Pop()
		candidate := -negated
		switch gain := s.gain[candidate]; {
		case gain == 0 || s.room[s.kindOf(candidate)] == 0:
		case float64(gain) < queued:
			queue.Push(-candidate, float64(gain))
		default:
			s.add(candidate)
			room, err = room-1, ctx.Err()
		}
	}
	return err
}

// Order puts an attack in greedy order, and returns how many of the sample's paths each element is the first to touch.
func Order(ctx context.Context, rules *Rules, sample vrr.Sample, attack []Element) (ordered []Element, gains []int, err error) {
	x, err := newIndex(ctx, rules, sample, attack)
	if err != nil {
		return nil, nil, err
	}
	s := x.newSelection([2]int{len(attack), len(attack)})
	err = s.fill(ctx, Node, Edge)
	ordered, gains = x.elementsOf(s.chosen), s.gains
	gained := slices.Sorted(slices.Values(ordered))
	for _, element := range attack {
		if _, found := slices.BinarySearch(gained, element); !found {
			ordered, gains = append(ordered, element), append(gains, 0)
		}
	}
	return ordered, gains, err
}
