package graphfile

import (
	"cmp"
	"encoding/xml"
)

// gexf reads Gephi's GEXF, versions 1.0 to 1.3.
type gexf struct {
	*document
	x         *xmlReader
	titles    map[string]string // from the id of an edge attribute to its name
	defaults  []edgeDefault
	direction way
}

func (r *reader) parseGEXF(x *xmlReader) error {
	g := &gexf{document: r.newDocument("GEXF"), x: x, titles: map[string]string{}}
	if err := x.children(g.read); err != nil {
		return err
	}
	return g.finish()
}

func (g *gexf) read(element xml.StartElement) error {
	switch element.Name.Local {
	case "graph":
		// The format makes undirected the default.
		g.direction = cmp.Or(wayOf([]byte(attribute(element, "defaultedgetype"))), bothWays)
		if attribute(element, "mode") == "dynamic" && len(g.x.open) == 2 && g.builder.NodeCount() == 0 {
			g.notice("The graph changes over time. Every node and edge that it ever has was read, with the last value of each attribute.")
		}
		return g.x.children(g.read)
	case "nodes", "edges":
		return g.x.children(g.read)
	case "attributes":
		if attribute(element, "class") == "edge" {
			return g.x.children(g.readAttribute)
		}
	case "node":
		return g.readNode(element)
	case "edge":
		return g.readEdge(element)
	}
	return nil
}

func (g *gexf) readAttribute(element xml.StartElement) error {
	id := attribute(element, "id")
	g.titles[id] = cmp.Or(attribute(element, "title"), id)
	return g.x.readDefault(g.titles[id], &g.defaults)
}

func (g *gexf) readNode(node xml.StartElement) error {
	v, err := g.declare([]byte(attribute(node, "id")), g.x.line)
	if err != nil {
		return err
	}
	shown := looks{label: []byte(attribute(node, "label")), yUp: true}
	err = g.x.children(func(element xml.StartElement) error {
		if element.Name.Local == "position" {
			shown.x, shown.y = []byte(attribute(element, "x")), []byte(attribute(element, "y"))
		}
		return g.read(element) // a node may hold others
	})
	g.describe(v, shown)
	return err
}

func (g *gexf) readEdge(edge xml.StartElement) error {
	line := g.x.line
	g.startEdgeWith(g.defaults)
	for _, name := range []string{"weight", "label"} {
		if value := attribute(edge, name); value != "" {
			g.attributes.set([]byte(name), []byte(value))
		}
	}
	if err := g.x.children(g.readValues); err != nil {
		return err
	}
	direction := cmp.Or(wayOf([]byte(attribute(edge, "type"))), g.direction)
	return g.link([]byte(attribute(edge, "source")), []byte(attribute(edge, "target")), direction, line)
}

func (g *gexf) readValues(element xml.StartElement) error {
	switch element.Name.Local {
	case "attvalues":
		return g.x.children(g.readValues)
	case "attvalue":
		id := cmp.Or(attribute(element, "for"), attribute(element, "id"))
		g.attributes.set([]byte(cmp.Or(g.titles[id], id)), []byte(attribute(element, "value")))
	}
	return nil
}
