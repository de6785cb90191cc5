package graphfile

import (
	"bytes"
	"slices"
)

var (
	dotStops   = stopsAt(`{}[]=;,:"<>-+/#`)
	dotEscapes = [][2]string{{"\\\r\n", ""}, {"\\\n", ""}, {`\"`, `"`}}
)

// dotLexer reads the tokens of Graphviz's DOT. gonum's parser would hold the whole syntax tree,
// and cannot be cancelled.
type dotLexer struct{ *cursor }

// keyword moves over the next word if it is this one. In quotes it would be a name.
func (c dotLexer) keyword(word string) bool {
	c.peek()
	rest := c.text[c.offset:]
	if !hasPrefixFold(rest, word) || len(rest) > len(word) && !dotStops[rest[len(word)]] {
		return false
	}
	c.offset += len(word)
	return true
}

// arrow moves over "->" or "--", and returns the direction that it stands for.
func (c dotLexer) arrow() way {
	c.peek()
	switch rest := c.text[c.offset:]; {
	case hasPrefix(rest, "->"):
		c.offset += 2
		return oneWay
	case hasPrefix(rest, "--"):
		c.offset += 2
		return bothWays
	}
	return unstated
}

// id reads a word, a number, a quoted string or an HTML string.
func (c dotLexer) id() []byte {
	switch c.peek() {
	case '"':
		text := slices.Clip(c.quoted(true)) // so that appending never writes to the file
		for c.take('+') && c.peek() == '"' {
			text = append(text, c.quoted(true)...)
		}
		for _, escape := range dotEscapes {
			if bytes.Contains(text, []byte(escape[0])) {
				text = bytes.ReplaceAll(text, []byte(escape[0]), []byte(escape[1]))
			}
		}
		return text
	case '<':
		return c.html()
	}
	start := c.offset
	// A hyphen that starts no arrow is a minus sign, or part of a name such as Jean-Luc.
	for c.offset < len(c.text) {
		rest := c.text[c.offset:]
		isSign := (rest[0] == '-' || rest[0] == '+') && len(rest) > 1 && !dotStops[rest[1]]
		if dotStops[rest[0]] && !isSign {
			break
		}
		c.offset++
	}
	if c.offset == start {
		c.expected("a name")
		return nil
	}
	return c.text[start:c.offset]
}

func (c dotLexer) html() []byte {
	rest, depth := c.text[c.offset:], 0
	for i, mark := range rest {
		switch mark {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			c.skip(i + 1)
			return rest[1:i]
		}
	}
	c.skip(len(rest))
	c.expected(`">"`)
	return nil
}

// attributes calls set for each pair in any number of [name=value, …] lists.
func (c dotLexer) attributes(set func(name, value []byte)) {
	for c.take('[') {
		for c.err == nil && !c.take(']') {
			if name := c.id(); c.take('=') {
				set(name, c.id())
			}
			_ = c.take(',') || c.take(';')
		}
	}
}

// header moves over "strict digraph name {", and reports whether that was there.
func (c dotLexer) header() bool {
	c.keyword("strict")
	if !c.keyword("digraph") && !c.keyword("graph") {
		return false
	}
	if c.peek() != '{' {
		c.id()
	}
	return c.take('{')
}
