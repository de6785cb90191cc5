package graphfile

import (
	"bytes"
	"strconv"
	"strings"

	"firebreak/engine/internal/fault"
)

// pajek reads Pajek's .net, and the first network of a .paj.
type pajek struct {
	*document
	s *rows
	// vertices is the declared count, on countLine. In a two-mode network, firstMode of them come first.
	vertices, firstMode, countLine int
	counted                        bool // the vertices that are not listed have been added

	cells     matrixCells
	cellCount int // read so far in the current *Matrix
}

// pajekOptions are the words that may follow an edge in place of its weight.
var pajekOptions = words("c p w l s a ap lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2")

func (r *reader) parsePajek() error {
	scanner := r.rows(blanks)
	p := &pajek{document: r.newDocument("Pajek"), s: &scanner}
	p.attributes.set([]byte("weight"), nil)
	// Until the first section, lines are free text.
	for p.s.nextLine() {
		if startsPajek(p.s.raw) {
			p.s.back()
			break
		}
	}
	var read func() error
	for more := true; more && p.s.next(); {
		var err error
		if hasPrefix(p.s.cell(0), "*") {
			read, more, err = p.startSection()
		} else if read != nil {
			err = read()
		}
		if err != nil {
			return err
		}
	}
	if p.s.err != nil {
		return p.s.err
	}
	if err := p.endSection(); err != nil {
		return err
	}
	return p.finish()
}

// startSection returns the reader for the lines of a section, or false where the network ends.
func (p *pajek) startSection() (read func() error, more bool, err error) {
	if err := p.endSection(); err != nil {
		return nil, false, err
	}
	switch name := strings.TrimSuffix(strings.ToLower(string(p.s.cell(0))), ":"); name {
	case "*vertices":
		if p.countLine > 0 {
			p.noticeFirstGraph()
			return nil, false, nil
		}
		p.vertices, _ = wholeNumber(p.s.cell(1))
		p.firstMode, _ = wholeNumber(p.s.cell(2))
		p.countLine, p.counted = p.s.line, false
		return p.readVertex, true, nil
	case "*arcs":
		return func() error { return p.readEdge(oneWay) }, true, nil
	case "*edges":
		return func() error { return p.readEdge(bothWays) }, true, nil
	case "*arcslist":
		return func() error { return p.readList(oneWay) }, true, nil
	case "*edgeslist":
		return func() error { return p.readList(bothWays) }, true, nil
	case "*matrix":
		return p.readMatrixRow, true, nil
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		if bytes.Contains(bytes.ToLower(p.text[p.s.offset:min(len(p.text), p.s.offset+maxQuotedBytes)]), []byte("*network")) {
			p.noticeFirstGraph()
		}
		return nil, false, nil
	case "*network", "*description":
		return nil, true, nil
	}
	return nil, false, fault.AtLine(fault.BadFile, p.s.line, "%s is not a section of a Pajek file. Use *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.", quote(p.s.raw))
}

// endSection adds the vertices that were only counted, and the edges of a matrix.
func (p *pajek) endSection() error {
	if !p.counted && p.builder.NodeCount() < p.vertices {
		if err := p.numberNodes("", p.vertices, p.countLine); err != nil {
			return err
		}
		for len(p.declaredOn) < p.builder.NodeCount() {
			p.declaredOn = append(p.declaredOn, int32(p.countLine))
		}
	}
	p.counted = true
	if p.cellCount == 0 {
		return nil
	}
	rows, columns, direction := p.matrixSize()
	if p.cellCount < rows*columns {
		return fault.AtLine(fault.BadFile, p.s.line, "The matrix ends after %s of %s. Complete it, or correct the count of vertices.", grouped(p.cellCount), count(rows*columns, "value"))
	}
	cells := p.cells
	p.cells, p.cellCount = nil, 0
	return p.addCells(cells, direction)
}

func (p *pajek) readVertex() error {
	v, err := p.declare(p.s.cell(0), p.s.line)
	if err == nil {
		p.describe(v, looks{label: p.s.cell(1), x: p.s.cell(2), y: p.s.cell(3)})
	}
	return err
}

// ends returns the cells of a line without the relation's number in "2: 1 5".
func (p *pajek) ends() [][]byte {
	if bytes.HasSuffix(p.s.cells[0], []byte(":")) {
		return p.s.cells[1:]
	}
	return p.s.cells
}

func (p *pajek) readEdge(direction way) error {
	cells := p.ends()
	if len(cells) < 2 {
		return fault.AtLine(fault.BadFile, p.s.line, "%s is not an edge. Give the numbers of two vertices, or remove the line.", quote(p.s.raw))
	}
	p.startEdge()
	if len(cells) > 2 && !pajekOptions[string(cells[2])] && !hasPrefix(cells[2], "[") {
		p.attributes.set([]byte("weight"), cells[2])
	}
	return p.link(cells[0], cells[1], direction, p.s.line)
}

func (p *pajek) readList(direction way) error {
	cells := p.ends()
	for i := 1; i < len(cells); i++ {
		p.startEdge()
		if hasPrefix(cells[i], "-") { // marks a negative tie
			p.attributes.set([]byte("weight"), []byte("-1"))
		}
		if err := p.link(cells[0], bytes.TrimPrefix(cells[i], []byte("-")), direction, p.s.line); err != nil {
			return err
		}
	}
	return nil
}

func (p *pajek) matrixSize() (rows, columns int, direction way) {
	if p.firstMode > 0 && p.firstMode < p.vertices {
		return p.firstMode, p.vertices - p.firstMode, bothWays
	}
	return p.vertices, p.vertices, oneWay
}

// readMatrixRow takes values as they come, since long rows are wrapped.
func (p *pajek) readMatrixRow() error {
	rows, columns, _ := p.matrixSize()
	var id []byte
	vertex := func(i int) int32 {
		id = strconv.AppendInt(id[:0], int64(i+1), 10)
		return p.mention(id, p.s.line)
	}
	for _, text := range p.s.cells {
		if p.cellCount == rows*columns {
			return fault.AtLine(fault.BadFile, p.s.line, "%s goes beyond the %s of the matrix. Remove the rest, or correct the count of vertices.", quote(p.s.raw), count(rows*columns, "value"))
		}
		if err := p.readCell(&p.cells, vertex(p.cellCount/columns), vertex(p.vertices-columns+p.cellCount%columns), text, p.s.line); err != nil {
			return err
		}
		p.cellCount++
	}
	return nil
}
