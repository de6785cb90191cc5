package attack

import "gonum.org/v1/gonum/mathext"

// lowerBound is the one-sided Clopper–Pearson bound on a chance, after hits in tries.
// The true chance is below it with probability at most risk.
func lowerBound(hits, tries, risk float64) float64 {
	if hits == 0 {
		return 0
	}
	low, high := 0.0, hits/tries
	for range 50 {
		if middle := (low + high) / 2; mathext.RegIncBeta(hits, tries-hits+1, middle) > risk {
			high = middle
		} else {
			low = middle
		}
	}
	return low
}

// upperBound is the same from above.
func upperBound(hits, tries, risk float64) float64 { return 1 - lowerBound(tries-hits, tries, risk) }
