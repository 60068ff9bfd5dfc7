package browser

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/cdproto/target"
)

// A watcher keeps what a tab has done: its errors, requests, workers and frames.
type watcher struct {
	lock      sync.Mutex
	errors    []string
	tolerated []string
	requests  []string
	workers   []*target.EventAttachedToTarget
	worlds    []runtime.ExecutionContextID
}

func (w *watcher) note(event any) {
	w.lock.Lock()
	defer w.lock.Unlock()
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		w.complain(describe(e.ExceptionDetails))
	case *runtime.EventConsoleAPICalled: // the page has nothing to say here, and Go's panics arrive as plain logs
		var words []string
		for _, arg := range e.Args {
			words = append(words, string(arg.Value)+arg.Description)
		}
		w.complain(fmt.Sprintf("console.%s: %s", e.Type, strings.Join(words, " ")))
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" || e.Entry.Source == "worker" {
			w.complain(e.Entry.Text + " " + e.Entry.URL)
		}
	case *network.EventRequestWillBeSent:
		if address, err := url.Parse(e.Request.URL); err == nil && address.Scheme != "data" && address.Scheme != "blob" {
			w.requests = append(w.requests, e.Request.URL)
			if address.Scheme != "file" && address.Hostname() != "127.0.0.1" {
				w.complain("a request for " + e.Request.URL)
			}
		}
	case *target.EventAttachedToTarget:
		if e.TargetInfo.Type == "worker" {
			w.workers = append(w.workers, e)
		}
	case *target.EventDetachedFromTarget:
		w.workers = slices.DeleteFunc(w.workers, func(worker *target.EventAttachedToTarget) bool { return worker.SessionID == e.SessionID })
	case *runtime.EventExecutionContextCreated:
		w.worlds = append(w.worlds, e.Context.ID)
	}
}

func describe(e *runtime.ExceptionDetails) string {
	if e.Exception == nil {
		return e.Text
	}
	return e.Text + " " + e.Exception.Description
}

func (w *watcher) complain(text string) {
	if !slices.ContainsFunc(w.tolerated, func(part string) bool { return strings.Contains(text, part) }) {
		w.errors = append(w.errors, text)
	}
}

// tolerate lets pass the errors that contain a text, for a test that provokes them.
func (w *watcher) tolerate(text string) {
	w.lock.Lock()
	defer w.lock.Unlock()
	w.tolerated = append(w.tolerated, text)
}

func snapshot[T any](w *watcher, list *[]T) []T {
	w.lock.Lock()
	defer w.lock.Unlock()
	return slices.Clone(*list)
}

func (w *watcher) troubled() bool { return len(snapshot(w, &w.errors)) > 0 }

func (w *watcher) requestsNow() []string { return snapshot(w, &w.requests) }

func (w *watcher) workersNow() []*target.EventAttachedToTarget { return snapshot(w, &w.workers) }

func (w *watcher) worldsNow() []runtime.ExecutionContextID { return snapshot(w, &w.worlds) }

func (w *watcher) report(t testing.TB) {
	for _, text := range snapshot(w, &w.errors) {
		t.Errorf("in the browser: %s", text)
	}
}
