package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience is how long anything may take. It only ends a test that has failed.
const patience = 3 * time.Minute

// A tab is one tab of Chromium, or a frame in it. Its methods end the test on any error.
type tab struct {
	testing.TB
	*watcher
	ctx   context.Context
	world runtime.ExecutionContextID // of the frame; 0 for the top page
}

// newTab opens a blank tab of a size in CSS pixels. The test fails if the tab
// logs an error, or makes a request outside loopback.
func newTab(t testing.TB, width, height int) *tab {
	t.Helper()
	if chromiumPath() == "" {
		lacking(t, "Chromium, on the PATH or in BRINK_CHROMIUM")
	}
	browser, err := shared.browser()
	check(t, err)
	w := &watcher{}
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithListener(w.note))
	t.Cleanup(func() { w.report(t); closeTab() })
	check(t, chromedp.Do(ctx))
	p := &tab{TB: t, watcher: w, ctx: ctx}
	p.resize(width, height, 1)
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	return p
}

// open returns a tab in which the site is ready, with the set-up of a fragment.
func open(t testing.TB, width, height int, fragment string) *tab {
	t.Helper()
	p := newTab(t, width, height)
	p.start(serve(t).URL + "/site/#" + fragment)
	return p
}

// call sends a command of the DevTools protocol.
func call[P, R any](p *tab, command cdp.Command[P, R], params P) R {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	check(p, err)
	return result
}

func (p *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	check(p, chromedp.Do(ctx, actions...))
}

// step runs a subtest in the same tab.
func (p *tab) step(name string, test func(p *tab)) {
	p.TB.(*testing.T).Run(name, func(t *testing.T) { test(&tab{t, p.watcher, p.ctx, p.world}) })
}

func (p *tab) resize(width, height int, ratio float64) {
	p.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{Width: int64(width), Height: int64(height), DeviceScaleFactor: ratio})
}

// inject has a script run first in every document that the tab loads.
func (p *tab) inject(script string) {
	p.Helper()
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

func (p *tab) visit(address string) { p.Helper(); p.do(chromedp.Navigate(address)) }

// start visits an address, and waits for the app there.
func (p *tab) start(address string) { p.Helper(); p.visit(address); p.ready() }

func (p *tab) ready() {
	p.Helper()
	p.wait(`globalThis.brink?.state().ready && document.getElementById("loading").hidden`)
}

// evaluate runs a script, awaits its value, and decodes that into result unless it is nil.
func (p *tab) evaluate(script string, result any) error {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	answer, err := chromedp.Call(ctx, runtime.Evaluate, runtime.EvaluateParams{
		Expression: script, ContextID: p.world, AwaitPromise: new(true), ReturnByValue: new(result != nil),
	})
	switch {
	case err != nil:
		return fmt.Errorf("%.200s: %w", script, err)
	case answer.ExceptionDetails != nil:
		return fmt.Errorf("%.200s: %s", script, describe(answer.ExceptionDetails))
	case result == nil:
		return nil
	}
	return json.Unmarshal(answer.Result.Value, result)
}

// script formats JavaScript, with each %s as its argument in JSON.
func script(format string, args ...any) string {
	for _, arg := range args {
		literal, _ := json.Marshal(arg)
		before, after, _ := strings.Cut(format, "%s")
		format = before + strings.ReplaceAll(string(literal), "%", `\u0025`) + after
	}
	return format
}

// run runs a script, formatted as by [script].
func (p *tab) run(js string, args ...any) { p.Helper(); check(p, p.evaluate(script(js, args...), nil)) }

// get returns the value of a script, formatted as by [script].
func get[T any](p *tab, js string, args ...any) (result T) {
	p.Helper()
	check(p, p.evaluate(script(js, args...), &result))
	return result
}

// expect fails the test unless an expression is true now.
func (p *tab) expect(js string, args ...any) {
	p.Helper()
	if !get[bool](p, "(async () => Boolean("+js+"))()", args...) {
		p.Errorf("not true: %s", script(js, args...))
	}
}

// wait returns once an expression is true. It may throw until then, as during a reload.
func (p *tab) wait(js string, args ...any) {
	p.Helper()
	js = script(js, args...)
	p.until(js, func() (met bool) { return p.evaluate("(async () => Boolean("+js+"))()", &met) == nil && met })
}

// until returns once a condition holds. It gives up as soon as the tab logs an error.
func (p *tab) until(what string, condition func() bool) {
	p.Helper()
	for deadline := time.Now().Add(patience); !condition(); time.Sleep(25 * time.Millisecond) {
		if p.troubled() || time.Now().After(deadline) {
			var state string
			_ = p.evaluate("JSON.stringify(brink.state())", &state) // if there is an app to ask
			p.Fatalf("waited in vain for %s\n%s", what, state)
		}
	}
}

// frames waits for a number of animation frames.
func (p *tab) frames(count int) {
	p.Helper()
	p.run(`(async () => { for (let i = 0; i < %s; i++) await new Promise(requestAnimationFrame) })()`, count)
}

// frame returns the frame that has a name.
func (p *tab) frame(name string) (found *tab) {
	p.Helper()
	p.until("the frame "+name, func() bool {
		for _, world := range p.worldsNow() {
			var match bool
			found = &tab{p.TB, p.watcher, p.ctx, world}
			if found.evaluate(script(`name === %s && location.href !== "about:blank"`, name), &match) == nil && match {
				return true
			}
		}
		return false
	})
	return found
}
