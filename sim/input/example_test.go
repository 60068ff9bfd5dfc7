package input_test

import (
	"errors"
	"fmt"
	"strings"

	"brink/sim/input"
	"brink/sim/recording"
)

// A reader that cannot go on names the option that would settle its doubt.
func ExampleError() {
	_, err := recording.Read(strings.NewReader("size,count\n1,\"3,000\"\n2,40\n"), recording.Options{})
	if refusal, ok := errors.AsType[*input.Error](err); ok {
		fmt.Println(refusal.Line, refusal.Option, refusal.Choices)
	}
	// Output: 2 decimal [point comma]
}

// A reader gives an account of what it took a file to be.
func ExampleAccount() {
	data, _ := recording.Read(strings.NewReader("# day 14\ntime_s,channel\n0.1,a\n0.2,b\n"), recording.Options{})
	for _, line := range data.Account.Lines() {
		fmt.Println(line)
	}
	// Output:
	// Read as a spike list (UTF-8, comma-separated).
	// Columns: time in column 1 "time_s"; channel in column 2 "channel".
	// Times are in seconds, as the header says.
	// Rows: 2 used, 1 skipped.
	// Skipped 1 comment line.
}
