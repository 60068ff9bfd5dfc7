package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/sim/input"
)

const (
	oneString = `<sst count="1"><si><r><t>AV</t></r><r><t>AL</t></r></si></sst>`
	oneRow    = `<row><c t="s"><v>0</v></c><c><v>1.5</v></c></row>`
)

func sheet(rows string) string { return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>" }

// xlsx returns the least workbook that holds a sheet and shared strings.
func xlsx(sheet, strings string) []byte {
	return zipped(
		workbookPart, `<workbook><sheets><sheet name="a" r:id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="1" Target="a.xml"/></Relationships>`,
		"xl/sharedStrings.xml", strings,
		"xl/a.xml", sheet)
}

// zipped returns an archive of names, each followed by its contents. Nothing is deflated.
func zipped(parts ...string) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for i := 0; i < len(parts); i += 2 {
		must(w.CreateHeader(&zip.FileHeader{Name: parts[i]})).Write([]byte(parts[i+1]))
	}
	w.Close()
	return archive.Bytes()
}

func isRefusal(err error, cause string) bool {
	refusal, ok := errors.AsType[*input.Error](err)
	return ok && strings.Contains(refusal.Cause, cause)
}

func TestACutFileOrSheetIsRefused(t *testing.T) {
	whole := sheet(oneRow + oneRow)
	for size := range len(whole) {
		if _, err := read(xlsx(whole[:size], oneString), ample()); !isRefusal(err, "cut short") {
			t.Fatalf("%s: %v", whole[:size], err)
		}
	}
	data := xlsx(whole, oneString)
	for size := range len(data) {
		if _, err := read(data[:size], ample()); !isRefusal(err, "cut short") {
			t.Fatalf("%d bytes: %v", size, err)
		}
	}
}

func TestDamageIsRefused(t *testing.T) {
	withRows := func(rows string) []byte { return xlsx(sheet(oneRow+rows), oneString) }
	for cause, data := range map[string][]byte{
		"checksum":              bytes.Replace(withRows(""), []byte("1.5"), []byte("2.5"), 1),
		"not an .xlsx":          bytes.ReplaceAll(withRows(""), []byte(workbookPart), []byte("xl/workbook.bin")),
		`"xl/a.xml" is missing`: bytes.ReplaceAll(withRows(""), []byte("xl/a.xml"), []byte("xl/b.xml")),
		`sheet "a" is missing`:  bytes.ReplaceAll(withRows(""), []byte(".rels"), []byte(".lost")),
		"A1 refers to":          xlsx(sheet(oneRow), `<sst count="99999"/>`),
		"not open":              withRows(`<row></c>`),
		"in no row":             withRows(`<c><v>1</v></c>`),
		"row 2 holds another":   withRows(`<row><row/></row>`),
		"A2 refers to":          withRows(`<row><c t="n" t="s"><v>&#45;1</v></c></row>`),
		"B2 refers to":          withRows(`<row r="2"><c/><c t="s"><v>1</v></c></row>`),
		"holds another":         withRows(`<row><c t="s"><c/><v>-1</v></c></row>`),
		"row 1 follows row 1":   withRows(`<row r="1"/>`),
		"row 1048577":           withRows(`<row r="1048577"/>`),
		"row 2 is out of place": withRows(`<row><c r="XFE2"/></row>`),
		"row 3 is out of place": withRows(`<row r="3"><c r="B3"/><c r="A3"/></row>`),
		"A2 has a formula":      withRows(`<row><c><f>1+1</f></c></row>`),
		"A1 has a formula": zipped(workbookPart, `<workbook><sheets><sheet name="a" r:id="1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
			"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="1" Target="a.xml"/></Relationships>`,
			"xl/a.xml", sheet(`<row><c><f>1+1</f><v>0</v></c></row>`)),
		"too deep":                 withRows(strings.Repeat("<a>", mostDepth)),
		"too long":                 withRows(strings.Repeat(" ", 2*mostTokenBytes)),
		"more than the limit of 1": withRows(strings.Repeat(`<row><c r="XFD"><v>1</v></c></row>`, 1000)),
	} {
		if _, err := read(data, ample()); !isRefusal(err, cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestAnotherZipIsRefusedAsNoWorkbook(t *testing.T) {
	office := func(part, contents string) []byte {
		return zipped("_rels/.rels", `<Relationships><Relationship Type="x/officeDocument" Target="`+part+`"/></Relationships>`, part, contents)
	}
	for kind, data := range map[string][]byte{
		"empty": zipped(),
		"plain": zipped("spikes.csv", "1,2"),
		"ods":   zipped("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>"),
		"docx":  office("word/document.xml", "<w:document/>"),
		"xlsb":  office("xl/workbook.bin", "\x83\x01"),
	} {
		if _, err := read(data, ample()); !isRefusal(err, "not an .xlsx workbook: unpack it") {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestAnyPauseCanStopTheReading(t *testing.T) {
	data, stop := xlsx(sheet(strings.Repeat(oneRow+"<row>"+strings.Repeat(" ", 999)+"</row>", 12)), oneString), errors.New("stop")
	for pauses, err := 0, stop; err != nil; pauses++ {
		left := pauses
		_, err = read(data, &array.Budget{Limit: 1e6, Pause: func() error {
			left--
			if left < 0 {
				return stop
			}
			return nil
		}})
		if (left < 0) != (err == stop) || left >= 0 && err != nil {
			t.Fatalf("stopped after %d pauses: %v", pauses, err)
		}
	}
}

func FuzzParts(f *testing.F) {
	f.Add(sheet(oneRow), oneString)
	f.Add(sheet(`<row r="2"><c r="B2" t="str"><f>A1</f><v>a</v></c><c t="inlineStr"><is><t>-b</t></is></c></row>`), `<sst/>`)
	f.Add(sheet(oneRow), `<sst><si><t>_xD83D__xDE00_</t><rPh><t>a</t></rPh></si></sst>`)
	f.Fuzz(func(t *testing.T, sheet, strings string) {
		if _, err := read(xlsx(sheet, strings), ample()); err != nil && !isRefusal(err, "") {
			t.Fatal(err)
		}
	})
}

func FuzzOpen(f *testing.F) {
	f.Add(xlsx(sheet(oneRow), oneString))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := read(data, ample()); err != nil && !isRefusal(err, "") {
			t.Fatal(err)
		}
	})
}
