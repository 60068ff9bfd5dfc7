package analyze

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/internal/text"
	"brink/internal/wholefile"
	"brink/sim/message"
	"brink/sim/signature"
	"brink/sim/words"
)

// Compared is the analysis of several recordings.
type Compared struct{ *experiment.Comparison }

// Print writes what the recordings share, a row for each, and how the files were read.
func (c Compared) Print(w io.Writer) error {
	var out strings.Builder
	for _, line := range c.Summary(message.View{}) {
		out.WriteString(wrap(line, ""))
	}
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\n\tRecording\tClass\tDecades\tAvalanches\tτ\tα\tDCC")
	bent := false
	exponent := func(d signature.Distribution) string {
		if d.Known() && d.Failing() {
			bent = true
			return d.Text() + "*"
		}
		return d.Text()
	}
	for i, r := range c.Recordings {
		fmt.Fprintf(table, "%d\t%s\t%s\t%.1f\t%s\t%s\t%s\t%v\n", i+1, strings.Join(printable(r.Name), " "), r.Class, r.Scorecard.Decades,
			words.Thousands(r.Found), exponent(r.Size), exponent(r.Duration), text.Estimate(r.DCC, r.Scaling.Deviation.Error))
	}
	table.Flush()
	if bent {
		out.WriteString("* The histogram is not straight on the shared range.\n")
	}
	out.WriteString("\nWhat the classes leave open\n")
	said := map[string]bool{}
	for _, r := range c.Recordings {
		if doubt := fmt.Sprintf("%s: %s", r.Class, r.Scorecard.CannotRuleOut); !said[doubt] {
			said[doubt] = true
			out.WriteString(wrap(doubt, "  "))
		}
	}
	out.WriteString("\nHow they were read\n")
	for _, file := range c.Files {
		out.WriteString(wrap(file.Name+": "+strings.Join(file.Data.Account.Lines(), " "), "  "))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// PrintJSON writes each recording's whole report.
func (c Compared) PrintJSON(w io.Writer) error {
	return console.PrintJSON(w, map[string]any{"recordings": c.Recordings, "notes": c.Summary(message.View{})})
}

// Save writes the reports, the table and the figure into a folder that exists.
func (c Compared) Save(folder string) error {
	in := func(name string) string { return filepath.Join(folder, name) }
	var names []string
	for i, r := range c.Recordings {
		names = append(names, fmt.Sprintf("%d: %s (%s)", i+1, r.Name, r.Class))
	}
	caption := strings.Join(names, "; ") + "."
	if len(caption) > 300 {
		caption = "The numbers are those of recordings.csv."
	}
	return errors.Join(
		wholefile.Write(in("report.txt"), c.Print),
		wholefile.Write(in("report.json"), c.PrintJSON),
		wholefile.Write(in("recordings.csv"), c.WriteTable),
		figure.Figure{Caption: caption, Panels: c.Panels("en")}.SaveAll(in("comparison")),
	)
}
