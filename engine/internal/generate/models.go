package generate

var models = map[string]func(*network){
	"random":       erdosRenyi,
	"preferential": barabasiAlbert,
	"small-world":  wattsStrogatz,
	"communities":  plantedPartition,
}

// erdosRenyi draws G(n, m): every network with this many ties is equally likely.
func erdosRenyi(n *network) { n.fillTo(n.quota(), n.anyPair) }

// barabasiAlbert starts from a clique, and ties each later node to earlier ones in proportion to their degree.
func barabasiAlbert(n *network) {
	founders := n.tiesPerNode + 1
	for u := range founders {
		for v := range u {
			n.offer(u, v)
		}
	}
	for newcomer := founders; newcomer < n.size; newcomer++ {
		earlier := n.ties
		n.fillTo(len(earlier)+n.tiesPerNode, func() (u, v int) {
			// A node is the end of as many ties as its degree.
			tie := earlier[n.random.IntN(len(earlier))]
			if n.random.IntN(2) == 0 {
				return newcomer, int(tie.Low)
			}
			return newcomer, int(tie.High)
		})
	}
}

// wattsStrogatz ties each node to the next few on a ring, and replaces about one tie in 20 with a shortcut.
// The original model keeps one end of a replaced tie; this one draws both afresh.
func wattsStrogatz(n *network) {
	const tiesPerShortcut = 20
	for u := range n.size {
		for step := 1; step <= n.tiesPerNode; step++ {
			if n.random.IntN(tiesPerShortcut) != 0 {
				n.offer(u, (u+step)%n.size)
			}
		}
	}
	n.fillTo(n.quota(), n.anyPair)
}

// plantedPartition splits the nodes into two or more runs of about 25, and puts 19 ties in 20 inside a run.
// Unlike the textbook model it starts each group as a random tree, so that no group falls apart.
func plantedPartition(n *network) {
	const groupSize = 25
	groups := max(2, n.size/groupSize)
	first := func(group int) int { return int(int64(group) * int64(n.size) / int64(groups)) }
	between := func(start, end int) int { return start + n.random.IntN(end-start) }
	member := func(group int) int { return between(first(group), first(group+1)) }

	for group := range groups {
		for u := first(group) + 1; u < first(group+1); u++ {
			n.offer(u, between(first(group), u))
		}
	}
	n.fillTo(n.quota()*19/20, func() (u, v int) {
		group := n.random.IntN(groups)
		return member(group), member(group)
	})
	n.fillTo(n.quota(), func() (u, v int) {
		group := n.random.IntN(groups)
		other := (group + between(1, groups)) % groups
		return member(group), member(other)
	})
}
