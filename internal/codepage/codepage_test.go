package codepage

import (
	"slices"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

func encoded(t *testing.T, page, text string) string {
	encoding, err := htmlindex.Get(map[bool]string{true: "windows-1252", false: page}[page == Latin1])
	if err == nil {
		text, err = encoding.NewEncoder().String(text)
	}
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestLatin1EqualsTheLibrarys(t *testing.T) {
	for b := range 256 {
		want := charmap.Windows1252.DecodeByte(byte(b))
		if got := Decode(Latin1, string([]byte{byte(b)})); got != string(want) && want != utf8.RuneError {
			t.Errorf("byte %#x: got %q, want %q", b, got, want)
		}
	}
}

func TestPagesAreToldByTheirWords(t *testing.T) {
	for text, pages := range map[string][]string{
		"Größe;Zeit [µs];37 °C;ação;«été»": {Latin1},
		"Время (мс);Канал":                 {"windows-1251", "koi8-r", "ibm866"},
		"ВРЕМЯ;КАНАЛ":                      {"windows-1251", "koi8-r", "ibm866"},
		"левая кора,правая кора":           {"windows-1251", "koi8-r", "ibm866"},
		"時間,チャンネル":                         {"shift_jis", "euc-jp"},
		"时间,通道":                            {"gbk"},
		"時間,電極":                            {"big5", "shift_jis", "gbk"},
		"시간,채널":                            {"euc-kr"},
	} {
		for _, page := range pages {
			bytes := encoded(t, page, text)
			if got, _ := Guess(bytes); got != page || Decode(page, bytes) != text {
				t.Errorf("%s in %s was taken for %s", text, page, got)
			}
		}
	}
}

func TestAPageThatCannotBeToldIsOffered(t *testing.T) {
	for text, page := range map[string]string{"海马,皮层": "gbk", "해마,피질": "euc-kr", "海馬,皮質": "shift_jis", "Юг,Мозг": "koi8-r"} {
		if got, possible := Guess(encoded(t, page, text)); got != Latin1 || !slices.Contains(possible, page) {
			t.Errorf("%s in %s: took %s, and offered %v", text, page, got, possible)
		}
	}
}

func TestOtherNames(t *testing.T) {
	for name, want := range map[string]string{"CP1251": "windows-1251", "Shift-JIS": "shift_jis", "ISO-8859-1": Latin1, "GB2312": "gbk", "": "", "utf-7": ""} {
		if got, _ := Named(name); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
	}
}
