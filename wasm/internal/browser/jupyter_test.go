package browser

import (
	"crypto/rand"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

// A notebook shows IFrame's address in an iframe, on a page of the server's.
func TestTheJupyterRecipe(t *testing.T) {
	need(t, "jupyter-server")
	manual, err := os.ReadFile(filepath.Join(root, "docs", "embedding.md"))
	check(t, err)
	// JupyterLab rewrites any address that does not begin with a slash.
	recipe := regexp.MustCompile(`IFrame\("(/[^"]+)"`).FindSubmatch(manual)
	if recipe == nil {
		t.Fatal("the manual has no IFrame whose address begins with a slash")
	}
	token := rand.Text()
	program := exec.Command("jupyter-server", "--ip=127.0.0.1", "--allow-root", "--no-browser", "--ServerApp.port_retries=0", "--ServerApp.root_dir="+dist(t))
	program.Env = append(os.Environ(), "HOME="+newHome(t), "JUPYTER_TOKEN="+token)
	address := launchServer(t, program)

	p := newTab(t, 640, 400)
	p.tolerate("/static/") // Debian's server lacks some files of its own page
	p.visit(address + "/login?next=/&token=" + token)
	p.run(`document.body.replaceChildren(Object.assign(document.createElement("iframe"), {name: "output", src: %s, width: 600, height: 380}))`, string(recipe[1]))
	output := p.frame("output")
	output.expectRunning()
	output.expect(`origin === "null" && document.documentElement.dataset.ui === "compact"`) // the server sandboxes its files
}
