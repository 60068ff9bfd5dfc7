package browser

import (
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

const root = "../../.."

// shared is what all tests use. Each part is made when it is first needed.
var shared struct {
	scratch string
	dist    func() (string, error)
	command func() (string, error)
	browser func() (context.Context, error)
}

func TestMain(m *testing.M) {
	var err error
	if shared.scratch, err = os.MkdirTemp("", "brink-browser"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(shared.scratch)
	os.Setenv("LC_ALL", "C.UTF-8") // the browsers, and so the app, would follow the machine's language
	os.Unsetenv("LANGUAGE")
	allocator, stop := chromedp.NewExecAllocator(context.Background(), chromiumOptions()...)
	defer stop()
	shared.dist, shared.command = sync.OnceValues(buildPage), sync.OnceValues(buildCommand)
	shared.browser = sync.OnceValues(func() (context.Context, error) { return startChromium(allocator) })
	m.Run()
}

// startChromium has the first tab hold on to the compiled wasm. The tests' tabs
// share its process, and so need not compile it again, which is most of a load.
func startChromium(allocator context.Context) (context.Context, error) {
	folder, err := shared.dist()
	if err != nil {
		return nil, err
	}
	files := httptest.NewServer(http.FileServer(http.Dir(folder)))
	defer files.Close()
	browser, _ := chromedp.NewContext(allocator) // it ends with the allocator
	const hold = `fetch("site/brink.wasm.gz")
		.then(({body}) => new Response(body.pipeThrough(new DecompressionStream("gzip")), {headers: {"Content-Type": "application/wasm"}}))
		.then(WebAssembly.compileStreaming).then((module) => { globalThis.held = module })`
	return browser, chromedp.Do(browser, chromedp.Navigate(files.URL), chromedp.Evaluate[chromedp.Void](hold, chromedp.EvalAwaitPromise))
}

func chromiumPath() string {
	if path := os.Getenv("BRINK_CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

// chromiumOptions leaves --no-sandbox to chromedp, which passes it only as root.
func chromiumOptions() []chromedp.ExecAllocatorOption {
	return append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(chromiumPath()),
		chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("accept-lang", "en-US"),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-smooth-scrolling", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("renderer-process-limit", "1"),
		// Frames stay in their page's process, where chromedp sees their consoles and requests.
		chromedp.Flag("disable-site-isolation-trials", true),
		chromedp.Flag("disable-features", "Translate,IsolateSandboxedIframes,WebUIOmniboxPopup,WebUIOmniboxAimPopup"),
	)
}

// lacking ends a test that cannot run on this machine.
func lacking(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("CI needs %s", what)
	}
	t.Skipf("needs %s", what)
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// dist returns the folder that holds brink.html and site.
func dist(t testing.TB) string {
	t.Helper()
	folder, err := shared.dist()
	check(t, err)
	return folder
}

func buildPage() (string, error) {
	// Go reuses a test's result until a file that the test looked at changes.
	for _, folder := range []string{"assets", "cmd", "game", "internal", "render", "sim", "wasm/app", "wasm/page"} {
		err := filepath.WalkDir(filepath.Join(root, folder), func(path string, _ fs.DirEntry, _ error) error {
			_, err := os.Stat(path)
			return err
		})
		if err != nil {
			return "", err
		}
	}
	if folder := os.Getenv("BRINK_DIST"); folder != "" {
		return filepath.Abs(folder)
	}
	folder := filepath.Join(shared.scratch, "dist")
	return folder, goTool("run", "./cmd/bundle", "-out", folder)
}

func buildCommand() (string, error) {
	path := filepath.Join(shared.scratch, "brink.exe")
	return path, goTool("build", "-o", path, "./cmd/brink")
}

func goTool(args ...string) error {
	tool := exec.Command("go", args...)
	tool.Dir, tool.Env = root, append(os.Environ(), "CGO_ENABLED=0")
	if output, err := tool.CombinedOutput(); err != nil {
		return fmt.Errorf("go %v: %w\n%s", args, err, output)
	}
	return nil
}

// brink runs the command line, and returns its standard output.
func brink(t testing.TB, args ...string) []byte {
	t.Helper()
	path, err := shared.command()
	check(t, err)
	output, err := exec.Command(path, args...).Output()
	if failure, ok := err.(*exec.ExitError); ok {
		t.Fatalf("brink %v: %v\n%s", args, err, failure.Stderr)
	}
	check(t, err)
	return output
}
