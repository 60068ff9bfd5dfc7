package netfile

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/sim"
	"brink/sim/scenario"
)

const testNodes = 1000

func saved(t rapid.TB, run *scenario.Run, names []string) []byte {
	var file bytes.Buffer
	if err := WriteJSON(&file, run, names); err != nil || !json.Valid(file.Bytes()) {
		t.Fatalf("got %v and\n%s", err, &file)
	}
	return file.Bytes()
}

func opened(t rapid.TB, data []byte, given map[string]string) File {
	file, err := Open(data, Options{Given: given, Seed: 99, MaxNodes: testNodes})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func resaved(t rapid.TB, data []byte) []byte {
	file := opened(t, data, nil)
	return saved(t, file.Run, file.Names)
}

func fixture(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func rewire(run *scenario.Run, trials int) *scenario.Run {
	for range trials {
		run.Rewire()
	}
	return run
}

func TestASavedRunResumesExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := func(name string, low, high int) string { return strconv.Itoa(rapid.IntRange(low, high).Draw(t, name)) }
		params, err := scenario.Resolve(map[string]string{
			"scenario": rapid.SampledFrom(scenario.Presets()).Draw(t, "preset").Name, "nodes": "16",
			"window": number("window", 2, 70), "seed": number("seed", 0, scenario.MaxSeed), "beta": "1." + number("beta", 0, 1e9),
			"stimulant-at": number("at", 0, 20), "stimulant-span": number("span", 0, 20),
		}, testNodes)
		if err != nil {
			t.Fatal(err)
		}
		whole, _ := scenario.Start(params)
		names := rapid.SliceOfNDistinct(rapid.String(), 16, 16, rapid.ID).Draw(t, "names")
		rewire(whole, rapid.IntRange(0, 30).Draw(t, "before"))
		resumed := opened(t, saved(t, whole, names), nil)
		if got, want := saved(t, rewire(resumed.Run, 20), resumed.Names), saved(t, rewire(whole, 20), names); !bytes.Equal(got, want) {
			t.Fatalf("got\n%swant\n%s", got, want)
		}
	})
}

