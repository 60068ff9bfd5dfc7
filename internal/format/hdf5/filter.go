package hdf5

import (
	"bytes"
	"compress/zlib"
	"io"
)

// Each filter here writes to room that it is given, and returns the part that it used.

// An inflater undoes deflate, keeping its tables and window from one chunk to the next.
type inflater struct {
	packed bytes.Reader
	stream io.Reader
}

func (z *inflater) inflate(src *source, room, packed []byte) []byte {
	var err error
	z.packed.Reset(packed)
	if z.stream == nil {
		z.stream, err = zlib.NewReader(&z.packed)
	} else {
		err = z.stream.(zlib.Resetter).Reset(&z.packed, nil)
	}
	used := 0
	for n := 0; err == nil && used < len(room); used += n {
		src.spend(0)
		n, err = z.stream.Read(room[used:]) // at most a window of 32 KB
	}
	if err != io.EOF {
		damaged("a chunk does not inflate")
	}
	return room[:used]
}

// unshuffle undoes the filter that puts the first bytes of all elements together, then
// the second bytes, and so on. What is left over from whole elements stays at the end.
func unshuffle(room, shuffled []byte, size int) []byte {
	count := len(shuffled) / size
	for k := 0; k < size && count > 0; k++ {
		for i, b := range shuffled[k*count : (k+1)*count] {
			room[i*size+k] = b
		}
	}
	copy(room[count*size:], shuffled[count*size:])
	return room
}

// expandLZF undoes h5py's own compression. The top 3 bits of a control byte are a
// length. If it is 0, the other 5 count the literal bytes that follow, less 1.
// Otherwise earlier output repeats, for that length plus 2 (and plus the next byte,
// if it is 7), from as far back as the other 5 bits and one more byte say, plus 1.
func expandLZF(room, packed []byte) []byte {
	in, out := cursor{data: packed}, cursor{data: room}
	for in.left() > 0 {
		control := in.int(1)
		length, low := control>>5, control&31
		if length == 0 {
			copy(out.bytes(low+1), in.bytes(low+1))
			continue
		}
		if length == 7 {
			length += in.int(1)
		}
		from := out.at - (low<<8 + in.int(1) + 1)
		if from < 0 {
			damaged("a chunk repeats bytes from before its start")
		}
		repeat := out.bytes(length + 2)
		for i := range repeat { // one at a time, as they may overlap their source
			repeat[i] = room[from+i]
		}
	}
	return room[:out.at]
}
