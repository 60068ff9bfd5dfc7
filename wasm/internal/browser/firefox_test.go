package browser

import (
	"encoding/json"
	"math"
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

// inFirefox opens a page with a script from testdata and some frames, and
// decodes what the script posts to /outcome.
func inFirefox(t *testing.T, preferences, script, frames string, outcome any) {
	t.Helper()
	need(t, "firefox-esr", "Xvfb")
	s, reported := serve(t), make(chan error, 1)
	s.HandleFunc("/outcome", func(_ http.ResponseWriter, r *http.Request) { reported <- json.NewDecoder(r.Body).Decode(outcome) })
	address := s.page("/course", "<script>"+testScript(t, script)+"</script>"+frames)

	profile := newHome(t)
	check(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences+preferences), 0o666))
	firefox := exec.Command("firefox-esr", "--no-remote", "--profile", profile, address)
	firefox.Env = onDisplay(t, profile)
	launch(t, firefox)
	select {
	case err := <-reported:
		check(t, err)
	case <-time.After(patience):
		t.Fatal("Firefox did not report")
	}
}

func TestFirefox(t *testing.T) {
	var got, want struct {
		Links, Rewirings int
		Branching        float64
		Errors           []string
	}
	inFirefox(t, "", "firefox.js", `
		<iframe name=site width=360 height=300 src="/site/#ui=none"></iframe>
		<iframe name=sandboxed sandbox=allow-scripts width=360 height=300 src="/brink.html#ui=compact&scenario=grow&nodes=64&rewirings=1000&seed=12&speed=max"></iframe>`, &got)
	check(t, json.Unmarshal(brink(t, "evolve", "--nodes=64", "--rewirings=1000", "--seed=12", "--json"), &want))
	if len(got.Errors) > 0 || got.Links != want.Links || got.Rewirings != want.Rewirings || got.Branching != want.Branching {
		t.Errorf("Firefox has %+v, and the command %+v", got, want)
	}
}

// This Firefox claims a pixel ratio of 2, allows images of only 2,048 pixels,
// and gives noise for pixels that are read back.
func TestFirefoxResistingFingerprinting(t *testing.T) {
	var got struct {
		Width, Wanted int     // of the canvas, in pixels
		Stretch       float64 // its shape over the stage's
		Problem       string
		Errors        []string
	}
	inFirefox(t, `user_pref("privacy.resistFingerprinting", true);`, "fingerprinting.js",
		`<iframe name=site width=1380 height=720 src="/site/#`+small+`"></iframe>`, &got)
	if len(got.Errors) > 0 || got.Wanted <= 2048 || got.Width != 2048 || math.Abs(got.Stretch-1) > 0.002 || !strings.Contains(got.Problem, "scrambles") {
		t.Errorf("got %+v, want a canvas held to 2,048 pixels in the stage's shape, and a picture refused", got)
	}
}
