package main

import (
	"cmp"
	_ "embed"
	"encoding/binary"
	"regexp"
	"strings"
)

//go:embed Info.plist
var infoPlist string

// macApp returns Brink.app. It has its own program and page, so that it can be moved alone.
func macApp(version string, program, page []byte) []file {
	// A bundle's version may hold only numbers and dots.
	number := cmp.Or(regexp.MustCompile(`\d+\.\d+(\.\d+)?`).FindString(version), "0.0")
	return []file{
		{"Brink.app/Contents/Info.plist", document, []byte(strings.ReplaceAll(infoPlist, "VERSION", number))},
		{"Brink.app/Contents/MacOS/brink", executable, program},
		{"Brink.app/Contents/Resources/brink.html", document, page},
		{"Brink.app/Contents/Resources/brink.icns", document, iconFamily()},
	}
}

// iconFamily returns an .icns file: a chunk that holds a chunk of PNG for each size.
func iconFamily() []byte {
	var icons []byte
	for _, i := range []struct {
		kind string
		size int
	}{{"ic11", 32}, {"ic12", 64}, {"ic07", 128}, {"ic08", 256}, {"ic09", 512}, {"ic10", 1024}} {
		icons = append(icons, chunk(i.kind, iconPNG(i.size))...)
	}
	return chunk("icns", icons)
}

// chunk puts a type and a length before data. The length counts those eight bytes too.
func chunk(kind string, data []byte) []byte {
	return append(binary.BigEndian.AppendUint32([]byte(kind), uint32(8+len(data))), data...)
}
