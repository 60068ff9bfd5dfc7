package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// The targets for grow as a user meets it, with all that surrounds the kernel:
// the least ratios to plain.c and to plain.mjs.
const commandTarget, pageTarget = 22, 20

func (b *bench) buildBrink() (program string, err error) {
	program = filepath.Join(b.scratch, "brink.exe")
	_, err = output(exec.Command("go", "build", "-o", program, "brink/cmd/brink"))
	return program, err
}

// wholeCommand times brink evolve from the start of its process to the end.
func (b *bench) wholeCommand() error {
	program, err := b.buildBrink()
	if err != nil {
		return err
	}
	tuned, err := median(func() (float64, error) { return cpuTime(exec.Command(program, "evolve", "--seed", "1")) })
	if err != nil {
		return err
	}
	baseline, err := b.compare(tuned, commandTarget, func() (float64, error) { return b.timeC("plain.c", workloads()[0].arguments()...) })
	if err == nil {
		row("grow, the whole command", against(tuned, 0), "", "", "", baseline)
	}
	return err
}

// wholePage times grow in the app, and plain.mjs, by the clock.
func (b *bench) wholePage(browser *chromium) error {
	root, err := ask("list", "-m", "-f", "{{.Dir}}")
	if err != nil {
		return err
	}
	bundle := exec.Command("go", "run", "./cmd/bundle", "-out", b.scratch)
	bundle.Dir, bundle.Env = root, append(os.Environ(), "CGO_ENABLED=0")
	if _, err := output(bundle); err != nil {
		return err
	}
	tuned, err := median(func() (float64, error) { return browser.clock(growLink, playApp) })
	if err != nil {
		return err
	}
	baseline, err := b.compare(tuned, pageTarget, func() (float64, error) {
		return browser.clock("/", fmt.Sprintf(clockScript, script(runScript, workloads()[0].arguments())))
	})
	if err == nil {
		row("grow, in the app, by the clock", against(tuned, 0), baseline)
	}
	return err
}

const growLink = "/site/#scenario=grow&seed=1&rewirings=30000&speed=max&autoplay=false"

// playApp waits for the app, presses Play, and returns the seconds until the page
// shows the last rewiring.
const playApp = `(async () => {
	const until = async (met) => {
		for (const deadline = performance.now() + 120000; !met(); await new Promise((resolve) => setTimeout(resolve, 10))) {
			if (performance.now() > deadline) throw new Error("waited in vain for " + met);
		}
	};
	await until(() => globalThis.brink?.state().ready && document.getElementById("loading").hidden);
	const start = performance.now();
	brink.play();
	await until(() => brink.state().rewirings === 30000);
	return (performance.now() - start) / 1000;
})()`

// clockScript returns the seconds that the promise in %s takes.
const clockScript = `(async () => {
	const start = performance.now();
	await %s;
	return (performance.now() - start) / 1000;
})()`

// clock opens a page in a fresh browser, and runs a script that times itself.
func (c *chromium) clock(path, script string) (seconds float64, err error) {
	tab, closeTab := chromedp.NewContext(c.context)
	defer closeTab()
	if err := chromedp.Do(tab); err != nil {
		return 0, err
	}
	size := emulation.SetDeviceMetricsOverrideParams{Width: 1280, Height: 720, DeviceScaleFactor: 1}
	if _, err := chromedp.Call(tab, emulation.SetDeviceMetricsOverride, size); err != nil {
		return 0, err
	}
	if err := chromedp.Do(tab, chromedp.Navigate(c.server.URL+path)); err != nil {
		return 0, err
	}
	return chromedp.Run(tab, chromedp.Evaluate[float64](script, chromedp.EvalAwaitPromise))
}
