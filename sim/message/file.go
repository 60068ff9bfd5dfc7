package message

import (
	"errors"
	"io"

	"brink/sim/input"
)

// WholeBytes is the size up to which a host reads a file at once, so that it can be a lesson.
const WholeBytes = 1 << 20

// A UserFile is a user's file. It has Data or, if it is left where it is, Content.
type UserFile struct {
	Name    string
	Data    []byte
	Content Content
}

// Content is read only where it is needed. [Encode] leaves it out, so a host whose
// engine is elsewhere must pass it on by itself.
type Content interface {
	// ReadAt may stop short with [ErrNotYet].
	io.ReaderAt
	Size() int64
}

// ErrNotYet says that bytes are being fetched, and are to be asked for again after a pause.
var ErrNotYet = errors.New("the bytes have not come yet")

// A Question is an option for Choose, which an unread file needs or a read one allows.
// Its fields are those of an [input.Error], in the view's language.
type Question struct {
	Line              int
	Cause, Option     string
	Choices, Readings []string
	Preview           *input.Preview
}
