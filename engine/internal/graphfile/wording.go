package graphfile

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"firebreak/engine/internal/digits"
)

// shorten cuts text to a number of characters, and makes it valid UTF-8.
func shorten[T string | []byte](text T, limit int) string {
	runes := []rune(string(text[:min(len(text), 4*limit+4)]))
	if len(runes) > limit {
		return string(runes[:limit]) + "…"
	}
	return string(runes)
}

// quote makes a user's text safe to show in a message, in a page or a terminal.
func quote[T string | []byte](text T) string { return strconv.Quote(shorten(text, 60)) }

// quoteAll lists the first few of some names.
func quoteAll(names []string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, quote(name))
	}
	if len(names) > most {
		return strings.Join(quoted, ", ") + " and " + grouped(len(names)-most) + " more"
	}
	return strings.Join(quoted, ", ")
}

// count writes "1 edge" or "1,200 edges".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return grouped(n) + " " + noun + "s"
}

func grouped(n int) string {
	if n == math.MaxInt32 { // where wholeNumber stops counting
		return "over 2 billion"
	}
	return digits.Grouped(n)
}

// tally counts something that is reported once, with its first example.
type tally struct {
	count, line int
	text        string
}

func (t *tally) add(line int, text []byte) {
	if t.count++; t.count == 1 {
		t.line, t.text = line, quote(text)
	}
}

// example names the first case, to follow a count.
func (t *tally) example() string {
	if t.count == 1 {
		return fmt.Sprintf("(line %d: %s)", t.line, t.text)
	}
	return fmt.Sprintf("(first on line %d: %s)", t.line, t.text)
}
