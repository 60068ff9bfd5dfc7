package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/xml"
	"image/png"
	"io"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// unpacked returns the files in a platform's archive, by name, with stand-ins for all that is built.
func unpacked(name string) map[string]file {
	project := fstest.MapFS{
		"dist/brink.html": {Data: []byte("page")}, "README.md": {}, "assets/notices.txt": {}, "docs/figures/a.svg": {}, "go.mod": {},
	}
	p := must(parsePlatform(name))
	packed, files := must(contents(project, p, "v1.2.3-4-gabc", []byte("program"))), map[string]file{}
	add := func(name string, mode fs.FileMode, r io.Reader) { files[name] = file{name, mode, must(io.ReadAll(r))} }
	var archive bytes.Buffer
	if p.system == "windows" {
		must(0, packZip(&archive, "top", packed))
		for _, f := range must(zip.NewReader(bytes.NewReader(archive.Bytes()), int64(archive.Len()))).File {
			add(f.Name, f.Mode(), must(f.Open()))
		}
		return files
	}
	must(0, packTar(&archive, "top", packed))
	r := tar.NewReader(must(gzip.NewReader(&archive)))
	for header, err := r.Next(); err != io.EOF; header, err = r.Next() {
		add(must(header, err).Name, header.FileInfo().Mode(), r)
	}
	return files
}

func TestEachArchiveHoldsWhatItsPlatformNeeds(t *testing.T) {
	for name, own := range map[string]string{
		"linux-amd64":          "brink brink.desktop brink.png",
		"linux-arm64-nowindow": "brink",
		"windows-amd64":        "brink.exe",
		"darwin-arm64": "brink Brink.app/Contents/Info.plist Brink.app/Contents/MacOS/brink " +
			"Brink.app/Contents/Resources/brink.html Brink.app/Contents/Resources/brink.icns",
	} {
		var want []string
		for name := range strings.FieldsSeq(own + " brink.html README.md notices.txt docs/figures/a.svg") {
			want = append(want, "top/"+name)
		}
		slices.Sort(want)
		files := unpacked(name)
		if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
		for _, f := range files {
			program, page := strings.HasSuffix(strings.TrimSuffix(f.name, ".exe"), "/brink"), strings.HasSuffix(f.name, ".html")
			if (string(f.data) == "program") != program || (f.mode == 0o755) != program || (string(f.data) == "page") != page {
				t.Errorf("%s: %s has mode %v and holds %.20q", name, f.name, f.mode, f.data)
			}
		}
	}
}

func TestTheMacAppNamesItsOwnParts(t *testing.T) {
	files := unpacked("darwin-amd64")
	var plist struct {
		Keys   []string `xml:"dict>key"`
		Values []string `xml:"dict>string"`
	}
	must(0, xml.Unmarshal(files["top/Brink.app/Contents/Info.plist"].data, &plist))
	value := func(key string) string { return plist.Values[slices.Index(plist.Keys, key)] }
	if files["top/Brink.app/Contents/MacOS/"+value("CFBundleExecutable")].data == nil || value("CFBundleVersion") != "1.2.3" {
		t.Errorf("got %+v", plist)
	}
	family := files["top/Brink.app/Contents/Resources/"+value("CFBundleIconFile")].data
	if string(family[:4]) != "icns" || int(binary.BigEndian.Uint32(family[4:])) != len(family) {
		t.Fatalf("an icon family of %d bytes begins %q", len(family), family[:8])
	}
	sizes := map[string]int{}
	for rest := family[8:]; len(rest) > 0; {
		length := binary.BigEndian.Uint32(rest[4:])
		sizes[string(rest[:4])] = must(png.DecodeConfig(bytes.NewReader(rest[8:length]))).Width
		rest = rest[length:]
	}
	if sizes["ic07"] != 128 || sizes["ic10"] != 1024 {
		t.Errorf("got sizes %v", sizes)
	}
}

func TestTheDesktopEntryIsValid(t *testing.T) {
	const tool = "desktop-file-validate"
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "true" {
		t.Skip("needs", tool)
	}
	path := filepath.Join(t.TempDir(), "brink.desktop")
	must(0, os.WriteFile(path, unpacked("linux-amd64")["top/brink.desktop"].data, 0o666))
	if out, err := exec.Command(tool, path).CombinedOutput(); err != nil || len(out) > 0 {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestAMistypedPlatformIsRefused(t *testing.T) {
	for _, name := range []string{"linux", "linux-amd64-static"} {
		if _, err := parsePlatform(name); err == nil {
			t.Errorf("%s was taken", name)
		}
	}
}
