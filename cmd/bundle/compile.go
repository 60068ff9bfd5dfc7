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
	program, packed                []byte // the wasm, and its gzip
	support, script, worker, style []byte
	languages                      []language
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
	group.Go(func() (err error) { p.support, err = compileWeb("support.ts", nil, esbuild.ES5); return err })
	group.Go(func() (err error) { p.script, err = compileWeb("main.ts", glue, esbuild.ES2022); return err })
	group.Go(func() (err error) { p.worker, err = compileWeb("worker.ts", glue, esbuild.ES2022); return err })
	group.Go(func() (err error) { p.style, err = compileWeb("style.css", nil, esbuild.ES2022); return err })
	group.Go(func() (err error) { p.languages, err = packLanguages(); return err })
	if err := group.Wait(); err != nil {
		return nil, err
	}
	p.packed = compress(p.program)
	return &p, nil
}

// hotPackages hold the inner loops of the model, the statistics and the drawing. All others
// are compiled without inlining, which takes about a tenth off the download.
func hotPackages() []string {
	const ebiten = "github.com/hajimehoshi/ebiten/v2"
	return []string{
		"runtime", "internal/runtime/...", "internal/abi", "internal/bytealg", "internal/byteorder", "sync/...", "internal/sync", "syscall/js",
		"math", "math/bits", "math/rand/v2", "cmp", "encoding/binary", "unicode/utf8",
		"brink/sim", "brink/sim/internal/...", "brink/sim/stats", "brink/render", "brink/game/ecs", "brink/game/internal/layout", "brink/game/internal/world",
		ebiten + "/internal/graphics", ebiten + "/internal/graphicscommand",
	}
}

func compileGo(pkg string) ([]byte, error) {
	folder, err := os.MkdirTemp("", "brink")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	out := filepath.Join(folder, "main.wasm")
	arguments := []string{"build", "-trimpath", "-ldflags=-s -w", "-gcflags=all=-l", "-o", out}
	for _, hot := range hotPackages() {
		arguments = append(arguments, "-gcflags="+hot+"=")
	}
	build := exec.Command("go", append(arguments, pkg)...)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	return os.ReadFile(out)
}

// compileWeb bundles a script or a style sheet from wasm/page, after a preamble.
// It fails on syntax that it cannot rewrite for the language, or for the oldest
// browsers that support.ts names.
func compileWeb(entry string, preamble []byte, language esbuild.Target) ([]byte, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		EntryPoints: []string{"wasm/page/" + entry}, Bundle: true, Format: esbuild.FormatIIFE, Target: language,
		Engines: []esbuild.Engine{
			{Name: esbuild.EngineChrome, Version: "108"}, {Name: esbuild.EngineFirefox, Version: "113"}, {Name: esbuild.EngineSafari, Version: "16.4"},
		},
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Banner: map[string]string{"js": string(preamble)},
	})
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(esbuild.FormatMessages(result.Errors, esbuild.FormatMessagesOptions{}), ""))
	}
	return result.OutputFiles[0].Contents, nil
}
