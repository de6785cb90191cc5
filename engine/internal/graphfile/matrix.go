package graphfile

import (
	"cmp"
	"math"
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
	skip := shape.indent
	if shape.rowNames {
		skip++
	}
	if shape.columnNames != nil {
		t.names, t.rows = slices.Concat(make([]string, skip), shape.columnNames), t.rows[1:]
	}
	_, widest := widths(t.rows)
	t.width = max(widest, len(t.names))
	r.preview(t)
	tails, heads, err := r.matrixNodes(t, shape, skip)
	if err != nil {
		return err
	}
	r.weights.origin = "the cells of the matrix"
	r.weights.decimalComma = usesDecimalComma(cellsOf(shifted(t.rows, skip)), t.scanner.separator)
	var cells matrixCells
	s := t.from(t.rows[0])
	for row := 0; s.next(); row++ {
		values := s.cells[min(skip, len(s.cells)):]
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
	return r.addCells(cells, t.direction)
}

// matrixCells are the cells that are not zero.
type matrixCells []matrixCell

type matrixCell struct {
	tail, head int32
	weight     float64
}

func (r *reader) readCell(cells *matrixCells, tail, head int32, text []byte, line int) error {
	if len(text) == 0 || string(text) == "0" {
		return nil
	}
	value, ok := plainNumber(text)
	if !ok {
		if value, ok = writtenNumber(text, false); emptyMarks[string(text)] {
			return nil
		} else if tieMarks[string(text)] {
			text = []byte("1")
		}
	}
	if ok && value == 0 {
		return nil
	}
	if len(*cells) > maxEdges {
		return errTooMany()
	}
	weight, err := r.weight(text, line)
	*cells = append(*cells, matrixCell{tail, head, weight})
	return err
}

// addCells adds the edges of a matrix. A symmetric one holds each tie twice, which is no repeat.
func (r *reader) addCells(cells matrixCells, direction way) error {
	halve := (direction == bothWays && r.options.Direction == auto || r.options.Direction == undirected) && cells.symmetric()
	r.builder.Reserve(len(cells))
	for i, cell := range cells {
		if i%paceBytes == 0 && r.ctx.Err() != nil {
			return r.ctx.Err()
		}
		if !halve || cell.tail <= cell.head {
			r.edge(cell.tail, cell.head, cell.weight, direction)
		}
	}
	return nil
}

// symmetric compares a checksum of the cells with that of their mirror images.
func (cells matrixCells) symmetric() bool {
	mix := func(a, b int32, weight float64) uint64 {
		x := (uint64(a)<<32 | uint64(b)) * 0x9e3779b97f4a7c15
		x = (x ^ x>>32 ^ math.Float64bits(weight)) * 0xbf58476d1ce4e5b9
		return x ^ x>>29
	}
	difference := uint64(0)
	for _, cell := range cells {
		difference += mix(cell.tail, cell.head, cell.weight) - mix(cell.head, cell.tail, cell.weight)
	}
	return difference == 0
}

// matrixNodes returns the node of each row and of each column.
func (r *reader) matrixNodes(t *table, shape matrixShape, skip int) (tails, heads []int32, err error) {
	var rowNames []string
	columnNames, width := shape.columnNames, 0
	s := t.from(t.rows[0])
	for s.next() && len(rowNames) <= maxNodes {
		name := strconv.Itoa(len(rowNames) + 1)
		if shape.rowNames {
			name = string(s.cell(shape.indent))
		}
		rowNames, width = append(rowNames, name), max(width, len(s.cells)-skip)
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
