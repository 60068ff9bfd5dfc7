package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// checkBaseline refuses a folder that lacks one of the two programs. Both take
// the arguments NODES CONNECTIVITY BETA THRESHOLD REWIRINGS, and plain.c a SEED.
func checkBaseline(folder string) error {
	if folder == "" {
		return nil
	}
	for _, name := range []string{"plain.c", "plain.mjs"} {
		if _, err := os.Stat(filepath.Join(folder, name)); err != nil {
			return fmt.Errorf("-baseline must name a folder with plain.c and plain.mjs: %w", err)
		}
	}
	return nil
}

// timePlainC returns the CPU seconds that the C baseline takes for a workload.
func (b *bench) timePlainC(w workload) (float64, error) {
	program := filepath.Join(b.scratch, "plain.exe")
	if _, err := output(exec.Command("cc", "-O3", "-march=native", filepath.Join(b.baseline, "plain.c"), "-o", program, "-lm")); err != nil {
		return 0, err
	}
	return cpuTime(exec.Command(program, append(w.arguments(), "1")...))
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
