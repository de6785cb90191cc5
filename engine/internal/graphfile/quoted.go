package graphfile

import (
	"bytes"

	"firebreak/engine/internal/fault"
)

// maxQuotedBytes bounds the search for a closing quote, which keeps reading linear.
const maxQuotedBytes = 1 << 20

// quoted adds the cell that opens with a quote at raw[i], and returns where its separator is.
// It returns false where the quote turns out to be part of a name, as in 't Hooft or "Doc" Brown.
func (s *rows) quoted(i int) (end int, ok bool) {
	if s.raw[i] == '"' {
		return s.doubleQuoted(i)
	}
	opening, closing := "'", "'"
	if s.raw[i] != '\'' {
		opening, closing = "“", "”"
	}
	if !hasPrefix(s.raw[i:], opening) {
		return 0, false
	}
	rest := s.raw[i+len(opening):]
	cell, _, found := bytes.Cut(rest[:min(len(rest), 256)], []byte(closing))
	if !found {
		return 0, false
	}
	if end, ok = s.separatorAfter(i + len(opening) + len(cell) + len(closing)); ok {
		s.cells = append(s.cells, trim(cell))
	}
	return end, ok
}

// doubleQuoted reads a cell of RFC 4180, which may hold doubled quotes and line ends.
func (s *rows) doubleQuoted(i int) (end int, ok bool) {
	rest := s.r.text[s.start+i+1:]
	if s.separator == blanks {
		rest = s.raw[i+1:]
	}
	length, escaped := closingQuote(rest[:min(len(rest), maxQuotedBytes)])
	if length >= 0 {
		cell, after := rest[:length], i+length+2
		spansLines := after > len(s.raw)
		if spansLines {
			s.lines += bytes.Count(cell, []byte{'\n'})
			s.endLine(s.start + after)
		}
		if end, ok = s.separatorAfter(after); ok {
			if escaped {
				cell = bytes.ReplaceAll(bytes.ReplaceAll(cell, []byte(`""`), []byte(`"`)), []byte(`\"`), []byte(`"`))
			}
			s.cells = append(s.cells, trim(cell))
		}
		if ok || !spansLines {
			return end, ok
		}
	}
	text, _, _ := bytes.Cut(s.raw[i:], []byte{'\n'})
	s.err = fault.AtLine(fault.BadFile, s.line, "The quote that opens %s is never closed. Close it or remove it.", quote(trim(text)))
	return len(s.raw), true
}

// closingQuote returns the length of a quoted text, or -1, and whether it holds escaped quotes.
func closingQuote(text []byte) (length int, escaped bool) {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		next := byte('\n')
		if i+1 < len(text) {
			next = text[i+1]
		}
		endsCell := bytes.IndexByte([]byte(",;|\t\r\n"), next) >= 0
		switch {
		case i > 0 && text[i-1] == '\\' && !endsCell: // as R's write.table has it
		case next == '"':
			i++
		default:
			return i, escaped
		}
		escaped = true
	}
	return -1, false
}

// separatorAfter returns where the cell ends if only spaces stand between raw[i] and there.
func (s *rows) separatorAfter(i int) (end int, ok bool) {
	for ; i < len(s.raw); i++ {
		isBlank := s.raw[i] == ' ' || s.raw[i] == '\t'
		if hasPrefix(s.raw[i:], s.separator) || isBlank && s.separator == blanks {
			break
		}
		if !isBlank {
			return 0, false
		}
	}
	return i, true
}
