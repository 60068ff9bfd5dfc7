// Package words writes counts for a reader.
package words

import "strconv"

// Thousands writes a count with commas: 30,000.
func Thousands(count int) string {
	text := strconv.Itoa(count)
	for i := len(text) - 3; i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// Counted writes a count with its noun, which takes an s unless the count is 1.
func Counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return Thousands(count) + " " + noun
}
