package main

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
)

func TestAvalanchesOnNetworksWorkedByHand(t *testing.T) {
	t.Chdir(t.TempDir())
	putFile(t, "inhibited.csv", "source,target,weight\n0,1,-1\n1,0,-1\n")
	// With two inputs each, three nodes started together outlast any exhaustion.
	putFile(t, "clique.csv", "source,target\n0,1\n0,2\n1,0\n1,2\n2,0\n2,1\n")
	result := resultOf(t, mustRun(t, argv("avalanches clique.csv inhibited.csv --nodes 3 --starts 3 --max-duration 7 --count 3 --out av.csv --json")...))
	if got, want := contentOf(t, "av.csv"), "network,size,duration,spikes,runaway\n0,3,7,21,1\n0,3,7,21,1\n1,3,1,3,0\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if size := result["size"].(map[string]any); result["avalanches"] != 3.0 || result["runaways"] != 2.0 || size["exponent"] != nil {
		t.Errorf("got %v, want 3 avalanches, 2 runaways and no exponent", result)
	}
}

func TestAvalanchesFitOnTheRangeGiven(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --scenario regimes --nodes 20000 --connectivity 0.97 --seed 1 --out net.json")...)
	result := resultOf(t, mustRun(t, argv("avalanches net.json --seed 1 --size-range 3:60 --duration-range 4: --out av.csv --plot av.svg --json")...))
	inRange := 0.0
	for _, record := range recordsOf(t, "av.csv") {
		var size int
		fmt.Sscan(record["size"], &size)
		if 3 <= size && size <= 60 && record["runaway"] == "0" {
			inRange++
		}
	}
	size, duration := result["size"].(map[string]any), result["duration"].(map[string]any)
	if size["min"] != 3.0 || size["max"] != 60.0 || size["tail"] != inRange || duration["min"] != 4.0 || duration["max"] != nil {
		t.Errorf("got %v and %v, with %v sizes in range", size, duration, inRange)
	}
	// A sparse random network is a branching process, whose exponent is 3/2.
	if exponent, _ := size["exponent"].(float64); exponent < 1.3 || exponent > 1.7 {
		t.Errorf("got %v, want an exponent near 1.5", size)
	}
	if !strings.Contains(contentOf(t, "av.svg"), "fitted on 3 to 60") {
		t.Error("the plot does not state the range")
	}
}

func TestAvalanchesDoNotDependOnCores(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --nodes 64 --seed 1 --out net.json")...)
	const command = "avalanches net.json net.json net.json --count 3000 --max-duration 50 --seed 2 --json --out "
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := mustRun(t, argv(command+"one.csv")...)
	runtime.GOMAXPROCS(4)
	if four := mustRun(t, argv(command+"four.csv")...); one.stdout != four.stdout {
		t.Errorf("one core gave %s, and four gave %s", one.stdout, four.stdout)
	}
	sameContent(t, "one.csv", "four.csv")

	var sizes [2]string
	for i, record := range recordsOf(t, "one.csv")[:2000] {
		sizes[i/1000] += record["size"] + " "
	}
	if sizes[0] == sizes[1] {
		t.Error("two networks share their random numbers")
	}
}

func TestAvalanchesSayWhenNoneCanSpread(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --scenario threshold --rewirings 0 --seed 1 --out net.json")...)
	for flags, warned := range map[string]bool{"": true, "--starts 2": false, "--threshold 0": false} {
		got := mustRun(t, argv("avalanches net.json --count 5 --max-duration 9 "+flags)...)
		if strings.Contains(got.stderr, "Try --starts") != warned {
			t.Errorf("with %q: got %q", flags, got.stderr)
		}
	}
}

func TestInterruptedAvalanchesAreKept(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --nodes 16 --seed 1 --out net.json")...)
	const command = "avalanches net.json --count 500 --max-duration 20 --seed 1 --json --out "
	mustRun(t, argv(command+"whole.csv")...)
	result := resultOf(t, runBrink(newFuse(t, 1), argv(command+"part.csv")...))
	if kept := len(recordsOf(t, "part.csv")); kept == 0 || result["avalanches"] != float64(kept) || result["finished"] != false ||
		!strings.HasPrefix(contentOf(t, "whole.csv"), contentOf(t, "part.csv")) {
		t.Errorf("got %d rows and %v, want the start of the whole run", kept, result)
	}
}

func TestAvalanchesRefuse(t *testing.T) {
	t.Chdir(t.TempDir())
	putFile(t, "net.csv", "source,target\n0,1\n")
	for line, words := range map[string][]string{
		"":                            {"at least one network"},
		"net.csv --count -1":          {"--count is -1", "from 1 to"},
		"net.csv net.csv --count 1":   {"--count is 1", "from 2 to"},
		"net.csv --size-range 9:3":    {"9:3", "HI above LO"},
		"net.csv --duration-range 0:": {"0:", "at least 1"},
		"net.csv --out net.csv":       {"net.csv", "another name"},
	} {
		mustRefuse(t, 2, argv("avalanches "+line), words...)
	}
}
