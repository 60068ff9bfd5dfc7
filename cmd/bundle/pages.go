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
	"text/template"

	"brink/assets"
	"brink/cmd/bundle/internal/squeeze"
)

// slots are the pieces of HTML that wasm/page/index.html leaves open.
type slots struct{ Style, Poster, Script, Notices, Programs string }

func bundle(out string) error {
	p, err := compile()
	if err != nil {
		return err
	}
	files := map[string][]byte{
		"site/brink.wasm.gz": p.packed, "site/support.js": p.support, "site/page.js": p.script, "site/worker.js": p.worker, "site/page.css": p.style,
		"site/licences.txt": []byte(assets.Notices()),
	}
	for _, l := range p.languages {
		files["site/"+l.file()] = l.packed
	}
	if files["site/course.html"], err = os.ReadFile("wasm/page/course.html"); err != nil {
		return err
	}
	if files["site/index.html"], err = fill(p.linked()); err != nil {
		return err
	}
	if files["brink.html"], err = fill(p.inlined()); err != nil {
		return err
	}
	return write(out, files)
}

func fill(s slots) (_ []byte, err error) {
	if s.Poster, err = poster(); err != nil {
		return nil, err
	}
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
	return slots{
		Style:   fmt.Sprintf(`<link rel="stylesheet" href="%s">`, address("page.css", p.style)),
		Script:  fmt.Sprintf(`<script src="%s"></script><script src="%s"></script>`, address("support.js", p.support), address("page.js", p.script)),
		Notices: fmt.Sprintf(`<pre id="notices" data-src="%s" hidden></pre>`, address("licences.txt", []byte(assets.Notices()))),
		Programs: p.linkedLanguages(address) + fmt.Sprintf(`<div id="worker-script" data-src="%s" hidden></div>`, address("worker.js", p.worker)) +
			fmt.Sprintf(`<div id="program" data-src="%s" data-bytes="%d" hidden></div>`, address("brink.wasm.gz", p.packed), len(p.program)),
	}
}

// inlined puts the program last, so that the poster shows while it arrives.
// esbuild has escaped any "</script" in the scripts.
func (p *parts) inlined() slots {
	return slots{
		Style:   fmt.Sprintf("<style>%s</style>", p.style),
		Script:  fmt.Sprintf("<script>%s</script><script>%s</script>", p.support, p.script),
		Notices: fmt.Sprintf(`<pre id="notices" hidden>%s</pre>`, html.EscapeString(assets.Notices())),
		Programs: p.inlinedLanguages() + fmt.Sprintf(`<script type="text/plain" id="worker-script">%s</script>`, p.worker) +
			fmt.Sprintf(`<script type="text/plain" id="program" data-bytes="%d">%s</script>`, len(p.program), base64.StdEncoding.EncodeToString(p.packed)),
	}
}

// compress gives the gzip of data. It panics unless compress/gzip reads the same
// data back, so that a fault in our own encoder stops the build and never ships.
func compress(data []byte) []byte {
	packed := squeeze.Gzip(data)
	var unpacked []byte
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		unpacked, err = io.ReadAll(r)
	}
	if err != nil {
		panic(fmt.Errorf("bundle: squeeze wrote a gzip that does not unpack: %w", err))
	}
	if !bytes.Equal(unpacked, data) {
		panic("bundle: squeeze wrote a gzip that unpacks to different bytes")
	}
	return packed
}
