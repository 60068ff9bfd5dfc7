// Runtests is go test with a summary that names every skipped test and its
// reason, which go test alone keeps quiet about. Its arguments are go test's.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
)

// An event is one line of go test -json.
type event struct{ Action, Package, Test, Output string }

func main() {
	test := exec.Command("go", append([]string{"test", "-json"}, os.Args[1:]...)...)
	test.Stderr = os.Stderr
	events, err := test.StdoutPipe()
	if err == nil {
		err = test.Start()
	}
	if err == nil {
		err = errors.Join(summarise(events, os.Stdout), test.Wait())
	}
	if err != nil {
		log.SetFlags(0)
		log.Fatal("go test: ", err)
	}
}

// summarise prints each package's result and all that a failed test wrote.
func summarise(events io.Reader, out io.Writer) error {
	written, counts := map[[2]string]string{}, map[string]int{}
	var skipped strings.Builder
	for decoder := json.NewDecoder(events); decoder.More(); {
		var e event
		if err := decoder.Decode(&e); err != nil {
			return err
		}
		key := [2]string{e.Package, e.Test}
		switch {
		case e.Test == "":
			if e.Output != "PASS\n" && !strings.HasPrefix(e.Output, "?") {
				fmt.Fprint(out, e.Output)
			}
		case e.Action == "output":
			if !strings.HasPrefix(e.Output, "=== ") {
				written[key] += e.Output
			}
		case e.Action == "pass" || e.Action == "fail" || e.Action == "skip":
			counts[e.Action]++
			if e.Action == "fail" {
				fmt.Fprint(out, written[key])
			} else if e.Action == "skip" {
				fmt.Fprintf(&skipped, "skipped %s %s: %s\n", e.Package, e.Test, strings.TrimSpace(strings.Split(written[key], "--- SKIP")[0]))
			}
			delete(written, key)
		}
	}
	for _, text := range written { // of tests that a panic or a timeout cut short
		fmt.Fprint(out, text)
	}
	_, err := fmt.Fprintf(out, "%s%d passed, %d failed, %d skipped\n", &skipped, counts["pass"], counts["fail"], counts["skip"])
	return err
}
