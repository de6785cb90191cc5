package graphfile

import "bytes"

// parse reads an edge list, with or without a header.
func (r *reader) parse() error {
	r.report.Format, r.weights.origin = "edge list", "column 3"
	s := rows{r: r, separator: blanks, isComment: startsComment}
	if probe := s; probe.next() {
		for _, separator := range []string{",", ";", "\t"} {
			if bytes.Contains(probe.raw, []byte(separator)) {
				s.separator = separator
			}
		}
		if hasPrefixFold(probe.raw, "source") || hasPrefixFold(probe.raw, "from") {
			s.next()
		}
	}
	for s.next() {
		weight, err := r.weight(s.cell(2), s.line)
		if err != nil {
			return err
		}
		r.edge(r.builder.Node(s.cell(0)), r.builder.Node(s.cell(1)), weight, unstated)
	}
	return s.err
}
