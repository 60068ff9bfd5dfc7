package desktop

import (
	"cmp"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"brink/game"
	"brink/internal/text"
)

// A sharer puts a link to the present set-up on the clipboard.
type sharer struct {
	app     *game.App
	jobs    *jobs
	copy    func(given string) error
	address string // of the user's own copy of the page, or empty
}

func (s *sharer) share() {
	pairs, cautions := s.app.Share()
	address, l := s.address, languageOf(s.app)
	s.jobs.startUnawaited(func() func() {
		page, reach := choosePage(address, l)
		done, err := s.handOver(formatLink(page, pairs), l)
		sentences := append([]string{done, reach}, cautions...)
		return func() {
			if err != nil {
				s.app.Warn(say(s.app, "window.share.failed", "cause", err))
				return
			}
			tell(s.app, strings.Join(sentences, " "))
		}
	})
}

// choosePage returns the best page for a link, and a sentence on who can open it.
func choosePage(address string, l *text.Language) (page, reach string) {
	program, _ := os.Executable()
	page = cmp.Or(address, pageBeside(program))
	switch {
	case page == "":
		return pageName, l.Say("window.share.window-only")
	case address == "":
		return page, l.Say("window.share.local")
	}
	return page, l.Say("window.share.hosted")
}

// handOver copies a link or, failing that, saves it, and returns what to say.
func (s *sharer) handOver(link string, l *text.Language) (string, error) {
	if s.copy(link) == nil {
		return l.Say("window.share.copied"), nil
	}
	path, err := download("brink-link.txt", []byte(link+"\n"))
	return l.Say("window.share.saved", "name", filepath.Base(path), "folder", filepath.Dir(path)), err
}

// setAddress takes the address of a page or any link to it, and remembers it.
func (s *sharer) setAddress(given string) error {
	address, err := checkAddress(given)
	if err != nil {
		return err
	}
	s.address = address
	s.app.Warn("")
	s.jobs.start(func() func() {
		err := storeAddress(address)
		return func() {
			if err != nil {
				s.app.Warn(say(s.app, "window.address.forgotten", "cause", err))
			}
		}
	})
	return nil
}

func checkAddress(given string) (string, error) {
	address, _, _ := strings.Cut(strings.TrimSpace(given), "#")
	if address == "" {
		return "", nil
	}
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" {
		return "", text.New("window.address.refused")
	}
	return u.String(), nil
}

func addressFile() (string, error) {
	folder, err := os.UserConfigDir()
	return filepath.Join(folder, "brink", "address.txt"), err
}

func storeAddress(address string) error {
	path, err := addressFile()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return replace(path, []byte(address+"\n"))
}

// loadAddress returns the address that was stored, or "" if there is none to use.
func loadAddress() string {
	path, err := addressFile()
	if err != nil {
		return ""
	}
	given, _ := os.ReadFile(path)
	address, _ := checkAddress(string(given))
	return address
}
