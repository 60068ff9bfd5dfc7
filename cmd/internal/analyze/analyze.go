// Package analyze presents the report of brink analyze: as text, and as a folder
// of figures and tables.
package analyze

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/wholefile"
	"brink/sim/analysis"
	"brink/sim/chart"
)

// A Result is the analysis of one file.
type Result struct {
	Name   string // of the file
	Binned *analysis.Binned
	Report *analysis.Report
}

// Print writes the verdict, how the file was read, and the evidence.
func (r Result) Print(w io.Writer) error {
	var text strings.Builder
	text.WriteString(wrap(r.headline(), "") + wrap(r.Report.Verdict, ""))
	read := analysis.Section{Title: "How it was read", Sentences: r.Report.Read.Lines()}
	for _, section := range append([]analysis.Section{read}, r.Report.Sections...) {
		text.WriteString("\n" + section.Title + "\n")
		for _, sentence := range section.Sentences {
			text.WriteString(wrap(sentence, "  "))
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (r Result) headline() string {
	return fmt.Sprintf("%s: %s (seed %d).", r.Name, r.Binned.Summary(), r.Report.Seed)
}

// wrap returns a sentence as lines that fit a terminal, with a hanging indent and
// without control characters.
func wrap(sentence, indent string) string {
	const width = 100
	var lines strings.Builder
	line := indent
	for i, word := range strings.FieldsFunc(sentence, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }) {
		switch {
		case i == 0:
		case utf8.RuneCountInString(line+word) >= width:
			lines.WriteString(line + "\n")
			line = indent + "  "
		default:
			line += " "
		}
		line += word
	}
	return lines.String() + line + "\n"
}

// Files returns the paths that Save may write in a folder.
func Files(folder string) []string {
	paths := []string{filepath.Join(folder, "report.txt"), filepath.Join(folder, "report.json"), filepath.Join(folder, "avalanches.csv")}
	for _, stem := range [...]string{"signatures", "raster", "controls"} {
		for _, extension := range [...]string{".svg", ".png", ".csv"} {
			paths = append(paths, filepath.Join(folder, stem+extension))
		}
	}
	return paths
}

// Save writes the report and the figures into a folder that exists. The raster
// spans from to to, in seconds, or the usual stretch if they are equal. A file
// that fails does not stop the others.
func (r Result) Save(folder string, from, to float64) error {
	in := func(name string) string { return filepath.Join(folder, name) }
	draw := func(stem string, panels ...chart.Chart) error {
		return figure.Figure{Caption: r.headline(), Panels: panels}.SaveAll(in(stem))
	}
	panels := r.Report.Panels()
	errs := []error{
		wholefile.Write(in("report.txt"), r.Print),
		wholefile.Write(in("report.json"), func(w io.Writer) error { return console.PrintJSON(w, r.Report) }),
		draw("signatures", panels[:]...),
	}
	if r.Binned.Data.Recording != nil {
		errs = append(errs,
			wholefile.Write(in("avalanches.csv"), r.Binned.WriteAvalanches),
			draw("raster", r.Binned.Raster(from, to)),
			draw("controls", r.Report.BinWidthChart(), r.Report.MultistepChart()),
		)
	}
	return errors.Join(errs...)
}
