// Package cover chooses the nodes and edges that touch the most sampled paths under two budgets,
// and bounds how many any choice could touch.
package cover

import (
	"math"

	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/spread"
)

// Element is something that an attack can remove: node v is v, and edge e is n + e.
type Element int32

// Kind says which budget an element draws on.
type Kind int

// The kinds index arrays such as Rules.Budget.
const (
	Node Kind = iota
	Edge
)

// Kinds lists both.
var Kinds = [...]Kind{Node, Edge}

// Rules say which attacks are allowed.
type Rules struct {
	*spread.Outbreak
	Budget [2]int
	// BothDirections makes one cut take an edge and its reverse. The lower-numbered one stands for both.
	BothDirections bool
	// Protected marks the nodes that keep themselves and all their edges.
	Protected []bool
}

// ElementCount is the number of nodes and edges.
func (r *Rules) ElementCount() int { return r.NodeCount() + r.EdgeCount() }

// Cut returns the element that removes edge e.
func (r *Rules) Cut(e int32) Element {
	if r.BothDirections && r.Reverse[e] != graph.None {
		e = min(e, r.Reverse[e])
	}
	return Element(int32(r.NodeCount()) + e)
}

// Split returns an element's kind, and its number as a node or an edge.
func (r *Rules) Split(element Element) (Kind, int32) {
	if n := int32(r.NodeCount()); int32(element) >= n {
		return Edge, int32(element) - n
	}
	return Node, int32(element)
}

// Allows reports whether an attack may hold the element.
func (r *Rules) Allows(element Element) bool {
	kind, number := r.Split(element)
	if kind == Node {
		return r.allowsNode(number)
	}
	return r.allowsEdge(number)
}

func (r *Rules) allowsNode(v int32) bool {
	return r.Budget[Node] > 0 && !r.IsSeed[v] && !r.Protected[v]
}

func (r *Rules) allowsEdge(e int32) bool {
	return r.Budget[Edge] > 0 && !r.Protected[r.Tail[e]] && !r.Protected[r.Head[e]]
}

// Removal returns what the elements take out of the graph.
func (r *Rules) Removal(elements ...Element) (removal spread.Removal) {
	for _, element := range elements {
		kind, number := r.Split(element)
		if kind == Node {
			removal.Nodes = append(removal.Nodes, number)
			continue
		}
		removal.Edges = append(removal.Edges, number)
		if r.BothDirections && r.Reverse[number] != graph.None {
			removal.Edges = append(removal.Edges, r.Reverse[number])
		}
	}
	return removal
}

// GreedyRatio is the share of the optimum that greedy is sure to cover:
// 1/2 under two budgets (Fisher, Nemhauser and Wolsey, 1978), and 1 − 1/e under one.
func (r *Rules) GreedyRatio() float64 {
	if r.Budget[Node] > 0 && r.Budget[Edge] > 0 {
		return 0.5
	}
	return 1 - 1/math.E
}
