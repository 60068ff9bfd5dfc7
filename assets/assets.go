// Package assets holds what the app ships with: fonts, sentences, lessons, the
// opening network and the licence notices.
package assets

import (
	"embed"
	"io/fs"

	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"
)

//go:generate go run brink/game/internal/opening/generate 1 opening.json
//go:generate go run ./internal/notices notices.txt

//go:embed notices.txt
var notices string

//go:embed opening.json
var opening []byte

//go:embed lessons/*.txt
var lessons embed.FS

// Fonts returns the two weights of text, as TrueType files.
func Fonts() (regular, medium []byte) { return goregular.TTF, gomedium.TTF }

// Opening returns the network of the scenario critical at seed 1, as JSON.
func Opening() []byte { return opening }

// Notices returns the licences of the software that Brink is built on.
func Notices() string { return notices }

// Lessons returns the folder "lessons", with one text file for each.
func Lessons() fs.FS { return lessons }

// Text returns the folder "text", with one file of sentences for each language.
// In the page it has English alone, since the page fetches the others.
func Text() fs.FS { return text }
