package export

import (
	"encoding/xml"
	"fmt"
	"strings"
	"unicode/utf8"

	"firebreak/engine/internal/graph"
)

// escapedIDs returns each node's id as XML text. An id that XML can hold is kept as it is.
// Any other is spelled out, and numbered if that makes it the same as another.
func escapedIDs(g *graph.Graph) []string {
	ids := make([]string, g.NodeCount())
	invented := map[string]bool{}
	for v := range ids {
		id := g.ID(int32(v))
		if spelled := spellOut(id); spelled != id {
			id = spelled
			for n := 2; invented[id] || g.Node(id) != graph.None; n++ {
				id = fmt.Sprintf("%s (%d)", spelled, n)
			}
			invented[id] = true
		}
		ids[v] = escape(id)
	}
	return ids
}

// spellOut writes as \xNN the bytes that XML 1.0 forbids even as character references.
func spellOut(text string) string {
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		control := r < ' ' && r != '\t' && r != '\n' && r != '\r'
		notUTF8 := r == utf8.RuneError && size == 1
		if control || notUTF8 || r == 0xFFFE || r == 0xFFFF {
			for i := range size {
				fmt.Fprintf(&out, `\x%02x`, text[i])
			}
		} else {
			out.WriteString(text[:size])
		}
		text = text[size:]
	}
	return out.String()
}

// escape also covers quotes, tabs and line ends, so its result is safe in an attribute.
func escape(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // A strings.Builder never fails.
	return out.String()
}
