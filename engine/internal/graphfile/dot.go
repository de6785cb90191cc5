package graphfile

import (
	"bytes"
	"slices"

	"firebreak/engine/internal/fault"
)

// dot reads Graphviz's DOT.
type dot struct {
	*document
	c dotLexer
	// mentioned lists the nodes of the current statement, so that an arrow can link a whole subgraph.
	mentioned []int32
	// redrawn counts the edges whose arrowheads the file moves.
	redrawn int
}

func (r *reader) startsDOT() bool {
	c := dotLexer{r.probe()}
	return c.header() || (dotLexer{r.probe()}).keyword("digraph")
}

func (r *reader) parseDOT() error {
	d := dot{document: r.newDocument("DOT"), c: dotLexer{r.cursor()}}
	if !d.c.header() {
		d.c.expected(`"{"`)
	}
	d.readBlock(nil)
	if d.c.take(';'); d.c.header() {
		r.noticeFirstGraph()
	} else if d.c.peek() != 0 {
		d.c.expected("the end of the file")
	}
	if d.c.err != nil {
		return d.c.err
	}
	if d.redrawn > 0 {
		r.notice(`The attribute "dir" of %s only moves arrowheads in a drawing, and was ignored.`, count(d.redrawn, "edge"))
	}
	return d.finish()
}

// readBlock reads statements up to the closing brace. The defaults for edges end with it.
func (d *dot) readBlock(defaults []edgeDefault) {
	d.c.enter()
	for d.c.err == nil && !d.c.take('}') {
		switch {
		case d.c.take(';') || d.c.take(','):
		case d.c.keyword("graph") || d.c.keyword("node"):
			d.c.attributes(func(_, _ []byte) {})
		case d.c.keyword("edge"):
			defaults = d.readAttributes(defaults)
		default:
			d.readStatement(defaults)
		}
		if d.c.depth == 1 {
			d.mentioned = d.mentioned[:0]
		}
	}
	d.c.leave()
}

// readAttributes returns a copy of defaults with the attributes at the cursor put in.
func (d *dot) readAttributes(defaults []edgeDefault) []edgeDefault {
	if d.c.peek() == '[' {
		defaults = slices.Clone(defaults)
	}
	d.c.attributes(func(name, value []byte) {
		name, value = name[:min(len(name), maxNumberBytes)], value[:min(len(value), maxNumberBytes+1)]
		defaults = slices.DeleteFunc(defaults, func(old edgeDefault) bool { return bytes.Equal(old.name, name) })
		if len(defaults) < maxColumns {
			defaults = append(defaults, edgeDefault{name, value})
		}
	})
	return defaults
}

// readStatement reads "a [label=x]", "a -> b -> {c d} [weight=2]" or "rankdir=LR".
func (d *dot) readStatement(defaults []edgeDefault) {
	line := d.c.line
	// Operand i is mentioned[ends[i]:ends[i+1]].
	ends, arrows := append(make([]int, 0, 4), len(d.mentioned)), make([]way, 0, 4)
	isNodes := d.readOperand(defaults)
	for arrow := d.c.arrow(); arrow != unstated; arrow = d.c.arrow() {
		ends, arrows = append(ends, len(d.mentioned)), append(arrows, arrow)
		d.readOperand(defaults)
	}
	ends = append(ends, len(d.mentioned))
	if len(arrows) == 0 {
		shown := d.readLooks()
		for i := ends[0]; isNodes && i < ends[1]; i++ {
			d.describe(d.mentioned[i], shown)
		}
		return
	}
	defaults = d.readAttributes(defaults)
	for i, arrow := range arrows {
		d.linkAll(d.mentioned[ends[i]:ends[i+1]], d.mentioned[ends[i+1]:ends[i+2]], arrow, defaults, line)
	}
}

// readOperand adds a subgraph's nodes or a list of nodes to mentioned, and reports the latter.
func (d *dot) readOperand(defaults []edgeDefault) bool {
	if d.c.keyword("subgraph") && d.c.peek() != '{' {
		if d.c.id(); d.c.peek() != '{' {
			return false
		}
	}
	if d.c.take('{') {
		d.readBlock(defaults)
		return false
	}
	for {
		id := trim(d.c.id())
		if d.c.take('=') {
			d.c.id()
			return false
		}
		if len(id) == 0 {
			id = []byte(noName)
		}
		d.mentioned = append(d.mentioned, d.builder.Node(id))
		for d.c.take(':') { // a port
			d.c.id()
		}
		// On the same line a comma lists nodes. At the end of one it stands for a semicolon.
		if line := d.c.line; !d.c.take(',') || d.c.peek() == '}' || d.c.line > line {
			return true
		}
	}
}

func (d *dot) readLooks() looks {
	shown := looks{yUp: true}
	d.c.attributes(func(name, value []byte) {
		switch {
		case string(name) == "label" && string(value) != `\N` && !bytes.Contains(value, []byte("</")):
			shown.label = bytes.ReplaceAll(value, []byte(`\n`), []byte(" "))
		case string(name) == "pos":
			shown.x, shown.y, _ = bytes.Cut(bytes.TrimSuffix(value, []byte("!")), []byte(","))
			shown.y, _, _ = bytes.Cut(shown.y, []byte(","))
		}
	})
	return shown
}

func (d *dot) linkAll(tails, heads []int32, arrow way, attributes []edgeDefault, line int) {
	if len(tails) > 1 || len(heads) > 1 {
		tails, heads = slices.Compact(slices.Sorted(slices.Values(tails))), slices.Compact(slices.Sorted(slices.Values(heads)))
	}
	if d.attributes.edges+len(tails)*len(heads) > min(maxEdges, maxUnlisted+len(d.text)) {
		d.c.stop(fault.AtLine(fault.TooLarge, line, "Linking %s to %s makes too many edges. Open a part of the graph.", count(len(tails), "node"), count(len(heads), "node")))
	}
	isRedrawn := slices.ContainsFunc(attributes, func(a edgeDefault) bool { return string(a.name) == "dir" && string(a.value) != "forward" })
	for _, tail := range tails {
		for _, head := range heads {
			if d.c.err != nil || d.attributes.edges%4096 == 0 && d.c.stop(d.ctx.Err()) {
				return
			}
			if isRedrawn && arrow == oneWay {
				d.redrawn++
			}
			d.startEdgeWith(attributes)
			d.join(tail, head, arrow, line)
		}
	}
}
