package table

import (
	"slices"
	"strconv"
	"strings"
)

// A body is the shape of a table's data rows, judged from the later half of the
// sample, which is clear of titles.
type body struct {
	rows    int
	width   int    // the commonest number of cells
	numeric []bool // by column
	words   map[string]bool
}

func surveyBody(rows []Row) body {
	b := body{words: map[string]bool{}}
	var balance []int // numbers less words, by column
	widths := map[int]int{}
	for _, row := range rows[len(rows)/2:] {
		b.rows++
		width := len(row.Cells)
		widths[width]++
		if widths[width] > widths[b.width] {
			b.width = width
		}
		balance = append(balance, make([]int, max(0, width-len(balance)))...)
		for i, cell := range row.Cells {
			if IsNumber(cell) {
				balance[i]++
			} else if !IsMissing(cell) {
				balance[i]--
				b.words[cell] = true
			}
		}
	}
	for _, numbers := range balance {
		b.numeric = append(b.numeric, numbers > 0)
	}
	return b
}

// fits reports whether row could be data, sound or not: a broken first row must
// be reported, and not passed over as a title.
func (b body) fits(row Row) bool {
	if !slices.Contains(b.numeric, true) {
		return len(row.Cells) == b.width
	}
	numbers, words := 0, 0
	for i, numeric := range b.numeric {
		if cell := row.Cell(i); !numeric && b.words[cell] && len(b.words) < b.rows && len(row.Cells) == b.width {
			return true // a label that recurs
		} else if numeric && cell != "" {
			isValue := IsNumber(cell) || IsMissing(cell)
			numbers += count(isValue)
			words += count(!isValue)
		}
	}
	return numbers > 0 && (numbers > words || IsNumber(row.Cell(0)) && len(row.Cells) >= b.width)
}

// findHeader returns the index of the header among rows, or -1, and that of the
// first row under it. The header is the row with the most known names or,
// failing that, a full row of words just above the data.
func findHeader(rows []Row, known func(names []string) int) (header, start int) {
	b := surveyBody(rows)
	header, start = -1, -1
	best, run, inData := 0, 0, false
	for i, row := range rows {
		score := known(row.Cells)
		weak := score == 1 && (inData || len(row.Cells) < b.width || slices.ContainsFunc(row.Cells, IsNumber))
		if !weak && (score > best || score == 1 && best == 1) {
			header, best = i, score
		}
		run++
		if !b.fits(row) {
			run = 0
		} else if start < 0 {
			start = i
		}
		inData = inData || run >= 3
	}
	if header >= 0 {
		return header, header + 1
	}
	start = max(start, 0)
	header = start - 1
	if header > 0 && isUnits(rows[header]) {
		header--
	}
	if header < 0 || len(rows[header].Cells) < len(rows[start].Cells)-count(countsRows(rows[start:])) {
		return -1, start
	}
	return header, header + 1
}

// isUnits reports whether row holds nothing but units, such as "[ms]".
func isUnits(row Row) bool {
	units := 0
	for _, cell := range row.Cells {
		switch {
		case cell == "":
		case inBrackets(cell) || Among(strings.ToLower(cell), "- s sec seconds ms msec us µs μs ns min samples bins mv uv µv"):
			units++
		default:
			return false
		}
	}
	return units > 0
}

func inBrackets(cell string) bool {
	return len(cell) > 1 && (cell[0] == '[' && cell[len(cell)-1] == ']' || cell[0] == '(' && cell[len(cell)-1] == ')')
}

// countsRows reports whether the first column numbers the rows from 1, as R
// does without giving the column a name.
func countsRows(rows []Row) bool {
	for i, row := range rows {
		if row.Cell(0) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(rows) > 2
}

// joinUnits mends a space-separated header, in which "Time (s)" is two cells.
func joinUnits(cells []string) []string {
	var names []string
	for _, cell := range cells {
		if len(names) > 0 && inBrackets(cell) {
			names[len(names)-1] += " " + cell
		} else {
			names = append(names, cell)
		}
	}
	return names
}

// joinWords mends a space-separated header that is wider than its rows, by joining
// a word such as "spike" to the neighbour with which it makes a known name.
func joinWords(names []string, rows []Row, known func([]string) int) []string {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	for i := 1; i < len(names) && len(names) > width; {
		joined := names[i-1] + " " + names[i]
		if known([]string{joined}) > 0 && known([]string{names[i-1], names[i]}) < 2 {
			names = slices.Replace(names, i-1, i+1, joined)
		} else {
			i++
		}
	}
	return names
}

// commentedHeader returns the names in the last comment above the data, where
// NumPy puts them, if any is known and there is one for each column.
func commentedHeader(sample []line, first Row, separator byte, known func([]string) int) []string {
	i := slices.IndexFunc(sample, func(l line) bool { return l.number == first.Line })
	if i < 1 || !isComment(sample[i-1].text) {
		return nil
	}
	text := strings.TrimLeft(sample[i-1].text, "#%/ \t")
	for _, separator := range []byte{separator, vote(text)} {
		if names := joinUnits(split(nil, text, separator)); len(names) == len(first.Cells) && known(names) > 0 {
			return names
		}
	}
	return nil
}
