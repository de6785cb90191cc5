package graphfile

import (
	"bytes"
	"slices"
	"strings"
)

// separators are in order of trust: a tab is rarely part of a name, and a comma often is.
var separators = []string{"\t", ";", ",", "|", "<->", "↔", "-->", "->", "→", "=>", "<-", "--", " - ", " – ", " > ", "::"}

// arrows are the separators that state a direction.
var arrows = map[string]way{"<->": bothWays, "↔": bothWays, "--": bothWays, "-->": oneWay, "->": oneWay, "→": oneWay, "=>": oneWay, "<-": oneWay}

// sampleTable splits the first rows with each separator that occurs, and keeps the best.
func (r *reader) sampleTable(tagsFrom int) *sample {
	split := func(separator string) *sample {
		return takeSample(rows{r: r, separator: separator, tagsFrom: tagsFrom})
	}
	best, bestScore := split(blanks), 0.0
	atBlanks := best
	if len(best.rows) == 0 && best.err == nil {
		return best
	}
	head := r.text
	if len(best.rows) > 0 {
		head = head[best.rows[0].start:]
	}
	head = head[:min(len(head), sampleBytes)]
	if share(best.rows, startsColonList) > 0.7 {
		if s := split(colon); all(s.rows, func(row sampleRow) bool { return len(row.cells) <= 2 }) {
			return s
		}
	}
	for _, separator := range separators {
		if bytes.Contains(head, []byte(separator)) {
			if s := split(separator); s.fit() > bestScore {
				best, bestScore = s, s.fit()
			}
		}
	}
	if best.scanner.separator != "\t" {
		return best
	}
	if mixesBlanks(best.rows, atBlanks.rows) {
		return atBlanks
	}
	if linedUpWithTabs(best.rows) {
		best.scanner.squeeze = true
		return takeSample(best.scanner)
	}
	return best
}

// fit scores a separator by how many rows it splits, and how evenly. It is 0 for a wrong one.
func (s *sample) fit() float64 {
	separator := s.scanner.separator
	splits := func(row sampleRow) bool {
		if separator == "," && commasAreDecimal(row.raw) {
			return false
		}
		if cutsQuote(row) {
			return false
		}
		// In "ann,<tab>bo" the tab is only padding.
		return (len(row.cells) > 1 || row.dictionary == "" && strings.HasSuffix(row.raw, separator)) &&
			!strings.HasSuffix(row.cells[0], ",") && !strings.HasSuffix(row.cells[0], ";")
	}
	first := slices.IndexFunc(s.rows, splits)
	if first < 0 {
		return 0
	}
	body := s.rows[first:] // titles do not count against a separator
	switch {
	case slices.ContainsFunc(body[:min(len(body), maxTitles)], func(row sampleRow) bool { return namesBothEnds(row.cells) }):
		return 4
	case share(body, splits) < 0.5:
		return 0
	case first >= len(body) && share(s.rows[:first], func(row sampleRow) bool { return strings.ContainsAny(row.raw, " \t") }) > 0.5 && first > 1:
		return 0 // most rows are split by blanks
	case first == 0 && all(body, func(row sampleRow) bool { return splits(row) && len(row.cells) == len(body[0].cells) }):
		return 3
	case share(body, splits) >= 0.9 && 2*len(body) > len(s.rows):
		return 2
	}
	return share(s.rows, splits)
}

// cutsQuote reports whether a row was split inside quotes, as `"Lee, Ann" bo` is at its comma.
func cutsQuote(row sampleRow) bool {
	cell := row.cells[0]
	return strings.Count(cell, `"`)%2 == 1 && strings.Count(row.raw, `"`)%2 == 0 && strings.HasPrefix(cell, `"`) ||
		strings.HasPrefix(cell, "'") && strings.Count(cell, "'") == 1 && strings.Contains(row.raw, "' ")
}

// commasAreDecimal reports whether a line is like "ann;bo;0,5", where no comma separates cells.
func commasAreDecimal(line string) bool {
	fields := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(" \t;|", c) })
	for i, field := range fields {
		if strings.Contains(field, ",") && (i < 2 || !isNumber(field)) {
			return false
		}
	}
	return true
}

// mixesBlanks reports whether tabs and spaces both separate cells, as in "1 2<tab>5".
func mixesBlanks(atTabs, atBlanks []sampleRow) bool {
	hasSpace := func(cell string) bool { return strings.Contains(cell, " ") }
	if !slices.ContainsFunc(cellsOf(atTabs[1:]), hasSpace) {
		return false
	}
	usual, _ := widths(atBlanks)
	even := all(atBlanks, func(row sampleRow) bool { return len(row.cells) == usual })
	someLackTabs := slices.ContainsFunc(atTabs[1:], func(row sampleRow) bool { return !strings.Contains(row.raw, "\t") })
	return even && someLackTabs && usual <= 3 || share(atBlanks, func(row sampleRow) bool { return all(row.cells, isNumber) }) > 0.6
}

// linedUpWithTabs reports whether rows differ only in how many tabs stand between their cells.
func linedUpWithTabs(rows []sampleRow) bool {
	filled := len(rows[0].filled())
	return filled <= 3 && all(rows, func(row sampleRow) bool { return len(row.filled()) == filled && row.cells[0] != "" }) &&
		slices.ContainsFunc(rows, func(row sampleRow) bool { return len(row.cells) != len(rows[0].cells) })
}
