package graphfile

import (
	"bytes"

	"firebreak/engine/internal/fault"
)

// cursor is the part of a lexer that GML, DOT and JSON share. Its first error sticks and moves it
// to the end of the text, so that parsers need to check for one only in their loops.
type cursor struct {
	r                   *reader
	text                []byte
	offset, line, depth int
	err                 error
}

func (r *reader) cursor() *cursor { return &cursor{r: r, text: r.text, line: 1} }

// probe returns a cursor over the head of the text, for detection.
func (r *reader) probe() *cursor {
	return &cursor{r: r, text: r.text[:min(len(r.text), headBytes)], line: 1}
}

// peek skips spaces and comments, and returns the next byte, or 0 at the end.
func (c *cursor) peek() byte {
	for c.offset < len(c.text) {
		switch next := c.text[c.offset]; {
		case next == ' ' || next == '\t' || next == '\r':
			c.offset++
		case next == '\n':
			c.offset++
			c.line++
		case next == '#' || next == '/' && hasPrefix(c.text[c.offset:], "//"):
			c.offset += len(firstLine(c.text[c.offset:]))
		case next == '/' && hasPrefix(c.text[c.offset:], "/*"):
			comment, _, _ := bytes.Cut(c.text[c.offset:], []byte("*/"))
			c.skip(len(comment) + len("*/"))
		default:
			if uint(c.offset-c.r.paced) >= paceBytes && c.stop(c.r.checkpoint(c.offset)) {
				return 0
			}
			return next
		}
	}
	return 0
}

// skip moves over bytes that may hold line ends.
func (c *cursor) skip(n int) {
	end := min(c.offset+n, len(c.text))
	c.line += bytes.Count(c.text[c.offset:end], []byte{'\n'})
	c.offset = end
}

// take moves over the next byte if it is this one.
func (c *cursor) take(mark byte) bool {
	if c.peek() != mark {
		return false
	}
	c.offset++
	return true
}

// run returns the longest run of bytes that are not in stops.
func (c *cursor) run(stops *[256]bool) []byte {
	c.peek()
	start := c.offset
	for c.offset < len(c.text) && !stops[c.text[c.offset]] {
		c.offset++
	}
	return c.text[start:c.offset]
}

func stopsAt(marks string) *[256]bool {
	var stops [256]bool
	for _, mark := range []byte(" \t\r\n" + marks) {
		stops[mark] = true
	}
	return &stops
}

// quoted returns what stands between the quote at the cursor and its partner, with escapes as they are.
func (c *cursor) quoted(backslashEscapes bool) []byte {
	mark, rest := c.text[c.offset], c.text[c.offset+1:]
	for i, lines := 0, 0; i < len(rest); i++ {
		switch {
		case rest[i] == mark:
			c.offset, c.line = c.offset+i+2, c.line+lines
			return rest[:i]
		case rest[i] == '\n':
			lines++
		case rest[i] == '\\' && backslashEscapes && i+1 < len(rest) && rest[i+1] != '\n':
			i++
		}
	}
	c.stop(fault.AtLine(fault.BadFile, c.line, "The quote before %s is never closed. The file may be cut off: save or download it again.", quote(firstLine(rest))))
	return nil
}

// enter is called for each level of nesting, and leave after it.
func (c *cursor) enter() {
	if c.depth++; c.depth > maxDepth {
		c.stop(errTooDeep(c.line))
	}
}

func (c *cursor) leave() { c.depth-- }

// stop ends the reading if err is not nil, and reports whether it has ended.
func (c *cursor) stop(err error) bool {
	if c.err == nil && err != nil {
		c.err, c.offset = err, len(c.text)
	}
	return c.err != nil
}

// expected ends the reading with an error about the text at the cursor.
func (c *cursor) expected(what string) {
	if c.peek() == 0 {
		c.stop(errCutOff(c.line - bytes.Count(c.text[len(bytes.TrimRight(c.text, " \r\n")):], []byte{'\n'})))
		return
	}
	c.stop(fault.AtLine(fault.BadFile, c.line, "In this %s file, %s should come before %s. Correct the line, or export the file again.",
		c.r.report.Format, what, quote(trim(firstLine(c.text[c.offset:])))))
}

func errCutOff(line int) error {
	return fault.AtLine(fault.BadFile, line, "The file is cut off before its end. Save or download it again.")
}
