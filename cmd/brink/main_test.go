package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"testing"

	"brink/cmd/internal/console"
)

// asBrink is set in the environment of a test binary that is to act as brink.
const asBrink = "BRINK_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asBrink) != "" {
		main()
	}
	os.Setenv("LC_ALL", "C.UTF-8") // the window would follow the machine's language
	os.Exit(m.Run())
}

// brinkProcess returns a command line that runs in a process of its own.
func brinkProcess(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	process := exec.CommandContext(t.Context(), self, args...)
	process.Env = append(os.Environ(), asBrink+"=1")
	return process
}

// An outcome is what a user sees of a command.
type outcome struct {
	status         int
	stdout, stderr string
}

// runBrink runs a command line in this process.
func runBrink(ctx context.Context, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := console.Execute(ctx, newBrink(), args, &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// mustRun runs a command line that has to succeed.
func mustRun(t *testing.T, args ...string) outcome {
	t.Helper()
	got := runBrink(t.Context(), args...)
	if got.status != 0 {
		t.Fatalf("brink %s: exit status %d\n%s", strings.Join(args, " "), got.status, got.stderr)
	}
	return got
}

// mustRefuse runs a command line that has to end with the given status, no
// result, and a message that holds all the words.
func mustRefuse(t *testing.T, status int, args []string, words ...string) {
	t.Helper()
	got := runBrink(t.Context(), args...)
	if got.status != status || got.stdout != "" {
		t.Errorf("brink %s: got %+v, want status %d and no result", strings.Join(args, " "), got, status)
	}
	for _, word := range words {
		if !strings.Contains(got.stderr, word) {
			t.Errorf("brink %s: message %q lacks %q", strings.Join(args, " "), got.stderr, word)
		}
	}
}

// argv splits a command line at its spaces.
func argv(line string) []string { return strings.Fields(line) }

// resultOf decodes what a command printed with --json.
func resultOf(t *testing.T, got outcome) (result map[string]any) {
	t.Helper()
	if err := json.Unmarshal([]byte(got.stdout), &result); err != nil {
		t.Fatalf("%v in %+v", err, got)
	}
	return result
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func putFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

// recordsOf returns the rows of a CSV file, each by column.
func recordsOf(t *testing.T, path string) (records []map[string]string) {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(contentOf(t, path))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		record := map[string]string{}
		for i, name := range rows[0] {
			record[name] = row[i]
		}
		records = append(records, record)
	}
	return records
}

func sameContent(t *testing.T, a, b string) {
	t.Helper()
	if contentOf(t, a) != contentOf(t, b) {
		t.Errorf("%s and %s differ", a, b)
	}
}

func TestVersion(t *testing.T) {
	if got := mustRun(t, "--version").stdout; !strings.Contains(got, version) {
		t.Errorf("got %q, want the version %q", got, version)
	}
}

func TestTheWindowIsNotOpenedOnBadFlags(t *testing.T) {
	mustRefuse(t, 2, argv("evlove"), "evolve")
	mustRefuse(t, 2, argv("--nodes 70000"), "70000", "65536")
	mustRefuse(t, 2, argv("--theme pink"), "pink", "dark or light")
	mustRefuse(t, 2, []string{"--colour"}, "--colour", "brink --help")
}

// lacking ends a test that needs a tool which this machine does not have.
func lacking(t *testing.T, tool string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("CI needs %s", tool)
	}
	t.Skipf("needs %s", tool)
}
