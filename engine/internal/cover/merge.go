package cover

import (
	"math/bits"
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
	// A group's key has its members as digits in this base. Up to exactDigits fit in a key, which then needs no check.
	base        uint64
	exactDigits int
}

type slot struct {
	key     uint64
	members int32
	group   int32 // counted from 1; 0 is a free slot
}

func newMerger(x *index, edges int) *merger {
	// An even base would shift the first digits out of a long key.
	base := uint64(len(x.elements)) | 1
	return &merger{index: x, onEdge: make([][2]int32, edges), slots: make([]slot, 1024), base: base, exactDigits: 64 / bits.Len64(base)}
}

func home(key uint64) uint32 { return uint32(key * 0x9e3779b97f4a7c15 >> 32) }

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
	var key uint64
	for _, candidate := range members {
		key = key*m.base + uint64(candidate)
	}
	mask := uint32(len(m.slots) - 1)
	at := home(key) & mask
	for ; m.slots[at].group != 0; at = (at + 1) & mask {
		s := &m.slots[at]
		if s.key == key && int(s.members) == len(members) && (len(members) <= m.exactDigits || slices.Equal(m.membersOf(s.group-1), members)) {
			m.size[s.group-1]++
			return
		}
	}
	m.size, m.members = append(m.size, 1), append(m.members, members...)
	m.memberStart = append(m.memberStart, int32(len(m.members)))
	m.slots[at] = slot{key, int32(len(members)), int32(len(m.size))}
	if 2*len(m.size) > len(m.slots) {
		m.grow()
	}
}

func (m *merger) grow() {
	slots := make([]slot, 4*len(m.slots))
	mask := uint32(len(slots) - 1)
	for _, s := range m.slots {
		if s.group != 0 {
			at := home(s.key) & mask
			for slots[at].group != 0 {
				at = (at + 1) & mask
			}
			slots[at] = s
		}
	}
	m.slots = slots
}
