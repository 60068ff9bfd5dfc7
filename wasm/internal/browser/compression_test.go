package browser

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"os"
	"path/filepath"
	"testing"
)

func TestHoweverAHostServesTheProgram(t *testing.T) {
	program, err := os.ReadFile(filepath.Join(dist(t), "site", "brink.wasm.gz"))
	check(t, err)
	var twice bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&twice, gzip.BestSpeed)
	packer.Write(program)
	check(t, packer.Close())

	for _, host := range []struct {
		name, encoding string
		status         int
		body           []byte
		explanation    string
	}{
		{"its gzip as the encoding", "gzip", http.StatusOK, program, ""},
		{"gzipped again", "gzip", http.StatusOK, twice.Bytes(), ""},
		{"cut short", "", http.StatusOK, program[:len(program)/20], "did not arrive whole"},
		{"a page in its place", "", http.StatusOK, []byte("<!doctype html>"), "did not arrive whole"},
		{"missing", "", http.StatusNotFound, nil, "status 404"},
	} {
		t.Run(host.name, func(t *testing.T) {
			p, s := newTab(t, 400, 300), serve(t)
			p.tolerate("status of 404")
			s.HandleFunc("/site/brink.wasm.gz", func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Content-Type", "application/wasm")
				if host.encoding != "" {
					w.Header().Set("Content-Encoding", host.encoding)
				}
				w.WriteHeader(host.status)
				w.Write(host.body)
			})
			p.visit(s.URL + "/site/#ui=none&" + small)
			if host.explanation == "" {
				p.ready()
			} else {
				p.explains(host.explanation)
			}
		})
	}
}
