package graphfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"firebreak/engine/internal/fault"
)

// decode returns data as UTF-8 with no bare carriage returns. It copies only where it must.
func (r *reader) decode(data []byte) ([]byte, error) {
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = r.readUpTo(wide.NewDecoder().Reader(bytes.NewReader(data)), len(data)/2, 2*len(data)+utf8.UTFMax); err != nil {
			return nil, err
		}
	}
	for hasPrefix(data, "\ufeff") {
		data = data[len("\ufeff"):]
	}
	data = bytes.TrimRight(data, "\x00\x1a") // padding, and the end mark of DOS

	isUTF8, bareReturns := true, false
	for piece := range r.pieces(data) {
		if bytes.IndexByte(piece, 0) >= 0 {
			return nil, errNotText()
		}
		isUTF8 = isUTF8 && utf8.Valid(piece)
		if returns := bytes.Count(piece, []byte("\r")); returns > 0 && returns != bytes.Count(piece, []byte("\r\n")) {
			bareReturns = true
		}
	}
	if !isUTF8 {
		data = r.fromCodePage(data)
	}
	if len(data) > maxBytes {
		return nil, errTooLong()
	}
	if bareReturns {
		text := make([]byte, 0, len(data))
		for piece := range r.pieces(data) {
			text = append(text, bytes.ReplaceAll(bytes.ReplaceAll(piece, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))...)
		}
		data = text
	}
	return data, r.ctx.Err()
}

func errNotText() error {
	return fault.New(fault.BadFile, "The file is not text, so it is not a graph file that Firebreak reads. Export the network as CSV, GraphML or GEXF.")
}

// pieces cuts text so that no character and no "\r\n" is split. It stops once ctx is done.
func (r *reader) pieces(text []byte) func(yield func([]byte) bool) {
	return func(yield func([]byte) bool) {
		for len(text) > 0 && r.ctx.Err() == nil {
			end := min(len(text), 4*paceBytes)
			for limit := min(len(text), end+utf8.UTFMax); end < limit && (!utf8.RuneStart(text[end]) || text[end] == '\n'); {
				end++
			}
			if !yield(text[:end]) {
				return
			}
			text = text[end:]
		}
	}
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and UTF-16 also by its zero bytes.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 1024)]
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case hasPrefix(data, "\xff\xfe\x00\x00"), hasPrefix(data, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case hasPrefix(data, "\xff\xfe"), hasPrefix(data, "\xfe\xff"), zeros[1] > len(head)/16+8*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeros[0] > len(head)/16+8*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// codePages are those that an XML file may declare. Any other text is taken for Windows-1252.
var codePages = map[string]*charmap.Charmap{
	"iso-8859-1": charmap.Windows1252, "latin1": charmap.Windows1252, "windows-1252": charmap.Windows1252,
	"iso-8859-2": charmap.ISO8859_2, "iso-8859-15": charmap.ISO8859_15,
	"windows-1250": charmap.Windows1250, "windows-1251": charmap.Windows1251,
}

// fromCodePage decodes text that is not valid UTF-8. Different bytes stay different names.
func (r *reader) fromCodePage(data []byte) []byte {
	_, declaration, _ := strings.Cut(strings.ToLower(string(data[:min(len(data), 100)])), "encoding=")
	name, _, _ := strings.Cut(strings.TrimLeft(strings.ReplaceAll(declaration, "'", `"`), `"`), `"`)
	page, declared := codePages[name]
	if !declared {
		page = charmap.Windows1252
	}
	text := make([]byte, 0, len(data)+len(data)/8)
	firstGuess := -1
	for piece := range r.pieces(data) {
		for len(piece) > 0 {
			// Files get joined, so whatever is valid UTF-8 is kept as that.
			c, size := utf8.DecodeRune(piece)
			if c >= utf8.RuneSelf && (size == 1 || declared) {
				if c, size = page.DecodeByte(piece[0]), 1; c == utf8.RuneError {
					c = rune(piece[0])
				}
				if firstGuess < 0 {
					firstGuess = len(text)
				}
			}
			text, piece = utf8.AppendRune(text, c), piece[size:]
		}
	}
	if !declared && firstGuess >= 0 {
		line := text[bytes.LastIndexAny(text[:firstGuess], "\r\n")+1:]
		if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
			line = line[:end]
		}
		r.notice("The text is not UTF-8, so it was read as Windows-1252, as in %s. If names look wrong, save the file as UTF-8.", quote(line))
	}
	return text
}
