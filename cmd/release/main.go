// Release writes an archive into dist for each platform that it is given, such
// as linux-amd64. Each holds the binary, the page and the licence notices. Run
// it from the root of the project, after the page is built.
package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"brink/internal/wholefile"
)

func main() {
	version := flag.String("version", "unknown", "the `version` in the archives' names and the binaries")
	flag.Parse()
	log.SetFlags(0)
	for _, platform := range flag.Args() {
		if err := release(*version, platform); err != nil {
			log.Fatalf("release: %s: %v", platform, err)
		}
	}
}

func release(version, platform string) error {
	scratch, err := os.MkdirTemp("", "brink")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	name := "brink-" + version + "-" + platform
	system, processor, _ := strings.Cut(platform, "-")
	folder := filepath.Join(scratch, name)
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", folder+"/", "./cmd/brink")
	build.Env, build.Stderr = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0"), os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	for _, path := range []string{"dist/brink.html", "assets/notices.txt", "README.md"} {
		data, err := os.ReadFile(path)
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, filepath.Base(path)), data, 0o644)
		}
		if err != nil {
			return err
		}
	}
	if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")); err != nil {
		return err
	}
	archive, pack := "dist/"+name+".tar.gz", packTar
	if system == "windows" {
		archive, pack = "dist/"+name+".zip", packZip
	}
	fmt.Println(archive)
	return wholefile.Write(archive, func(w io.Writer) error { return pack(w, os.DirFS(scratch)) })
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
