package graphfile

import (
	"bytes"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

var jsonStops = stopsAt(`{}[]()"',:`)

// jsonLexer streams JSON without building it in memory. Unlike encoding/json it also takes what
// Python and JavaScript print: NaN, single quotes, bare keys, tuples and trailing commas.
type jsonLexer struct{ *cursor }

// closerOf returns the bracket that closes this one, or 0 if it is none.
func closerOf(opener byte) byte {
	switch opener {
	case '{':
		return '}'
	case '[':
		return ']'
	case '(':
		return ')'
	}
	return 0
}

// fork returns a second lexer at the same place.
func (c jsonLexer) fork() jsonLexer {
	twin := *c.cursor
	return jsonLexer{&twin}
}

func (c jsonLexer) atList() bool { return c.peek() == '[' || c.peek() == '(' }

// each calls read for each member of the object or list at the cursor, with a nil key in a list.
// read must take the value.
func (c jsonLexer) each(read func(key []byte)) {
	closer := closerOf(c.peek())
	if closer == 0 {
		c.expected(`"[" or "{"`)
		return
	}
	c.offset++
	c.enter()
	for c.err == nil && !c.take(closer) {
		var key []byte
		if closer == '}' {
			if key, _ = c.scalar(); !c.take(':') {
				c.expected(`":"`)
			}
		}
		if read(key); !c.take(',') && c.peek() != closer {
			c.expected(`"," or "` + string(rune(closer)) + `"`)
		}
	}
	c.leave()
}

// scalar returns a string or a bare word, with nil for null. It skips an object or a list.
func (c jsonLexer) scalar() (text []byte, isString bool) {
	switch next := c.peek(); {
	case next == '"' || next == '\'':
		return unescapeJSON(c.quoted(true)), true
	case closerOf(next) != 0:
		c.each(func([]byte) { c.scalar() })
		return nil, false
	}
	switch text = c.run(jsonStops); string(text) {
	case "":
		c.expected("a value")
	case "null", "None":
		return nil, false
	}
	return text, false
}

func unescapeJSON(text []byte) []byte {
	if bytes.IndexByte(text, '\\') < 0 {
		return text
	}
	plain := make([]byte, 0, len(text))
	for len(text) > 0 {
		if unit, ok := unicodeEscape(text); ok {
			text = text[len(`\u0000`):]
			if low, ok := unicodeEscape(text); ok && utf16.DecodeRune(unit, low) != utf8.RuneError {
				unit, text = utf16.DecodeRune(unit, low), text[len(`\u0000`):]
			}
			plain = utf8.AppendRune(plain, unit)
			continue
		}
		next, size := text[0], 1
		if next == '\\' && len(text) > 1 {
			if i := bytes.IndexByte([]byte(`"'\/bfnrt`), text[1]); i >= 0 {
				next, size = "\"'\\/\b\f\n\r\t"[i], 2
			}
		}
		plain, text = append(plain, next), text[size:]
	}
	return plain
}

func unicodeEscape(text []byte) (rune, bool) {
	if len(text) < len(`\u0000`) || !hasPrefix(text, `\u`) {
		return 0, false
	}
	unit, err := strconv.ParseUint(string(text[2:6]), 16, 16)
	return rune(unit), err == nil
}
