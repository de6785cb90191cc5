package vrr

import "math"

// odds is a probability in units of 2⁻³². An event happens when 32 random bits are below its odds.
type odds uint32

// oddsOf clamps in integers, because min and max of floats are calls in WebAssembly.
func oddsOf(probability float64) odds {
	return odds(max(0, min(int64(probability*0x1p32), math.MaxUint32)))
}

// choice is one column of an alias table (Walker, 1977), which draws from any distribution in O(1):
// pick a column uniformly, then stay on it or take its alias.
type choice struct {
	stay  odds
	alias int32
}

// settle returns the column or its alias, by 32 random bits.
func (c *choice) settle(column int32, bits odds) int32 {
	if bits >= c.stay {
		column = c.alias
	}
	return column
}

// aliaser builds alias tables by Vose's method, and reuses its scratch space.
type aliaser struct {
	table        []choice
	scaled       []float64
	small, large []int32
}

// build returns the table for masses that sum to total. It is valid until the next call.
func (a *aliaser) build(masses []float64, total float64) []choice {
	table, scaled, small, large := a.table[:0], a.scaled[:0], a.small[:0], a.large[:0]
	for i, mass := range masses {
		share := mass / total * float64(len(masses))
		table, scaled = append(table, choice{math.MaxUint32, int32(i)}), append(scaled, share)
		if share < 1 {
			small = append(small, int32(i))
		} else {
			large = append(large, int32(i))
		}
	}
	for len(small) > 0 && len(large) > 0 {
		poor, rich := small[len(small)-1], large[len(large)-1]
		small = small[:len(small)-1]
		table[poor] = choice{oddsOf(scaled[poor]), rich}
		if scaled[rich] -= 1 - scaled[poor]; scaled[rich] < 1 {
			small, large = append(small, rich), large[:len(large)-1]
		}
	}
	a.table, a.scaled, a.small, a.large = table, scaled, small, large
	return table
}
