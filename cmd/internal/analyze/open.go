package analyze

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"brink/internal/format"
	"brink/internal/meter"
	"brink/sim/recording"
)

// ReadAll is [Read] for each path. The files go by their base names if those all differ.
// An error names its file.
func ReadAll(paths []string, stdin io.Reader, limit int64, options recording.Options, progress meter.Func) (files []recording.Part, err error) {
	bases := map[string]bool{}
	for _, path := range paths {
		bases[filepath.Base(path)] = true
	}
	for i, path := range paths {
		options.Progress = progress.Nth(i, len(paths))
		file := recording.Part{Name: path}
		if file.Data, err = Read(path, stdin, limit, options); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if len(bases) == len(paths) {
			file.Name = filepath.Base(path)
		}
		files = append(files, file)
	}
	return files, nil
}

// Read reads the data in a file, or in stdin if path is "-". A file of more
// than limit bytes is refused at once, and a pipe as soon as it passes them.
func Read(path string, stdin io.Reader, limit int64, options recording.Options) (*recording.Data, error) {
	tooLarge := fmt.Errorf("the file is larger than the limit of %.3g GB", float64(limit)/1e9)
	pipe := &io.LimitedReader{R: stdin, N: limit + 1}
	var source io.Reader = pipe
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, withoutPath(err)
		}
		defer file.Close()
		pipe.R = file
		if content, regular := Section(file); regular {
			if content.Size() > limit {
				return nil, tooLarge
			}
			source = content
		}
	}
	data, err := format.All().ReadRecording(path, source, options)
	if pipe.N == 0 {
		return nil, tooLarge
	}
	return data, withoutPath(err)
}

// Section returns the content of a file that has a size and can be read at
// random, which a pipe or a device cannot.
func Section(file *os.File) (content *io.SectionReader, regular bool) {
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return nil, false
	}
	return io.NewSectionReader(file, 0, info.Size()), true
}

// withoutPath words a file system's error for a caller that names the file.
func withoutPath(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot be read: %w", cause.Err)
	}
	return err
}
