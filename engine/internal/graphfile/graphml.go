package graphfile

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"
)

// graphML reads GraphML, with the labels and positions that yEd keeps in elements of its own.
type graphML struct {
	*document
	x        *xmlReader
	keys     map[string]string // from a key's id to its name
	defaults []edgeDefault

	graphs, nested, hyperedges int
}

func (r *reader) parseGraphML(x *xmlReader) error {
	g := &graphML{document: r.newDocument("GraphML"), x: x, keys: map[string]string{}}
	// Cytoscape declares its keys after the graph.
	start, end := bytes.LastIndex(r.text, []byte("</graph>")), bytes.LastIndex(r.text, []byte("</graphml"))
	if start >= 0 && end > start {
		late := r.xmlReader(start+len("</graph>"), end)
		// Any fault in this part is met again below, in its turn.
		r.lookAhead(0, func() {
			_ = late.children(func(element xml.StartElement) error { return g.readKey(late, element) })
		})
	}
	err := x.children(func(element xml.StartElement) error {
		if element.Name.Local != "graph" {
			return g.readKey(x, element)
		}
		if g.graphs++; g.graphs > 1 {
			return nil
		}
		return g.readGraph(element, unstated)
	})
	if err != nil {
		return err
	}
	if g.graphs > 1 {
		r.noticeFirstGraph()
	}
	if g.nested > 0 {
		r.notice("Flattened %s. Each group stays as a node beside its members.", count(g.nested, "nested graph"))
	}
	if g.hyperedges > 0 {
		r.notice("Skipped %s, since an edge here links exactly two nodes.", count(g.hyperedges, "hyperedge"))
	}
	return g.finish()
}

func (r *reader) noticeFirstGraph() {
	r.notice("The file holds more than one graph. Only the first was read.")
}

func (g *graphML) readKey(x *xmlReader, element xml.StartElement) error {
	if element.Name.Local != "key" {
		return nil
	}
	id := attribute(element, "id")
	g.keys[id] = cmp.Or(attribute(element, "attr.name"), attribute(element, "yfiles.type"), id)
	if domain := attribute(element, "for"); domain == "edge" || domain == "all" || domain == "" {
		return x.readDefault(g.keys[id], &g.defaults)
	}
	return nil
}

func (g *graphML) keyName(data xml.StartElement) string {
	key := attribute(data, "key")
	return cmp.Or(g.keys[key], key)
}

func (g *graphML) readGraph(graph xml.StartElement, inherited way) error {
	direction := cmp.Or(wayOf([]byte(attribute(graph, "edgedefault"))), inherited)
	return g.x.children(func(element xml.StartElement) error {
		switch element.Name.Local {
		case "node":
			return g.readNode(element, direction)
		case "edge":
			return g.readEdge(element, direction)
		case "hyperedge":
			g.hyperedges++
		}
		return nil
	})
}

func (g *graphML) readNode(node xml.StartElement, direction way) error {
	v, err := g.declare([]byte(attribute(node, "id")), g.x.line)
	if err != nil {
		return err
	}
	var shown looks
	err = g.x.children(func(element xml.StartElement) error {
		if element.Name.Local == "graph" {
			g.nested++
			return g.readGraph(element, direction)
		}
		if err := g.readYEd(&shown); err != nil {
			return err
		}
		shown.set(strings.ToLower(g.keyName(element)), g.x.content)
		return nil
	})
	g.describe(v, shown)
	return err
}

// readYEd reads to the end of an element, and takes any label or position from inside it.
func (g *graphML) readYEd(shown *looks) error {
	return g.x.children(func(element xml.StartElement) error {
		switch element.Name.Local {
		case "Geometry", "RectD":
			shown.x, shown.y = center(element, "x", "width"), center(element, "y", "height")
		case "NodeLabel", "Label.Text":
			label, err := g.x.text()
			shown.set("name", label)
			return err
		case "Label":
			shown.set("name", []byte(attribute(element, "Text")))
		}
		return g.readYEd(shown)
	})
}

// center returns the middle of a box along one axis.
func center(box xml.StartElement, corner, size string) []byte {
	start, _ := plainNumber([]byte(attribute(box, corner)))
	length, _ := plainNumber([]byte(attribute(box, size)))
	return strconv.AppendFloat(nil, start+length/2, 'g', -1, 64)
}

func (g *graphML) readEdge(edge xml.StartElement, direction way) error {
	line := g.x.line
	g.startEdgeWith(g.defaults)
	if weight := attribute(edge, "weight"); weight != "" {
		g.attributes.set([]byte("weight"), []byte(weight))
	}
	err := g.x.children(func(element xml.StartElement) error {
		if element.Name.Local != "data" {
			return nil
		}
		value, err := g.x.text()
		g.attributes.set([]byte(g.keyName(element)), value)
		return err
	})
	if err != nil {
		return err
	}
	direction = cmp.Or(wayIfDirected([]byte(attribute(edge, "directed"))), direction)
	return g.link([]byte(attribute(edge, "source")), []byte(attribute(edge, "target")), direction, line)
}
