package graphfile

import (
	"os"
	"path/filepath"
	"testing"
)

const triangle = "ann>bo:0.5 ann>cy:0.5 bo>cy:0.25"

func TestTypedFiles(t *testing.T) {
	examples := []example{
		{name: "excel-bom.csv", want: triangle, says: "as given"},
		{name: "spaces.csv", want: triangle, says: "as given"},
		{name: "semicolon-decimal-comma.csv", want: triangle, says: "as given"},
		{name: "title-row.csv", want: triangle, says: "Who tells whom"},
		{name: "utf16.txt", want: triangle, says: "as given"},
		{name: "columns-reordered.csv", want: triangle, says: "as given"},
		{name: "pandas-index.csv", want: triangle, says: "as given"},
		{name: "no-header.txt", want: triangle, says: "as given"},
		{name: "windows-1252.csv", want: "Jörg>Núñez, Inés Renée>Jörg", says: "Windows-1252"},
		{name: "repeated-pair.csv", want: "ann>cy:0.75 bo>cy:0.25", says: "Merged 1 repeated edge by adding"},
		{name: "repeated-pair.csv", want: "ann>cy:0.75 bo>cy:0.25", says: "normalised"},
		{name: "timestamps.txt", want: "1>2 3>2", says: "column 3 look like times"},
		{name: "markup-names.csv", want: "007>7 <b>ann</b>>=1+1 =1+1>__proto__ __proto__>007"},
		{name: "really-graphml.gml", want: "a>b b>c"},
		{name: "mixed-direction.graphml", want: "a>b b>c c>b", says: "mixes"},
		{name: "empty-target.graphml", want: "bad-file@6", says: "empty target"},
		{name: "undeclared-node.gexf", want: "a>b b>c", says: `not declared (line 3: "c")`},
		{name: "bad-weight.csv", want: "bad-weight@3", says: `"high" is not a number. Correct it, or set weights to "in-degree"`},
		{name: "bad-weight.csv", options: Options{Weights: "in-degree"}, want: "ann>bo ann>cy bo>cy"},
		{name: "cut-off.txt.gz", want: "bad-file@0", says: "is cut off"},
	}
	for i, e := range examples {
		data, err := os.ReadFile(filepath.Join("testdata", "typed", e.name))
		if err != nil {
			t.Fatal(err)
		}
		examples[i].text = string(data)
	}
	check(t, examples)
}
