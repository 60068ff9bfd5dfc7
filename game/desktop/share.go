package desktop

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"brink/game"
)

// A sharer puts a link to the present set-up on the clipboard.
type sharer struct {
	app     *game.App
	jobs    *jobs
	copy    func(text string) error
	address string // of the user's own copy of the page, or empty
}

func (s *sharer) share() {
	pairs, address, imported := s.app.Link(), s.address, s.app.Look().Imported
	s.jobs.startUnawaited(func() func() {
		page, reach := choosePage(address)
		done, err := s.handOver(formatLink(page, pairs))
		sentences := []string{done, reach}
		if imported {
			sentences = append(sentences, "A link cannot carry your file. Send the file with it.")
		}
		return func() {
			if err != nil {
				s.app.Warn(fmt.Sprintf("The link could be neither copied nor saved (%v).", err))
				return
			}
			tell(s.app, strings.Join(sentences, " "))
		}
	})
}

// choosePage returns the best page for a link, and a sentence on who can open it.
func choosePage(address string) (page, reach string) {
	program, _ := os.Executable()
	switch page = cmp.Or(address, pageBeside(program)); {
	case page == "":
		return pageName, "It opens only when pasted into a Brink window, because this program has no brink.html beside it."
	case address == "":
		return page, "It opens in a browser on this computer, or pasted into any Brink window. For a class, set the address for shared links."
	}
	return page, "It leads to your address for shared links."
}

// handOver copies a link or, failing that, saves it, and returns what to say.
func (s *sharer) handOver(link string) (string, error) {
	if s.copy(link) == nil {
		return "The link is copied.", nil
	}
	path, err := download("brink-link.txt", []byte(link+"\n"))
	return fmt.Sprintf("The clipboard cannot be reached (on Linux it needs xclip, xsel or wl-clipboard), so the link is saved as %s in %s.",
		filepath.Base(path), filepath.Dir(path)), err
}

// setAddress takes the address of a page or any link to it, and remembers it.
func (s *sharer) setAddress(text string) error {
	address, err := checkAddress(text)
	if err != nil {
		return err
	}
	s.address = address
	s.app.Warn("")
	s.jobs.start(func() func() {
		err := storeAddress(address)
		return func() {
			if err != nil {
				s.app.Warn(fmt.Sprintf("The address will be forgotten when this window closes (%v).", err))
			}
		}
	})
	return nil
}

func checkAddress(text string) (string, error) {
	address, _, _ := strings.Cut(strings.TrimSpace(text), "#")
	if address == "" {
		return "", nil
	}
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" {
		return "", errors.New("the address must be like https://example.edu/brink.html")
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
	text, _ := os.ReadFile(path)
	address, _ := checkAddress(string(text))
	return address
}
