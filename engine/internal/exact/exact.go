// Package exact answers questions about small graphs by brute force, for tests to compare with.
// It lists every path, and shares no logic with sampling or simulation.
package exact

import (
	"slices"

	"firebreak/engine/internal/cover"
	"firebreak/engine/internal/spread"
)

// Path is a simple path from a seed that meets no other seed, and the product of its weights.
type Path struct {
	Edges  []int32
	Weight float64
}

// Paths is all the paths of an outbreak.
type Paths []Path

// ListPaths lists every path of positive weight, in exponential time.
func ListPaths(o *spread.Outbreak) (paths Paths) {
	visited := slices.Clone(o.IsSeed)
	var extend func(u int32, path Path)
	extend = func(u int32, path Path) {
		for _, e := range o.Out(u) {
			if v := o.Head[e]; !visited[v] && o.Weight[e] > 0 {
				longer := Path{append(slices.Clone(path.Edges), e), path.Weight * o.Weight[e]}
				paths, visited[v] = append(paths, longer), true
				extend(v, longer)
				visited[v] = false
			}
		}
	}
	for _, seed := range o.Seeds {
		extend(seed, Path{Weight: 1})
	}
	return paths
}

// Spread is σ⁻.
func (paths Paths) Spread() (total float64) {
	for _, path := range paths {
		total += path.Weight
	}
	return total
}

// Without returns the paths that a removal leaves whole.
func (paths Paths) Without(o *spread.Outbreak, removal spread.Removal) Paths {
	return slices.DeleteFunc(slices.Clone(paths), func(path Path) bool {
		return slices.ContainsFunc(path.Edges, func(e int32) bool {
			return slices.Contains(removal.Edges, e) || slices.Contains(removal.Nodes, o.Head[e])
		})
	})
}

// Reduction is ρ of an attack.
func (paths Paths) Reduction(rules *cover.Rules, attack ...cover.Element) float64 {
	return paths.Spread() - paths.Without(rules.Outbreak, rules.Removal(attack...)).Spread()
}

// Chances returns each node's chance of turning active.
func (paths Paths) Chances(o *spread.Outbreak) []float64 {
	chances := make([]float64, o.NodeCount())
	for _, seed := range o.Seeds {
		chances[seed] = 1
	}
	for _, path := range paths {
		chances[o.Head[path.Edges[len(path.Edges)-1]]] += path.Weight
	}
	return chances
}

// Optimum is the largest reduction that the rules allow, by trying every attack.
func (paths Paths) Optimum(rules *cover.Rules) float64 {
	var leastLeft func(left Paths, from cover.Element, room [2]int) float64
	leastLeft = func(left Paths, from cover.Element, room [2]int) float64 {
		least := left.Spread()
		for element := from; int(element) < rules.ElementCount(); element++ {
			if kind, _ := rules.Split(element); room[kind] > 0 && rules.Allows(element) {
				room[kind]--
				least = min(least, leastLeft(left.Without(rules.Outbreak, rules.Removal(element)), element+1, room))
				room[kind]++
			}
		}
		return least
	}
	return paths.Spread() - leastLeft(paths, 0, rules.Budget)
}
