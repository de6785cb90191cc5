package graphfile

import (
	"slices"
	"strings"
)

// maxTitles bounds the rows that may stand above a table.
const maxTitles = 20

// skipTitles drops the rows above the table from the sample.
func (r *reader) skipTitles(s *sample) {
	titles := s.namedHeader()
	if titles < 0 || r.options.Header == no {
		for titles = 0; titles < min(len(s.rows)-1, maxTitles) && s.isTitle(titles, r.options.Header == auto); {
			titles++
		}
	}
	if titles > 0 {
		first := tally{count: titles, line: s.rows[0].line, text: quote(s.rows[0].raw)}
		r.notice("Skipped %s above the table %s.", count(titles, "line"), first.example())
		s.rows = s.rows[titles:]
	}
}

// namedHeader returns the first row that names a source and a target column, or -1.
func (s *sample) namedHeader() int {
	for i, row := range s.rows[:min(len(s.rows), maxTitles)] {
		if !namesBothEnds(row.cells) {
			continue
		}
		below := slices.DeleteFunc(slices.Clone(s.rows[i+1:]), func(other sampleRow) bool { return other.raw == row.raw })
		usual, _ := widths(below)
		if s.scanner.separator == blanks && len(below) > 0 && len(row.cells) != usual && len(row.cells) != usual-1 {
			continue
		}
		source, target := namedEnds(row.cells)
		names := setOf(cellsOf(below))
		from, to := row.cells[source], row.cells[target]
		isEdge := names[from] && names[to] || len(from) <= 2 && (names[from] || names[to] || i > 0)
		// Rows above it that share names with those below are data, and so is this one.
		if isEdge || slices.ContainsFunc(s.rows[:i], func(above sampleRow) bool {
			return len(above.cells) == usual && names[above.cell(source)] && names[above.cell(target)]
		}) {
			return -1
		}
		return i
	}
	return -1
}

// isTitle reports whether a row stands above the table. One that could be an edge needs mayGuess.
func (s *sample) isTitle(i int, mayGuess bool) bool {
	row, below := s.rows[i], s.rows[i+1:]
	filled, names := row.filled(), setOf(cellsOf(below))
	usual, widest := widths(below)
	hasSpace := func(row sampleRow) bool { return strings.Contains(row.filled()[0], " ") }
	gapBelow := below[0].line > row.line+1
	switch {
	case widest < 2:
		return false
	case len(filled) == 1 && (hasSpace(row) || gapBelow):
		return !names[filled[0]]
	case len(filled) == 1:
		// Among other rows of one name, it is a node without edges.
		isLone := func(row sampleRow) bool { return len(row.filled()) == 1 }
		return !slices.ContainsFunc(below[min(len(below), 2):], isLone) && (!names[filled[0]] || isNumber(filled[0]) && usual <= 3 && len(below) > 3)
	case all(filled, isNumber) || row.cells[0] == "" || slices.ContainsFunc(filled[:2], names.has):
		return false
	case len(row.cells) == usual:
		onlyGap := gapBelow && below[len(below)-1].line-below[0].line == len(below)-1
		return mayGuess && onlyGap && len(below) > 1 && usual == 2
	case s.scanner.separator != blanks:
		return len(row.cells) < usual && (gapBelow || hasSpace(row) && !hasSpace(below[0]))
	}
	// A header may be one short, for want of a name for the row names.
	return len(row.cells) != usual-1 && len(filled) > 2
}
