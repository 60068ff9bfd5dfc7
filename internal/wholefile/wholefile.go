// Package wholefile writes files whole or not at all.
package wholefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"brink/internal/text"
)

// Write replaces the file at path with whatever write produces. If write fails,
// or the program or the machine stops, the file is as it was before. An
// existing file keeps its permissions, and a symbolic link is followed. The
// writer is buffered, and Write reports its errors even if write ignores them.
func Write(path string, write func(io.Writer) error) error {
	draft, target, err := createDraft(path)
	if err != nil {
		return explain(path, err)
	}
	defer os.Remove(draft.Name())
	defer draft.Close()

	buffer := bufio.NewWriterSize(draft, 1<<16)
	if err := write(buffer); err != nil {
		return explain(path, err)
	}
	for _, step := range []func() error{buffer.Flush, draft.Sync, draft.Close} {
		if err := step(); err != nil {
			return explain(path, err)
		}
	}
	return explain(path, os.Rename(draft.Name(), target))
}

// Check reports whether [Write] could write to path, and changes nothing. Call
// it before a long job, so that a mistyped folder does not cost the result.
func Check(path string) error {
	draft, _, err := createDraft(path)
	if err != nil {
		return explain(path, err)
	}
	return explain(path, errors.Join(draft.Close(), os.Remove(draft.Name())))
}

// createDraft creates a hidden file beside the file that path leads to.
func createDraft(path string) (draft *os.File, target string, err error) {
	if target, err = filepath.EvalSymlinks(path); err != nil {
		target = path
	}
	old, err := os.Stat(target)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		return nil, "", text.New("refusal.write.not-a-file")
	}
	if exists && old.Mode().Perm()&0o222 == 0 {
		return nil, "", text.New("refusal.write.read-only")
	}
	folder := filepath.Dir(target)
	draft, err = os.OpenFile(filepath.Join(folder, ".brink-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, "", text.New("refusal.write.no-folder", "folder", folder)
	}
	if err == nil && exists {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return draft, target, err
}

// explain names the user's file in an error, in place of the draft.
func explain(path string, err error) error {
	switch cause := err.(type) {
	case nil:
		return nil
	case *fs.PathError:
		err = cause.Err
	case *os.LinkError:
		err = cause.Err
	}
	return failure{text.New("refusal.write", "path", path, "cause", err), err}
}

// A failure is a phrase that wraps its cause.
type failure struct {
	*text.Phrase
	cause error
}

func (f failure) Unwrap() error { return f.cause }
