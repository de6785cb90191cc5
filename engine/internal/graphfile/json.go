package graphfile

import (
	"bytes"
	"cmp"
	"errors"
	"strconv"

	"firebreak/engine/internal/fault"
	"firebreak/engine/internal/graph"
)

// nodeLink reads the node-link JSON of d3, networkx, graphology, Cytoscape, vis.js and JGF.
type nodeLink struct {
	*document
	outline
	// listed holds the nodes in their order in the file.
	listed []int32
	// byPosition means that an edge gives the positions of its ends in that order, as in d3.
	byPosition bool
}

var errEnough = errors.New("no need to read on")

func (r *reader) parseJSON() error {
	j := &nodeLink{document: r.newDocument("JSON")}
	c := jsonLexer{r.cursor()}
	start := c.fork()
	r.lookAhead(0.3, func() { j.find(c) })
	c.take(',')
	hasLists := j.edges.cursor != nil || j.adjacency.cursor != nil
	isSeries := !hasLists && (closerOf(c.peek()) != 0 || start.peek() == '(' && !bytes.ContainsAny(r.text[start.offset+1:], "(["))
	if !isSeries && c.peek() != 0 {
		c.expected("the end of the file")
	}
	var err error
	switch {
	case c.err != nil:
		return c.err
	case isSeries:
		err = elements(start, true, j.readEither)
	case hasLists:
		err = j.readLists()
	case j.mixed.cursor != nil:
		err = elements(j.mixed, false, j.readEither)
	default:
		return fault.New(fault.BadFile, `The file is JSON, but has no list called "links" or "edges". Export the network as node-link JSON, CSV or GraphML.`)
	}
	if err != nil {
		return err
	}
	if j.graphs > 1 {
		r.noticeFirstGraph()
	}
	return j.finish()
}

func (j *nodeLink) readLists() error {
	endsAreNumbers := j.adjacency.cursor != nil
	_ = elements(j.edges, false, func(_ []byte, e *element) error {
		source, _ := e.ends()
		endsAreNumbers = !source.isString
		return errEnough
	})
	err := elements(j.nodes, false, func(key []byte, e *element) error { return j.readNode(key, e, endsAreNumbers) })
	if err != nil {
		return err
	}
	if j.edges.cursor == nil {
		return j.readAdjacency()
	}
	if endsAreNumbers {
		j.lookAhead(0, func() { j.byPosition = j.endsArePositions() })
	}
	if j.byPosition {
		j.notice("The ends of the edges are not all ids, so they were read as positions in the list of nodes, counted from 0.")
	}
	return elements(j.edges, false, func(_ []byte, e *element) error { return j.readEdge(e) })
}

// endsArePositions reports whether every end is a position in the list of nodes, and one is no id.
func (j *nodeLink) endsArePositions() bool {
	idsArePositions, missesAnID := true, false
	var id []byte
	for i, v := range j.listed {
		id = strconv.AppendInt(id[:0], int64(i), 10)
		if idsArePositions = j.builder.Find(id) == v; !idsArePositions || i%8192 == 0 && j.ctx.Err() != nil {
			break
		}
	}
	return !idsArePositions && elements(j.edges, false, func(_ []byte, e *element) error {
		source, target := e.ends()
		for _, end := range []field{source, target} {
			if position, ok := wholeNumber(end.value); !ok || end.isString || position >= len(j.listed) {
				return errEnough
			}
			missesAnID = missesAnID || j.builder.Find(end.value) == graph.None
		}
		return nil
	}) == nil && missesAnID
}

func (j *nodeLink) readEither(_ []byte, e *element) error {
	if e.isEdge() {
		return j.readEdge(e)
	}
	if e.get(idNames...).name == nil {
		return fault.AtLine(fault.BadFile, e.line, `This item is neither a node nor an edge. Give a node an "id", and an edge a "source" and a "target".`)
	}
	return j.readNode(nil, e, false)
}

// readNode declares a node. One that has no id goes by its position or by its name, as the edges do.
func (j *nodeLink) readNode(key []byte, e *element, endsAreNumbers bool) error {
	id, name := e.get(idNames...), e.get("name", "label").value
	switch {
	case key != nil:
		id.value = key
	case e.listed > 0:
		id = e.get("source") // networkx's (id, attributes)
	case id.name == nil && (endsAreNumbers || name == nil):
		id.value = strconv.AppendInt(nil, int64(len(j.listed)), 10)
	case id.name == nil:
		id.value = name
	}
	v, err := j.declare(id.value, e.line)
	if err != nil {
		return err
	}
	j.listed = append(j.listed, v)
	isGraphology := string(id.name) == "key" // which sigma.js draws with y growing upwards
	j.describe(v, looks{label: e.get("label", "name").value, x: e.get("x").value, y: e.get("y").value, yUp: isGraphology})
	return nil
}

func (j *nodeLink) readEdge(e *element) error {
	source, target := e.ends()
	if e.listed > 3 || e.listed == 3 && j.attributes.edges == 0 && len(bytes.Trim(j.text, "01.,[] \t\r\n")) == 0 {
		return fault.AtLine(fault.BadFile, e.line, "This list looks like the row of a matrix, and not like a source, a target and a weight. Save the matrix as CSV.")
	}
	direction := cmp.Or(wayIfDirected(e.get(directed).value), j.stated)
	if equalFold(e.get(undirected).value, "true") {
		direction = bothWays
	}
	j.setAttributes(e, source, target)
	if j.byPosition {
		tail, _ := wholeNumber(source.value)
		head, _ := wholeNumber(target.value)
		j.join(j.listed[tail], j.listed[head], direction, e.line)
		return nil
	}
	return j.link(source.value, target.value, direction, e.line)
}

// setAttributes starts an edge with all the fields of an element but its ends.
func (j *nodeLink) setAttributes(e *element, source, target field) {
	j.startEdge()
	for _, f := range e.fields {
		if !bytes.Equal(f.name, source.name) && !bytes.Equal(f.name, target.name) {
			j.attributes.set(f.name, f.value)
		}
	}
}

// readAdjacency reads networkx's adjacency_data, which lists the neighbours of each node in turn.
func (j *nodeLink) readAdjacency() error {
	c, position := j.adjacency.fork(), 0
	c.each(func([]byte) {
		if position == len(j.listed) {
			c.expected("the end of the adjacency lists")
			return
		}
		tail := j.listed[position]
		position++
		c.stop(elements(c, false, func(_ []byte, e *element) error {
			id := e.get("id")
			if len(trim(id.value)) == 0 {
				return fault.AtLine(fault.BadFile, e.line, "A neighbour has no id. Give it one, or remove it.")
			}
			// An undirected tie is listed at both its ends.
			if head := j.mention(trim(id.value), e.line); j.stated != bothWays || tail <= head {
				j.setAttributes(e, id, id)
				j.join(tail, head, j.stated, e.line)
			}
			return nil
		}))
		c.scalar()
	})
	return c.err
}
