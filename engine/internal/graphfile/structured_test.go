package graphfile

import (
	"strings"
	"testing"
)

func graphMLOf(keys, body string) string {
	return `<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + keys + `<graph edgedefault="directed">` + body + `</graph></graphml>`
}

const (
	weightKey   = `<key id="w" for="edge" attr.name="weight"><default>0.25</default></key>`
	twoEdges    = `<edge source="a" target="c"><data key="w">0.5</data></edge><edge source="b" target="c"/>`
	gexfContact = `<gexf><graph><attributes class="edge"><attribute id="2" title="duration"/></attributes>
		<edges><edge source="a" target="b"><attvalues><attvalue for="2" value="0.5"/></attvalues></edge></edges></graph></gexf>`
)

var xmlExamples = []example{
	{name: "default weights", text: graphMLOf(weightKey, twoEdges), want: "a>c:0.5 b>c:0.25"},
	{name: "keys last", text: `<graphml><graph edgedefault="directed">` + twoEdges + `</graph>` + weightKey + `</graphml>`, want: "a>c:0.5 b>c:0.25"},
	{name: "labels over names", text: graphMLOf(`<key id="n" attr.name="name"/>`,
		`<node id="a"><data key="label">R&amp;D &eacute;</data><data key="n">x</data></node><node id="b"><data key="n"><![CDATA[<b>]]></data></node><edge source="a" target="b"/>`), want: "R&D é><b>"},
	{name: "yEd", text: graphMLOf("", `<node id="a"><data key="d"><y:ShapeNode><y:NodeLabel>Ann<y:LabelModel>x</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node><edge source="a" target="b"/>`), want: "Ann>b"},
	{name: "nested", text: graphMLOf("", `<node id="g"><graph edgedefault="undirected"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></node><edge source="b" target="g"/>`), want: "a>b b>a b>g", says: "nested"},
	{name: "two graphs", text: graphMLOf("", `<edge source="a" target="b"/></graph><graph><edge source="c" target="d"/>`), want: "a>b", says: "Only the first"},
	{name: "hyperedges", text: graphMLOf("", `<edge source="a" target="b"/><hyperedge/>`), want: "a>b", says: "hyperedge"},
	{name: "Latin-2", text: "<?xml version='1.1' encoding='ISO-8859-2'?>\n<graphml><graph><edge source='\xa3ukasz' target='b'/></graph></graphml>", want: "Łukasz>b"},
	{name: "a bad weight", text: graphMLOf(weightKey, "\n<edge source='a' target='b'><data key='w'>-1</data></edge>"), want: "bad-weight@2"},
	{name: "cut off", text: "<graphml>\n<graph><edge source='a' target='b'/>\n<edge sou", want: "bad-file@3", says: "cut off"},
	{name: "unclosed", text: graphMLOf("", "\n<node id='a'>\n"), want: "bad-file@3", says: "<node>"},
	{name: "broken", text: graphMLOf("", "\n<node id='a' <node/>"), want: "bad-file@2", says: "<node id='a'"},
	{name: "too deep", text: graphMLOf("", strings.Repeat("<node id='a'><graph>", maxDepth)), want: "too-large@1"},
	{name: "own entities stay text", text: `<!DOCTYPE graphml [<!ENTITY x "boom">]><graphml><graph><edge source="&x;" target="b"/></graph></graphml>`, want: "&x;>b"},
	{name: "GEXF is undirected", text: gexfContact, want: "a-b", says: `("duration")`},
	{name: "a chosen attribute", text: gexfContact, options: Options{WeightColumn: "duration"}, want: "a>b:0.5 b>a:0.5"},
	{name: "an unknown attribute", text: gexfContact, options: Options{WeightColumn: "size"}, want: "bad-request@0", says: `"duration"`},
	{name: "GEXF leaves out 1", text: `<gexf><graph defaultedgetype="directed"><nodes><node id="1" label="a"><nodes><node id="b"/></nodes></node></nodes>
		<edges><edge source="1" target="c"/><edge source="b" target="c" weight="3"/></edges></graph></gexf>`, want: "a>c:0.25 b>c:0.75"},
	{name: "a web page", text: "<!DOCTYPE html>\n<title>Not found</title>", want: "bad-file@0", says: "web page"},
	{name: "other XML", text: "<?xml version='1.0'?>\n<rss></rss>", want: "bad-file@2", says: "<rss>"},
	{name: "markup in an edge list", text: "<b>ann</b>,bo\n", want: "<b>ann</b>>bo"},
}

var gmlExamples = []example{
	{name: "undirected by default", text: "Creator \"x [y]\"\n# z\ngraph\n[ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] ]", want: "1-2 3"},
	{name: "direction last", text: `graph [ edge [ source 1 target 2 value 0.5 graphics [ width 2 ] ] directed 1 ]`, want: "1>2:0.5"},
	{name: "entities", text: `graph [ node [ id 1 label "Ren&#233;e &amp; J&ouml;rg &#x41; & co" ] edge [ source 1 target "b" ] ]`, want: "Renée & Jörg A & co-b"},
	{name: "weight over value", text: `graph [ directed 1 edge [ source 1 target 3 value -5 ] edge [ source 2 target 3 value 9 weight 3 ] ]`, want: "1>3:0.25 2>3:0.75"},
	{name: "a value that is a word", text: `graph [ edge [ source 1 target 2 value "friend" ] ]`, want: "1-2"},
	{name: "no target", text: "graph [\nedge [ source 1 ] ]", want: "bad-file@2"},
	{name: "cut off", text: "graph [\nedge [ source 1 target 2 ]\n", want: "bad-file@2", says: "cut off"},
	{name: "too deep", text: "graph [" + strings.Repeat(" a [", maxDepth), want: "too-large@1"},
}

var dotExamples = []example{
	{name: "chains and sets", text: "/* x */ strict digraph \"G 1\" { rankdir=LR; a -> b->{c; d} // y\n e }", want: "a>b b>c b>d e"},
	{name: "undirected", text: "graph { a--b; b -- c, d }", want: "a-b b-c b-d"},
	{name: "defaults end with their block", text: "digraph { edge [weight=.25] subgraph s { edge [weight=0.5] a -> c } b -> c; c -> d [color=red, weight=\"0.1\"] }", want: "a>c:0.5 b>c:0.25 c>d:0.1"},
	{name: "names", text: `digraph { node [label="\N"]; "node":p:n -> "say \"hi\"" + "!"; -1.5 -> Jean-Luc; n [label="Zoë"]; n -> <x> }`, want: `-1.5>Jean-Luc Zoë>x node>say "hi"!`},
	{name: "arrowheads", text: "digraph { a -> b [dir=both] }", want: "a>b", says: `"dir"`},
	{name: "a missing end", text: "digraph {\na -> ;\n}", want: "bad-file@2", says: "a name"},
	{name: "cut off", text: "digraph {\na -> b", want: "bad-file@2", says: "cut off"},
	{name: "too deep", text: "digraph " + strings.Repeat("{", maxDepth+1), want: "too-large@1"},
	{name: "an edge list of words", text: "graph theory\ntheory practice\n", want: "graph>theory theory>practice"},
}

var pajekExamples = []example{
	{name: "ids, not labels", text: "free \"text\n*Vertices 3\n1 \"x\"\n2 \"x\"\n*Arcs\n1 2\n2 1\n", want: "x>x x>x 3"},
	{name: "arcs and edges", text: "*Network n\n*vertices 3\n*arcs\n1 2 1 c Blue\n*edges\n2 3 c Red\n", want: "1>2 2>3 3>2"},
	{name: "no arcs", text: "*Vertices 2\n1 \"Ann Lee\" 0.1 0.2 0.5\n2 bo\n*Arcs\n*Edges\n1 2\n", want: "Ann Lee-bo"},
	{name: "lists", text: "*Vertices 3\n*Arcslist :1 \"likes\"\n1 2 3\n2\n*Partition p\n*Vertices 3\n1\n", want: "1>2 1>3"},
	{name: "counted from 0", text: "*Vertices 2\n0 a\n1 b\n*Arcs\n0 1 0.5\n", want: "a>b:0.5"},
	{name: "a matrix", text: "*Vertices 3\n*Matrix\n0 1 0\n0 0\n1\n1 0 0\n", want: ring},
	{name: "a two-mode matrix", text: "*Vertices 3 1\n*Matrix\n1 1\n", want: "1-2 1-3"},
	{name: "a short matrix", text: "*Vertices 2\n*Matrix\n0 1\n", want: "bad-file@3"},
	{name: "beyond the count", text: "*Vertices 2\n*Arcs\n1 7\n", want: "1>7 2", says: "not declared"},
	{name: "an absurd count", text: "*Vertices 99999999999999999999\n*Arcs\n1 2\n", want: "too-large@1"},
	{name: "half an edge", text: "*Vertices 2\n*Arcs\n1\n", want: "bad-file@3"},
}

const coordinate = "%%MatrixMarket matrix coordinate "

var matrixMarketExamples = []example{
	{name: "symmetric", text: coordinate + "pattern symmetric\n% x\n4 4 2\n2 1\n3 1\n", want: "1-2 1-3 4"},
	{name: "general", text: coordinate + "real general\n2 2 2\n1 1 .85\n2 1 .5\n", want: "2>1:0.5"},
	{name: "the size in a comment", text: "%MatrixMarket matrix coordinate integer general\n% 3 3 2\n2 1 3\n3 1 1\n", want: "2>1:0.75 3>1:0.25"},
	{name: "no size", text: coordinate + "pattern general\n2 1\n", want: "2>1"},
	{name: "not square", text: coordinate + "pattern general\n1 2 1\n1 1\n", want: "A1-B1 B2"},
	{name: "an array", text: "%%MatrixMarket matrix array real general\n2 2\n0\n0.5\n0\n0\n", want: "2>1:0.5"},
	{name: "a symmetric array", text: "%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", want: "1-2 2-3"},
	{name: "fewer than promised", text: coordinate + "pattern general\n2 2 5\n2 1\n", want: "2>1", says: "promises 5"},
	{name: "negative", text: coordinate + "real general\n2 2 1\n2 1 -.2\n", want: "bad-weight@3"},
	{name: "outside", text: coordinate + "pattern general\n2 2 1\n3 1\n", want: "bad-file@3"},
	{name: "an absurd size", text: coordinate + "pattern general\n900000000 900000000 1\n2 1\n", want: "too-large@2"},
}

var jsonExamples = []example{
	{name: "networkx", text: `{"links": [{"source": 1, "target": 2}], "nodes": [{"id": 2}, {"id": 1, "label": "Zo\u00eb \ud83d\ude00"}, {"id": 3, "v": NaN}], "directed": false}`, want: "2-Zoë 😀 3"},
	{name: "d3 by position", text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 0.5}]}`, want: "b>a:0.5"},
	{name: "d3 by name", text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}`, want: "b>a"},
	{name: "positions despite ids", text: `{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 2}, {"source": 0, "target": 1}]}`, want: "1>2 2>3", says: "positions"},
	{name: "d3 after a layout", text: `{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": {"id": "a", "x": 1}, "target": {"id": "b"}}]}`, want: "a>b"},
	{name: "graphology", text: `{"options": {"type": "mixed"}, "nodes": [{"key": "1", "attributes": {"id": "x", "label": "a"}}, {"key": "b"}],
		"edges": [{"source": "1", "target": "b", "undirected": true, "attributes": {"source": "book"}}]}`, want: "a-b"},
	{name: "Cytoscape", text: `{"data": {"name": "n"}, "elements": {"nodes": [{"data": {"id": "1", "name": "a"}}], "edges": [{"data": {"source": "1", "target": "b", "weight": 0.5}}]}}`, want: "a>b:0.5"},
	{name: "Cytoscape's one list", text: `[{"data": {"id": "e", "source": "a", "target": "b"}}, {"data": {"id": "a", "weight": 53}}, {"data": {"id": "b"}}]`, want: "a>b"},
	{name: "JGF", text: `{"graph": {"directed": false, "nodes": {"1": {"label": "a"}}, "edges": [{"source": "1", "target": "b"}]}}`, want: "a-b"},
	{name: "vis.js", text: "// x\n{nodes: [{id: 1, label: 'a'}, {id: 2},], edges: [{from: 1, to: 2}]}", want: "a>2"},
	{name: "adjacency", text: `{"directed": false, "nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b", "weight": 0.5}], [{"id": "a", "weight": 0.5}]]}`, want: "a>b:0.5 b>a:0.5"},
	{name: "JSON Lines", text: "{\"source\": \"ann\", \"target\": \"bo\"}\n{\"source\": \"bo\", \"target\": \"cy\"}\n", want: chain},
	{name: "Python's tuples", text: `[('ann', 'bo', {'weight': 0.5}), ('bo', 'cy', 0.25)]`, want: "ann>bo:0.5 bo>cy:0.25"},
	{name: "a tuple on each line", text: "(1, 2),\n(2, 3),\n", want: "1>2 2>3"},
	{name: "a list on each line", text: "[1, 2]\n[2, 3]\n", want: "1>2 2>3"},
	{name: "a matrix", text: `[[0,1,1],[1,0,0],[1,0,0]]`, want: "bad-file@1", says: "matrix"},
	{name: "no graph", text: `{"name": "x"}`, want: "bad-file@0", says: `"links"`},
	{name: "no target", text: "{\"links\": [\n{\"source\": 1, \"target\": null}]}", want: "bad-file@2"},
	{name: "a missing comma", text: "{\"links\": [\n{\"source\": 1 \"target\": 2}]}", want: "bad-file@2", says: "target"},
	{name: "cut off", text: "{\"links\": [\n{\"source\": 1, \"target\": 2},", want: "bad-file@2", says: "cut off"},
	{name: "too deep", text: strings.Repeat("[", maxDepth+1), want: "too-large@1"},
	{name: "a title in brackets", text: "[draft, do not share]\n\nann,bo\nbo,cy\n", want: chain},
}

func TestXML(t *testing.T)          { check(t, xmlExamples) }
func TestGML(t *testing.T)          { check(t, gmlExamples) }
func TestDOT(t *testing.T)          { check(t, dotExamples) }
func TestPajek(t *testing.T)        { check(t, pajekExamples) }
func TestMatrixMarket(t *testing.T) { check(t, matrixMarketExamples) }
func TestJSON(t *testing.T)         { check(t, jsonExamples) }
