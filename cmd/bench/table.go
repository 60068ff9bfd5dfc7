package main

import (
	"fmt"
	"strings"
)

// heading begins a Markdown table. Its rows follow as they are measured.
func heading(title string, columns ...string) {
	fmt.Printf("\n## %s\n\n", title)
	row(columns...)
	fmt.Println(strings.Repeat("|---", len(columns)) + "|")
}

func row(cells ...string) { fmt.Println("|", strings.Join(cells, " | "), "|") }

// verdict describes a target, and counts it if it was missed.
func (b *bench) verdict(met bool, format string, values ...any) string {
	target := fmt.Sprintf(format, values...)
	if !met {
		b.missed++
		return " (MISSED: target " + target + ")"
	}
	return " (target " + target + ")"
}
