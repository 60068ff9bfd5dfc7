package main

import (
	"context"
	"strings"
	"testing"

	"brink/cmd/internal/console"
)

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

func TestVersion(t *testing.T) {
	if got := mustRun(t, "--version").stdout; !strings.Contains(got, version) {
		t.Errorf("got %q, want the version %q", got, version)
	}
}

func TestUnknownFlag(t *testing.T) {
	mustRefuse(t, 2, []string{"--colour"}, "--colour", "brink --help")
}
