// Package codepage decodes the encodings that came before Unicode, and tells them
// apart where the words of a file allow it.
package codepage

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Latin1 stands for its superset Windows-1252.
const Latin1 = "latin-1"

// Names lists the code pages, the others as the WHATWG Encoding Standard names them.
func Names() []string {
	return []string{Latin1, "windows-1251", "koi8-r", "ibm866", "shift_jis", "euc-jp", "gbk", "big5", "euc-kr"}
}

// Named returns the code page that a user or a file may call by another name.
func Named(name string) (page string, ok bool) {
	plain := strings.NewReplacer("-", "", "_", "", " ", "", "windows", "cp")
	aliases := [...]string{
		"iso88591 cp1252 usascii ascii", "", "", "cp866", "sjis cp932", "", "gb2312 gb18030 cp936", "cp950", "cp949",
	}
	for i, page := range Names() {
		if slices.Contains(strings.Fields(plain.Replace(page)+" "+aliases[i]), plain.Replace(strings.ToLower(name))) {
			return page, true
		}
	}
	return "", false
}

// Decode returns text as UTF-8. A byte that the page lacks becomes U+FFFD.
func Decode(page, text string) string {
	if page == Latin1 {
		return fromLatin1(text)
	}
	return decode(page, text)
}

// windows1252 holds the bytes from 0x80 to 0x9f.
const windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"

// fromLatin1 leaves alone what is UTF-8 already, since files are pasted together.
func fromLatin1(text string) string {
	var decoded strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 {
			r = rune(text[0])
		}
		if size == 1 && r >= 0x80 && r < 0xa0 {
			r = []rune(windows1252)[r-0x80]
		}
		decoded.WriteRune(r)
		text = text[size:]
	}
	return decoded.String()
}

// Guess returns the code page of text that is not UTF-8. If that cannot be told it
// returns Latin-1, which keeps distinct names distinct, and the pages that may be right.
func Guess(text string) (page string, possible []string) {
	if longestRun(text) < 3 { // accents come singly or in pairs
		return Latin1, nil
	}
	var worded, spelled []string
	mostWords := 1
	for _, page := range Names()[1:] {
		decoded := Decode(page, text)
		if strings.ContainsFunc(decoded, isGarbage) {
			continue
		}
		possible = append(possible, page)
		if words := labWords(decoded); words > mostWords {
			worded, mostWords = []string{page}, words
		} else if words == mostWords {
			worded = append(worded, page)
		}
		if isRussian(decoded) {
			spelled = append(spelled, page)
		}
	}
	switch {
	case len(worded) == 1:
		return worded[0], nil
	case len(spelled) == 1:
		return spelled[0], nil
	}
	return Latin1, possible
}

// longestRun returns the most bytes in a row that are not ASCII or a no-break space.
// The second byte of a pair in Shift JIS or Big5 may be ASCII, so a sign that Latin
// words never hold, such as ƒ or ¹, counts twice.
func longestRun(text string) (longest int) {
	run := 0
	for _, b := range []byte(text) {
		switch {
		case b < utf8.RuneSelf || b == 0xa0:
			run = 0
		case b >= 0xc0:
			run++
		default:
			run += 2
		}
		longest = max(longest, run)
	}
	return longest
}

// isGarbage reports whether a character shows that the wrong page was used: it is
// missing, private, for drawing boxes or a half-width kana.
func isGarbage(r rune) bool {
	return r == utf8.RuneError || r >= 0x80 && r < 0xa0 || r >= 0x2500 && r < 0x25a0 || r >= 0xe000 && r < 0xf900 || r >= 0xff61 && r < 0xffa0
}

// labWords counts the words for time, channel, neuron and the like that text holds.
func labWords(text string) (count int) {
	const words = "врем канал нейрон электрод спайк размер запис клетк источник " +
		"時間 時刻 チャンネル チャネル ニューロン 電極 スパイク 細胞 記録 " +
		"时间 通道 电极 神经 细胞 记录 神經 記錄 시간 채널 전극 뉴런 세포 기록"
	text = strings.ToLower(text)
	for word := range strings.FieldsSeq(words) {
		count += min(strings.Count(text, word), 1)
	}
	return count
}

// isRussian reports whether there are a dozen Cyrillic letters or more, of which as
// many are the commonest small ones as in Russian prose.
func isRussian(text string) bool {
	letters, common := 0, 0
	for _, r := range text {
		if r >= utf8.RuneSelf && unicode.IsLetter(r) {
			letters++
		}
		if strings.ContainsRune("оеаинтсрвлкмдпуя", r) {
			common++
		}
	}
	return letters >= 12 && 10*common >= 7*letters
}
