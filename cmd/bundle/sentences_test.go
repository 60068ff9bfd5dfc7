package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"brink/internal/text"
)

// pageLines returns the lines of index.html and of the scripts, by file.
func pageLines(t *testing.T) map[string][]string {
	const folder = "../../wasm/page/"
	paths, _ := filepath.Glob(folder + "*.ts")
	lines := map[string][]string{}
	for _, path := range append(paths, folder+"index.html") {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		lines[filepath.Base(path)] = strings.Split(string(data), "\n")
	}
	return lines
}

// A sentence whose key or fact is missing would stop the app.
func TestThePageNamesOnlySentencesThatCanBeSaid(t *testing.T) {
	named := regexp.MustCompile(`(?:\bsay\(|data-say=|data-label=)"([^"]+)"`)
	checked := 0
	for file, lines := range pageLines(t) {
		for i, line := range lines {
			var facts []any
			for _, word := range strings.Split(line, `"`) {
				facts = append(facts, word, 1)
			}
			for _, match := range named.FindAllStringSubmatch(line, -1) {
				checked++
				func() {
					defer func() {
						if problem := recover(); problem != nil {
							t.Errorf("%s:%d: %v", file, i+1, problem)
						}
					}()
					text.English().Say(match[1], facts...)
				}()
			}
		}
	}
	if checked < 50 {
		t.Errorf("only %d sentences were found", checked)
	}
}

func TestThePageHoldsSentencesOnlyForWhenThereIsNoApp(t *testing.T) {
	sentence := regexp.MustCompile("[\"`>][A-Z][a-z]+:? [a-z$]|aria-label=")
	for file, lines := range pageLines(t) {
		for i, line := range lines {
			withoutApp := slices.Contains([]string{"support.ts", "load.ts"}, file) ||
				regexp.MustCompile(`fail\(|<title|<meta|id="(blocked|progress)"`).MatchString(line)
			if sentence.MatchString(line) && !withoutApp {
				t.Errorf("%s:%d has words that belong in assets/text", file, i+1)
			}
		}
	}
}
