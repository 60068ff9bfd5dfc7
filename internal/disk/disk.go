// Package disk hands the files and folders that a user names to package format.
package disk

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"brink/internal/format"
	"brink/internal/format/kilosort"
	"brink/internal/text"
)

// Files returns the file at a path. A spike sorter's folder, or the spike times in it,
// stands for the files of the sorting.
func Files(path string) ([]format.File, error) {
	folder, name := filepath.Split(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return Sorting(os.DirFS(path), path)
	}
	if kilosort.IsTimes(name) {
		if files, err := Sorting(os.DirFS(filepath.Clean(folder)), folder); err == nil && len(files) > 1 {
			return files, nil
		}
	}
	file, err := Open(path, func() (fs.File, error) { return os.Open(path) })
	return []format.File{file}, err
}

// Sorting returns the files of a spike sorter's folder that may be read. Their names begin with a path.
func Sorting(folder fs.FS, path string) (files []format.File, err error) {
	entries, err := fs.ReadDir(folder, ".")
	if err == nil && !slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return kilosort.IsTimes(entry.Name()) }) {
		err = &fs.PathError{Op: "open", Path: path, Err: text.New("read.file.directory")}
	}
	for _, entry := range entries {
		if err == nil && kilosort.Needs(entry.Name()) {
			var file format.File
			file, err = Open(filepath.Join(path, entry.Name()), func() (fs.File, error) { return folder.Open(entry.Name()) })
			files = append(files, file)
		}
	}
	return files, err
}

// Open returns a file that needs no closing. A pipe is read once, in order. Any other
// file is opened anew for each read, since a reading may wait on a question for any time.
func Open(name string, open func() (fs.File, error)) (format.File, error) {
	file, err := open()
	if err != nil {
		return format.File{}, err
	}
	info, err := file.Stat()
	if _, atRandom := file.(io.ReaderAt); err == nil && !(atRandom && info.Mode().IsRegular() && info.Size() > 0) {
		return format.File{Name: name, Stream: closing{file}}, nil
	}
	defer file.Close()
	if err != nil {
		return format.File{}, err
	}
	return format.File{Name: name, Content: io.NewSectionReader(reopening(open), 0, info.Size())}, nil
}

type reopening func() (fs.File, error)

func (open reopening) ReadAt(p []byte, offset int64) (int, error) {
	file, err := open()
	if err != nil {
		return 0, err
	}
	defer file.Close()
	content, ok := file.(io.ReaderAt)
	if !ok {
		return 0, fs.ErrInvalid
	}
	return content.ReadAt(p, offset)
}

// closing closes a pipe at its end.
type closing struct{ fs.File }

func (c closing) Read(p []byte) (int, error) {
	n, err := c.File.Read(p)
	if errors.Is(err, fs.ErrClosed) {
		return 0, io.EOF
	} else if err != nil {
		c.Close()
	}
	return n, err
}
