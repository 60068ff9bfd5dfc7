package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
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

// cpuTime runs a command and returns its CPU seconds, on all cores.
func cpuTime(command *exec.Cmd) (float64, error) {
	if _, err := output(command); err != nil {
		return 0, err
	}
	return (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), nil
}

// median returns the middle of five times. A baseline runs long enough to even
// out other work on the machine, and a tuned run does not.
func median(time func() (float64, error)) (seconds float64, err error) {
	var times [5]float64
	for i := range times {
		if times[i], err = time(); err != nil {
			return 0, err
		}
	}
	slices.Sort(times[:])
	return times[len(times)/2], nil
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
func (b *bench) measure(benchmark string, environment ...string) (map[string]float64, error) {
	folder, err := ask("list", "-f", "{{.Dir}}", "brink/sim")
	if err != nil {
		return nil, err
	}
	command := exec.Command(filepath.Join(b.scratch, nativeProgram), testFlags(benchmark)...)
	command.Dir, command.Env = folder, append(os.Environ(), environment...)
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
