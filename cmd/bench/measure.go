package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
)

// The benchmarks are compiled to these files in the scratch folder.
const (
	nativeProgram = "sim.exe"
	wasmProgram   = "sim.wasm"
)

// output runs a command and returns all that it printed.
func output(command *exec.Cmd) (string, error) {
	out, err := command.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", command, err, out)
	}
	return strings.TrimSpace(string(out)), nil
}

// ask returns the last line that the go command prints, after any downloads.
func ask(arguments ...string) (string, error) {
	out, err := output(exec.Command("go", arguments...))
	return out[strings.LastIndex(out, "\n")+1:], err
}

func (b *bench) compile(program string, environment ...string) error {
	command := exec.Command("go", "test", "-c", "-o", filepath.Join(b.scratch, program), "brink/sim")
	command.Env = append(os.Environ(), environment...)
	_, err := output(command)
	return err
}

// testFlags returns the flags that run one benchmark, such as "Run/grow/plain",
// once and on one core.
func testFlags(benchmark string) []string {
	pattern := "^Benchmark" + strings.ReplaceAll(benchmark, "/", "$/^") + "$"
	return []string{"-test.v", "-test.run=^$", "-test.bench=" + pattern, "-test.benchtime=1x", "-test.cpu=1"}
}

// measure runs one benchmark natively. A skipped one has no metrics.
func (b *bench) measure(benchmark string) (map[string]float64, error) {
	folder, err := ask("list", "-f", "{{.Dir}}", "brink/sim")
	if err != nil {
		return nil, err
	}
	command := exec.Command(filepath.Join(b.scratch, nativeProgram), testFlags(benchmark)...)
	command.Dir = folder
	out, err := output(command)
	if err != nil {
		return nil, err
	}
	return parseMetrics(out)
}

// parseMetrics returns the values, by unit, in the output of one benchmark.
func parseMetrics(out string) (map[string]float64, error) {
	for line := range strings.Lines(out) {
		if strings.HasPrefix(line, "--- SKIP") {
			return nil, nil
		}
		fields := strings.Fields(line)
		if len(fields) < 4 || !strings.HasPrefix(fields[0], "Benchmark") {
			continue
		}
		metrics := map[string]float64{}
		for i := 2; i+1 < len(fields); i += 2 {
			value, err := strconv.ParseFloat(fields[i], 64)
			if err != nil {
				return nil, fmt.Errorf("reading %q: %w", line, err)
			}
			metrics[fields[i+1]] = value
		}
		return metrics, nil
	}
	return nil, fmt.Errorf("no benchmark result in:\n%s", out)
}
