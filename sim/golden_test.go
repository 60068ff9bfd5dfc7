package sim

import (
	"crypto/sha256"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// Links and saved runs rely on these digests for ever. If one changes, the code
// is wrong, not the digest.
var goldenRuns = []struct {
	setup  setup
	digest string
}{
	{setup{name: "grow", nodes: 256, rule: Rule{Beta: 5, Window: 100}, rewirings: 6000}, "88ee36ea54ebad51"},
	{setup{name: "prune", nodes: 200, connectivity: 4, rule: Rule{Beta: 5, Window: 100}, rewirings: 400}, "9a437b719fc06151"},
	{setup{name: "threshold", nodes: 128, connectivity: 9, threshold: 1, rule: Rule{Beta: 2, Window: 100}, rewirings: 400}, "f42c088a4342b0d0"},
	{setup{name: "held", nodes: 100, connectivity: 1, rule: Rule{Beta: 4.3, Window: 37, HoldActivating: true, Activating: 0.8}, rewirings: 2000}, "ccde7a8014bb1ca5"},
	{setup{name: "hot", nodes: 30, connectivity: 12, rule: Rule{Beta: 0.1, Window: 5}, rewirings: 2000}, "ec8666ac3a3ef5f0"},
	{setup{name: "hubs", nodes: 200, connectivity: 150, threshold: 130, rule: Rule{Beta: 0.003, Window: 10}, rewirings: 20}, "e37ae53f262dbb8f"},
}

// The same for the local rule, by trial rate.
var goldenLocalRuns = map[float64]string{0.03: "713f471314234eac", 0.7: "f2389ab8fd2a0ac5"}

func TestGolden(t *testing.T) {
	for rate, want := range goldenLocalRuns {
		t.Run(fmt.Sprint("local at ", rate), func(t *testing.T) {
			hash, l := sha256.New(), setup{nodes: 2500, rule: goldenRuns[0].setup.rule}.startLocal(rate, 2014)
			for l.Rewirings() < 25_000 {
				fmt.Fprintln(hash, l.Rewire())
			}
			fmt.Fprintln(hash, l.Network().Links(), l.Checkpoint())
			if digest := fmt.Sprintf("%.8x", hash.Sum(nil)); digest != want {
				t.Errorf("digest %s, want %s", digest, want)
			}
		})
	}
	for _, golden := range goldenRuns {
		t.Run(golden.setup.name, func(t *testing.T) {
			hash := sha256.New()
			writeRun(hash, golden.setup)
			if digest := fmt.Sprintf("%.8x", hash.Sum(nil)); digest != golden.digest {
				t.Errorf("digest %s, want %s", digest, golden.digest)
			}
		})
	}
}

// writeRun writes every trial of a run, to the last bit of its correlations,
// then its final state, then some avalanches on its network.
func writeRun(w io.Writer, s setup) {
	const seed = 2014
	e := s.start(seed)
	for range s.rewirings {
		trial := e.Rewire()
		fmt.Fprintln(w, trial.Node, int(trial.Move), trial.Link, math.Float64bits(trial.Before), math.Float64bits(trial.After), trial.Kept)
	}
	at := e.Checkpoint()
	fmt.Fprintln(w, e.Network().Links(), at.Time, at.States, math.Float64bits(e.Branching()))
	sampler := must(NewSampler(e.Network(), AvalancheRule{Exhaust: 100, MaxDuration: 60, Starts: 1 + s.nodes%3}, seed, 1))
	for range 300 {
		fmt.Fprintln(w, sampler.Next(), sampler.Profile())
	}
}

func TestGoldenAsWebAssembly(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("already WebAssembly")
	}
	if _, err := exec.LookPath("node"); err != nil {
		missing(t, "Node.js")
	}
	output := func(environment []string, name string, arguments ...string) string {
		command := exec.Command(name, arguments...)
		command.Env = environment
		out, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", command, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	binary := filepath.Join(t.TempDir(), "sim.wasm")
	output(append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "test", "-c", "-o", binary)
	loader := filepath.Join(output(nil, "go", "env", "GOROOT"), "lib", "wasm", "wasm_exec_node.js")
	// The loader refuses an environment of more than a few kilobytes.
	out := output([]string{"PATH=" + os.Getenv("PATH")}, "node", loader, binary, "-test.v", "-test.run", "^TestGolden(Rules)?$")
	if passed := strings.Count(out, "--- PASS: TestGolden/"); passed != len(goldenRuns)+len(goldenLocalRuns) || !strings.Contains(out, "--- PASS: TestGoldenRules ") {
		t.Errorf("only %d runs passed:\n%s", passed, out)
	}
}
