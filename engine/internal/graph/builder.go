package graph

// Builder collects nodes and edges in any order.
type Builder struct {
	ids     *names
	tails   []int32
	heads   []int32
	weights []float64
}

// NewBuilder returns an empty Builder.
func NewBuilder() *Builder { return &Builder{ids: newNames()} }

// Node returns the number of the node with this id, adding the node if it is new.
func (b *Builder) Node(id []byte) int32 { return b.ids.add(id) }

// Edge adds an edge between two numbers that Node returned.
func (b *Builder) Edge(tail, head int32, weight float64) {
	b.tails, b.heads, b.weights = append(b.tails, tail), append(b.heads, head), append(b.weights, weight)
}

// Link is an edge by the ids of its ends.
type Link struct {
	From, To string
	Weight   float64
}

// FromLinks builds a directed graph from distinct links whose weights are valid as they stand.
func FromLinks(links []Link) *Graph {
	b := NewBuilder()
	for _, link := range links {
		b.Edge(b.Node([]byte(link.From)), b.Node([]byte(link.To)), link.Weight)
	}
	n, m := b.ids.count(), len(b.tails)
	g := &Graph{Directed: true, ids: b.ids, Tail: make([]int32, m), Head: make([]int32, m), Weight: make([]float64, m), Reverse: make([]int32, m)}
	_, byTail := groupBy(b.tails, nil, n)
	var order []int32
	g.InStart, order = groupBy(b.heads, byTail, n)
	for e, record := range order {
		g.Tail[e], g.Head[e], g.Weight[e] = b.tails[record], b.heads[record], b.weights[record]
	}
	g.OutStart, g.OutEdge = groupBy(g.Tail, nil, n)
	for e := range g.Reverse {
		g.Reverse[e] = g.Edge(g.Head[e], g.Tail[e])
	}
	return g
}

// groupBy is a stable counting sort of the positions in order (all of them if nil) by their key.
func groupBy(keys, order []int32, keyCount int) (start, sorted []int32) {
	start = make([]int32, keyCount+2)
	for _, key := range keys {
		start[key+2]++
	}
	for key := range keyCount {
		start[key+2] += start[key+1]
	}
	sorted = make([]int32, len(keys))
	for i := range keys {
		position := int32(i)
		if order != nil {
			position = order[i]
		}
		sorted[start[keys[position]+1]] = position
		start[keys[position]+1]++
	}
	return start[:keyCount+1], sorted
}
