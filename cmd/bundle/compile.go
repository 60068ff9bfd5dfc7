package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
	"golang.org/x/sync/errgroup"
)

// parts are the compiled pieces of the page.
type parts struct {
	program               []byte // wasm
	script, worker, style []byte
}

func compile() (*parts, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env: %w", err)
	}
	glue, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	glue = esbuild.Transform(string(glue), esbuild.TransformOptions{MinifyWhitespace: true, MinifyIdentifiers: true}).Code
	var p parts
	var group errgroup.Group
	group.Go(func() (err error) { p.program, err = compileGo("./wasm/app"); return err })
	group.Go(func() (err error) { p.script, err = compileWeb("main.ts", glue); return err })
	group.Go(func() (err error) { p.worker, err = compileWeb("worker.ts", glue); return err })
	group.Go(func() (err error) { p.style, err = compileWeb("style.css", nil); return err })
	return &p, group.Wait()
}

func compileGo(pkg string) ([]byte, error) {
	folder, err := os.MkdirTemp("", "brink")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	out := filepath.Join(folder, "main.wasm")
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", out, pkg)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	return os.ReadFile(out)
}

// compileWeb bundles a script or a style sheet from wasm/page, after a preamble.
func compileWeb(entry string, preamble []byte) ([]byte, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		EntryPoints: []string{"wasm/page/" + entry}, Bundle: true, Format: esbuild.FormatIIFE, Target: esbuild.ES2022,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Banner: map[string]string{"js": string(preamble)},
	})
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(esbuild.FormatMessages(result.Errors, esbuild.FormatMessagesOptions{}), ""))
	}
	return result.OutputFiles[0].Contents, nil
}
