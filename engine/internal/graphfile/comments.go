package graphfile

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// preamble is what the comments above a table say about it.
type preamble struct {
	direction way
	// twoMode means that the two columns count their nodes separately.
	twoMode bool
	// last holds the last few comments, where the column names may be.
	last []string
}

// readPreamble understands the comments of SNAP and KONECT.
func (r *reader) readPreamble(end int) preamble {
	var p preamble
	for s := r.rows(blanks); s.nextLine() && s.start < end; {
		if !startsComment(s.raw) {
			continue
		}
		comment := string(bytes.TrimLeft(s.raw[:min(len(s.raw), 4096)], " #%/"))
		p.last = append(p.last[max(len(p.last)-3, 0):], comment)
		fields := append(strings.Fields(strings.ToLower(comment)), "", "")
		first, isKonect := strings.TrimRight(fields[0], ":,."), s.raw[0] == '%'
		switch {
		case p.direction != unstated:
		case isKonect && first == "bip":
			p.direction, p.twoMode = bothWays, true
		case isKonect && first == "sym":
			p.direction = bothWays
		case isKonect && first == "asym":
			p.direction = oneWay
		case first == directed && wayIfDirected([]byte(fields[1])) != unstated:
			p.direction = wayIfDirected([]byte(fields[1]))
		case first == directed || first == undirected:
			p.direction = wayOf([]byte(first))
		}
	}
	return p
}

// columnNames finds a header that was written as a comment, as in "# FromNodeId ToNodeId".
func (p preamble) columnNames(separator string, width int) []string {
	for _, comment := range slices.Backward(p.last) {
		for _, names := range [][]string{strings.Split(comment, separator), strings.Fields(comment)} {
			if len(names) == width && namesBothEnds(names) {
				return names
			}
		}
	}
	return nil
}

// startsComment reports whether a line opens with one of the usual comment marks.
func startsComment(line []byte) bool {
	for len(line) > 1 && line[0] == ' ' {
		line = line[1:]
	}
	return line[0] == '#' || line[0] == '%' || hasPrefix(line, "//")
}

// startsTag reports whether a line opens like "#metoo", which may be a name or a comment.
func startsTag(line []byte) bool {
	if line[0] != '#' {
		return false
	}
	next, _ := utf8.DecodeRune(line[1:])
	return unicode.IsLetter(next) || unicode.IsDigit(next)
}

// sampleWithTags samples a table, and settles whether its lines that start with a tag are rows.
func (r *reader) sampleWithTags() *sample {
	plain := r.sampleTable(-1)
	separator, rowsStart := plain.scanner.separator, len(r.text)
	if len(plain.rows) > 0 {
		rowsStart = plain.rows[0].start
	}
	head := r.text[:min(len(r.text), sampleBytes)]
	if !hasPrefix(head, "#") && !bytes.Contains(head, []byte("\n#")) && !bytes.Contains(head, []byte(separator+"#")) {
		return plain
	}
	tagged := r.sampleTable(0)
	targetsAreTags := slices.ContainsFunc(column(tagged.rows, 1), func(cell string) bool { return startsTag([]byte(cell)) })
	if targetsAreTags || len(plain.rows) == 0 && len(tagged.rows) > 1 {
		return tagged
	}
	if separator == blanks || share(column(plain.rows, 0), isNumber) >= 0.5 {
		return plain
	}
	// Spreadsheets have no comments, so below the first row a tag with a separator is a name.
	plain.scanner.tagsFrom = rowsStart + 1
	return takeSample(plain.scanner)
}

// isComment settles what a line that starts with a comment mark is, and counts it.
func (s *rows) isComment() bool {
	if s.tagsFrom >= 0 && s.start >= s.tagsFrom && startsTag(s.raw) && s.cellEnd(0) < len(s.raw) {
		s.tagsRead.add(s.line, s.raw)
		return false
	}
	s.comments.add(s.line, s.raw)
	return true
}

func (r *reader) noticeComments(s *rows) {
	if s.tagsRead.count > 0 {
		r.notice(`Read %s starting with "#" as data %s. To make a comment, put a space after the "#".`, count(s.tagsRead.count, "line"), s.tagsRead.example())
	}
	if s.comments.count > 0 {
		r.notice("Skipped %s among the rows %s.", count(s.comments.count, "comment line"), s.comments.example())
	}
}
