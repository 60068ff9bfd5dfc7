// Release writes an archive into dist for each platform that it is given, such
// as linux-amd64 or linux-amd64-nowindow. Each holds the binary, the page, the
// docs and the licence notices. Run it from the root of the project, after the
// page is built.
package main

import (
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"

	"brink/internal/wholefile"
)

func main() {
	version := flag.String("version", "unknown", "the `version` in the archives' names and the binaries")
	flag.Parse()
	log.SetFlags(0)
	for _, name := range flag.Args() {
		if err := release(*version, name); err != nil {
			log.Fatalf("release: %s: %v", name, err)
		}
	}
}

// A platform is what an archive is for. Its tag is a build tag, or empty.
type platform struct{ system, processor, tag string }

func parsePlatform(name string) (platform, error) {
	parts := regexp.MustCompile(`^(\w+)-(\w+)(?:-(nowindow))?$`).FindStringSubmatch(name)
	if parts == nil {
		return platform{}, fmt.Errorf("%q is not like linux-amd64 or linux-amd64-nowindow", name)
	}
	return platform{parts[1], parts[2], parts[3]}, nil
}

func release(version, name string) error {
	p, err := parsePlatform(name)
	if err != nil {
		return err
	}
	program, err := compile(p, version)
	if err != nil {
		return err
	}
	files, err := contents(os.DirFS("."), p, version, program)
	if err != nil {
		return err
	}
	folder := "brink-" + version + "-" + name
	archive, pack := "dist/"+folder+".tar.gz", packTar
	if p.system == "windows" {
		archive, pack = "dist/"+folder+".zip", packZip
	}
	fmt.Println(archive)
	return wholefile.Write(archive, func(w io.Writer) error { return pack(w, folder, files) })
}

func compile(p platform, version string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "brink")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "brink")
	build := exec.Command("go", "build", "-trimpath", "-tags="+p.tag, "-ldflags=-s -w -X main.version="+version, "-o", path, "./cmd/brink")
	build.Env, build.Stderr = append(os.Environ(), "GOOS="+p.system, "GOARCH="+p.processor, "CGO_ENABLED=0"), os.Stderr
	if err := build.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}
