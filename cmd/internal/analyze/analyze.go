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
	"brink/internal/experiment"
	"brink/internal/text"
	"brink/internal/wholefile"
	"brink/sim/analysis"
	"brink/sim/chart"
)

// A Result is the analysis of one recording.
type Result struct {
	experiment.Compared
	From, To float64 // the seconds that the raster spans, or equal for the usual stretch
}

// Scorecard returns a verdict, what it cannot rule out, and its tests.
func Scorecard(card analysis.Scorecard) string {
	lines := wrap(card.Verdict, "") + wrap(card.CannotRuleOut, "") + "\n"
	for _, test := range card.Tests {
		outcome := text.English().Say("score.outcome." + string(test.Outcome))
		lines += wrapAfter(fmt.Sprintf("  %-13s", outcome), test.Title+". "+test.Finding, strings.Repeat(" ", 15))
	}
	return lines
}

// PrintJSON writes the report.
func (r Result) PrintJSON(w io.Writer) error { return console.PrintJSON(w, r.Compared) }

// Print writes the scorecard, how the file was read, and the detail.
func (r Result) Print(w io.Writer) error {
	var text strings.Builder
	text.WriteString(wrap(r.headline(), "") + "\n" + Scorecard(r.Scorecard))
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
func wrap(sentence, indent string) string { return wrapAfter(indent, sentence, indent+"  ") }

func printable(sentence string) (words []string) {
	return strings.FieldsFunc(sentence, func(r rune) bool { return r == ' ' || unicode.IsControl(r) })
}

// wrapAfter is wrap with a beginning for the first line, and another for the rest.
func wrapAfter(line, sentence, indent string) string {
	const width = 100
	var lines strings.Builder
	for i, word := range printable(sentence) {
		switch {
		case i == 0:
		case utf8.RuneCountInString(line+word) >= width:
			lines.WriteString(line + "\n")
			line = indent
		default:
			line += " "
		}
		line += word
	}
	return lines.String() + line + "\n"
}

// Files returns the paths that Save may write in a folder, for one recording or for several.
func Files(folder string, several bool) (paths []string) {
	table, stems := "avalanches.csv", []string{"signatures", "raster", "controls"}
	if several {
		table, stems = "recordings.csv", []string{"comparison"}
	}
	for _, name := range [...]string{"report.txt", "report.json", table} {
		paths = append(paths, filepath.Join(folder, name))
	}
	for _, stem := range stems {
		for _, extension := range [...]string{".svg", ".png", ".csv"} {
			paths = append(paths, filepath.Join(folder, stem+extension))
		}
	}
	return paths
}

// Save writes the report and the figures into a folder that exists. A file that
// fails does not stop the others.
func (r Result) Save(folder string) error {
	in := func(name string) string { return filepath.Join(folder, name) }
	draw := func(stem string, panels ...chart.Chart) error {
		return figure.Figure{Caption: r.headline(), Panels: panels}.SaveAll(in(stem))
	}
	panels := r.Report.Panels()
	errs := []error{
		wholefile.Write(in("report.txt"), r.Print),
		wholefile.Write(in("report.json"), r.PrintJSON),
		draw("signatures", panels[:]...),
	}
	if r.Binned.Data.Recording != nil {
		errs = append(errs,
			wholefile.Write(in("avalanches.csv"), r.Binned.WriteAvalanches),
			draw("raster", r.Binned.Raster(r.From, r.To)),
			draw("controls", r.Report.BinWidthChart(), r.Report.MultistepChart()),
		)
	}
	return errors.Join(errs...)
}
