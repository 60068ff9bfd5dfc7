// Package chartcsv writes the data of charts as a table, for the commands and the app alike.
package chartcsv

import (
	"encoding/csv"
	"io"
	"math"
	"strconv"

	"brink/internal/spreadsheet"
	"brink/sim/chart"
)

// Write writes one row for each point of each series. A series without a
// label is named by its place in its panel. A bar that stands aside has no x.
func Write(w io.Writer, panels ...chart.Chart) error {
	table := csv.NewWriter(w)
	table.Write([]string{"panel", "series", "x_label", "y_label", "x", "y"})
	for i, panel := range panels {
		for j, series := range panel.Series {
			name := series.Label
			if name == "" {
				name = "series " + strconv.Itoa(j+1)
			}
			row := []string{Letter(i), spreadsheet.Text(name), spreadsheet.Text(panel.X.Label), spreadsheet.Text(panel.Y.Label), "", ""}
			if series.OnY2 {
				row[3] = spreadsheet.Text(panel.Y2.Label)
			}
			for k, y := range series.Y {
				switch {
				case math.IsNaN(y):
				case series.Aside:
					row[5] = numberCell(y)
					table.Write(row)
				case k < len(series.X) && !math.IsNaN(series.X[k]):
					row[4], row[5] = numberCell(series.X[k]), numberCell(y)
					table.Write(row)
				}
			}
		}
	}
	table.Flush()
	return table.Error()
}

// Letter names panel number i, counted from 0. Past Z, panels are numbered.
func Letter(i int) string {
	if i < 26 {
		return string(rune('A' + i))
	}
	return strconv.Itoa(i + 1)
}

func numberCell(x float64) string { return strconv.FormatFloat(x, 'g', 10, 64) }
