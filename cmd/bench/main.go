// Command bench measures the model's speed and memory, and prints the tables of
// docs/performance.md. Run it inside the checkout:
//
//	go run ./cmd/bench [-baseline DIR] [native] [browser] [local] [growth] [avalanches] [peer]
//
// With no names it prints every table. The measurements are the benchmarks of
// package sim, each run in a process of its own on one core. It exits with
// status 1 if one fails or misses a target.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
	"slices"
)

// A section measures and prints one table.
type section struct {
	name string
	run  func(*bench) error
}

// A bench is the state of one invocation.
type bench struct {
	scratch  string // a folder for compiled programs
	baseline string // the folder of plain.c, plain.mjs and local.c, or ""
	missed   int    // targets
}

func main() {
	sections := []section{
		{"native", (*bench).native}, {"browser", (*bench).browser}, {"local", (*bench).local},
		{"growth", (*bench).growth}, {"avalanches", (*bench).avalanches}, {"peer", (*bench).peer},
	}
	baseline := flag.String("baseline", "", "also compare with plain.c, plain.mjs and local.c in this `folder`")
	flag.Parse()
	chosen, err := choose(sections, flag.Args())
	if err = errors.Join(err, checkBaseline(*baseline)); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
	if err := run(chosen, *baseline); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// choose returns the named sections, or all if none is named.
func choose(sections []section, names []string) (chosen []section, err error) {
	if len(names) == 0 {
		return sections, nil
	}
	var known []string
	for _, s := range sections {
		known = append(known, s.name)
	}
	for _, name := range names {
		i := slices.Index(known, name)
		if i < 0 {
			return nil, fmt.Errorf("there is no table %q; the tables are %v", name, known)
		}
		chosen = append(chosen, sections[i])
	}
	return chosen, nil
}

func run(sections []section, baseline string) error {
	scratch, err := os.MkdirTemp("", "brink-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	b := &bench{scratch: scratch, baseline: baseline}
	if err := b.compile(nativeProgram); err != nil {
		return err
	}
	fmt.Printf("%s on %s/%s. Times are CPU time on one core, unless they are by the clock.\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
	for _, s := range sections {
		if err := s.run(b); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	if b.missed > 0 {
		return fmt.Errorf("targets missed: %d", b.missed)
	}
	return nil
}
