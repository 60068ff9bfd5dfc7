package analyze

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"

	"brink/internal/disk"
	"brink/internal/format"
	"brink/sim/input"
	"brink/sim/recording"
)

// ReadAll reads the recordings at some paths, of which "-" is stdin. They go by their
// base names if those all differ. An error names its file.
func ReadAll(paths []string, stdin io.Reader, options format.Options) (parts []recording.Part, err error) {
	var files []format.File
	for _, path := range paths {
		more := []format.File{{Name: path, Stream: stdin}}
		if path != "-" {
			if more, err = disk.Files(path); err != nil {
				return nil, blame(path, err)
			}
		}
		files = append(files, more...)
	}
	sources, bases, progress := format.Gather(files), map[string]bool{}, options.Progress
	for _, source := range sources {
		bases[filepath.Base(source.Name)] = true
	}
	for i, source := range sources {
		options.Progress = progress.Nth(i, len(sources))
		part := recording.Part{Name: source.Name}
		if part.Data, err = read(source, options); err != nil {
			return nil, blame(source.Name, err)
		}
		if len(bases) == len(sources) {
			part.Name = filepath.Base(source.Name)
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func read(source format.Source, options format.Options) (*recording.Data, error) {
	document, err := format.All().Open(source, options)
	if err != nil {
		return nil, withoutNetwork(err)
	}
	defer document.Close()
	return document.ReadRecording()
}

// withoutNetwork turns the choice of a network, which only another command takes, into advice.
func withoutNetwork(err error) error {
	question, _ := errors.AsType[*input.Error](err)
	if question == nil || question.Option != format.Kind {
		return err
	}
	if i := slices.Index(question.Choices, format.Network); i >= 0 {
		question.Cause += " (if it is a network, run brink avalanches on it)"
		question.Choices, question.Readings = slices.Delete(question.Choices, i, i+1), slices.Delete(question.Readings, i, i+1)
	}
	if len(question.Choices) == 0 {
		question.Option = ""
	}
	return err
}

// blame names the file that an error is about, once.
func blame(path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%s: cannot be read: %w", path, cause.Err)
	}
	return fmt.Errorf("%s: %w", path, err)
}
