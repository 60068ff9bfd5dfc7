package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
	"github.com/chromedp/chromedp"
)

// runWasm runs the benchmark program with the arguments in %s, and returns what
// it printed.
const runWasm = `(async () => {
	await import("/wasm_exec.js");
	const go = new Go(), lines = [];
	console.log = (line) => lines.push(line);
	go.argv = ["sim", ...%s];
	const { instance } = await WebAssembly.instantiateStreaming(fetch("/` + wasmProgram + `"), go.importObject);
	await go.run(instance);
	return lines.join("\n");
})()`

// runScript runs the JavaScript baseline, which expects the arguments of Node.js.
const runScript = `(async () => {
	globalThis.process = { argv: ["node", "plain.mjs", ...%s] };
	await import("/plain.mjs");
	return "";
})()`

// script puts a list of arguments into runWasm or runScript.
func script(format string, arguments []string) string {
	list, _ := json.Marshal(arguments) // strings cannot fail
	return fmt.Sprintf(format, list)
}

// A chromium is a headless browser, and a server on loopback with the programs.
type chromium struct {
	context context.Context
	server  *httptest.Server
	stop    context.CancelFunc
}

// findChromium returns the browser's path, or "".
func findChromium() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

func (b *bench) startChromium(path string) (*chromium, error) {
	goRoot, err := ask("env", "GOROOT")
	if err = errors.Join(err, b.compile(wasmProgram, "GOOS=js", "GOARCH=wasm")); err != nil {
		return nil, err
	}
	site := http.NewServeMux()
	site.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html><title>bench</title>") })
	site.Handle("/"+wasmProgram, http.FileServer(http.Dir(b.scratch)))
	site.Handle("/site/", http.FileServer(http.Dir(b.scratch)))
	site.Handle("/wasm_exec.js", http.FileServer(http.Dir(filepath.Join(goRoot, "lib", "wasm"))))
	site.Handle("/plain.mjs", http.FileServer(http.Dir(b.baseline)))
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.Flag("enable-unsafe-swiftshader", true), chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		// The address bar is a page too, and would load beside the one that is timed.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup"))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	return &chromium{allocator, httptest.NewServer(site), stop}, nil
}

func (c *chromium) close() {
	c.stop()
	c.server.Close()
}

// time runs a script in a fresh browser. It returns the script's result and the
// CPU seconds of the page's thread, loading and start-up included.
func (c *chromium) time(script string) (result string, seconds float64, err error) {
	tab, closeTab := chromedp.NewContext(c.context)
	defer closeTab()
	if err := chromedp.Do(tab, chromedp.Navigate(c.server.URL)); err != nil {
		return "", 0, err
	}
	if _, err := chromedp.Call(tab, performance.Enable, performance.EnableParams{}); err != nil {
		return "", 0, err
	}
	before, errBefore := threadTime(tab)
	result, err = chromedp.Run(tab, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	after, errAfter := threadTime(tab)
	return result, after - before, cmp.Or(errBefore, err, errAfter)
}

func threadTime(tab context.Context) (seconds float64, err error) {
	result, err := chromedp.Call(tab, performance.GetMetrics, cdp.Empty{})
	if err != nil {
		return 0, err
	}
	for _, metric := range result.Metrics {
		if metric.Name == "ThreadTime" {
			return metric.Value, nil
		}
	}
	return 0, errors.New("the browser reports no ThreadTime")
}

// timeWasm returns the CPU seconds of one benchmark as WebAssembly.
func (c *chromium) timeWasm(benchmark string) (float64, error) {
	out, seconds, err := c.time(script(runWasm, testFlags(benchmark)))
	if err == nil {
		_, err = parseMetrics(out)
	}
	return seconds, err
}
