package graphfile

import (
	"math"
	"slices"

	"firebreak/engine/internal/graph"
)

// isCountLine reports whether the first row is "nodes edges" or "rows columns entries".
// Where it could also be an edge, the rest of the file decides.
func (r *reader) isCountLine(s *sample) bool {
	first, body := s.rows[0], s.rows[1:]
	if len(body) == 0 || len(first.cells) < 2 || len(first.cells) > 3 || !all(first.cells, isWhole) || first.dictionary != "" {
		return false
	}
	if r.options.Header != auto {
		return r.options.Header == yes
	}
	var counts []int
	for _, cell := range first.cells {
		value, _ := wholeNumber([]byte(cell))
		counts = append(counts, value)
	}
	nodes, edges := max(counts[0], counts[len(counts)-2]), counts[len(counts)-1]
	if nodes < 2 || edges < 1 {
		return false
	}
	ends := slices.Concat(column(body, 0), column(body, 1))
	otherShape := all(body, func(row sampleRow) bool { return len(row.cells) != len(counts) })
	_, widest := widths(body)
	if !slices.ContainsFunc(ends, isWhole) || otherShape && (widest == 2 && counts[0] == counts[1] || len(counts) == 2 && (len(body) > 5 || nodes >= len(setOf(ends)))) {
		return true
	}
	if 2*nodes < len(setOf(ends)) {
		return false
	}
	fits := false
	r.lookAhead(0.4, func() { fits = r.countsFit(s, nodes, edges, otherShape || len(counts) == 3 && counts[0] == counts[1]) })
	return fits
}

// countsFit compares two counts with the rows below them. Published counts are often a little
// off, or count a tie once that is listed twice, so one that fits and one that is no node will do.
func (r *reader) countsFit(s *sample, nodes, edges int, shapeFits bool) bool {
	first := s.rows[0]
	ids, lines, largest := graph.NewBuilder(), 0, 0
	for scanner := s.from(s.rows[1]); scanner.next() && ids.NodeCount() <= maxNodes; lines++ {
		for _, id := range scanner.cells[:min(len(scanner.cells), 2)] {
			ids.Node(id)
			value, _ := wholeNumber(id)
			largest = max(largest, value)
		}
	}
	near := func(a, b int) bool { return math.Abs(float64(a-b)) <= float64(b)/20 }
	isNode := func(column int) bool { return ids.Find([]byte(first.cell(column))) != graph.None }
	// In a short list, an edge's own two numbers often fit a loose rule by chance.
	isShort := lines <= 30 && !shapeFits
	nodesFit := near(nodes, ids.NodeCount()) && (!isShort || nodes >= largest || !isNode(0)) || nodes == largest || nodes == largest+1
	edgesFit := near(edges, lines) || (2*edges == lines || edges == 2*lines) && (!isShort || nodesFit)
	edgesIsNode := isNode(len(first.cells) - 1)
	switch {
	case lines < 2 && !shapeFits:
		return false
	case len(first.cells) == 3:
		// As an edge, "34 34 78" would be a self-loop on the last node.
		isSquare := first.cells[0] == first.cells[1]
		return nodes >= largest && (edges == lines && (shapeFits || lines > 5) || isSquare && (edgesFit || !isNode(0) || edges > largest && nodesFit))
	case nodesFit && (edges == lines || edgesFit && lines > 10 || !edgesIsNode && edges > largest+1):
		return true
	case edgesFit && !isNode(0) && (nodes > largest+1 || shapeFits):
		return true
	case isNode(0) || edgesIsNode:
		return false
	case nodes > largest && edges > largest+1 && edges != nodes+1 && ids.NodeCount() >= largest && lines > 2:
		return true // every other number up to the largest is a node, and these two are far beyond
	}
	if nodes > largest {
		r.notice(`Line %d (%s) was read as an edge. If it counts the nodes and edges, set header to "yes".`, first.line, quote(first.raw))
	}
	return false
}
