// Package spreadsheet keeps a user's text from being run as a formula.
package spreadsheet

import "strings"

// Text returns text with an apostrophe in front, if a spreadsheet would otherwise run it.
func Text(text string) string {
	if strings.IndexAny(strings.TrimLeft(text, " "), "=+-@\t\r") == 0 {
		return "'" + text
	}
	return text
}
