// Notices gathers the licences of everything that is linked into the command or
// the page, and writes them to the file that it is given.
package main

import (
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: notices FILE")
	}
	text, err := gather()
	if err == nil {
		err = os.WriteFile(os.Args[1], []byte(text), 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// modules returns the folder of each module that a released program uses.
func modules() (map[string]string, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"The Go standard library": strings.TrimSpace(string(root))}
	for _, target := range [][]string{
		{"linux", "amd64", "brink/cmd/brink"}, {"darwin", "arm64", "brink/cmd/brink"}, {"windows", "amd64", "brink/cmd/brink"},
		{"js", "wasm", "brink/wasm/app"},
	} {
		list := exec.Command("go", append([]string{"list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"}, target[2:]...)...)
		list.Env, list.Stderr = append(os.Environ(), "GOOS="+target[0], "GOARCH="+target[1], "CGO_ENABLED=0"), os.Stderr
		out, err := list.Output()
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(out)) {
			if path, folder, ok := strings.Cut(strings.TrimSpace(line), " "); ok {
				folders[path] = folder
			}
		}
	}
	return folders, nil
}

// licences returns the texts at the top of a module, and two that lie deeper:
// FreeType's own licence and that of the Go fonts.
func licences(folder string) (texts []string, err error) {
	paths, _ := filepath.Glob(filepath.Join(folder, "*"))
	name := regexp.MustCompile(`(?i)^(licen[cs]e|notice|copying)([-.].*)?$`)
	paths = slices.DeleteFunc(paths, func(path string) bool { return !name.MatchString(filepath.Base(path)) })
	for _, path := range append(paths, filepath.Join(folder, "licenses/ftl.txt"), filepath.Join(folder, "font/gofont/ttfs/README")) {
		if data, err := os.ReadFile(path); err == nil {
			texts = append(texts, strings.TrimSpace(strings.ToValidUTF8(strings.ReplaceAll(string(data), "\r", ""), "©")))
		}
	}
	if len(texts) == 0 {
		return nil, fmt.Errorf("found no licence in %s", folder)
	}
	return texts, nil
}

// gather gives each distinct text once, under the names of all that it covers.
func gather() (string, error) {
	folders, err := modules()
	if err != nil {
		return "", err
	}
	var order []string
	covered := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		texts, err := licences(folders[name])
		if err != nil {
			return "", err
		}
		for _, text := range texts {
			covered[text] = append(covered[text], name)
			if len(covered[text]) == 1 {
				order = append(order, text)
			}
		}
	}
	out := "Brink is built on the software below. It is based in part on the work of the FreeType Team,\nwhich it uses under the FreeType License.\n"
	for _, text := range order {
		rule := strings.Repeat("=", 72)
		out += fmt.Sprintf("\n%s\n%s\n%s\n\n%s\n", rule, strings.Join(covered[text], "\n"), rule, text)
	}
	return out, nil
}
