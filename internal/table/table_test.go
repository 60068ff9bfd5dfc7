package table

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"brink/internal/text"
	"brink/sim/input"
)

func knownNames(names []string) int {
	return count(slices.Contains(names, "time")) + count(slices.Contains(names, "channel"))
}

// read returns a table's header and rows, with bars between the cells.
func read(r io.Reader) (string, error) {
	t, err := Open(r, Options{Known: knownNames})
	if err != nil {
		return "", err
	}
	rows := []string{strings.Join(t.Header.Cells, "|")}
	err = t.Each(func(row Row) error {
		rows = append(rows, strings.Join(row.Cells, "|"))
		return nil
	})
	return strings.Join(rows, " / "), err
}

func inUTF16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

const clean = "time,channel\n0.5,é\n1.5,b\n"

func sameTable() map[string]string {
	return map[string]string{
		"clean":               clean,
		"byte-order mark":     "\ufeff" + clean,
		"UTF-16":              inUTF16(clean, unicode.LittleEndian, unicode.UseBOM),
		"UTF-16, big-endian":  inUTF16(clean, unicode.BigEndian, unicode.UseBOM),
		"UTF-16, unmarked":    inUTF16(clean, unicode.LittleEndian, unicode.IgnoreBOM),
		"Latin-1":             strings.ReplaceAll(clean, "é", "\xe9"),
		"mixed line ends":     "time,channel\r\n0.5,é\r1.5,b",
		"tabs":                strings.ReplaceAll(clean, ",", "\t"),
		"semicolons":          strings.ReplaceAll(clean, ",", ";"),
		"spaces":              "  time   channel\n   0.5   é\n   1.5   b  \n",
		"padding":             "time , channel,\n0.5,\té,\n\u00a01.5, b,\n,,\n",
		"quotes":              "\"time\",\"channel\"\n\"0.5\",'é'\n1.5, \"b\"\n",
		"empty rows":          "\n\ntime,channel\n \n0.5,é\n\n1.5,b\n\n\x1a",
		"comments and fences": "```csv\n# a \"note\ntime,channel\n% b, c\n0.5,é\n// d\n1.5,b\n```\n",
		"title":               "My culture; day 12\nChannels,2\n\n" + clean,
		"title on two lines":  "\"My\nculture\",\n" + clean,
		"declared separator":  "sep=;\n" + strings.ReplaceAll(clean, ",", ";"),
		"units row":           "time,channel\n[s],-\n0.5,é\n1.5,b\n",
		"NumPy header":        "# made today\n# time channel\n0.5,é\n1.5,b\n",
	}
}

func TestAnyWayOfSavingGivesOneTable(t *testing.T) {
	for name, text := range sameTable() {
		for _, r := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
			if got, err := read(r); err != nil || got != "time|channel / 0.5|é / 1.5|b" {
				t.Errorf("%s: read %q, %v", name, got, err)
			}
		}
	}
}

func TestCodePages(t *testing.T) {
	const cyrillic, chinese = "time,channel\n0.5,\xed\xe5\xe9\xf0\xee\xed\n", "time,channel\n0.5,\xba\xa3\xc2\xed\n"
	for _, c := range []struct{ text, page, name, said string }{
		{cyrillic, "", "нейрон", "windows-1251"},
		{chinese, "", "º£Âí", `gbk for "海马"`},
		{chinese, "gbk", "海马", "(gbk, comma"},
	} {
		table, err := Open(strings.NewReader(c.text), Options{Known: knownNames, Page: c.page})
		if err != nil {
			t.Fatal(err)
		}
		var account input.Account
		table.Describe(&account, text.New("read.kind.edges"))
		if name, said := table.Sample[0].Cell(1), strings.Join(account.Lines(), " "); name != c.name || !strings.Contains(said, c.said) {
			t.Errorf("%+v: read %q, and said %q", c, name, said)
		}
	}
}

func TestListsInBrackets(t *testing.T) {
	for text, want := range map[string]string{
		"[1, 4,\n 2]":                       " / 1|4|2",
		"array([[0.5, 1. ],\n [1.5, 2.]])":  " / 0.5|1. / 1.5|2.",
		"[\n [\n  1,\n  2\n ],\n [3, 4]\n]": " / 1|2 / 3|4",
		"[1 2; 3 4];":                       " / 1|2 / 3|4",
		"[(1, 2), (3, 4)]":                  " / 1|2 / 3|4",
		"[2024] 5\ntime\n1\n":               "time / 1",
	} {
		if got, err := read(strings.NewReader(text)); err != nil || got != want {
			t.Errorf("%q: read %q, %v", text, got, err)
		}
	}
}

