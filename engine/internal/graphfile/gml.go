package graphfile

import "strings"

var gmlStops = stopsAt(`[]"`)

// gml reads the Graph Modelling Language: nested lists of keys and values.
type gml struct {
	*document
	c         *cursor
	direction way
}

// startsGML looks for "graph [" after any number of plain pairs, such as the Creator.
func (r *reader) startsGML() bool {
	g := gml{c: r.probe()}
	for range 20 {
		key := g.c.run(gmlStops)
		if g.c.peek() == '[' || len(key) == 0 {
			return equalFold(key, "graph") && g.c.take('[')
		}
		g.value()
	}
	return false
}

func (r *reader) parseGML() error {
	g := gml{document: r.newDocument("GML"), c: r.cursor(), direction: bothWays} // the format's default
	graphs := 0
	for g.c.peek() != 0 {
		key := g.key()
		if equalFold(key, "graph") {
			graphs++
		}
		if equalFold(key, "graph") && graphs == 1 {
			g.list(g.readGraphEntry)
		} else {
			g.value()
		}
	}
	if g.c.err != nil {
		return g.c.err
	}
	if graphs > 1 {
		r.noticeFirstGraph()
	}
	// The direction may be stated after the edges, and holds for them all.
	r.ways[g.direction], r.ways[unstated] = r.ways[unstated], 0
	return g.finish()
}

func (g *gml) readGraphEntry(key []byte) {
	switch {
	case equalFold(key, "node"):
		g.readNode()
	case equalFold(key, "edge"):
		g.readEdge()
	case equalFold(key, directed):
		if wayIfDirected(g.value()) == oneWay {
			g.direction = oneWay
		}
	default:
		g.value()
	}
}

func (g *gml) readNode() {
	line := g.c.line
	var id []byte
	var shown looks
	g.list(func(key []byte) {
		switch {
		case equalFold(key, "id"):
			id = g.value()
		case equalFold(key, "graphics") && g.c.peek() == '[':
			g.list(func(key []byte) {
				if value := g.value(); len(key) == 1 {
					shown.set(string(key), value)
				}
			})
		default:
			shown.set(strings.ToLower(string(key)), g.value())
		}
	})
	if id == nil {
		id = shown.label
	}
	if v, err := g.declare(id, line); !g.c.stop(err) {
		g.describe(v, shown)
	}
}

func (g *gml) readEdge() {
	line := g.c.line
	var source, target []byte
	g.startEdge()
	g.list(func(key []byte) {
		switch value := g.value(); {
		case equalFold(key, "source"):
			source = value
		case equalFold(key, "target"):
			target = value
		case value != nil:
			g.attributes.set(key, value)
		}
	})
	g.c.stop(g.link(source, target, unstated, line))
}

// list calls read for each key between brackets. read must take the value.
func (g *gml) list(read func(key []byte)) {
	if !g.c.take('[') {
		g.c.expected(`"["`)
	}
	g.c.enter()
	for g.c.err == nil && !g.c.take(']') {
		read(g.key())
	}
	g.c.leave()
}

func (g *gml) key() []byte {
	if next := g.c.peek(); next == 0 || gmlStops[next] || next-'0' <= 9 {
		g.c.expected("a key")
	}
	return g.c.run(gmlStops)
}

// value returns a number or a string, and skips a list.
func (g *gml) value() []byte {
	switch g.c.peek() {
	case '[':
		g.list(func([]byte) { g.value() })
		return nil
	case '"':
		return unescapeEntities(g.c.quoted(false))
	case ']', 0:
		g.c.expected("a value")
	}
	return g.c.run(gmlStops)
}
