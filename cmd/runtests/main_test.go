package main

import (
	"strings"
	"testing"
)

func TestSummaryShowsFailuresAndSkipsOnly(t *testing.T) {
	events := `{"Action":"output","Package":"p","Test":"A","Output":"quiet\n"} {"Action":"pass","Package":"p","Test":"A"}
		{"Action":"output","Package":"p","Test":"B","Output":"wrong\n"} {"Action":"fail","Package":"p","Test":"B"}
		{"Action":"output","Package":"p","Test":"C","Output":"  no browser\n--- SKIP: C\n"} {"Action":"skip","Package":"p","Test":"C"}
		{"Action":"output","Package":"p","Test":"D","Output":"panic\n"} {"Action":"output","Package":"p","Output":"FAIL p\n"}`
	var out strings.Builder
	want := "wrong\nFAIL p\npanic\nskipped p C: no browser\n1 passed, 1 failed, 1 skipped\n"
	if err := summarise(strings.NewReader(events), &out); err != nil || out.String() != want {
		t.Errorf("got %q, %v", &out, err)
	}
}
