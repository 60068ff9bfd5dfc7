package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// checkBaseline refuses a folder that lacks one of the three programs. Their
// arguments begin with NODES CONNECTIVITY BETA THRESHOLD. Then plain.mjs takes
// REWIRINGS, plain.c REWIRINGS SEED, and local.c TRIAL-RATE REWIRINGS SEED.
func checkBaseline(folder string) error {
	if folder == "" {
		return nil
	}
	for _, name := range []string{"plain.c", "plain.mjs", "local.c"} {
		if _, err := os.Stat(filepath.Join(folder, name)); err != nil {
			return fmt.Errorf("-baseline must name a folder with plain.c, plain.mjs and local.c: %w", err)
		}
	}
	return nil
}

// timeC returns the CPU seconds that a baseline in C takes, with seed 1.
func (b *bench) timeC(name string, arguments ...string) (float64, error) {
	program := filepath.Join(b.scratch, "baseline.exe")
	if _, err := output(exec.Command("cc", "-O3", "-march=native", filepath.Join(b.baseline, name), "-o", program, "-lm")); err != nil {
		return 0, err
	}
	return cpuTime(exec.Command(program, append(arguments, "1")...))
}

// compare times a baseline, if there are any, and writes its ratio to tuned with
// the verdict on a target.
func (b *bench) compare(tuned, target float64, baseline func() (float64, error)) (string, error) {
	if b.baseline == "" || target == 0 {
		return "", nil
	}
	seconds, err := baseline()
	if err != nil {
		return "", err
	}
	return against(seconds, tuned) + b.verdict(seconds >= target*tuned, "%v×", target), nil
}
