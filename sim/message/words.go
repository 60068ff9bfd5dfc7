package message

import "strconv"

// Count writes a count with commas between the thousands.
func Count(n int) string {
	text := strconv.Itoa(n)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Verdict says what became of the trial's move.
func (t ShownTrial) Verdict() string {
	if t.Kept {
		return "kept"
	}
	return "undone"
}

// Plural writes a count of things, such as "1 node" or "1,024 nodes".
func Plural(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return Count(n) + " " + thing + "s"
}
