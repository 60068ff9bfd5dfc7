package browser

import (
	"bytes"
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// A webDriver is the address of a WebDriver server, or of one of its sessions.
type webDriver string

// send makes a request, and decodes the value of its answer into result unless that is nil.
func (d webDriver) send(t *testing.T, method, path string, body, result any) {
	t.Helper()
	data, err := json.Marshal(body)
	check(t, err)
	request, err := http.NewRequest(method, string(d)+path, bytes.NewReader(data))
	check(t, err)
	response, err := (&http.Client{Timeout: 2 * patience}).Do(request)
	check(t, err)
	defer response.Body.Close()
	var answer struct{ Value json.RawMessage }
	check(t, json.NewDecoder(response.Body).Decode(&answer))
	if response.StatusCode != http.StatusOK {
		t.Fatalf("WebDriver's %s: %s", path, answer.Value)
	}
	if result != nil {
		check(t, json.Unmarshal(answer.Value, result))
	}
}

// startWebKit returns a session of WebKitGTK, which has Safari's engine.
func startWebKit(t *testing.T) webDriver {
	need(t, "WebKitWebDriver", "Xvfb")
	program := exec.Command("WebKitWebDriver", "--host=127.0.0.1")
	program.Env = onDisplay(t, newHome(t))
	driver := webDriver(launchServer(t, program))
	var created struct{ SessionID string }
	driver.send(t, "POST", "/session", map[string]any{"capabilities": map[string]any{"alwaysMatch": struct{}{}}}, &created)
	session := driver + webDriver("/session/"+created.SessionID)
	t.Cleanup(func() { session.send(t, "DELETE", "", struct{}{}, nil) })
	session.send(t, "POST", "/timeouts", map[string]any{"script": patience.Milliseconds()}, nil)
	return session
}

func TestWebKit(t *testing.T) {
	webKit := startWebKit(t)
	address := serve(t).mirror("/host", policyHeader, sitePolicy) + "/site/#scenario=grow&nodes=64&rewirings=1000&seed=12&speed=max"
	webKit.send(t, "POST", "/url", map[string]any{"url": address}, nil)
	var got string
	webKit.send(t, "POST", "/execute/sync", map[string]any{"script": testScript(t, "webkit.js"), "args": []any{}}, &got)

	path := filepath.Join(t.TempDir(), "net.json")
	brink(t, "evolve", "--nodes=64", "--rewirings=1000", "--seed=12", "--out", path)
	want, err := os.ReadFile(path)
	check(t, err)
	if got != string(want) {
		t.Errorf("WebKit saved\n%s\nand the command\n%s", got, want)
	}
}
