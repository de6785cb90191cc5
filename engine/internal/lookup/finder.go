// Package lookup finds nodes by what users call them.
package lookup

import (
	"fmt"
	"strings"

	"firebreak/engine/internal/fault"
	"firebreak/engine/internal/graph"
)

// Finder looks nodes up by id, or else by label.
type Finder struct {
	graph *graph.Graph
	// byLabel is built when an id first fails.
	byLabel map[string][]int32
}

// NewFinder returns a Finder in O(1).
func NewFinder(g *graph.Graph) *Finder { return &Finder{graph: g} }

func (f *Finder) matches(name string) []int32 {
	if v := f.graph.Node(name); v != graph.None {
		return []int32{v}
	}
	if f.byLabel == nil {
		f.byLabel = map[string][]int32{}
		for v := range int32(f.graph.NodeCount()) {
			if label := f.graph.Label(v); label != f.graph.ID(v) {
				f.byLabel[label] = append(f.byLabel[label], v)
			}
		}
	}
	return f.byLabel[name]
}

// Nodes looks up each name. role says in an error what the name was for, such as "seed".
func (f *Finder) Nodes(role string, names []string) ([]int32, error) {
	nodes := make([]int32, len(names))
	for i, name := range names {
		switch found := f.matches(name); len(found) {
		case 1:
			nodes[i] = found[0]
		case 0:
			return nil, fault.New(fault.UnknownNode, "The %s %s is not in the network. %s", role, quoted(name), f.hint(name))
		default:
			return nil, fault.New(fault.UnknownNode, "The %s %s is the label of %d nodes. Give an id instead, such as %q or %q.",
				role, quoted(name), len(found), f.graph.ID(found[0]), f.graph.ID(found[1]))
		}
	}
	return nodes, nil
}

func (f *Finder) hint(name string) string {
	if near := Search(f.graph, name, 1); len(near) > 0 && strings.TrimSpace(name) != "" {
		return fmt.Sprintf("Did you mean %s?", quoted(f.graph.Label(near[0])))
	}
	return "Give a node's id or label, as the file spells it."
}

func quoted(name string) string {
	const longest = 60
	if letters := []rune(name); len(letters) > longest {
		name = string(letters[:longest]) + "…"
	}
	return fmt.Sprintf("%q", name)
}
