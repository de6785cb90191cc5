package graphfile

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"firebreak/engine/internal/fault"
)

// member is a file in an archive.
type member struct {
	name string
	size int
	read func() ([]byte, error)
}

func (r *reader) unzip(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	var members []member
	for _, file := range archive.File {
		switch file.Name {
		case "xl/workbook.xml", "xl/workbook.bin":
			return nil, errForeign("an Excel workbook", saveAsCSV)
		case "content.xml", "Index/Document.iwa":
			return nil, errForeign("a LibreOffice or Numbers workbook or document", saveAsCSV)
		case "word/document.xml", "ppt/presentation.xml":
			return nil, errForeign("a Word or PowerPoint document", "Copy the list of edges and paste it, or save it as CSV.")
		case "Project_xml":
			return nil, errForeign("a Gephi project", exportGraph)
		}
		size := int(min(file.UncompressedSize64, maxBytes+1))
		members = append(members, member{file.Name, size, func() ([]byte, error) {
			if file.Flags&1 != 0 || file.Method != zip.Store && file.Method != zip.Deflate {
				return nil, errForeign("a zip archive with a password or an unusual compression", unpackFirst)
			}
			if size > maxBytes {
				return nil, errTooLong()
			}
			return r.inflate(len(data), size, func() (io.Reader, error) { return file.Open() })
		}})
	}
	return r.chooseMember(members)
}

// untar reads only names and sizes, for which archive/tar would add 36 kB to every page load.
func (r *reader) untar(data []byte) ([]byte, error) {
	const block = 512
	var members []member
	for len(data) > 0 && data[0] != 0 && r.ctx.Err() == nil {
		if len(data) < block {
			return nil, io.ErrUnexpectedEOF
		}
		header, rest := data[:block], data[block:]
		name, _, _ := strings.Cut(string(header[:100]), "\x00")
		size, err := strconv.ParseUint(strings.Trim(string(header[124:136]), " \x00"), 8, 31)
		if err != nil {
			return nil, err
		}
		if int(size) > len(rest) {
			return nil, io.ErrUnexpectedEOF
		}
		if kind := header[156]; kind == '0' || kind == 0 { // a regular file
			members = append(members, member{name, int(size), func() ([]byte, error) { return rest[:size], nil }})
		}
		data = rest[min(len(rest), (int(size)+block-1)/block*block):]
	}
	return r.chooseMember(members)
}

// chooseMember returns the file of an archive that most likely holds the graph.
func (r *reader) chooseMember(members []member) ([]byte, error) {
	members = slices.DeleteFunc(members, func(m member) bool {
		return m.size == 0 || strings.HasPrefix(path.Base(m.name), ".") || strings.Contains(m.name, "__MACOSX/")
	})
	if len(members) == 0 {
		return nil, fault.New(fault.BadFile, "The archive is empty. Open one that holds a graph file.")
	}
	best := slices.MaxFunc(members, func(a, b member) int {
		return cmp.Or(cmp.Compare(roleOf(a.name), roleOf(b.name)), cmp.Compare(a.size, b.size))
	})
	var others []string
	for _, m := range members {
		switch {
		case m.name == best.name:
		case r.nodeList == nil && roleOf(m.name) == listsNodes && path.Dir(m.name) == path.Dir(best.name) && sameStem(m.name, best.name):
			var err error
			if r.nodeList, err = m.read(); err != nil {
				return nil, err
			}
		default:
			others = append(others, m.name)
		}
	}
	if len(others) > 0 {
		r.notice("Read %s from the archive, and not %s. To open another of them, unpack the archive.", quote(best.name), quoteAll(others))
	} else if len(members) > 1 {
		r.notice("Read the edges from %s in the archive.", quote(best.name))
	}
	return best.read()
}

// role is what the name of a file promises, from the least likely graph to the most.
type role int

const (
	describes role = iota
	listsNodes
	unknown
	listsEdges
	wholeGraph
)

var (
	graphExtensions = words(".graphml .gexf .gml .net .paj .dot .gv")
	otherExtensions = words(".md .html .pdf .png .jpg .svg .py .r .ipynb .xlsx .docx .bib")
)

func roleOf(name string) role {
	name = strings.TrimSuffix(strings.ToLower(path.Base(name)), ".gz")
	has := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
	}
	switch {
	case has("readme", "license", "licence", "citation", "meta."), otherExtensions[path.Ext(name)]:
		return describes
	case graphExtensions[path.Ext(name)]:
		return wholeGraph
	case has("edge", "link", "ties", "arcs", ".cites"), strings.HasPrefix(name, "out."):
		return listsEdges
	case has("node", "vertices", "vertex"):
		return listsNodes
	case has("_coord", "feat", "label"), strings.HasPrefix(name, "ent."):
		return describes
	}
	return unknown
}

// sameStem reports whether two names pair up, as book1-nodes.csv does with book1-edges.csv.
func sameStem(nodes, edges string) bool {
	roleWords := strings.NewReplacer("nodes", "", "node", "", "vertices", "", "edges", "", "edge", "", "links", "", "ties", "")
	return roleWords.Replace(strings.ToLower(nodes)) == roleWords.Replace(strings.ToLower(edges))
}
