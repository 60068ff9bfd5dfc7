package table

import "strings"

// chooseSeparator lets each line of the sample vote, so that a title or a stray
// line is outvoted. Excel's "sep=" line overrules them.
func chooseSeparator(sample []line) byte {
	var votes [256]int
	var previous byte // the last vote of a line of numbers
	lone := 0         // lines that are one number
	for _, l := range sample {
		if declared, ok := declaredSeparator(l.text); ok {
			return declared
		}
		if isComment(l.text) {
			continue
		}
		choice := vote(withoutQuoted(l.text))
		if choice == ',' && IsNumber(trim(l.text)) && previous != 0 {
			choice = previous // the last of several ragged columns, with a decimal comma
		}
		if cells := split(nil, l.text, choice); len(cells) > 0 && IsNumber(cells[0]) {
			if choice == noSeparator {
				lone++
			} else {
				previous = choice
			}
		}
		votes[choice]++
	}
	winner := separators[0]
	for _, separator := range []byte(separators) {
		if votes[separator] > votes[winner] {
			winner = separator
		}
	}
	if votes[winner] == 0 || winner == ' ' && previous == 0 && lone > 0 {
		return noSeparator
	}
	return winner
}

// isOneColumn reports whether the sample's commas are all inside numbers, which
// shows in a header of one known name or in fractions that are all zero.
func isOneColumn(sample []line, known func(names []string) int) bool {
	named, whole := false, true
	for _, l := range sample {
		text := trim(l.text)
		n, isNumber := Parse(text, ',')
		switch {
		case isComment(text):
		case isNumber:
			_, ok := n.Whole()
			whole = whole && ok
		case strings.Contains(text, ","):
			return false
		default:
			named = known([]string{unquote(text)}) > 0
		}
	}
	return named || whole && len(sample) > 2
}

func declaredSeparator(text string) (separator byte, ok bool) {
	text = strings.Trim(text, `" `)
	if len(text) == 5 && strings.EqualFold(text[:4], "sep=") {
		return text[4], true
	}
	return 0, false
}

// vote returns the likeliest separator of one line.
func vote(text string) byte {
	for _, separator := range []byte(";|,") {
		// A tab beside another separator is padding.
		text = strings.ReplaceAll(text, string(separator)+"\t", string(separator))
	}
	text = strings.Trim(text, " ")
	for _, separator := range []byte(separators) {
		if strings.IndexByte(text, separator) < 0 {
			continue
		}
		if separator == ',' && hasOnlyDecimalCommas(text) {
			return ' '
		}
		return separator
	}
	return noSeparator
}

// hasOnlyDecimalCommas reports whether text is several words, of which those
// with a comma are numbers.
func hasOnlyDecimalCommas(text string) bool {
	words := strings.Fields(text)
	for _, word := range words {
		if strings.Contains(word, ",") && (!IsNumber(word) || strings.HasSuffix(word, ",") || word[0] == ',') {
			return false
		}
	}
	return len(words) > 1
}

// withoutQuoted replaces each quoted stretch of text by a letter.
func withoutQuoted(text string) string {
	var plain strings.Builder
	for text != "" {
		length := quotedLength(text[:min(len(text), headBytes)])
		if length > 0 {
			plain.WriteByte('q')
		} else {
			plain.WriteByte(text[0])
		}
		text = text[max(length, 1):]
	}
	return plain.String()
}
