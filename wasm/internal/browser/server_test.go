package browser

import (
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
)

// A server is a course's web site on loopback. It has /brink.html and /site/,
// and a test may add to it. Each server is an origin of its own.
type server struct {
	*httptest.Server
	*http.ServeMux
	files http.Handler
}

func serve(t testing.TB) *server {
	t.Helper()
	s := &server{ServeMux: http.NewServeMux(), files: http.FileServer(http.Dir(dist(t)))}
	s.Handle("/", s.files)
	s.Server = httptest.NewServer(s.ServeMux)
	t.Cleanup(func() { s.CloseClientConnections(); s.Close() })
	return s
}

// page adds a page with a body, and returns its address.
func (s *server) page(path, body string) string {
	s.HandleFunc(path, func(w http.ResponseWriter, _ *http.Request) {
		io.WriteString(w, `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">`+
			`<title>A course</title><link rel="icon" href="data:,"><body style="margin:0">`+body)
	})
	return s.URL + path
}

// mirror adds the files again under a folder, with a header, and returns the folder's address.
func (s *server) mirror(folder, header, value string) string {
	s.Handle(folder+"/", http.StripPrefix(folder, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set(header, value)
		s.files.ServeHTTP(w, r)
	})))
	return s.URL + folder
}
