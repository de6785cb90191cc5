package graphfile

import "testing"

const ring = "1>2 2>3 3>1"

var matrixExamples = []example{
	{name: "bare", text: "0 1 0\n0 0 1\n1 0 0\n", want: ring},
	{name: "numpy's", text: "0.0e+00 5.0e-01 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n0.0e+00 2.5e-01 0.0e+00\n", want: "1>2:0.5 3>2:0.25"},
	{name: "named", text: " ,ann,bo,cy\nann,0,0.5, 0.5\nbo,0,0,0.25\ncy,0,0,0\n", want: triangle},
	{name: "two by two", text: ",a,b\na,0,1\nb,0,0\n", want: "a>b"},
	{name: "rows in another order", text: "Name;ann;bo;cy\ncy;;;\nann;-;0,5;0,5\nbo;;-;0,25\n", want: triangle},
	{name: "a from and to corner", text: "from\\to,ann,bo,cy\nann,,x,\nbo,,,x\ncy,,,\n", want: chain},
	{name: "a title", text: "Who tells whom,,,\n,ann,bo,cy\nann,0,1,0\nbo,0,0,1\ncy,0,0,0\n", want: chain},
	{name: "no corner", text: "ann bo cy\nann 0 1 0\nbo 0 0 1\ncy 0 0 0\n", want: chain},
	{name: "only column names", text: "ann,bo,cy\n0,1,0\n0,0,1\n0,0,0\n", want: chain},
	{name: "only column ids", text: "7,2,9,4\n0,1,0,0\n0,0,1,0\n0,0,0,1\n0,0,0,0\n", want: "2>9 7>2 9>4"},
	{name: "only row names", text: "ann,0,1,0\nbo,0,0,1\ncy,0,0,0\n", want: chain},
	{name: "numbered", text: ",1,2,3\n1,0,1,0\n2,0,0,1\n3,1,0,0\n", want: ring},
	{name: "R's column names", text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,1\n\"3\",1,0,0\n", want: ring},
	{name: "R's dots", text: ",Ann.Lee,Bo.Chan\nAnn Lee,0,1\nBo Chan,0,0\n", want: "Ann Lee>Bo Chan"},
	{name: "an empty name", text: "\"\";\"\";\"b\"\n\"\";0;1\n\"b\";0;0\n", want: "(no name)>b"},
	{name: "two-mode", text: ",chess,choir,judo\nann,1,0,0\nbo,1,1,0\n", want: "ann>chess bo>chess bo>choir judo", says: "no column is named after"},
	{name: "symmetric as undirected", text: ",a,b\na,0,0.25\nb,0.25,0\n", options: Options{Direction: "undirected"}, want: "a>b:0.25 b>a:0.25"},
	{name: "totals", text: ",ann,bo,cy,Total\nann,0,1,0,1\nbo,0,0,1,1\ncy,0,0,0,0\nTotal,0,1,1,2\n", want: chain, says: "left out"},
	{name: "facts about the rows", text: ",Name,Class,ann,bo,cy\n,ann,5a,0,1,0\n,bo,5b,0,0,1\n,cy,5a,0,0,0\n", want: chain, says: "left out"},
	{name: "a bad cell", text: ",a,b,c\na,0,1,0\nb,0,0,high\nc,1,0,0\n", want: "bad-weight@3", says: "high"},
	{name: "a name twice", text: ",a,b,a\na,0,1,0\nb,0,0,1\na,1,0,0\n", want: "bad-file@0", says: `named "a"`},
	{name: "cut off", text: "0 1 0 0\n0 0 1 0\n1 0 0 1\n", want: "bad-file@3"},
	{name: "a short row", text: "0 1 0 0\n0 0 1\n1 0 0 1\n0 0 0 0\n", want: "bad-file@2"},
	{name: "two edges", text: "0 1\n1 0\n", want: "0>1 1>0"},
	{name: "three weighted edges", text: "0 1 0.5\n1 2 0.5\n2 0 0.5\n", want: "0>1:0.5 1>2:0.5 2>0:0.5"},
	{name: "three edges of whole numbers", text: "1 2 3\n2 3 1\n3 1 2\n", want: "1>2:1 2>3:1 3>1:1"},
	{name: "three edges below a header", text: "p,q,r\n1,2,3\n2,3,1\n3,1,2\n", want: "1>2:1 2>3:1 3>1:1"},
	{name: "overruled", text: "0 1 1\n1 0 1\n1 1 0\n", options: Options{SourceColumn: "1"}, want: "0>1 1>0"},
}

var adjacencyExamples = []example{
	{name: "networkx's", text: "# GMT\n0 1 2 3\n1 2\n2\n3\n4\n", want: "0>1 0>2 0>3 1>2 4", says: "all the nodes that it links to"},
	{name: "a lone node first", text: "di\nann bo cy\nbo cy\ncy\n", want: "ann>bo ann>cy bo>cy di"},
	{name: "every node has its row", text: "1 2 3\n2 3\n3 1\n", want: "1>2 1>3 2>3 3>1"},
	{name: "Gephi's", text: "ann;bo;cy\nbo;cy\n", want: "ann>bo ann>cy bo>cy"},
	{name: "colons", text: "Ann Lee: Bo, Cy\nBo: Cy\nDi:\n", want: "Ann Lee>Bo Ann Lee>Cy Bo>Cy Di"},
	{name: "colons and spaces", text: "1: 2 3\n2: 3\n", want: "1>2 1>3 2>3"},
	{name: "a class survey", text: "Name,Friend 1,Friend 2\nann,bo,cy\nbo,cy,\ncy,,\n", want: "ann>bo ann>cy bo>cy"},
	{name: "a survey in other words", text: "Pupil,Best friend,Runner-up\nann,bo,cy\nbo,cy,ann\n", want: "ann>bo ann>cy bo>ann bo>cy"},
	{name: "a list in one cell", text: "from,to\nann,\"bo, cy\"\nbo,cy\n", want: "ann>bo, cy bo>cy", says: "If it lists several"},
	{name: "kinds of edge are no neighbours", text: "ann,bo,friend\nbo,cy,sister\n", want: chain},
	{name: "optional weights are no neighbours", text: "1 3 3\n2 3\n", want: "1>3:0.75 2>3:0.25"},
	{name: "METIS", text: "4 4\n2 3 4\n1 3\n1 2\n1\n", want: "bad-file@2", says: "METIS"},
}

func TestMatrices(t *testing.T)       { check(t, matrixExamples) }
func TestAdjacencyLists(t *testing.T) { check(t, adjacencyExamples) }