// The fixtures are one run, saved midway through its stimulant and at its end.
// They must never be regenerated: users have files like them.
func TestVersion1(t *testing.T) {
	file := opened(t, fixture(t, "version1.json"), nil)
	rewire(file.Run, file.Run.Params().Rewirings-file.Run.Evolution().Rewirings())
	if got, want := saved(t, file.Run, file.Names), resaved(t, fixture(t, "version1-finished.json")); !bytes.Equal(got, want) {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAnotherProgramMayRewriteTheFile(t *testing.T) {
	original := fixture(t, "version1.json")
	var document map[string]any
	if err := json.Unmarshal(original, &document); err != nil {
		t.Fatal(err)
	}
	document["comment"] = map[string]any{"by": []string{"a user"}}
	sorted, _ := json.Marshal(document)
	if got, want := resaved(t, append([]byte("\ufeff\r\n"), sorted...)), resaved(t, original); !bytes.Equal(got, want) {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestBrokenFiles(t *testing.T) {
	const good = `{"format": "brink-network", "version": 1, "parameters": {"nodes": 3, "beta": 5}, "seed": 1,
"rewirings": 0, "time": 0, "names": ["a", "b", "c"], "thresholds": [0, 0, 0], "states": [0, 1, 0],
"links": [[0, 1, 1], [1, 2, -1]]}`
	opened(t, []byte(good), nil)
	for _, test := range [][3]string{
		{"brink-network", "other", "not a network saved by Brink"},
		{`"version": 1`, `"version": 4`, "newer Brink"},
		{`1, "parameters": {`, `3, "pending": [[3]], "parameters": {"rule": "local", `, "a pending trial's node is 3"},
		{`1, "parameters": {`, `3, "pending": [[1, "0.5"]], "parameters": {"rule": "local", `, "must be [node] or [node, correlation]"},
		{`1, "parameters": {`, `3, "pending": [[1, 1.5]], "parameters": {"rule": "local", `, "correlation is 1.5"},
		{`1, "parameters": {`, `3, "pending": [[0], [1], [2], [2], [2]], "parameters": {"rule": "local", `, "on different nodes"},
		{`"version": 1`, `"version": 3, "pending": [[1]]`, "pending trials, but the rule is paper"},
		{`1, "parameters": {`, `3, "pending": [[1]], "parameters": {"rule": "spin", `, "pending trials, but the rule is spin"},
		{`1, "parameters": {`, `2, "pending": [[1]], "parameters": {"rule": "local", `, "version is 2, but"},
		{`"time"`, `"tim"`, `"time" is missing`},
		{`"seed": 1`, `"seed": 1, "seed": 2`, `"seed" comes twice`},
		{`"seed": 1`, `"seed": -1`, `seed is "-1"`},
		{`"beta": 5`, `"beta": NaN`, `line 1: found "NaN`},
		{`"beta": 5`, `"betta": 5`, `"betta" is not a parameter`},
		{`"nodes": 3`, `"nodes": 1001`, "from 2 to 1000"},
		{`"rewirings": 0`, `"rewirings": 0.5`, "line 2: rewirings is 0.5"},
		{`[0, 0, 0]`, `[0, 0]`, "thresholds has 2 entries"},
		{`[0, 0, 0]`, `[0, -1, 0]`, "a threshold is -1"},
		{`[0, 1, 0]`, `[0, 1, 0, 1]`, "states has 4 entries"},
		{`"c"`, `"a"`, `a name is "a", but must be different`},
		{`[1, 2, -1]`, `[1, 3, -1]`, "line 3: a link's target node is 3, but must be a whole number from 0 to 2"},
		{`[1, 2, -1]`, `[1, 2, 0]`, "weight is 0, but must be 1 or -1"},
		{`[1, 2, -1]`, `[1, 2, 1, 1]`, "must be [source, target, weight]"},
		{`[1, 2, -1]`, `[1, 1, 1]`, "self-link"},
		{`[1, 2, -1]`, `[0, 1, -1]`, "twice"},
		{`, -1]]}`, ``, "cut short"},
	} {
		_, err := Open([]byte(strings.Replace(good, test[0], test[1], 1)), Options{MaxNodes: testNodes})
		if err == nil || !strings.Contains(err.Error(), test[2]) {
			t.Errorf("with %s: got %v, want %q", test[1], err, test[2])
		}
	}
}

func thresholdsOf(file File) (thresholds []int) {
	for node := range file.Run.Params().Nodes {
		thresholds = append(thresholds, file.Run.Evolution().Network().Threshold(node))
	}
	return thresholds
}

func TestGivenParametersOverrideASavedRun(t *testing.T) {
	data := fixture(t, "version1.json")
	own := opened(t, data, nil)
	changed := opened(t, data, map[string]string{"beta": "3", "threshold": "1"})
	if p := changed.Run.Params(); p.Beta != 3 || p.Seed != own.Run.Params().Seed || slices.Contains(thresholdsOf(changed), 0) {
		t.Errorf("got %+v with thresholds %v", p, thresholdsOf(changed))
	}
	afresh := opened(t, data, map[string]string{"scenario": "prune"})
	if e := afresh.Run.Evolution(); e.Rewirings() != 0 || slices.Contains(thresholdsOf(afresh), 1) ||
		!slices.Equal(e.Network().Links(), own.Run.Evolution().Network().Links()) {
		t.Errorf("another scenario did not begin afresh on the same links: %+v", afresh.Run.Params())
	}
	for _, name := range []string{"nodes", "connectivity"} {
		if _, err := Open(data, Options{Given: map[string]string{name: "9"}, MaxNodes: testNodes}); err == nil {
			t.Errorf("%s overrode the file", name)
		}
	}
}

func TestImport(t *testing.T) {
	const graphML = `<graphml><key id="t" for="node" attr.name="threshold" attr.type="int"/><graph edgedefault="directed">
<node id="a"><data key="t">2</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>`
	for _, test := range []struct {
		text       string
		given      map[string]string
		thresholds []int
	}{
		{"source,target,weight\n0,1,-1\n", map[string]string{"nodes": "3"}, []int{0, 0, 0}},
		{"source,target\na,b\n", map[string]string{"scenario": "threshold"}, []int{1, 1}},
		{graphML, nil, []int{2, 0}},
		{graphML, map[string]string{"threshold": "1"}, []int{1, 1}},
	} {
		file := opened(t, []byte(test.text), test.given)
		if got := thresholdsOf(file); !slices.Equal(got, test.thresholds) || file.Run.Params().Seed != 99 || len(file.Notes) == 0 {
			t.Errorf("%+v: got thresholds %v, %+v and notes %q", test, got, file.Run.Params(), file.Notes)
		}
	}
}

// FuzzOpen checks that whatever opens can be saved, and then opens as it was.
func FuzzOpen(f *testing.F) {
	f.Add(fixture(f, "version1.json"))
	f.Add([]byte("source,target,weight\na,b,1\nb,c,-2\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := Open(data, Options{MaxNodes: testNodes}); err == nil {
			first := saved(t, file.Run, file.Names)
			if second := resaved(t, first); !bytes.Equal(first, second) {
				t.Fatalf("got\n%swant\n%s", second, first)
			}
		}
	})
}

func TestTables(t *testing.T) {
	var got strings.Builder
	WriteTrace(&got, []scenario.Sample{{Rewiring: 150, Connectivity: 1.5, Branching: 1.0 / 1024, Activating: 1}})
	WriteAvalanches(&got, nil, []sim.Avalanche{{Size: 1, Duration: 2, Spikes: 3}, {Size: 4, Duration: 5, Spikes: 6, Runaway: true}})
	const want = `rewiring,connectivity,branching,activating,activity
150,1.5,0.0009765625,1,0
network,size,duration,spikes,runaway
1,1,2,3,0
1,4,5,6,1
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}
