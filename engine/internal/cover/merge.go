package cover

import (
	"slices"

	"firebreak/engine/internal/vrr"
)

// merger adds paths to an index. It finds a path's group in a hash table with open addressing.
type merger struct {
	*index
	// onEdge holds the candidates that block each edge, its head and itself, counted from 1.
	onEdge [][2]int32
	slots  []slot
	found  []int32
}

type slot struct {
	hash  uint32
	group int32 // counted from 1; 0 is a free slot
}

func (m *merger) add(paths vrr.Paths) {
	m.found = slices.Grow(m.found[:0], 2*len(paths)+1)
	found, onEdge, count := m.found[:cap(m.found)], m.onEdge, 0
	for _, entry := range paths {
		// Writing first and counting after avoids branches, which here would be unpredictable.
		on := &onEdge[entry^entry>>31]
		found[count] = on[Node] - 1
		count += int(uint32(-on[Node]) >> 31)
		found[count] = on[Edge] - 1
		count += int(uint32(-on[Edge]) >> 31)
		if entry < 0 && count > 0 {
			m.addPath(found[:count])
			count = 0
		}
	}
}

func (m *merger) addPath(members []int32) {
	var wide uint64
	for _, candidate := range members {
		wide = (wide + uint64(candidate) + 1) * 0x9e3779b97f4a7c15
	}
	hash, mask := uint32(wide>>32), uint32(len(m.slots)-1)
	at := hash & mask
	for ; m.slots[at].group != 0; at = (at + 1) & mask {
		if s := m.slots[at]; s.hash == hash && slices.Equal(m.membersOf(s.group-1), members) {
			m.size[s.group-1]++
			return
		}
	}
	m.size, m.members = append(m.size, 1), append(m.members, members...)
	m.memberStart = append(m.memberStart, int32(len(m.members)))
	m.slots[at] = slot{hash, int32(len(m.size))}
	if 2*len(m.size) > len(m.slots) {
		m.grow()
	}
}

func (m *merger) grow() {
	slots := make([]slot, 4*len(m.slots))
	mask := uint32(len(slots) - 1)
	for _, s := range m.slots {
		if s.group != 0 {
			at := s.hash & mask
			for slots[at].group != 0 {
				at = (at + 1) & mask
			}
			slots[at] = s
		}
	}
	m.slots = slots
}
