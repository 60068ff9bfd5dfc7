//go:build js && wasm

package main

import (
	"errors"
	"io"
	"syscall/js"

	"brink/sim/message"
)

// filesOf reads an array of {name, data}, where data is bytes or a Blob.
func filesOf(list js.Value) (files []message.UserFile) {
	for i := range list.Length() {
		file, data := message.UserFile{Name: list.Index(i).Get("name").String()}, list.Index(i).Get("data")
		if data.InstanceOf(uint8Arrays) {
			file.Data = bytesOf(data)
		} else {
			file.Content = blob{data}
		}
		files = append(files, file)
	}
	return files
}

// blobsOf returns the Blob of each of a command's files, or null, to travel beside its bytes.
func blobsOf(c *message.Command) []any {
	blobs := make([]any, len(c.Files))
	for i, file := range c.Files {
		if content, ok := file.Content.(blob); ok {
			blobs[i] = content.Value
		}
	}
	return blobs
}

// attach gives a command's files the page's Blocks that came beside it.
func attach(c *message.Command, blocks js.Value) *message.Command {
	for i := range c.Files {
		if each := blocks.Index(i); !each.IsNull() {
			c.Files[i].Content = blob{each}
		}
	}
	return c
}

// A blob is a Blob on its way to an engine and, once there, the Blocks that read it.
type blob struct{ js.Value }

func (b blob) Size() int64 { return int64(b.Get("size").Float()) }

func (b blob) ReadAt(p []byte, offset int64) (read int, err error) {
	for read < len(p) {
		switch piece := b.Call("read", float64(offset)+float64(read), len(p)-read); {
		case piece.IsNull():
			return read, message.ErrNotYet
		case piece.Type() == js.TypeString:
			return read, errors.New(piece.String())
		case piece.Length() == 0:
			return read, io.EOF
		default:
			read += js.CopyBytesToGo(p[read:], piece)
		}
	}
	return read, nil
}
