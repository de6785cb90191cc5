// Package digits writes numbers for messages.
package digits

import "strconv"

// Grouped writes 1200 as "1,200".
func Grouped(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}
