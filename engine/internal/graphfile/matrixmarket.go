package graphfile

import (
	"bytes"
	"slices"
	"strings"

	"firebreak/engine/internal/fault"
)

// matrixMarket reads the coordinate and array forms of Matrix Market.
type matrixMarket struct {
	*document
	s         *rows
	banner    set
	direction way
	// These are 0 where the file has no size line.
	rows, columns, entries int
}

func (r *reader) parseMatrixMarket() error {
	scanner := r.rows(blanks)
	m := &matrixMarket{document: r.newDocument("Matrix Market"), s: &scanner, direction: oneWay}
	m.s.nextLine()
	m.banner = words(strings.ToLower(shorten(m.s.raw, 200)))
	if m.banner["symmetric"] || m.banner["skew-symmetric"] || m.banner["hermitian"] {
		m.direction = bothWays
	}
	if m.banner["complex"] && !r.ignoresWeights() {
		return fault.AtLine(fault.BadWeight, m.s.line, `The values are complex numbers, which cannot be weights. Set weights to "in-degree" to ignore them.`)
	}
	m.attributes.set([]byte("weight"), nil)
	if err := m.readSize(); err != nil {
		return err
	}
	read := m.readCoordinates
	if m.banner["array"] {
		read = m.readArray
	}
	if err := read(); err != nil {
		return err
	}
	return m.finish()
}

// readSize reads the size line and adds the nodes. Some archives turn that line into a comment.
func (m *matrixMarket) readSize() error {
	var size []int
	for m.s.nextLine() && startsComment(m.s.raw) {
		if numbers := wholeNumbers(bytes.TrimLeft(m.s.raw, "% ")); len(numbers) == 3 {
			size = numbers
		}
	}
	line := m.s.line
	switch numbers := wholeNumbers(m.s.raw); {
	case m.banner["array"] && len(numbers) == 2:
		size = []int{numbers[0], numbers[1], 0}
	case m.banner["array"]:
		return fault.AtLine(fault.BadFile, line, "%s is not the size of the matrix. Give its rows and columns there.", quote(m.s.raw))
	case len(numbers) == 3 && (size == nil || m.banner["pattern"] || slices.Equal(numbers, size) || numbers[0] == numbers[1] && numbers[0] >= size[0]):
		size = numbers
	default:
		m.s.back()
	}
	if size == nil {
		return m.s.err
	}
	m.rows, m.columns, m.entries = size[0], size[1], size[2]
	if m.entries > maxEdges {
		return fault.AtLine(fault.TooLarge, line, "The file declares more than the limit of %s. Correct the count, or open a part of the graph.", count(maxEdges, "edge"))
	}
	m.builder.Reserve(min(m.entries, len(m.text)/4))
	if m.rows == m.columns {
		return m.numberNodes("", m.rows, line)
	}
	m.noticeTwoModes()
	m.direction = bothWays
	if err := m.numberNodes(firstMode, m.rows, line); err != nil {
		return err
	}
	return m.numberNodes(secondMode, m.columns, line)
}

// wholeNumbers returns the numbers of a short line that holds nothing else.
func wholeNumbers(line []byte) (numbers []int) {
	for field := range bytes.FieldsSeq(line) {
		value, ok := wholeNumber(field)
		if !ok || len(numbers) == 3 {
			return nil
		}
		numbers = append(numbers, value)
	}
	return numbers
}

// nodes returns the nodes of a row and a column that are counted from 0.
func (m *matrixMarket) nodes(row, column int) (tail, head int32) {
	if m.rows != m.columns {
		column += m.rows
	}
	return int32(row), int32(column)
}

func (m *matrixMarket) readCoordinates() error {
	s := m.s
	for s.next() {
		row, isRow := wholeNumber(s.cell(0))
		column, isColumn := wholeNumber(s.cell(1))
		if !isRow || !isColumn {
			return fault.AtLine(fault.BadFile, s.line, "%s does not start with a row and a column number. Correct the line, or remove it.", quote(s.raw))
		}
		tail, head := m.nodes(row-1, column-1)
		if m.rows == 0 {
			tail, head = m.builder.Node(s.cell(0)), m.builder.Node(s.cell(1))
		} else if row < 1 || column < 1 || row > m.rows || column > m.columns {
			return fault.AtLine(fault.BadFile, s.line, "%s lies outside the matrix, whose rows go from 1 to %d and columns from 1 to %d. Correct the line or the size.", quote(s.raw), m.rows, m.columns)
		}
		m.startEdge()
		if len(s.cells) > 2 {
			m.attributes.set([]byte("weight"), s.cells[2])
		}
		m.join(tail, head, m.direction, s.line)
	}
	if m.rows > 0 && m.attributes.edges != m.entries {
		m.notice("The size line promises %s, but the file lists %s. Check that it is complete.", count(m.entries, "edge"), grouped(m.attributes.edges))
	}
	return s.err
}

// readArray reads every value, column by column. A symmetric matrix gives only its lower triangle.
func (m *matrixMarket) readArray() error {
	firstRow := func(column int) int {
		switch {
		case m.banner["skew-symmetric"]:
			return column + 1
		case m.banner["symmetric"] || m.banner["hermitian"]:
			return column
		}
		return 0
	}
	var cells matrixCells
	row, column := firstRow(0), 0
	for m.s.next() {
		values := m.s.cells
		if m.banner["complex"] {
			values = values[:1]
		}
		for _, text := range values {
			if column >= m.columns || row >= m.rows {
				return fault.AtLine(fault.BadFile, m.s.line, "%s goes beyond the end of the matrix. Remove the rest, or correct the size.", quote(m.s.raw))
			}
			tail, head := m.nodes(row, column)
			if err := m.readCell(&cells, tail, head, text, m.s.line); err != nil {
				return err
			}
			if row++; row == m.rows {
				column++
				row = firstRow(column)
			}
		}
	}
	if m.s.err != nil {
		return m.s.err
	}
	if column < m.columns && row < m.rows {
		return errCutOff(m.s.line)
	}
	return m.addCells(cells, m.direction)
}
