package graphfile

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
)

// maxTitles bounds the rows that may stand above a table.
const maxTitles = 20

// skipTitles drops the rows above the table from the sample.
func (r *reader) skipTitles(s *sample) {
	titles := s.namedHeader()
	if titles < 0 || r.options.Header == no {
		for titles = 0; titles < min(len(s.rows)-1, maxTitles) && s.isTitle(titles); {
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

func (s *sample) isTitle(i int) bool {
	row, below := s.rows[i], s.rows[i+1:]
	filled := row.filled()
	usual, _ := widths(below)
	names := setOf(cellsOf(below))
	isLone := func(row sampleRow) bool { return len(row.filled()) == 1 }
	switch {
	case len(filled) == 1 && (strings.Contains(filled[0], " ") || below[0].line > row.line+1):
		return !names[filled[0]]
	case len(filled) == 1:
		// Among other rows of one name, it is a node without edges.
		return !slices.ContainsFunc(below[min(len(below), 2):], isLone) && (!names[filled[0]] || isNumber(filled[0]) && usual <= 3 && len(below) > 3)
	case len(row.cells) == usual || all(filled, isNumber) || row.cells[0] == "":
		return false
	case s.scanner.separator != blanks:
		return len(row.cells) < usual && !slices.ContainsFunc(filled, names.has) && (below[0].line > row.line+1 || strings.Contains(filled[0], " ") && !strings.Contains(below[0].cell(0), " "))
	}
	// A header may be one short, for want of a name for the row names.
	return len(row.cells) != usual-1 && !slices.ContainsFunc(filled[:2], names.has) && len(filled) > 2
}

// hasHeader reports whether the first row of the sample names the columns.
func (r *reader) hasHeader(s *sample) bool {
	first, body := s.rows[0], s.rows[1:]
	if r.options.Header != auto {
		return r.options.Header == yes
	}
	if s.namedHeader() == 0 || first.cells[0] == "" && len(column(body, 0)) == len(body) && len(body) > 0 {
		return true
	}
	names := first.filled()
	if len(body) == 0 || len(names) < 2 || slices.ContainsFunc(names[:2], isNumber) {
		return false
	}
	if slices.ContainsFunc(names[:2], setOf(cellsOf(body)).has) {
		return false
	}
	if headsNumbers(first, body) {
		return true
	}
	isHeaderWord := func(name string) bool {
		source, target := namedEnds([]string{name})
		return source >= 0 || target >= 0 || mentions(name, headerWords) || weightRank(name) > 0
	}
	ends := slices.Concat(column(body, 0), column(body, 1))
	if share(names, isHeaderWord) >= 0.5 && share(ends, isHeaderWord) < 0.3 {
		return true
	}
	if r.standsApart(names[:2], body, ends) {
		return true
	}
	r.notice(`Line %d (%s) was read as an edge. If it names the columns, set header to "yes".`, first.line, quote(first.raw))
	return false
}

// headsNumbers reports whether a row has a word above a column of numbers.
func headsNumbers(row sampleRow, body []sampleRow) bool {
	for i, cell := range row.cells[:min(len(row.cells), maxColumns)] {
		if cell != "" && !isNumber(cell) && share(column(body, i), isNumber) > 0.7 {
			return true
		}
	}
	return false
}

// standsApart reports whether two unknown words never come again, and differ from all the names
// below them in having capitals or digits.
func (r *reader) standsApart(names []string, body []sampleRow, ends []string) bool {
	hasCapital := func(name string) bool { return strings.ContainsFunc(name, unicode.IsUpper) }
	hasDigit := func(name string) bool { return strings.ContainsFunc(name, unicode.IsDigit) }
	for _, name := range names {
		for piece := range r.pieces(r.text[body[0].start:]) {
			if len(name) > 2 && bytes.Contains(piece, []byte(name)) {
				return false
			}
		}
	}
	differIn := func(trait func(string) bool) bool {
		return all(names, trait) && !slices.ContainsFunc(ends, trait) || all(ends, trait) && !slices.ContainsFunc(names, trait)
	}
	return len(body) > 1 && (differIn(hasCapital) || differIn(hasDigit))
}
