package graphfile

import "bytes"

// headBytes is as far as detection looks into a file.
const headBytes = 64 << 10

// parse hands the text to the parser that its content calls for.
func (r *reader) parse() error {
	head := bytes.TrimLeft(r.text[:min(len(r.text), headBytes)], " \t\r\n")
	switch {
	case startsXML(head):
		return r.parseXML()
	case r.startsJSON():
		return r.parseJSON()
	case hasPrefixFold(bytes.TrimLeft(head, "% "), "MatrixMarket") && head[0] == '%':
		return r.parseMatrixMarket()
	case r.startsDOT():
		return r.parseDOT()
	case r.startsGML():
		return r.parseGML()
	case startsPajek(head):
		return r.parsePajek()
	case startsUCINET(head):
		return errForeign("in UCINET's DL format", exportGraph)
	case startsDIMACS(head):
		return errForeign("in the DIMACS format", exportGraph)
	}
	return r.parseTable()
}

var xmlRoots = words("graphml gexf graph html head body svg workbook")

// startsXML is not fooled by an edge list whose first name is "<b>ann</b>".
func startsXML(head []byte) bool {
	if hasPrefix(head, "<?") || hasPrefix(head, "<!") {
		return true
	}
	end := bytes.IndexAny(head, " \t\r\n>")
	if !hasPrefix(head, "<") || end < 0 {
		return false
	}
	name, line := head[1:end], firstLine(head)
	isElement := bytes.HasSuffix(bytes.TrimSpace(head), []byte("</"+string(name)+">")) && bytes.Count(head, []byte("</"+string(name)+">")) == 1
	return xmlRoots[string(bytes.ToLower(name))] || isElement || bytes.Contains(line, []byte(" xmlns"))
}

// startsJSON also takes Python's way of printing lists, but not a title such as "[draft] class 5".
func (r *reader) startsJSON() bool {
	c := r.probe()
	c.peek()
	head := c.text[c.offset:]
	if len(head) == 0 || closerOf(head[0]) == 0 {
		return false
	}
	rest := bytes.TrimLeft(head[1:], " \t\r\n")
	if len(rest) == 0 || bytes.IndexByte([]byte(`{[("']}`), rest[0]) >= 0 {
		return true
	}
	if head[0] == '{' {
		return bytes.Contains(firstLine(rest), []byte(":"))
	}
	// Otherwise the first two lines must both be like "(1, 2)".
	lines := bytes.SplitN(bytes.TrimSpace(head), []byte{'\n'}, 3)
	for _, line := range lines[:min(len(lines), 2)] {
		line = bytes.Trim(line, ", \r")
		if !bytes.Contains(line, []byte(",")) || line[0] != head[0] || bytes.IndexByte(line, closerOf(head[0])) < bytes.IndexByte(line, ',') {
			return false
		}
	}
	return true
}

func startsPajek(head []byte) bool {
	for line := range bytes.Lines(head) {
		if line = trim(line); hasPrefixFold(line, "*vertices") || hasPrefixFold(line, "*arcs") || hasPrefixFold(line, "*edges") {
			return true
		}
	}
	return false
}

func startsDIMACS(head []byte) bool {
	for line := range bytes.Lines(head) {
		if line[0] != 'c' && len(trim(line)) > 0 {
			fields := bytes.Fields(line)
			return len(fields) == 4 && string(fields[0]) == "p" && words("edge col sp max")[string(fields[1])]
		}
	}
	return false
}

func startsUCINET(head []byte) bool {
	rest := bytes.Join(bytes.Fields(head[:min(len(head), 40)]), nil)
	return hasPrefixFold(rest, "dln=") || hasPrefixFold(rest, "dlnr=") || hasPrefixFold(rest, "dl,n=")
}
