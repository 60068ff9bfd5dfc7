package desktop

import (
	"errors"
	"maps"
	"strings"
	"testing"
)

// share presses Share, with a clipboard that gives the error, and returns the link and the news.
func (b bench) share(clipboardErr error) (link, news string) {
	b.sharer.copy = func(text string) error { link = text; return clipboardErr }
	b.must(b.app.Do("share", ""))
	news, _ = b.settled()
	return link, news
}

func TestASharedLinkOpensTheSameSetUp(t *testing.T) {
	b := newBench(t, nil).reopen(map[string]string{"scenario": "grow", "nodes": "64", "size-range": "4:32"}, "")
	link, news := b.share(nil)
	if got := b.reopen(nil, link).values(); !maps.Equal(got, b.values()) {
		t.Errorf("%s gave %v, want %v", link, got, b.values())
	}
	if !strings.Contains(news, "is copied") || !strings.Contains(news, "no brink.html") {
		t.Errorf("got %q", news)
	}
}

func TestWithoutAClipboardTheLinkIsSaved(t *testing.T) {
	b := newBench(t, nil)
	link, news := b.share(errors.New("no tool"))
	if b.text("Downloads/brink-link.txt") != link+"\n" || strings.Contains(news, "copied") || !strings.Contains(news, "brink-link.txt") {
		t.Errorf("got %q", news)
	}
}

func TestTheAddressIsCheckedAndRemembered(t *testing.T) {
	b := newBench(t, nil)
	for _, bad := range []string{"example.edu/brink.html", "ftp://example.edu/", "https://"} {
		if b.app.Do("address", bad) == nil {
			t.Errorf("%q was taken", bad)
		}
	}
	for given, want := range map[string]string{" https://example.edu/my course/#seed=1": "https://example.edu/my%20course/#scenario=", "": "brink.html#"} {
		b.must(b.app.Do("address", given))
		b.jobs.close()
		b = b.reopen(nil, "")
		if link, _ := b.share(nil); !strings.HasPrefix(link, want) {
			t.Errorf("%q: got %s", given, link)
		}
	}
}
