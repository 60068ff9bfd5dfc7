package kernel

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Without this test, a wrong answer would only skip the vector kernels' tests.
func TestVectorInstructionsAgreeWithLinux(t *testing.T) {
	info, err := os.ReadFile("/proc/cpuinfo")
	if err != nil || strings.Contains(os.Getenv("GODEBUG"), "cpu.") {
		t.Skip("the processor's flags are unknown or overridden")
	}
	flags := strings.Fields(string(info))
	want := slices.Contains(flags, "avx512f") && slices.Contains(flags, "avx512bw") && slices.Contains(flags, "avx512vbmi")
	if got := hasVectorInstructions(); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
