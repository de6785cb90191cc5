package graphfile

import (
	"slices"
	"strings"
)

const (
	sampleRows  = 300
	sampleBytes = 256 << 10
	previewRows = 8
	// maxColumns bounds a Table, and so the columns that can be chosen by name.
	maxColumns = 64
)

// sample is the start of a table, which all guesses about its layout are made from.
type sample struct {
	rows []sampleRow
	// complete says that there are no more rows.
	complete bool
	scanner  rows // set up for this table, at the start of the text
	err      error
}

type sampleRow struct {
	start, line int
	raw         string
	cells       []string
	dictionary  string
}

func takeSample(scanner rows) *sample {
	s := &sample{scanner: scanner}
	for size := 0; len(s.rows) < sampleRows && (size < sampleBytes || len(s.rows) < 3); size += len(scanner.raw) {
		if !scanner.next() {
			s.complete, s.err = scanner.err == nil, scanner.err
			break
		}
		row := sampleRow{start: scanner.start, line: scanner.line, raw: string(scanner.raw), dictionary: string(scanner.dictionary)}
		for _, cell := range scanner.cells {
			row.cells = append(row.cells, string(cell))
		}
		s.rows = append(s.rows, row)
	}
	return s
}

// from returns a scanner whose first row is this one.
func (s *sample) from(row sampleRow) *rows {
	scanner := s.scanner
	scanner.offset, scanner.lines = row.start, row.line-1
	return &scanner
}

func (row sampleRow) cell(column int) string {
	if column >= 0 && column < len(row.cells) {
		return row.cells[column]
	}
	return ""
}

// filled returns the cells that are not empty.
func (row sampleRow) filled() []string { return withoutEmpty(slices.Clone(row.cells)) }

func withoutEmpty(cells []string) []string {
	return slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
}

// column returns the cells of a column that are not empty.
func column(rows []sampleRow, index int) []string {
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.cell(index))
	}
	return withoutEmpty(cells)
}

// widths returns the most common number of cells in a row, and the largest.
func widths(rows []sampleRow) (usual, widest int) {
	counts := map[int]int{}
	for _, row := range rows {
		width := len(row.cells)
		if counts[width]++; counts[width] >= counts[usual] {
			usual = width
		}
		widest = max(widest, width)
	}
	return usual, widest
}

// rowWidths returns the numbers of cells that occur.
func rowWidths(rows []sampleRow) map[int]bool {
	occurs := map[int]bool{}
	for _, row := range rows {
		occurs[len(row.cells)] = true
	}
	return occurs
}

// share returns the fraction of items that pass a test, or 0 if there are none.
func share[T any](items []T, test func(T) bool) float64 {
	passed := 0
	for _, item := range items {
		if test(item) {
			passed++
		}
	}
	return float64(passed) / float64(max(len(items), 1))
}

// all reports whether there are items, and each passes a test.
func all[T any](items []T, test func(T) bool) bool { return share(items, test) == 1 }

type set map[string]bool

func setOf(lists ...[]string) set {
	members := set{}
	for _, list := range lists {
		for _, member := range list {
			members[member] = true
		}
	}
	return members
}

func words(text string) set { return setOf(strings.Fields(text)) }

func (s set) has(member string) bool { return s[member] }

func distinct(cells []string) bool { return len(setOf(cells)) == len(cells) }

// cellsOf returns every cell of some rows that is not empty.
func cellsOf(rows []sampleRow) []string {
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.cells...)
	}
	return withoutEmpty(cells)
}

// shifted returns rows without their first few cells.
func shifted(rows []sampleRow, by int) []sampleRow {
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].cells = rows[i].cells[min(by, len(rows[i].cells)):]
	}
	return rows
}
