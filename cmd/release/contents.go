package main

import (
	"bytes"
	_ "embed"
	"image/png"
	"io/fs"
	"path"

	"brink/internal/icon"
)

//go:embed brink.desktop
var desktopEntry []byte

// A file is one entry of an archive.
type file struct {
	name string
	mode fs.FileMode
	data []byte
}

const (
	document   fs.FileMode = 0o644
	executable fs.FileMode = 0o755
)

// contents returns the files of a platform's archive, given the project and the compiled program.
func contents(project fs.FS, p platform, version string, program []byte) ([]file, error) {
	page, err := fs.ReadFile(project, "dist/brink.html")
	if err != nil {
		return nil, err
	}
	files, err := documents(project)
	if err != nil {
		return nil, err
	}
	files = append(files, file{"brink.html", document, page})
	if p.system == "windows" {
		return append(files, file{"brink.exe", executable, program}), nil
	}
	files = append(files, file{"brink", executable, program})
	switch {
	case p.tag == "nowindow":
		return files, nil
	case p.system == "darwin":
		return append(files, macApp(version, program, page)...), nil
	}
	return append(files, file{"brink.desktop", document, desktopEntry}, file{"brink.png", document, iconPNG(256)}), nil
}

func documents(project fs.FS) (files []file, err error) {
	for _, top := range []string{"README.md", "assets/notices.txt", "docs"} {
		err := fs.WalkDir(project, top, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := fs.ReadFile(project, name)
			files = append(files, file{path.Base(top) + name[len(top):], document, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

func iconPNG(size int) []byte {
	var data bytes.Buffer
	if err := png.Encode(&data, icon.Draw(size)); err != nil {
		panic(err) // a buffer takes any write
	}
	return data.Bytes()
}
