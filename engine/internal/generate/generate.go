// Package generate makes random undirected networks.
//
// A shared link carries only a kind, a size and a random seed, so what those three produce must never change:
// a better model needs a new kind. All draws are integers, which no platform rounds differently.
package generate

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"firebreak/engine/internal/fault"
)

const (
	// A mean degree of 4 still draws well.
	defaultTiesPerNode = 2
	maxTiesPerNode     = 10
	maxSize            = 1_000_000
	// Models draw again when they hit a tie that exists, which ends only while the network is sparse.
	minSizePerTie = 5
	// Long loops look for cancellation once in this many steps.
	checkEvery = 1 << 12
)

// Tie joins two nodes, numbered from 0.
type Tie struct{ Low, High int32 }

// File returns a Matrix Market file of a network with ids 1 to size and a mean degree of about 4.
// The kinds are "random", "preferential", "small-world" and "communities".
func File(ctx context.Context, kind string, size int, randomSeed uint64) ([]byte, error) {
	return FileWithTies(ctx, kind, size, defaultTiesPerNode, randomSeed)
}

// FileWithTies is File with a mean degree of about twice tiesPerNode.
func FileWithTies(ctx context.Context, kind string, size, tiesPerNode int, randomSeed uint64) ([]byte, error) {
	ties, err := Ties(ctx, kind, size, tiesPerNode, randomSeed)
	if err != nil {
		return nil, err
	}
	return matrixMarket(ctx, size, ties)
}

// Ties returns size × tiesPerNode distinct ties, none from a node to itself, in time linear in their number.
// "preferential" returns a few less, since its first nodes have few others to choose from.
func Ties(ctx context.Context, kind string, size, tiesPerNode int, randomSeed uint64) ([]Tie, error) {
	model, known := models[kind]
	minSize := minSizePerTie * tiesPerNode
	switch {
	case !known:
		kinds := strings.Join(slices.Sorted(maps.Keys(models)), ", ")
		return nil, fault.New(fault.BadRequest, "There is no kind of network called %q. Choose one of: %s.", kind, kinds)
	case tiesPerNode < defaultTiesPerNode || tiesPerNode > maxTiesPerNode:
		return nil, fault.New(fault.BadRequest, "A generated network has %d to %d ties per node, not %d.",
			defaultTiesPerNode, maxTiesPerNode, tiesPerNode)
	case size < minSize || size > maxSize:
		return nil, fault.New(fault.BadRequest, "A generated network has %d to %d nodes, not %d.", minSize, maxSize, size)
	}
	n := newNetwork(ctx, size, tiesPerNode, randomSeed)
	model(n)
	if n.err != nil {
		return nil, n.err
	}
	return n.ties, nil
}

// matrixMarket uses a format that states the direction and the node count, so isolated nodes survive.
func matrixMarket(ctx context.Context, size int, ties []Tie) ([]byte, error) {
	longestLine := 2*len(strconv.Itoa(size)) + 2
	file := fmt.Appendf(nil, "%%%%MatrixMarket matrix coordinate pattern symmetric\n%d %d %d\n", size, size, len(ties))
	file = slices.Grow(file, len(ties)*longestLine)
	for batch := range slices.Chunk(ties, checkEvery) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, tie := range batch {
			// A symmetric matrix lists its lower triangle.
			file = append(strconv.AppendInt(file, int64(tie.High)+1, 10), ' ')
			file = append(strconv.AppendInt(file, int64(tie.Low)+1, 10), '\n')
		}
	}
	return file, nil
}
