package export

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
)

// attribute is one GraphML key. value gives its XML text for a node or edge, and is nil where there are no values.
type attribute struct {
	name, kind string
	value      func(number int) string
}

// attributes are the keys of one element, "node" or "edge".
type attributes struct {
	element string
	list    []attribute
}

// declared keeps the attributes that have values.
func declared(element string, list []attribute) attributes {
	return attributes{element, slices.DeleteFunc(list, func(a attribute) bool { return a.value == nil })}
}

func each[T any](values []T, format func(T) string) func(int) string {
	if values == nil {
		return nil
	}
	return func(number int) string { return format(values[number]) }
}

func formatFloat(x float32) string { return strconv.FormatFloat(float64(x), 'g', -1, 32) }

func formatDouble(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// key returns an id that is unique in the document, though nodes and edges both have "removed".
func (s attributes) key(a attribute) string {
	if s.element == "edge" && a.name == "removed" {
		return "edge_removed"
	}
	return a.name
}

func (s attributes) writeKeys(out *bytes.Buffer) {
	for _, a := range s.list {
		fmt.Fprintf(out, `  <key id="%s" for="%s" attr.name="%s" attr.type="%s"/>`+"\n", s.key(a), s.element, a.name, a.kind)
	}
}

// writeValues writes false as well as true, because NetworkX does not apply a key's default.
func (s attributes) writeValues(out *bytes.Buffer, number int) {
	for _, a := range s.list {
		fmt.Fprintf(out, `<data key="%s">%s</data>`, s.key(a), a.value(number))
	}
}
