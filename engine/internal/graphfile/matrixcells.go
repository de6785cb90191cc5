package graphfile

import (
	"math"
)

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
