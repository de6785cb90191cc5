package graphfile

import (
	"bytes"
	"slices"

	"firebreak/engine/internal/fault"
)

// attributeReader finds the weight among the named attributes of edges, and shows those as the
// columns of a Table. It learns the names as they come, so one pass over the file is enough.
type attributeReader struct {
	r     *reader
	table *Table
	// columns numbers the attributes. The first two columns of the table are the ends.
	columns map[string]int
	numeric []bool
	// chosen is the column of the weights, or -1. rank is how sure that choice is.
	chosen, rank int
	// err is the first bad weight. It waits, since a better attribute may turn up.
	err error

	edges  int
	weight []byte // of the current edge
}

func (r *reader) newAttributeReader(table *Table) *attributeReader {
	return &attributeReader{r: r, table: table, columns: map[string]int{}, numeric: make([]bool, maxColumns), chosen: -1}
}

// attributeRanks lists the names that formats and programs use for a weight, with the surest last.
// Unlike a table's third column, any other attribute is more often a colour, a size or a year.
var attributeRanks = []string{"strength", "probability", "value", "weights", "edgeweight", "weight"}

// set records an attribute of the current edge.
func (a *attributeReader) set(name, value []byte) {
	column, known := a.columns[string(name)]
	if !known {
		if column = a.addColumn(string(name)); column < 0 {
			return
		}
	}
	value = trim(value)
	if column == a.chosen {
		a.weight = append(a.weight[:0], value...)
	}
	if a.edges < sampleRows && isNumber(string(value)) {
		a.numeric[column] = true
	}
	if a.edges < len(a.table.Rows) {
		a.table.Rows[a.edges][column] = shorten(value, 200)
	}
}

func (a *attributeReader) addColumn(name string) int {
	column := len(a.table.Columns)
	rank := slices.Index(attributeRanks, lettersAndDigits(shorten(name, 40))) + 1
	if column >= maxColumns || column >= maxColumns-len(attributeRanks) && rank <= a.rank && name != a.r.options.WeightColumn {
		return -1
	}
	a.columns[name] = column
	a.table.addColumn(name)
	if choice := a.r.options.WeightColumn; choice != "" {
		rank = 0
		if a.table.find(choice) == column {
			rank = a.rank + 1
		}
	}
	if rank > a.rank {
		// No earlier edge has this attribute.
		a.chosen, a.rank, a.err, a.weight = column, rank, nil, nil
		a.table.WeightColumn = a.table.Columns[column]
		a.r.weights = weightReader{origin: "the edge attribute " + quote(name), missing: a.edges}
		a.r.builder.ForgetWeights()
	}
	return column
}

// endEdge returns the weight of the current edge, and moves on to the next.
func (a *attributeReader) endEdge(line int) float64 {
	weight, err := 1.0, error(nil)
	if a.err == nil {
		if weight, err = a.r.weight(a.weight, line); err != nil {
			weight, a.err = 1, err
		}
	}
	a.edges++
	a.weight = a.weight[:0]
	return weight
}

// finish returns what was wrong with the weights, or says which attributes could serve as weights.
func (a *attributeReader) finish() error {
	choice := a.r.options.WeightColumn
	switch {
	case choice != "" && a.chosen < 0 && a.table.find(choice) >= 0:
		return fault.New(fault.BadRequest, "The column %s holds the ends of the edges. Choose an edge attribute as the weight.", quote(choice))
	case choice != "" && a.chosen < 0:
		return a.table.errNoColumn("weight", choice)
	case a.err != nil && (choice != "" || a.rank == len(attributeRanks) || a.numeric[a.chosen]):
		return a.err
	case a.err != nil: // a "value" such as "friend" was never meant as a weight
		a.table.WeightColumn, a.r.weights = "", weightReader{}
		a.r.builder.ForgetWeights()
	}
	var numeric []string
	for i, name := range a.table.Columns {
		if a.numeric[i] && name != "id" && name != "key" {
			numeric = append(numeric, name)
		}
	}
	if a.table.WeightColumn == "" && len(numeric) > 0 && !a.r.ignoresWeights() {
		a.r.notice("No edge attribute is called weight. To use one that holds numbers (%s), choose it as the weight column.", quoteAll(numeric))
	}
	return nil
}

// readDictionary takes the attributes of an edge from Python's {'weight': 3}, and returns its weight.
func (a *attributeReader) readDictionary(text []byte, line int) float64 {
	var name []byte
	depth, start, inQuote := 0, 1, byte(0)
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case inQuote != 0 && c == '\\':
			i++
		case inQuote != 0:
			if c == inQuote {
				inQuote = 0
			}
		case c == '\'' || c == '"':
			inQuote = c
		case c == '{' || c == '[' || c == '(':
			depth++
		case depth > 0 && (c == '}' || c == ']' || c == ')'):
			depth--
		case depth == 0 && c == ':':
			name, start = bytes.Trim(text[start:i], ` '"`), i+1
		case depth == 0 && (c == ',' || c == '}') && name != nil:
			value := bytes.Trim(text[start:i], ` '"`)
			if _, number, found := bytes.Cut(value, []byte("(")); found && hasPrefix(value, "np.") { // np.float64(0.5)
				value = bytes.TrimSuffix(number, []byte(")"))
			}
			a.set(name, value)
			name, start = nil, i+1
		}
	}
	return a.endEdge(line)
}
