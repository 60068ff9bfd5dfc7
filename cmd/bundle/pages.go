package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html"
	"io"
	"os"
	"path/filepath"
	"text/template"

	"brink/assets"
	"brink/cmd/internal/wholefile"
)

// slots are the pieces of HTML that wasm/page/index.html leaves open.
type slots struct{ Style, Poster, Script, Notices, Programs string }

func bundle(out string) error {
	p, err := compile()
	if err != nil {
		return err
	}
	files := map[string][]byte{"site/app.wasm": p.app, "site/engine.wasm": p.engine, "site/page.js": p.script, "site/worker.js": p.worker, "site/page.css": p.style}
	if files["site/course.html"], err = os.ReadFile("wasm/page/course.html"); err != nil {
		return err
	}
	if files["site/index.html"], err = fill(p.linked()); err != nil {
		return err
	}
	if files["brink.html"], err = fill(p.inlined()); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(out, "site"), 0o777); err != nil {
		return err
	}
	for name, data := range files {
		if err := wholefile.Write(filepath.Join(out, name), func(w io.Writer) error { _, err := w.Write(data); return err }); err != nil {
			return err
		}
	}
	return nil
}

func fill(s slots) (_ []byte, err error) {
	if s.Poster, err = poster(); err != nil {
		return nil, err
	}
	s.Notices = html.EscapeString(assets.Notices())
	page, err := template.ParseFiles("wasm/page/index.html")
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, s)
	return out.Bytes(), err
}

// linked names each file with its hash, so that a cache never mixes two builds.
func (p *parts) linked() slots {
	address := func(name string, data []byte) string { return fmt.Sprintf("%s?v=%.5x", name, sha256.Sum256(data)) }
	program := func(name string, data []byte) string {
		return fmt.Sprintf(`<div id="%s-wasm" data-src="%s" data-bytes="%d" hidden></div>`, name, address(name+".wasm", data), len(data))
	}
	return slots{
		Style:    fmt.Sprintf(`<link rel="stylesheet" href="%s">`, address("page.css", p.style)),
		Script:   fmt.Sprintf(`<script src="%s"></script>`, address("page.js", p.script)),
		Programs: fmt.Sprintf(`<div id="worker-script" data-src="%s" hidden></div>`, address("worker.js", p.worker)) + program("engine", p.engine) + program("app", p.app),
	}
}

// inlined puts the programs last, so that the poster shows while they arrive.
// esbuild has escaped any "</script" in the scripts.
func (p *parts) inlined() slots {
	program := func(name string, data []byte) string {
		return fmt.Sprintf(`<script type="text/plain" id="%s-wasm" data-bytes="%d">%s</script>`, name, len(data), base64.StdEncoding.EncodeToString(compress(data)))
	}
	return slots{
		Style:    fmt.Sprintf("<style>%s</style>", p.style),
		Script:   fmt.Sprintf("<script>%s</script>", p.script),
		Programs: fmt.Sprintf(`<script type="text/plain" id="worker-script">%s</script>`, p.worker) + program("engine", p.engine) + program("app", p.app),
	}
}

func compress(data []byte) []byte {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestCompression) // the level is valid, and a buffer cannot fail
	w.Write(data)
	w.Close()
	return out.Bytes()
}
