package workbook

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/internal/python"
	"brink/internal/table"
)

func TestABookIsReadAsOpenpyxlWroteIt(t *testing.T) {
	folder := python.Write(t, "openpyxl", "testdata/write.py")
	book := must(Open(section(must(os.ReadFile(filepath.Join(folder, "book.xlsx")))), ample()))
	if got := book.Sheets(); !slices.Equal(got, []string{"formula", "dates", "spikes"}) {
		t.Errorf("the sheets are %q", got)
	}
	if _, err := book.Text("formula"); !isRefusal(err, "cell AB3 has a formula") {
		t.Errorf("a formula without a value: %v", err)
	}
	if got := string(must(book.Text("dates"))); got != "43831\t0.25\t1\n" {
		t.Errorf("the dates are %q", got)
	}
	var want map[int][]string
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(folder, "spikes.json"))), &want); err != nil {
		t.Fatal(err)
	}
	if got := readBack(t, must(book.Text("spikes"))); !maps.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// readBack returns the cells of each line, as package table reads them.
func readBack(t *testing.T, text []byte) map[int][]string {
	known := func(names []string) int { return 3 * strings.Count(strings.Join(names, " "), "unit note") }
	parsed := must(table.Open(bytes.NewReader(text), table.Options{Known: known}))
	rows := map[int][]string{parsed.Header.Line: parsed.Header.Cells}
	if err := parsed.Each(func(row table.Row) error { rows[row.Line] = slices.Clone(row.Cells); return nil }); err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestARealConnectomeIsRead(t *testing.T) {
	data, err := os.ReadFile("../../../../shared/data/binary/witvliet_2020_1.xlsx")
	if err != nil {
		t.Skipf("needs the shared workbook: %v", err)
	}
	text := must(read(data, ample())) // and below, what openpyxl reads
	if !strings.HasPrefix(text, "pre\tpost\ttype\tsynapses\nADAL\tADAR\telectrical\t1\n") ||
		!strings.HasSuffix(text, "\nURYVR\tSMDVL\tchemical\t1\n") || strings.Count(text, "\n") != 859 {
		t.Errorf("got %d lines: %.100q", strings.Count(text, "\n"), text)
	}
}

func TestCellsOfEveryKindFindTheirPlaces(t *testing.T) {
	for rows, want := range map[string]string{
		`<row><c/><c><v>-1</v></c><c/><c><v>0.10000000000000001</v></c></row><row/><row><c r="C3"><v>2</v></c></row>`: "-1\t\t0.10000000000000001\n\n\t2\n",
		`<row><c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v></v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c></row>`:    "2\t\t#DIV/0!\n",
		`<row><c t="s"><v>0</v></c><c t="inlineStr"><is><t>a_x000D_&#10;b</t></is></c></row>`:                         "AVAL\t\"a b\"\n",
		`<row xmlns:r="a"><c r="B2" t="b"><v>1</v></c></row><row><c t="d"><v>2020-01-01</v></c></row>`:                "\n\t1\n2020-01-01\n",
	} {
		if got, err := read(xlsx(sheet(rows), oneString), ample()); got != want || err != nil {
			t.Errorf("%s: got %q (%v), want %q", rows, got, err, want)
		}
	}
}

func TestTheAnchorOfAControlIsNoRow(t *testing.T) {
	const part = `<worksheet><sheetData><row r="2"><c><v>1</v></c></row></sheetData><from><xdr:row>0</xdr:row></from></worksheet>`
	if got, err := read(xlsx(part, ""), ample()); got != "\n1\n" || err != nil {
		t.Errorf("got %q (%v)", got, err)
	}
}

func TestSharedAndInlineTextAreReadAlike(t *testing.T) {
	for text, want := range map[string]string{
		`<t>神経</t><rPh sb="0" eb="2"><t>シンケイ</t></rPh><phoneticPr/>`:   "神経",
		`<r><rPr><b/></rPr><t>AV</t></r> <r><t>A<![CDATA[L]]></t></r>`: "AVAL",
		`<t>_x00b5__xD83D__xDE00_a_xD83D_</t>`:                         "µ😀a\uFFFD",
		`<t>_x005F_x0041_</t>`:                                         "_x0041_",
		`<t>a_x41_x00G1_x0041</t>`:                                     "a_x41_x00G1_x0041",
		`<t>a_x0000_b</t>`:                                             `"a b"`,
		`<t/>`:                                                         "",
	} {
		row := `<row><c><v>1</v></c><c t="s"><v>0</v></c><c t="inlineStr"><is>` + text + `</is></c><c><v>2</v></c></row>`
		got, err := read(xlsx(sheet(row), `<sst count="-1"><si>`+text+`</si></sst>`), ample())
		if got != "1\t"+want+"\t"+want+"\t2\n" || err != nil {
			t.Errorf("%s: got %q (%v), want %q", text, got, err, want)
		}
	}
}

func TestAStrictBookIsFollowedToTheNeededPartsOnly(t *testing.T) {
	const strict = "http://purl.oclc.org/ooxml/officeDocument/relationships"
	book := must(Open(section(zipped(
		"_rels/.rels", `<Relationships><Relationship Type="`+strict+`/officeDocument" Target="/b/main.xml"/></Relationships>`,
		"b/main.xml", `<x:workbook xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main" xmlns:r="`+strict+`"><x:sheets>`+
			`<x:sheet name="a_x0020_b" state="hidden" r:id="1"/><x:sheet name="module" r:id=""/><x:sheet name="long" r:id="2"/></x:sheets></x:workbook>`,
		"b/_rels/main.xml.rels", `<Relationships><Relationship Id="1" Target="../A.xml"/><Relationship Id="2" Target="/b/long.xml"/>`+
			`<Relationship Id="3" Type="`+strict+`/sharedStrings" Target="s.xml"/></Relationships>`,
		"a.xml", sheet(oneRow),
		`b\s.xml`, "\uFEFF"+oneString,
		"b/long.xml", sheet(strings.Repeat(oneRow, 1e4)),
		"b/picture.png", strings.Repeat("?", 1e5),
	)), &array.Budget{Limit: 2e4}))
	if got := book.Sheets(); !slices.Equal(got, []string{"a b", "long"}) {
		t.Errorf("the sheets are %q", got)
	}
	if got := string(must(book.Text("a b"))); got != "AVAL\t1.5\n" {
		t.Errorf("got %q", got)
	}
	if _, err := book.Text("long"); !isRefusal(err, "more than the limit") {
		t.Errorf("a sheet past the budget: %v", err)
	}
}

func BenchmarkNumbers(b *testing.B) {
	for _, cells := range []int{5e5, 5e6} {
		b.Run(fmt.Sprint(cells), func(b *testing.B) {
			var rows strings.Builder
			for row := 1; row <= cells/5; row++ {
				fmt.Fprintf(&rows, `<row r="%d">`, row)
				for _, column := range "ABCDE" {
					fmt.Fprintf(&rows, `<c r="%c%d"><v>%d.25</v></c>`, column, row, row*int(column))
				}
				rows.WriteString("</row>")
			}
			data := xlsx(sheet(rows.String()), "")
			for b.Loop() {
				must(read(data, &array.Budget{Limit: 1e9}))
			}
		})
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func section(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

func ample() *array.Budget { return &array.Budget{Limit: 1e7} }

// read returns the text of the first sheet, if there is one.
func read(data []byte, budget *array.Budget) (string, error) {
	book, err := Open(section(data), budget)
	if err != nil || len(book.Sheets()) == 0 {
		return "", err
	}
	text, err := book.Text(book.Sheets()[0])
	return string(text), err
}
