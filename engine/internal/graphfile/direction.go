package graphfile

import (
	"slices"

	"firebreak/engine/internal/graph"
)

// A way is the direction of one edge, as far as the file tells.
type way int

const (
	unstated way = iota
	oneWay
	bothWays
)

// wayOf reads the word by which a file states a direction.
func wayOf(word []byte) way {
	switch {
	case equalFold(word, directed):
		return oneWay
	case equalFold(word, undirected), equalFold(word, "mutual"):
		return bothWays
	}
	return unstated
}

// wayIfDirected reads the value of a flag that is called "directed".
func wayIfDirected(flag []byte) way {
	switch {
	case equalFold(flag, "true"), equalFold(flag, "1"), equalFold(flag, yes):
		return oneWay
	case equalFold(flag, "false"), equalFold(flag, "0"), equalFold(flag, no):
		return bothWays
	}
	return unstated
}

// edge adds an edge between two nodes of the builder.
func (r *reader) edge(tail, head int32, weight float64, direction way) {
	r.ways[direction]++
	if direction == bothWays {
		r.builder.Tie(tail, head, weight)
	} else {
		r.builder.Edge(tail, head, weight)
	}
}

// direction reports whether the graph is directed.
func (r *reader) direction() bool {
	ties, others := r.ways[bothWays], r.ways[oneWay]+r.ways[unstated]
	switch {
	case r.options.Direction == undirected:
		if r.ways[oneWay] > 0 {
			r.notice("The file says that its edges are directed. They were read as undirected, as you asked.")
		}
		return false
	case r.options.Direction == directed && others == 0:
		r.notice("The file says that its edges are undirected. As you asked, each was read one way, from the node named first.")
		r.builder.ForgetTies()
		return true
	case ties > 0 && others > 0:
		r.notice("The file mixes directed and undirected edges. The graph is directed, with an edge each way for %s.", count(ties, "undirected tie"))
	}
	return others > 0
}

func (r *reader) noticeUnstatedDirection(g *graph.Graph) {
	if slices.Contains(g.Reverse, graph.None) {
		r.notice(`The file does not state a direction, so each edge runs one way, from source to target. If ties run both ways, set direction to "undirected".`)
	} else {
		r.notice("The file does not state a direction, so it was read as directed. Every edge has a partner that runs the other way.")
	}
}
