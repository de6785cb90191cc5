package graphfile

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"firebreak/engine/internal/fault"
)

// xmlReader walks the elements of an XML text. It ignores namespaces, which files often get wrong,
// and never expands the entities that a file defines.
type xmlReader struct {
	r       *reader
	decoder *xml.Decoder
	start   int      // the offset in the text at which the decoder began
	lines   int      // the lines before that
	open    []string // the names of the elements around the current token
	line    int      // where the last token began
	content []byte   // the text that stands directly in the element that children last went through
}

func (r *reader) xmlReader(start, end int) *xmlReader {
	decoder := xml.NewDecoder(bytes.NewReader(r.text[start:end]))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity // a bare & is text
	return &xmlReader{r: r, decoder: decoder, start: start, lines: r.lineAt(start) - 1}
}

func (r *reader) parseXML() error {
	head := bytes.ToLower(r.text[:min(len(r.text), 1024)])
	if bytes.Contains(head, []byte("<!doctype html")) {
		return errWebPage()
	}
	// The declaration is skipped: the text is UTF-8 by now, whatever it says.
	start := 0
	if hasPrefix(bytes.TrimSpace(head), "<?xml") {
		if i := bytes.Index(r.text, []byte("?>")); i >= 0 {
			start = i + len("?>")
		}
	}
	x, roots := r.xmlReader(start, len(r.text)), 0
	err := x.children(func(root xml.StartElement) error {
		if roots++; roots > 1 {
			return fault.AtLine(fault.BadFile, x.line, "A second document starts at %s. Keep each in a file of its own.", quote("<"+root.Name.Local+">"))
		}
		switch strings.ToLower(root.Name.Local) {
		case "graphml":
			return r.parseGraphML(x)
		case "gexf":
			return r.parseGEXF(x)
		case "html", "head", "body":
			return errWebPage()
		case "svg":
			return errForeign("a picture", exportGraph)
		case "workbook":
			return errForeign("an Excel workbook", saveAsCSV)
		}
		return fault.AtLine(fault.BadFile, x.line, "The file is XML that starts with %s, and so is neither GraphML nor GEXF. %s", quote("<"+root.Name.Local+">"), exportGraph)
	})
	if err == nil && roots == 0 {
		return errCutOff(x.line)
	}
	return err
}

func errWebPage() error { return errForeign("a web page", downloadRaw) }

// children calls visit for each child of the current element, and moves past its end.
// What visit leaves unread of a child is skipped.
func (x *xmlReader) children(visit func(xml.StartElement) error) error {
	var content []byte
	for depth := len(x.open); len(x.open) >= depth; {
		if err := x.r.pace(x.start + int(x.decoder.InputOffset())); err != nil {
			return err
		}
		x.line, _ = x.decoder.InputPos()
		x.line += x.lines
		token, err := x.decoder.RawToken()
		if errors.Is(err, io.EOF) && len(x.open) == 0 {
			return nil
		} else if err != nil {
			return x.explain(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			x.open = append(x.open, token.Name.Local)
			if len(x.open) > maxDepth {
				return errTooDeep(x.line)
			}
			if len(x.open) == depth+1 && visit != nil {
				err = visit(token)
			}
		case xml.EndElement:
			err = x.close(token.Name.Local)
		case xml.CharData:
			if len(x.open) == depth && (content != nil || len(trim(token)) > 0) {
				content = append(content, token...)
			}
		}
		if err != nil {
			return err
		}
	}
	x.content = trim(content)
	return nil
}

func (x *xmlReader) close(name string) error {
	if len(x.open) == 0 {
		return fault.AtLine(fault.BadFile, x.line, "%s closes nothing. Remove it, or export the file again.", quote("</"+name+">"))
	}
	if last := x.open[len(x.open)-1]; last != name {
		return fault.AtLine(fault.BadFile, x.line, "%s comes while %s is still open. Close that first, or export the file again.", quote("</"+name+">"), quote("<"+last+">"))
	}
	x.open = x.open[:len(x.open)-1]
	return nil
}

// text returns the text of the current element, and moves past its end.
func (x *xmlReader) text() ([]byte, error) {
	err := x.children(nil)
	return x.content, err
}

func (x *xmlReader) explain(err error) error {
	syntax, ok := errors.AsType[*xml.SyntaxError](err)
	if errors.Is(err, io.EOF) || ok && strings.Contains(syntax.Msg, "EOF") {
		return errCutOff(x.line)
	}
	line, _ := x.decoder.InputPos()
	offset := x.start + int(x.decoder.InputOffset())
	from := max(bytes.LastIndexByte(x.r.text[:offset], '\n')+1, offset-40)
	return fault.AtLine(fault.BadFile, x.lines+line, "The XML is broken near %s. Correct the line, or export the file again.", quote(trim(firstLine(x.r.text[from:]))))
}

// attribute returns the value of an XML attribute, or "".
func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if strings.EqualFold(attr.Name.Local, name) {
			return attr.Value
		}
	}
	return ""
}

// edgeDefault is the value of an attribute for the edges that do not give one.
type edgeDefault struct{ name, value []byte }

// readDefault adds the <default> among the children of an attribute's declaration, if it has one.
func (x *xmlReader) readDefault(name string, defaults *[]edgeDefault) error {
	return x.children(func(child xml.StartElement) error {
		if child.Name.Local != "default" || len(*defaults) >= maxColumns {
			return nil
		}
		value, err := x.text()
		*defaults = append(*defaults, edgeDefault{[]byte(name), []byte(shorten(value, maxNumberBytes))})
		return err
	})
}

// startEdgeWith starts an edge whose attributes have defaults.
func (d *document) startEdgeWith(defaults []edgeDefault) {
	d.startEdge()
	for _, preset := range defaults {
		d.attributes.set(preset.name, preset.value)
	}
}
