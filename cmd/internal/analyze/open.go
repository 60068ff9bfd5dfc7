package analyze

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"brink/sim/recording"
)

// Read streams the data in a file, or in stdin if path is "-". A file of more
// than limit bytes is refused at once, and a pipe as soon as it passes them.
func Read(path string, stdin io.Reader, limit int64, options recording.Options) (*recording.Data, error) {
	tooLarge := fmt.Errorf("the file is larger than the limit of %.3g GB", float64(limit)/1e9)
	source := stdin
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, withoutPath(err)
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil {
			options.Bytes = info.Size()
		}
		source = file
	}
	if options.Bytes > limit {
		return nil, tooLarge
	}
	limited := &io.LimitedReader{R: source, N: limit + 1}
	data, err := recording.Read(limited, options)
	if limited.N == 0 {
		return nil, tooLarge
	}
	return data, withoutPath(err)
}

// withoutPath words a file system's error for a caller that names the file.
func withoutPath(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot be read: %w", cause.Err)
	}
	return err
}
