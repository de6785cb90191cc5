package graphfile

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"firebreak/engine/internal/fault"
)

// noName is the id of a node whose name is empty.
const noName = "(no name)"

// parseMatrix reads an adjacency matrix, in which each cell is an edge from its row to its column.
func (r *reader) parseMatrix(t *table, shape matrixShape) error {
	r.report.Format, r.report.Table = "adjacency matrix", &Table{Header: shape.columnNames != nil}
	r.notice("Each cell was read as an edge from its row to its column, and 0 or an empty cell as no edge. If each row is one edge, choose the source and target columns.")
	if shape.columnNames != nil {
		t.names, t.rows = t.rows[0].cells, t.rows[1:]
		if len(t.names) == len(shape.columnNames) && shape.rowNames {
			t.names = slices.Concat([]string{""}, t.names)
		}
	}
	_, widest := widths(t.rows)
	t.width = max(widest, len(t.names))
	r.preview(t)
	var tails, heads []int32
	var err error
	r.lookAhead(0.4, func() { tails, heads, err = r.matrixNodes(t, shape) })
	if err != nil {
		return err
	}
	r.weights.origin = "the cells of the matrix"
	r.weights.decimalComma = usesDecimalComma(cellsOf(shifted(t.rows, 1)), t.scanner.separator)
	var cells matrixCells
	s := t.from(t.rows[0])
	row := -1
	for _, values := range shape.rows(s) {
		row++
		if len(values) > len(heads) || len(values) < len(heads) && s.separator == blanks && len(values) != row && len(values) != row+1 {
			return fault.AtLine(fault.BadFile, s.line, "%s has %s, but the matrix has %s. Give each row one value for each column.", quote(s.raw), count(len(values), "value"), count(len(heads), "column"))
		}
		for i, text := range values {
			if err := r.readCell(&cells, tails[row], heads[i], text, s.line); err != nil {
				return err
			}
		}
	}
	if s.err != nil {
		return s.err
	}
	r.noticeComments(s)
	if shape.totals != "" || shape.ignoresNamed(t) {
		r.notice("Rows and columns of totals or of text are no part of the matrix, and were left out.")
	}
	return r.addCells(cells, t.direction)
}

func (shape matrixShape) ignoresNamed(t *table) bool {
	for i := range shape.ignored {
		if t.name(i) != "" {
			return true
		}
	}
	return false
}

// rows yields the name and the values of each row of the matrix.
func (shape matrixShape) rows(s *rows) iter.Seq2[string, [][]byte] {
	return func(yield func(string, [][]byte) bool) {
		for s.next() {
			name, values := "", without(s.cells, shape.ignored)
			if len(values) == 0 {
				continue
			}
			if shape.rowNames {
				name, values = string(values[0]), values[1:]
			}
			if !shape.isTotals(name) && !yield(name, values) {
				return
			}
		}
	}
}

// matrixNodes returns the node of each row and of each column.
func (r *reader) matrixNodes(t *table, shape matrixShape) (tails, heads []int32, err error) {
	var rowNames []string
	columnNames, width := shape.columnNames, 0
	s := t.from(t.rows[0])
	for name, values := range shape.rows(s) {
		if !shape.rowNames {
			name = strconv.Itoa(len(rowNames) + 1)
		}
		if rowNames, width = append(rowNames, name), max(width, len(values)); len(rowNames) > maxNodes {
			return nil, nil, errTooMany()
		}
	}
	if s.err != nil {
		return nil, nil, s.err
	}
	if columnNames != nil {
		width = len(columnNames)
	}
	isSquare := len(rowNames) == width
	switch {
	case !isSquare && (!shape.rowNames || columnNames == nil):
		return nil, nil, fault.AtLine(fault.BadFile, s.line, "The matrix ends after %s, but has %s. Make it square, or name its rows and columns.", count(len(rowNames), "row"), count(width, "column"))
	case columnNames == nil:
		columnNames = rowNames
	case !shape.rowNames:
		rowNames = columnNames
	case all(rowNames, setOf(columnNames).has):
	case isSquare && isSerial(rowNames) && !isSerial(columnNames):
		rowNames = columnNames
	case isSquare && (isSerial(columnNames) || slices.EqualFunc(rowNames, columnNames, sameButForR)):
		columnNames = rowNames
	default:
		isColumn := setOf(columnNames).has
		stray := slices.DeleteFunc(slices.Clone(rowNames), isColumn)
		r.notice("The matrix has %s that no column is named after (%s). Each is a node of its own.", count(len(stray), "row"), quoteAll(stray))
	}
	if tails, err = r.distinctNodes(rowNames, "rows"); err != nil {
		return nil, nil, err
	}
	heads, err = r.distinctNodes(columnNames, "columns")
	return tails, heads, err
}

// sameButForR allows for R, which turns the column "Ann Lee" into "Ann.Lee", and "7" into "X7".
func sameButForR(row, column string) bool {
	row, column = lettersAndDigits(row), lettersAndDigits(column)
	return row == column || row == strings.TrimPrefix(column, "x")
}

func (r *reader) distinctNodes(names []string, side string) ([]int32, error) {
	nodes, seen := make([]int32, len(names)), map[int32]bool{}
	for i, name := range names {
		nodes[i] = r.builder.Node([]byte(cmp.Or(name, noName)))
		if seen[nodes[i]] {
			return nil, fault.New(fault.BadFile, "Two %s of the matrix are named %s. Give each a name of its own.", side, quote(name))
		}
		seen[nodes[i]] = true
	}
	return nodes, nil
}
