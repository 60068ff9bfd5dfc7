package figure

import (
	"encoding/csv"
	"io"
	"math"
	"strconv"
	"strings"
)

// writeCSV writes one row for each point of each series. A series without a
// label is named by its place in its panel.
func (f Figure) writeCSV(w io.Writer) error {
	table := csv.NewWriter(w)
	table.Write([]string{"panel", "series", "x_label", "y_label", "x", "y"})
	for i, panel := range f.Panels {
		for j, series := range panel.Series {
			name := series.Label
			if name == "" {
				name = "series " + strconv.Itoa(j+1)
			}
			row := []string{letter(i), textCell(name), textCell(panel.X.Label), textCell(panel.Y.Label), "", ""}
			for k := range min(len(series.X), len(series.Y)) {
				if x, y := series.X[k], series.Y[k]; !math.IsNaN(x) && !math.IsNaN(y) {
					row[4], row[5] = strconv.FormatFloat(x, 'g', 10, 64), strconv.FormatFloat(y, 'g', 10, 64)
					table.Write(row)
				}
			}
		}
	}
	table.Flush()
	return table.Error()
}

// textCell keeps a spreadsheet from taking text for a formula.
func textCell(text string) string {
	if strings.IndexAny(strings.TrimLeft(text, " "), "=+-@\t\r") == 0 {
		return "'" + text
	}
	return text
}
