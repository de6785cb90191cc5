package graphfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"firebreak/engine/internal/fault"
)

// table is a text of rows and cells, with what has been worked out about it.
type table struct {
	*sample // the rows below the header
	preamble
	// names are those that the file gives its columns, or nil.
	names  []string
	header *sampleRow // nil unless a row names the columns
	width  int
	// The columns in use, or -1.
	source, target, weight, kind int
}

// parseTable reads an edge list, an adjacency list or an adjacency matrix.
func (r *reader) parseTable() error {
	s := r.sampleWithTags()
	r.report.Format = tableFormat(s.scanner.separator)
	if len(s.rows) == 0 {
		if s.err != nil {
			return s.err
		}
		return fault.New(fault.BadFile, `The file is empty, or holds only comments. List one edge on each line, such as "ann,bo".`)
	}
	if err := refuseStrayText(s); err != nil {
		return err
	}
	t := &table{sample: s, preamble: r.readPreamble(s.rows[0].start)}
	t.direction = cmp.Or(arrows[s.scanner.separator], t.direction)
	r.skipTitles(s)
	if shape, ok := r.matrixShape(s); ok {
		return r.parseMatrix(t, shape)
	}
	r.takeHeader(t)
	r.preview(t)
	if len(t.rows) == 0 {
		if s.err != nil {
			return s.err
		}
		return fault.New(fault.BadFile, `The file has a header and no rows below it. List one edge on each line, or set header to "no".`)
	}
	if r.isAdjacencyList(t) {
		return r.parseAdjacencyList(t)
	}
	if err := r.chooseColumns(t); err != nil {
		return err
	}
	return r.parseEdgeList(t)
}

func tableFormat(separator string) string {
	switch separator {
	case ",", ";":
		return "CSV"
	case "\t":
		return "TSV"
	}
	return "edge list"
}

// takeHeader moves a count line and a header out of the sample, and names the columns.
func (r *reader) takeHeader(t *table) {
	first := t.rows[0]
	r.report.Table = &Table{Header: true}
	switch {
	case r.isCountLine(t.sample):
		r.notice(`Line %d (%s) was skipped as a count of nodes and edges. If it is an edge, set header to "no".`, first.line, quote(first.raw))
		t.rows = t.rows[1:]
	case r.hasHeader(t.sample):
		if r.options.Header == auto && !namesBothEnds(first.cells) {
			r.notice(`Line %d (%s) was read as a header. If it is an edge, set header to "no".`, first.line, quote(first.raw))
		}
		t.header, t.names, t.rows = &first, first.cells, t.rows[1:]
		if len(t.rows) > 0 && strings.Trim(t.rows[0].raw, "-=:|+, \t") == "" { // the rule below a header in Markdown
			t.rows = t.rows[1:]
		}
	default:
		r.report.Table.Header = false
	}
	usual, widest := widths(t.rows)
	if t.header == nil {
		t.names = t.columnNames(t.scanner.separator, usual)
	} else if usual == len(t.names)+1 && t.startsWithRowNames() {
		t.names = slices.Concat([]string{""}, t.names)
	}
	t.width = max(widest, len(t.names))
}

// startsWithRowNames recognises R's write.table, whose header has no cell for its row numbers.
func (t *table) startsWithRowNames() bool {
	numbers := column(t.rows, 0)
	return distinct(numbers) && all(numbers, isWhole) && all(t.rows, func(row sampleRow) bool { return row.raw[0] == '"' })
}

// preview shows the first rows in the report.
func (r *reader) preview(t *table) {
	shown := r.report.Table
	for i := range min(t.width, maxColumns) {
		name := ""
		if i < len(t.names) {
			name = t.names[i]
		}
		shown.addColumn(name)
	}
	for _, row := range t.rows[:min(len(t.rows), previewRows)] {
		cells := make([]string, len(shown.Columns))
		for i := range cells {
			cells[i] = shorten(row.cell(i), 200)
		}
		shown.Rows = append(shown.Rows, cells)
	}
}

// addColumn adds an empty column, under a name that no other has.
func (t *Table) addColumn(name string) {
	name = shorten(strings.TrimSpace(name), 200)
	if name == "" {
		name = "Column " + strconv.Itoa(len(t.Columns)+1)
	}
	for slices.Contains(t.Columns, name) {
		name = fmt.Sprintf("%s (%d)", name, len(t.Columns)+1)
	}
	t.Columns = append(t.Columns, name)
	for i := range t.Rows {
		t.Rows[i] = append(t.Rows[i], "")
	}
}

// find returns the column that an option means, or -1.
func (t *Table) find(choice string) int {
	if i := slices.Index(t.Columns, choice); i >= 0 {
		return i
	}
	choice = strings.TrimSpace(choice)
	if i := slices.IndexFunc(t.Columns, func(name string) bool { return strings.EqualFold(name, choice) }); i >= 0 {
		return i
	}
	// "Column 2" still means the second after the user turns the header on.
	if position, ok := wholeNumber([]byte(strings.TrimPrefix(choice, "Column "))); ok && position <= len(t.Columns) {
		return position - 1
	}
	return -1
}

func (t *Table) errNoColumn(role, choice string) error {
	return fault.New(fault.BadRequest, "There is no column %s to use as the %s. Choose one of %s, or a position from 1 to %d.",
		quote(choice), role, quoteAll(t.Columns), len(t.Columns))
}
