package desktop

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// pageName is the file of the page, as a release ships it.
const pageName = "brink.html"

// formatLink returns the link that opens a set-up in the page at an address.
func formatLink(address string, pairs [][2]string) string {
	readable := strings.NewReplacer("%2C", ",", "%3A", ":", "%3D", "=", "%3B", ";")
	var keys []string
	for _, pair := range pairs {
		keys = append(keys, pair[0]+"="+readable.Replace(url.QueryEscape(pair[1])))
	}
	return address + "#" + strings.Join(keys, "&")
}

// parseLink returns the keys of a link, or false if text is no link, and so may
// be a path. The address is never visited. The keys that dress an embed are left
// out, since a window without its controls could not get them back.
func parseLink(text string) (values map[string]string, ok bool) {
	text = strings.TrimSpace(text)
	if !regexp.MustCompile(`(?i)^https?://|^(file://.*|.*\.html)?#.*=`).MatchString(text) {
		return nil, false
	}
	_, fragment, _ := strings.Cut(text, "#")
	values = map[string]string{}
	for pair := range strings.FieldsFuncSeq(fragment, func(r rune) bool { return r == '&' }) {
		key, value, _ := strings.Cut(pair, "=")
		values[unescape(key)] = unescape(value)
	}
	delete(values, "ui")
	delete(values, "hide")
	return values, true
}

// unescape leaves a malformed escape as it is, as a browser does.
func unescape(text string) string {
	if plain, err := url.QueryUnescape(text); err == nil {
		return plain
	}
	return text
}

// pageBeside returns the address of the page that came with a program, in its
// folder or its macOS bundle. It is empty if there is none.
func pageBeside(program string) string {
	program, err := filepath.EvalSymlinks(program)
	if err != nil {
		return ""
	}
	for _, folder := range []string{".", "../Resources"} {
		path := filepath.Join(filepath.Dir(program), folder, pageName)
		if _, err := os.Stat(path); err == nil {
			// On Windows the path begins with a drive.
			return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
		}
	}
	return ""
}
