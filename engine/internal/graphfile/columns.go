package graphfile

import (
	"slices"
	"strings"

	"firebreak/engine/internal/fault"
)

// chooseColumns settles the source, target, weight and direction columns of an edge list.
func (r *reader) chooseColumns(t *table) error {
	shown := r.report.Table
	t.source, t.target, t.weight, t.kind = -1, -1, -1, -1
	for _, choice := range []struct {
		role, name string
		column     *int
	}{{"source", r.options.SourceColumn, &t.source}, {"target", r.options.TargetColumn, &t.target}, {"weight", r.options.WeightColumn, &t.weight}} {
		// A weight in a dictionary is looked for as the rows are read.
		if choice.name == "" || choice.role == "weight" && t.hasDictionaries() {
			continue
		}
		column := shown.find(choice.name)
		if column < 0 {
			return shown.errNoColumn(choice.role, choice.name)
		}
		if t.uses(column) {
			return fault.New(fault.BadRequest, "The column %s is chosen twice. Source, target and weight need a column each.", quote(shown.Columns[column]))
		}
		*choice.column = column
	}
	t.guessEnds()
	if t.source < 0 || t.target < 0 {
		return fault.AtLine(fault.BadFile, t.rows[0].line, `%s is not an edge. List two names on each line, with a comma, semicolon, tab or space between them, such as "ann,bo".`, quote(t.rows[0].raw))
	}
	shown.SourceColumn, shown.TargetColumn = shown.Columns[t.source], shown.Columns[t.target]
	if err := r.refuseOtherTables(t); err != nil {
		return err
	}
	if t.width > 2 || t.names != nil {
		r.notice("Edges run from %s to %s.", r.columnTitle(t, t.source), r.columnTitle(t, t.target))
	}
	for _, i := range t.free() {
		if share(column(t.rows, i), func(cell string) bool { return wayOf([]byte(cell)) != unstated }) > 0.9 {
			t.kind = i
		}
	}
	if t.weight < 0 && !t.hasDictionaries() {
		r.guessWeight(t)
	}
	if t.weight >= 0 {
		shown.WeightColumn, r.weights.origin = shown.Columns[t.weight], r.columnTitle(t, t.weight)
		r.weights.decimalComma = usesDecimalComma(column(t.rows, t.weight), t.scanner.separator)
	}
	return nil
}

func (t *table) uses(i int) bool {
	return i == t.source || i == t.target || i == t.weight || i == t.kind
}

// free returns the columns that hold something and have no use yet.
func (t *table) free() []int {
	var columns []int
	for i := range min(t.width, maxColumns) {
		if !t.uses(i) && len(column(t.rows, i)) > 0 {
			columns = append(columns, i)
		}
	}
	return columns
}

func (t *table) name(i int) string { return sampleRow{cells: t.names}.cell(i) }

func (r *reader) columnTitle(t *table, i int) string {
	if t.name(i) == "" {
		return "column " + grouped(i+1)
	}
	return "the column " + quote(r.report.Table.Columns[i])
}

// guessEnds goes by the names of the columns, then by their cells, then by their order.
func (t *table) guessEnds() {
	source, target := namedEnds(t.names)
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
		isLongNumber := func(cell string) bool { return len(cell) > 4 && isNumber(cell) }
		isFraction := func(cell string) bool {
			return strings.HasPrefix(cell, "0.") && cell != "0.0" && !strings.Contains(cell, "e")
		}
		return all(cells, isDate) || all(cells, isFraction) ||
			i == 0 && all(cells, isLongNumber) && all(cells, isTime) && !slices.ContainsFunc(column(t.rows, 1), isLongNumber)
	}
	isSerial := i == 0 && distinct(cells) && (name == "" || name == "#" || all(splitWords(name), serialWords.has) && !strings.ContainsAny(name, "12") &&
		share(column(t.rows, 1), setOf(cells).has) < share(column(t.rows, 1), setOf(column(t.rows, 2)).has)+0.01)
	isTimeColumn := timeWords[gist(name)] && gist(name) != "start" && gist(name) != "end"
	return isSerial || isTimeColumn || weightRank(name) > 0 && share(cells, isNumber) > 0.5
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
		case all(cells, isTime) || mentions(name, timeWords):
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

// hasDictionaries reports whether the rows are two names and then networkx's {'weight': 3}.
func (t *table) hasDictionaries() bool {
	return t.width == 2 && slices.ContainsFunc(t.rows, func(row sampleRow) bool { return row.dictionary != "" })
}
