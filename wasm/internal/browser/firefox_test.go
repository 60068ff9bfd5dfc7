package browser

import (
	"bufio"
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// firefoxPreferences keep a new profile quiet, and off the network.
const firefoxPreferences = `
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("browser.shell.checkDefaultBrowser", false);
user_pref("browser.startup.homepage_override.mstone", "ignore");
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("termsofuse.bypassNotification", true);
`

// launch starts a program, and ends it with the test.
func launch(t *testing.T, program *exec.Cmd) {
	t.Helper()
	check(t, program.Start())
	t.Cleanup(func() {
		program.Process.Signal(os.Interrupt)
		defer time.AfterFunc(10*time.Second, func() { program.Process.Kill() }).Stop()
		program.Wait()
	})
}

// startDisplay returns the name of a new X display. Headless Firefox has no WebGL2.
func startDisplay(t *testing.T) string {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1000x700x24", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	check(t, err)
	launch(t, server)
	number, err := bufio.NewReader(output).ReadString('\n')
	check(t, err)
	return ":" + strings.TrimSpace(number)
}

func TestFirefox(t *testing.T) {
	for _, tool := range []string{"firefox-esr", "Xvfb"} {
		if _, err := exec.LookPath(tool); err != nil {
			lacking(t, tool)
		}
	}
	type outcome struct {
		Links, Rewirings int
		Branching        float64
		Errors           []string
	}
	var want outcome
	check(t, json.Unmarshal(brink(t, "evolve", "--nodes=64", "--rewirings=1000", "--seed=12", "--json"), &want))

	s, outcomes := serve(t), make(chan outcome, 1)
	s.HandleFunc("/outcome", func(_ http.ResponseWriter, r *http.Request) {
		var got outcome
		if err := json.NewDecoder(r.Body).Decode(&got); err != nil {
			got.Errors = []string{err.Error()}
		}
		outcomes <- got
	})
	address := s.page("/course", `<script>`+testScript(t, "firefox.js")+`</script>
		<iframe name=site width=360 height=300 src="/site/#ui=none"></iframe>
		<iframe name=sandboxed sandbox=allow-scripts width=360 height=300 src="/brink.html#ui=compact&scenario=grow&nodes=64&rewirings=1000&seed=12&speed=max"></iframe>`)

	profile, err := os.MkdirTemp(shared.scratch, "firefox") // its processes outlive the test's own folder
	check(t, err)
	check(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o666))
	firefox := exec.Command("firefox-esr", "--no-remote", "--profile", profile, address)
	firefox.Env = append(os.Environ(), "DISPLAY="+startDisplay(t), "HOME="+profile, "MOZ_ENABLE_WAYLAND=0")
	launch(t, firefox)
	select {
	case got := <-outcomes:
		if len(got.Errors) > 0 || got.Links != want.Links || got.Rewirings != want.Rewirings || got.Branching != want.Branching {
			t.Errorf("Firefox has %+v, and the command %+v", got, want)
		}
	case <-time.After(patience):
		t.Fatal("Firefox did not report")
	}
}
