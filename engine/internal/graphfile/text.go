package graphfile

import (
	"bytes"
	"strings"
	"unicode"
)

// trim removes the spaces around a name, with the invisible ones that pasting brings along.
func trim(text []byte) []byte {
	if n := len(text); n == 0 || text[0]-'!' <= '~'-'!' && text[n-1]-'!' <= '~'-'!' {
		return text
	}
	return bytes.TrimFunc(text, func(c rune) bool { return unicode.IsSpace(c) || c == '\ufeff' || c == '\u200b' })
}

func hasPrefix(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}

func equalFold(text []byte, word string) bool {
	return len(text) == len(word) && strings.EqualFold(string(text), word)
}

func hasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && equalFold(text[:len(prefix)], prefix)
}

// withoutFence drops the ``` lines around text that was copied from Markdown. Line numbers stay.
func withoutFence(text []byte) []byte {
	if !hasPrefix(text, "```") {
		return text
	}
	return bytes.TrimSuffix(bytes.TrimRight(text[len(firstLine(text)):], " \r\n"), []byte("```"))
}

// lettersAndDigits returns a name in lower case, without its spaces and punctuation.
func lettersAndDigits(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}

func firstLine(text []byte) []byte {
	line, _, _ := bytes.Cut(text, []byte{'\n'})
	return line
}
