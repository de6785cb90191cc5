package graphfile

import (
	"errors"
	"slices"
	"strings"

	"firebreak/engine/internal/fault"
	"firebreak/engine/internal/graph"
)

// build turns what a parser collected into a graph, and says what it did on the way.
func (r *reader) build() (*graph.Graph, error) {
	if err := r.checkpoint(len(r.text)); err != nil {
		return nil, err
	}
	r.text = nil // so that its memory can hold the graph
	if r.builder.EdgeCount() == 0 {
		return nil, fault.New(fault.BadFile, `The file was read as %s, and has no edge between two different nodes. A network needs at least one, such as the line "ann,bo".`, r.report.Format)
	}
	rule, err := r.weightRule()
	if err != nil {
		return nil, err
	}
	isDirected := r.direction()
	g, summary, err := r.builder.Build(r.ctx, isDirected, rule)
	if heavy, ok := errors.AsType[*graph.OverweightError](err); ok {
		return nil, fault.New(fault.BadWeight, `The weights into %s add up to %.6g, and given weights may add up to 1 at most. Set weights to "normalize" to scale them.`,
			quote(heavy.Label), heavy.Sum)
	} else if err != nil {
		return nil, err
	}
	if isDirected && r.options.Direction == auto && r.ways[oneWay]+r.ways[bothWays] == 0 {
		r.noticeUnstatedDirection(g)
	}
	r.noticeRepairs(summary)
	r.noticeRule(g, summary)
	r.noticeLookalikes(g)
	r.report.Weights = string(summary.Rule)
	r.advance(1)
	return g, nil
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

func (r *reader) noticeRepairs(summary graph.Summary) {
	if summary.SelfLoops > 0 {
		r.notice("Dropped %s from a node to itself. The nodes stay.", count(summary.SelfLoops, "self-loop"))
	}
	if summary.Repeats > 0 && summary.Rule == graph.InDegree {
		r.notice("Merged %s, so that each pair counts once.", count(summary.Repeats, "repeated edge"))
	} else if summary.Repeats > 0 {
		r.notice("Merged %s by adding up the weights.", count(summary.Repeats, "repeated edge"))
	}
}

// noticeLookalikes points out a likely slip of the hand. Large files are not typed, so it skips them.
func (r *reader) noticeLookalikes(g *graph.Graph) {
	if g.NodeCount() > 5000 {
		return
	}
	seen := make(map[string]string, g.NodeCount())
	for v := range int32(g.NodeCount()) {
		id := g.ID(v)
		key := strings.TrimSuffix(strings.ToLower(strings.Join(strings.Fields(id), " ")), ".0")
		if other, found := seen[key]; found {
			r.notice("%s and %s were read as different nodes. If they are the same, spell them alike in the file.", quote(other), quote(id))
			return
		}
		seen[key] = id
	}
}
