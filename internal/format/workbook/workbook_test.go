package workbook

import (
	"bytes"
	"encoding/json"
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
		`<row r="2"><c><v>1</v></c></row><x:row xmlns:x="spreadsheetDrawing">0</x:row>`:                               "\n1\n",
	} {
		if got, err := read(xlsx(sheet(rows), oneString), ample()); got != want || err != nil {
			t.Errorf("%s: got %q (%v), want %q", rows, got, err, want)
		}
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
