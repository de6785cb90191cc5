package graphfile

import "firebreak/engine/internal/fault"

const (
	saveAsCSV   = "Save the sheet that lists the edges as CSV, and open that."
	exportGraph = "Export the network as CSV, GraphML or GEXF, and open that."
	unpackFirst = "Unpack it, and open the graph file inside."
	downloadRaw = "Download the graph file itself, by the link marked Raw or Download."
)

// foreignKinds are files that people open by mistake, by the bytes that they start with.
var foreignKinds = []struct{ start, kind, advice string }{
	{"\xd0\xcf\x11\xe0", "an Excel workbook or another Office document", saveAsCSV},
	{"%PDF-", "a PDF document", exportGraph},
	{`{\rtf`, "a rich text document", "Save it as plain text, and open that."},
	{"\x89PNG", "a picture", exportGraph},
	{"\xff\xd8\xff", "a picture", exportGraph},
	{"GIF87a", "a picture", exportGraph},
	{"GIF89a", "a picture", exportGraph},
	{"7z\xbc\xaf", "a 7-Zip archive", unpackFirst},
	{"Rar!\x1a", "a RAR archive", unpackFirst},
	{"\xfd7zXZ", "an xz archive", unpackFirst},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive", unpackFirst},
	{"\x93NUMPY", "a NumPy array", exportGraph},
	{"\x80\x04\x95", "a Python pickle", exportGraph},
	{"\x80\x05\x95", "a Python pickle", exportGraph},
	{"MATLAB 5.0", "a MATLAB file", exportGraph},
	{"RDX3\n", "an R data file", exportGraph},
	{"PAR1\x15", "a Parquet table", exportGraph},
	{"SQLite format 3", "an SQLite database", exportGraph},
	{"version https://git-lfs", "a Git LFS pointer that stands in for the real file", downloadRaw},
	{"404: Not Found", "an error message from a failed download", downloadRaw},
	{"nodedef>", "in the GDF format", exportGraph},
	{"LEDA.GRAPH", "in the LEDA format", exportGraph},
	{"(tlp ", "in the Tulip format", exportGraph},
}

// refuseForeign returns an error for a file that is known not to be a graph that can be read.
func refuseForeign(data []byte) error {
	for _, foreign := range foreignKinds {
		if hasPrefix(data, foreign.start) {
			return errForeign(foreign.kind, foreign.advice)
		}
	}
	return nil
}

func errForeign(kind, advice string) error {
	return fault.New(fault.BadFile, "The file is %s, which Firebreak does not read. %s", kind, advice)
}
