package console

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"
)

func TestExitStatus(t *testing.T) {
	for _, test := range []struct {
		args    []string
		err     error
		status  int
		message string
	}{
		{nil, nil, 0, ""},
		{nil, errors.New("disk full"), 1, "tool: disk full"},
		{nil, context.Canceled, 1, "tool: interrupted"},
		{nil, fmt.Errorf("flag: %w", Usagef("too %s", "big")), 2, "flag: too big"},
		{[]string{"--what"}, nil, 2, "tool --help"},
	} {
		root := &cobra.Command{Use: "tool", RunE: func(*cobra.Command, []string) error { return test.err }}
		var stderr strings.Builder
		status := Execute(t.Context(), root, test.args, io.Discard, &stderr)
		if status != test.status || !strings.Contains(stderr.String(), test.message) {
			t.Errorf("%+v: got status %d and %q", test, status, &stderr)
		}
	}
}

func TestMissingNumbersAreNull(t *testing.T) {
	var got strings.Builder
	if err := PrintJSON(&got, []Number{1.5, Number(math.NaN()), Number(math.Inf(1))}); err != nil {
		t.Fatal(err)
	}
	if want := "[\n  1.5,\n  null,\n  null\n]\n"; got.String() != want {
		t.Errorf("got %q, want %q", &got, want)
	}
}

func TestProgressInALog(t *testing.T) {
	for step, want := range map[time.Duration]int{time.Millisecond: 0, time.Second: 10} {
		synctest.Test(t, func(t *testing.T) {
			var log strings.Builder
			progress := NewProgress(&log, "Working", 1000)
			for range 1000 {
				time.Sleep(step)
				progress.Add(1)
			}
			progress.Close()
			if got := log.String(); strings.Count(got, "\n") != want || strings.ContainsAny(got, "\r\x1b") {
				t.Errorf("steps of %v: got %q, want %d plain lines", step, got, want)
			}
		})
	}
}
