package graphfile

import (
	"bytes"

	"firebreak/engine/internal/fault"
)

// blanks is the separator that stands for any run of spaces and tabs.
const blanks = " "

// maxCells bounds a row, whose cells take more memory than their text.
const maxCells = 1 << 20

// rows steps through lines of cells without allocating. Unlike encoding/csv it also splits
// at blanks and arrows, and forgives the spaces and stray quotes of typed files.
type rows struct {
	r         *reader
	separator string
	// squeeze drops empty cells, for columns that were lined up with several tabs.
	squeeze bool
	// From this offset on, a line like "#metoo,#blm" is a row and not a comment. -1 means never.
	tagsFrom           int
	tagsRead, comments tally

	offset, lines int // how far the text has been read
	// These describe the current row, until the next call to next.
	start, line int
	raw         []byte
	cells       [][]byte // without the empty ones at the end
	dictionary  []byte   // networkx's {'weight': 3} after the cells
	err         error
}

func (r *reader) rows(separator string) rows { return rows{r: r, separator: separator, tagsFrom: -1} }

// next moves to the next row that has a cell. At the end it returns false, and err tells why.
func (s *rows) next() bool {
	for s.err == nil && s.nextLine() {
		if startsComment(s.raw) && s.isComment() {
			continue
		}
		if s.split(); len(s.cells) > 0 {
			return s.err == nil
		}
	}
	return false
}

// nextLine moves to the next line that is not empty, and leaves it whole in raw.
func (s *rows) nextLine() bool {
	text := s.r.text
	for s.offset < len(text) {
		if s.err = s.r.pace(s.offset); s.err != nil {
			break
		}
		s.lines++
		s.start, s.line = s.offset, s.lines
		s.endLine(s.offset)
		if len(s.raw) > 0 {
			return true
		}
	}
	return false
}

// back makes the current line the next one again.
func (s *rows) back() { s.offset, s.lines = s.start, s.line-1 }

// endLine makes the row end with the line that holds the offset from.
func (s *rows) endLine(from int) {
	text := s.r.text
	end := len(text)
	if i := bytes.IndexByte(text[from:], '\n'); i >= 0 {
		end = from + i
	}
	s.offset = min(end+1, len(text))
	for end > s.start && (text[end-1] == '\r' || text[end-1] == ' ' || text[end-1] == '\t') {
		end--
	}
	s.raw = text[s.start:end]
}

// split fills cells from raw.
func (s *rows) split() {
	s.cells, s.dictionary = s.cells[:0], nil
	atBlanks, first := s.separator == blanks, s.separator[0]
	for i := 0; i < len(s.raw); {
		c := s.raw[i]
		if (c == ' ' || c == '\t') && (atBlanks || c != first) {
			i++
			continue
		}
		if len(s.cells) >= 2 {
			if c == '{' && s.raw[len(s.raw)-1] == '}' {
				s.dictionary = s.raw[i:]
				break
			}
			if atBlanks && (c == '#' || c == '%') && s.tagsFrom != 0 {
				break
			}
			if len(s.cells) == maxCells {
				s.err = fault.AtLine(fault.TooLarge, s.line, "The line has more than %s, which is the limit. Put each edge on a line of its own.", count(maxCells, "value"))
				return
			}
		}
		end, isQuoted := 0, false
		if c == '"' || c == '\'' || c == "“"[0] {
			end, isQuoted = s.quoted(i)
		}
		if !isQuoted {
			end = s.cellEnd(i)
			if cell := trim(s.raw[i:end]); len(cell) > 0 || !s.squeeze {
				s.cells = append(s.cells, cell)
			}
		}
		i = end + len(s.separator)
	}
	for len(s.cells) > 0 && len(s.cells[len(s.cells)-1]) == 0 {
		s.cells = s.cells[:len(s.cells)-1]
	}
}

// cellEnd returns where the next separator is in raw, or else its length.
func (s *rows) cellEnd(i int) int {
	raw, first := s.raw, s.separator[0]
	if s.separator == blanks {
		for i < len(raw) && raw[i] != ' ' && raw[i] != '\t' {
			i++
		}
		return i
	}
	for i < len(raw) && (raw[i] != first || len(s.separator) > 1 && !hasPrefix(raw[i:], s.separator)) {
		i++
	}
	return i
}

// cell returns the cell in a column, which is empty if the row or the column is absent.
func (s *rows) cell(column int) []byte {
	if uint(column) < uint(len(s.cells)) {
		return s.cells[column]
	}
	return nil
}
