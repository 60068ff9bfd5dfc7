package main

import (
	"testing"

	"brink/assets"
)

func TestTheNoticesAreCurrent(t *testing.T) {
	if text, err := gather(); err != nil || text != assets.Notices() {
		t.Errorf("run go generate ./assets (%v)", err)
	}
}