func TestLayouts(t *testing.T) {
	for text, want := range map[string]string{
		"0,5;a\n1,5;b\n":                         " / 0,5|a / 1,5|b",
		"0,5 a\n1,5 b\n":                         " / 0,5|a / 1,5|b",
		"0.5,unit 1\n1.5,unit 2\n":               " / 0.5|unit 1 / 1.5|unit 2",
		"a\tb\n0,5\t0,7\n1,5\n2,5\n3,5\n4,5\n":   "a|b / 0,5|0,7 / 1,5 / 2,5 / 3,5 / 4,5",
		"avalanche size\n1\n2\n":                 "avalanche size / 1 / 2",
		"x (s) y\n1 2\n3 4\n":                    "x (s)|y / 1|2 / 3|4",
		"a title\nx,y\n1,2\n3,4\n":               "x|y / 1|2 / 3|4",
		"x y\n\"1\" 5 6\n\"2\" 7 8\n\"3\" 9 1\n": "|x|y / 1|5|6 / 2|7|8 / 3|9|1",
		"a b c\n1 2 3\n4  5\n":                   "a|b|c / 1|2|3 / 4||5",
		"aa   bb   cc\n1    2    3\n          4": "aa|bb|cc / 1|2|3 / ||4",
		"#N/A,a\n1,b\n2,c\n":                     " / #N/A|a / 1|b / 2|c",
		"about 1,a\n2,b\n3,a\n4,a\n5,b\n6,a\n":   " / about 1|a / 2|b / 3|a / 4|a / 5|b / 6|a",
		"time,channel\n1,5\" dish\n2,\"a\"\"b\"": "time|channel / 1|5\" dish / 2|a\"b",
		"time,channel\n1,\xc3\xa9\xe9\n2,\x80\n": "time|channel / 1|éé / 2|€",
	} {
		if got, err := read(strings.NewReader(text)); err != nil || got != want {
			t.Errorf("%q: read %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"":                               "the file is empty",
		"# only this\n":                  "the file is empty",
		"\x89HDF\r\n":                    "HDF5",
		"\x1f\x8b\x08":                   "gzip",
		"ab\x00\x01\x02\xff\x00\x00\x07": "binary",
		"1,a\r\n\r\n2,\"b\n3,c\n":        "line 3: a quotation mark",
		strings.Repeat("1,a\n", 2000) + "\x00\x00": "line 2001: the text gives way to binary",
		strings.Repeat("1 ", maxLineBytes):         "limit of 16 MB",
	} {
		_, err := read(strings.NewReader(text))
		if fault, ok := errors.AsType[*input.Error](err); !ok || !strings.Contains(fault.Error(), want) {
			t.Errorf("%.40q: error %v, want one with %q", text, err, want)
		}
	}
}

func TestCellsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringMatching(`[a=+@'"#%{,;|é-]([a=+@'"#{},;| \t-]{0,5}[a'",}])?`).Draw(t, "name")
		cell := Cell(name)
		if strings.ContainsAny(strings.TrimPrefix(cell, `"`)[:1], "=+-@") {
			t.Fatalf("a spreadsheet would run %s", cell)
		}
		got, err := read(strings.NewReader(fmt.Sprintf("channel,time\n%s,1\n", cell)))
		if want := "channel|time / " + name + "|1"; err != nil || got != want {
			t.Fatalf("read %q, %v; want %q", got, err, want)
		}
	})
}

func FuzzTable(f *testing.F) {
	for _, text := range sameTable() {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		whole, err := read(strings.NewReader(text))
		if _, ok := errors.AsType[*input.Error](err); err != nil && !ok {
			t.Fatalf("%T: %v", err, err)
		}
		if piecemeal, _ := read(iotest.OneByteReader(strings.NewReader(text))); piecemeal != whole {
			t.Fatalf("read %q whole and %q byte by byte", whole, piecemeal)
		}
	})
}
