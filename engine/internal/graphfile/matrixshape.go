package graphfile

import (
	"slices"
	"strings"
)

// matrixShape tells where the names of an adjacency matrix are.
type matrixShape struct {
	// columnNames is nil unless the first row names the columns.
	columnNames []string
	rowNames    bool
	// indent counts the empty columns on the left.
	indent int
}

// smallMatrix is the most columns that an edge list of numbers is likely to have.
const smallMatrix = 5

var (
	emptyMarks = words("- – . NA na N/A NaN nan FALSE False false")
	tieMarks   = words("x X TRUE True true ✓")
)

func isMatrixCell(cell string) bool {
	return cell == "" || isNumber(cell) || emptyMarks[cell] || tieMarks[cell]
}

func isZero(cell string) bool {
	value, ok := writtenNumber([]byte(cell), false)
	return ok && value == 0 || cell == "" || emptyMarks[cell]
}

func isZeroOrOne(cell string) bool {
	value, _ := writtenNumber([]byte(cell), false)
	return isZero(cell) || value == 1 || tieMarks[cell]
}

// matrixShape reports whether a table is an adjacency matrix, and with which names.
func (r *reader) matrixShape(s *sample) (matrixShape, bool) {
	if r.options.choosesEnds() || r.options.WeightColumn != "" || len(s.rows) < 2 || s.namedHeader() == 0 {
		return matrixShape{}, false
	}
	indent := 0
	for indent < maxColumns && len(column(s.rows, indent)) == 0 {
		indent++
	}
	rows := shifted(s.rows, indent)
	head, body := rows[0].cells, rows[1:]
	values := shifted(body, 1)
	if share(cellsOf(values), isMatrixCell) < 0.85 {
		return matrixShape{}, false
	}
	_, width := widths(body)
	isSquare := func(rows []sampleRow, columns int) bool {
		return s.complete && len(rows) == columns || !s.complete && len(rows) < columns
	}
	rowNames, mayHaveHeader := column(body, 0), r.options.Header != no
	if mayHaveHeader && len(head) > 2 && r.namesRowsAndColumns(head, rowNames, values, isSquare(body, len(head)-1)) {
		return matrixShape{head[1:], true, indent}, true
	}
	namesAreNumbers := all(head, isNumber)
	if mayHaveHeader && width == len(head)+1 && isSquare(body, len(head)) && all(rowNames, setOf(head).has) && distinct(rowNames) && (!namesAreNumbers || len(head) > 2) {
		return matrixShape{head, true, indent}, true // R leaves out the corner
	}
	if !all(rowNames, isMatrixCell) {
		isBare := isSquare(rows, width-1) && distinct(column(rows, 0)) && all(cellsOf(shifted(rows, 1)), isMatrixCell) && looksLikeMatrix(shifted(rows, 1), width-1)
		return matrixShape{nil, true, indent}, isBare
	}
	if mayHaveHeader && isSquare(body, len(head)) && width <= len(head) && head[0] != "" && looksLikeMatrix(body, len(head)) &&
		(!slices.ContainsFunc(head, isMatrixCell) || isSerial(head) || r.options.Header == yes) {
		return matrixShape{head, false, indent}, true
	}
	// A wide block of zeros and ones is a matrix even if it is not square, and gets an error as one.
	isBlock := width > 3 && all(cellsOf(rows), isZeroOrOne)
	return matrixShape{nil, false, indent}, r.options.Header != yes && all(head, isMatrixCell) && (isSquare(rows, width) && looksLikeMatrix(rows, width) || isBlock)
}

// namesRowsAndColumns reports whether a first row that has a corner cell heads a matrix.
func (r *reader) namesRowsAndColumns(head, rowNames []string, values []sampleRow, isSquare bool) bool {
	corner, names := head[0], head[1:]
	if !distinct(rowNames) && !isSquare || len(rowNames) == 0 {
		return false
	}
	binary := len(names) > 2 && all(cellsOf(values), isZeroOrOne)
	sameNames := len(rowNames) <= len(names) && share(rowNames, setOf(names).has) > 0.6
	switch {
	case isNumber(corner):
		return isSquare && sameNames && (r.options.Header == yes || isZero(corner) && len(names) > 2 && isSerial(names) && binary)
	case all(rowNames, isNumber):
		// Numbered rows below ",0,1,2" or ",V1,V2,V3" may also be the edges of a data frame.
		return (corner == "" || sameNames) && (binary || isSquare && looksLikeMatrix(values, len(names)))
	}
	return sameNames || corner == "" || binary && !slices.ContainsFunc(names, isMatrixCell)
}

// looksLikeMatrix tells a small square of numbers from as many edges with weights and times.
func looksLikeMatrix(rows []sampleRow, width int) bool {
	zeroDiagonal, symmetric := true, true
	for i, row := range rows {
		zeroDiagonal = zeroDiagonal && isZero(row.cell(i))
		for j := range i {
			symmetric = symmetric && row.cell(j) == rows[j].cell(i)
		}
	}
	return width > smallMatrix || width > 2 && (zeroDiagonal || all(cellsOf(rows), isZeroOrOne) || symmetric && width > 3 ||
		slices.ContainsFunc(column(rows, 1), func(cell string) bool { return strings.HasPrefix(cell, "0.") && !isZero(cell) }))
}

// shifted returns rows without their first few cells.
func shifted(rows []sampleRow, by int) []sampleRow {
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].cells = rows[i].cells[min(by, len(rows[i].cells)):]
	}
	return rows
}

// isSerial reports whether names only count, as 0, 1, 2 and R's V1, V2, V3 do.
func isSerial(names []string) bool {
	first := 0
	for i, name := range names {
		value, ok := wholeNumber([]byte(strings.TrimLeft(name, "VX[,] ")))
		if i == 0 {
			first = value
		}
		if !ok || first > 1 || value != first+i {
			return false
		}
	}
	return true
}
