package main

import (
	"fmt"
	"strconv"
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

// grouped writes a count with commas between the thousands.
func grouped(count int) string {
	if count < 1000 {
		return strconv.Itoa(count)
	}
	return fmt.Sprintf("%s,%03d", grouped(count/1000), count%1000)
}
