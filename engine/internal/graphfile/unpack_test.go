package graphfile

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const chainText = "ann,bo\nbo,cy\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func gzipped(text string) string {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	must(writer.Write([]byte(text)))
	must(0, writer.Close())
	return packed.String()
}

// withEnd overwrites the end of a gzip file, where its checksum and size are.
func withEnd(packed, end string) string { return packed[:len(packed)-len(end)] + end }

// zipped and tarred take names and contents in turn.
func zipped(files ...string) string {
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for i := 0; i < len(files); i += 2 {
		must(must(writer.Create(files[i])).Write([]byte(files[i+1])))
	}
	must(0, writer.Close())
	return packed.String()
}

func tarred(files ...string) string {
	var packed bytes.Buffer
	writer := tar.NewWriter(&packed)
	for i := 0; i < len(files); i += 2 {
		must(0, writer.WriteHeader(&tar.Header{Name: files[i], Size: int64(len(files[i+1]))}))
		must(writer.Write([]byte(files[i+1])))
	}
	must(0, writer.Close())
	return packed.String()
}

var packedExamples = []example{
	{name: "gzip", text: gzipped(chainText), want: chain},
	{name: "two gzip members", text: gzipped("ann,bo\n") + gzipped("bo,cy\n"), want: chain},
	{name: "bzip2", text: "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\x8d\xc9\xb7\x2e\x00\x00\x02\x51\x80\x00\x10\x00\x04\x38\x01\x80\x20\x20\x00\x22\x1a\x69\xa7\xa8\x43\x02\x00\x4f\x52\x73\xa8\xf1\x77\x24\x53\x85\x09\x08\xdc\x9b\x72\xe0", want: chain},
	{name: "a wrong checksum", text: withEnd(gzipped(chainText), "\x00\x00\x00\x00\x0d\x00\x00\x00"), want: "bad-file@0", says: "damaged"},
	{name: "a Mac's zip", text: zipped("net/", "", "net/a.txt", chainText, "__MACOSX/net/._a.txt", strings.Repeat("\x00", 99)), want: chain},
	{name: "a README", text: zipped("README.txt", strings.Repeat("words ", 99), "a.txt", chainText), want: chain, says: `not "README.txt"`},
	{name: "nodes beside edges", text: zipped("nodes.csv", "Id,Label\n1,ann\n2,bo\n3,cy\n4,di\n", "edges.csv", "Source,Target\n1,2\n2,3\n"), want: chain + " di"},
	{name: "nodes that do not fit", text: zipped("nodes.csv", "Id\n8\n9\n", "edges.csv", chainText), want: chain, says: "was not used"},
	{name: "KONECT's tar", text: gzipped(tarred("x/meta.x", strings.Repeat("a: b\n", 99), "x/out.x", "% sym\n1 2\n")), want: "1-2"},
	{name: "a zip that is cut off", text: zipped("a.txt", chainText)[:60], want: "bad-file@0", says: "cut off"},
	{name: "an empty zip", text: zipped(), want: "bad-file@0", says: "empty"},
	{name: "too many layers", text: gzipped(gzipped(gzipped(gzipped(gzipped(chainText))))), want: "too-large@0"},
	{name: "xlsx", text: zipped("xl/workbook.xml", "<workbook/>"), want: "bad-file@0", says: "as CSV"},
	{name: "ods", text: zipped("mimetype", "x", "content.xml", "<x/>"), want: "bad-file@0", says: "as CSV"},
	{name: "xls", text: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", want: "bad-file@0", says: "as CSV"},
	{name: "PDF", text: "%PDF-1.7\n1 0 obj\n", want: "bad-file@0", says: "PDF"},
	{name: "Git LFS", text: "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", want: "bad-file@0", says: "LFS"},
	{name: "other bytes", text: "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x01", want: "bad-file@0", says: "not text"},
}

func utf16Of(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	return must(unicode.UTF16(order, mark).NewEncoder().String(text))
}

var encodingExamples = []example{
	{name: "UTF-16 big-endian", text: utf16Of("Zoë,李\n", unicode.BigEndian, unicode.UseBOM), want: "Zoë>李"},
	{name: "UTF-16 without a mark", text: utf16Of(chainText, unicode.LittleEndian, unicode.IgnoreBOM), want: chain},
	{name: "XML in UTF-16", text: utf16Of(`<?xml version="1.0" encoding="UTF-16"?><gexf><graph><edge source="é" target="b"/></graph></gexf>`, unicode.LittleEndian, unicode.UseBOM), want: "b-é"},
	{name: "two encodings", text: "Zoë,bo\nbo,Zo\xeb\n", want: "Zoë>bo bo>Zoë", says: "Windows-1252"},
	{name: "bare returns", text: "from,to,weight\rann,bo,1\r\nbo,cy,x\r", want: "bad-weight@3"},
	{name: "invisible spaces", text: "ann,bo\u00a0\n\ufeffbo,\u200bcy\n\x1a", want: chain},
	{name: "control characters are escaped", text: "a,b,1\nb,c,\x1b[2Jé\n", want: "bad-weight@2", says: `"\x1b[2Jé"`},
}

func TestPackedFiles(t *testing.T) { check(t, packedExamples) }
func TestEncodings(t *testing.T)   { check(t, encodingExamples) }

func TestGzipThatDeclaresTooMuchIsRefusedEarly(t *testing.T) {
	packed := gzipped(strings.Repeat("1 2\n", 2<<20))
	check(t, []example{
		{name: "4 MB", text: gzipped(strings.Repeat("\n", 4<<20) + chainText), want: chain},
		{name: "2 GB", text: withEnd(packed, "\x00\x00\x00\x80"), want: "too-large@0"},
	})
}
