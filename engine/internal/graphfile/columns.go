package graphfile

import (
	"cmp"
	"slices"
	"strings"

	"firebreak/engine/internal/fault"
)

// chooseColumns settles the source, target, weight and direction columns of an edge list.
func (r *reader) chooseColumns(t *table) error {
	shown := r.report.Table
	t.source, t.target, t.weight, t.kind = -1, -1, -1, -1
	if t.width == 2 && !t.complete && !t.hasDictionaries() && r.options.WeightColumn == "Column 3" {
		r.addLateWeights(t)
	}
	for _, choice := range []struct {
		role, name string
		column     *int
	}{{"source", r.options.SourceColumn, &t.source}, {"target", r.options.TargetColumn, &t.target}, {"weight", r.options.WeightColumn, &t.weight}} {
		// A weight in a dictionary is looked for as the rows are read.
		if choice.name == "" || choice.role == "weight" && t.hasDictionaries() {
			continue
		}
		column := shown.find(choice.name)
		if column < 0 {
			return shown.errNoColumn(choice.role, choice.name)
		}
		if t.uses(column) {
			return fault.New(fault.BadRequest, "The column %s is chosen twice. Source, target and weight need a column each.", quote(shown.Columns[column]))
		}
		*choice.column = column
	}
	t.guessEnds()
	if t.source < 0 || t.target < 0 {
		return fault.AtLine(fault.BadFile, t.rows[0].line, `%s is not an edge. List two names on each line, with a comma, semicolon, tab or space between them, such as "ann,bo".`, quote(t.rows[0].raw))
	}
	shown.SourceColumn, shown.TargetColumn = shown.Columns[t.source], shown.Columns[t.target]
	if t.width > 2 || t.names != nil {
		r.notice("Edges run from %s to %s.", r.columnTitle(t, t.source), r.columnTitle(t, t.target))
	}
	if err := r.refuseOtherTables(t); err != nil {
		return err
	}
	for _, i := range t.free() {
		if share(column(t.rows, i), func(cell string) bool { return t.wayIn(i, []byte(cell)) != unstated }) > 0.9 {
			t.kind = i
		}
	}
	if t.weight < 0 && !t.hasDictionaries() {
		r.guessWeight(t)
	}
	if t.weight >= 0 {
		r.useWeights(t, t.weight)
	}
	return nil
}

func (r *reader) useWeights(t *table, i int) {
	t.weight, r.report.Table.WeightColumn, r.weights.origin = i, r.report.Table.Columns[i], r.columnTitle(t, i)
	r.weights.decimalComma = usesDecimalComma(column(t.rows, i), t.scanner.separator)
}

// addLateWeights adds a third column to a table whose first weight comes after the sample.
func (r *reader) addLateWeights(t *table) {
	t.width++
	r.report.Table.addColumn("")
}

// wayIn reads a direction from a column such as Gephi's Type, or from one that is called "directed".
func (t *table) wayIn(i int, cell []byte) way {
	if strings.EqualFold(t.name(i), directed) {
		return cmp.Or(wayIfDirected(cell), wayOf(cell))
	}
	return wayOf(cell)
}

func (t *table) uses(i int) bool {
	return i == t.source || i == t.target || i == t.weight || i == t.kind
}

// free returns the columns that hold something and have no use yet.
func (t *table) free() []int {
	var columns []int
	for i := range min(t.width, maxColumns) {
		if !t.uses(i) && len(column(t.rows, i)) > 0 {
			columns = append(columns, i)
		}
	}
	return columns
}

func (t *table) name(i int) string { return sampleRow{cells: t.names}.cell(i) }

func (r *reader) columnTitle(t *table, i int) string {
	if t.name(i) == "" {
		return "column " + grouped(i+1)
	}
	return "the column " + quote(r.report.Table.Columns[i])
}

// hasDictionaries reports whether the rows are two names and then networkx's {'weight': 3}.
func (t *table) hasDictionaries() bool {
	return t.width == 2 && slices.ContainsFunc(t.rows, func(row sampleRow) bool { return row.dictionary != "" })
}
