// Bundle builds the page. Run it from the root of the project:
//
//	go run ./cmd/bundle [-out dist] [-serve]
//
// It writes brink.html, which is the whole app in one file, and site/, which is
// the same app as files that a browser can cache.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os/exec"
	"runtime"
	"time"
)

func main() {
	out := flag.String("out", "dist", "the `folder` to write to")
	serving := flag.Bool("serve", false, "then serve the folder on loopback, and open the page")
	flag.Parse()
	log.SetFlags(0)
	if err := bundle(*out); err != nil {
		log.Fatal("bundle: ", err)
	}
	if *serving {
		log.Fatal("bundle: ", serve(*out))
	}
}

// serve takes port 8080 if it is free, and otherwise any.
func serve(folder string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:8080")
	if err != nil {
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	address := fmt.Sprintf("http://%s/", listener.Addr())
	fmt.Printf("Brink is at %s (Ctrl-C stops it)\n", address)
	opener := map[string][]string{"darwin": {"open"}, "windows": {"rundll32", "url.dll,FileProtocolHandler"}}[runtime.GOOS]
	if opener == nil {
		opener = []string{"xdg-open"}
	}
	_ = exec.Command(opener[0], append(opener[1:], address)...).Start() // without a browser, the address will do
	server := http.Server{Handler: http.FileServer(http.Dir(folder + "/site")), ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}
