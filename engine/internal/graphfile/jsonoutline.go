package graphfile

import "cmp"

// outline holds the places of the parts of a JSON graph, which may come in any order.
type outline struct {
	// Each has no cursor where the file lacks that part. mixed lists both nodes and edges.
	nodes, edges, adjacency, mixed jsonLexer
	stated                         way
	graphs                         int
}

// wrappers are the keys under which programs put the graph.
var wrappers = words("graph elements data network options")

// find reads over the value at the cursor, and notes what it holds.
func (o *outline) find(c jsonLexer) {
	if c.peek() != '{' {
		if c.atList() {
			mark(&o.mixed, c)
		}
		c.scalar()
		return
	}
	c.each(func(key []byte) {
		switch name := lettersAndDigits(shorten(key, 20)); {
		case wrappers[name]:
			if c.atList() && name != "elements" && name != "data" {
				break // old networkx lists the graph's attributes as pairs
			}
			o.find(c)
			return
		case name == "graphs" && c.atList():
			c.each(func([]byte) {
				if o.graphs++; o.graphs == 1 {
					o.find(c)
				} else {
					c.scalar()
				}
			})
			return
		case name == "nodes" || name == "vertices":
			mark(&o.nodes, c)
		case name == "links" || name == "edges":
			mark(&o.edges, c)
		case name == "adjacency":
			mark(&o.adjacency, c)
		case name == directed || name == "type":
			value, _ := c.scalar()
			if name == directed {
				o.stated = cmp.Or(wayIfDirected(value), o.stated)
			} else {
				o.stated = cmp.Or(o.stated, wayOf(value))
			}
			return
		}
		c.scalar()
	})
}

// mark notes the place of an object or a list, unless a less nested one is known.
func mark(place *jsonLexer, c jsonLexer) {
	if closerOf(c.peek()) != 0 && (place.cursor == nil || c.depth < place.depth) {
		*place = c.fork()
	}
}

// elements calls visit for each element at a place, until that returns an error.
// A series has no brackets around it, as in JSON Lines.
func elements(place jsonLexer, isSeries bool, visit func(key []byte, e *element) error) error {
	if place.cursor == nil {
		return nil
	}
	c, e := place.fork(), &element{}
	read := func(key []byte) {
		if e.read(c); c.err == nil {
			c.stop(visit(key, e))
		}
	}
	if !isSeries {
		c.each(read)
	}
	for isSeries && c.peek() != 0 {
		read(nil)
		c.take(',')
	}
	return c.err
}
