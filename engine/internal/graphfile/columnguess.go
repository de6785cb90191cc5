package graphfile

import (
	"cmp"
	"slices"
	"strings"
)

// guessEnds goes by the names of the columns, then by their cells, then by their order.
func (t *table) guessEnds() {
	source, target := namedEnds(t.names)
	if t.scanner.separator == "<-" && t.width == 2 {
		source, target = 1, 0
	}
	if t.source < 0 && !t.uses(source) {
		t.source = source
	}
	if t.target < 0 && !t.uses(target) {
		t.target = target
	}
	candidates := t.free()
	if likely := slices.DeleteFunc(slices.Clone(candidates), t.holdsNoNodes); len(likely) >= 2 || len(likely) == 1 && max(t.source, t.target) >= 0 {
		candidates = likely
	}
	if t.source < 0 && t.target < 0 && len(candidates) > 2 {
		candidates = t.sharingNames(candidates)
	}
	for _, end := range []*int{&t.source, &t.target} {
		if *end < 0 && len(candidates) > 0 {
			*end, candidates = candidates[0], candidates[1:]
		}
	}
}

// holdsNoNodes recognises row numbers, times and weights, which may come before the ends.
func (t *table) holdsNoNodes(i int) bool {
	cells, name := column(t.rows, i), t.name(i)
	if t.names == nil {
		isDate := func(cell string) bool {
			return len(cell) >= 10 && cell[4] == '-' && cell[7] == '-' && isWhole(cell[:4])
		}
		isFraction := func(cell string) bool {
			return strings.HasPrefix(cell, "0.") && !isZero(cell) && !strings.Contains(cell, "e")
		}
		return all(cells, isDate) || all(cells, isFraction) || i == 0 && t.startsWithTimes()
	}
	if word := gist(name); timeWords[word] && word != "start" && word != "end" || weightRank(name) > 0 && share(cells, isNumber) > 0.5 {
		return true
	}
	if i > 0 || !distinct(cells) {
		return false
	}
	// Below "id,friend,…" the ids are nodes, which shows in the second column sharing more with them than with the third.
	second := column(t.rows, 1)
	isSource := share(second, setOf(cells).has) > share(second, setOf(column(t.rows, 2)).has)
	return name == "" || name == "#" || all(splitWords(name), serialWords.has) && !strings.Contains(name, "1") && !isSource
}

// startsWithTimes recognises a log of contacts, "time i j", by Unix times or by a clock that
// ticks in tens of seconds.
func (t *table) startsWithTimes() bool {
	first, second := column(t.rows, 0), column(t.rows, 1)
	isLong := func(cell string) bool { return len(cell) > 4 && isNumber(cell) }
	isRound := func(cell string) bool { return isWhole(cell) && strings.HasSuffix(cell, "0") }
	return all(first, isLong) && all(first, isTime) && !slices.ContainsFunc(second, isLong) ||
		all(first, isRound) && rises(first) && len(setOf(first)) > 3 && share(second, isRound) < 0.5
}

// rises reports whether whole numbers never go down.
func rises(cells []string) bool {
	return all(cells, isWhole) && slices.IsSortedFunc(cells, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
}

// sharingNames looks for two columns that name the same people, as in "ann likes bo".
// Numbers coincide too easily, so only words count.
func (t *table) sharingNames(candidates []int) []int {
	candidates = candidates[:min(len(candidates), 8)]
	names := make([]set, len(candidates))
	for i, candidate := range candidates {
		names[i] = setOf(slices.DeleteFunc(column(t.rows, candidate), isNumber))
	}
	best, bestShared := candidates, 0
	for a := range candidates {
		for b := a + 1; b < len(candidates); b++ {
			shared := 0
			for name := range names[a] {
				if names[b][name] {
					shared++
				}
			}
			if shared > 0 && b == 1 {
				return candidates
			}
			// Columns that describe the two ends, such as their classes, often agree within a row.
			agree := share(t.rows, func(row sampleRow) bool { return row.cell(candidates[a]) == row.cell(candidates[b]) })
			if shared > bestShared && agree < 0.2 && (len(names[0]) > 0 || len(names[1]) > 0 || a == 1) {
				best, bestShared = []int{candidates[a], candidates[b]}, shared
			}
		}
	}
	return best
}

// guessWeight takes the column with the most telling name, or else the first that holds numbers.
func (r *reader) guessWeight(t *table) {
	bestRank := 0
	for _, i := range t.free() {
		if rank := weightRank(t.name(i)); rank > bestRank && (rank == 3 || slices.ContainsFunc(column(t.rows, i), isNumber)) {
			t.weight, bestRank = i, rank
		}
	}
	for _, i := range t.free() {
		cells, name := column(t.rows, i), t.name(i)
		switch {
		case t.weight >= 0 || r.ignoresWeights() && t.names != nil:
			return
		case share(cells, isNumber) < 0.5, i < min(t.source, t.target) && t.holdsNoNodes(i) && name == "" && all(cells, isWhole):
		case all(cells, isTime) || mentions(name, timeWords) || name == "" && rises(cells) && len(setOf(cells)) > sampleRows/3:
			r.notice("The numbers in %s look like times, so they were not used as weights. To use them, choose it as the weight column.", r.columnTitle(t, i))
		case mentions(name, otherWords) || name == "#" || i < max(t.source, t.target) && all(cells, isWhole) && distinct(cells):
			if i > 0 {
				r.notice("The numbers in %s were not used as weights. To use them, choose it as the weight column.", r.columnTitle(t, i))
			}
		default:
			t.weight = i
		}
	}
}
