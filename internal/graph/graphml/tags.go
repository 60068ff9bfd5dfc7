package graphml

import (
	"io"

	"brink/sim/input"
)

// maxTagBytes bounds a tag. The decoder holds all its attributes at once, in some
// 35 times their length. Text between tags, such as an embedded picture, is not bounded.
const maxTagBytes = 1 << 20

// shortTags passes XML through, and fails within a tag that is too long.
type shortTags struct {
	source io.Reader
	lines  int  // line ends passed
	line   int  // on which the open tag starts
	length int  // of the open tag so far; 0 outside one
	quote  byte // the mark that will end the open value; 0 outside one
}

func (s *shortTags) Read(p []byte) (int, error) {
	if s.length > maxTagBytes {
		return 0, input.Errorf(s.line, "a tag is longer than the limit of 1 MB")
	}
	n, err := s.source.Read(p)
	for _, c := range p[:n] {
		s.pass(c)
	}
	return n, err
}

func (s *shortTags) pass(c byte) {
	if c == '\n' {
		s.lines++
	}
	if c == '<' { // which no tag may hold, even in a value
		s.line, s.length, s.quote = s.lines+1, 1, 0
		return
	}
	if s.length == 0 {
		return
	}
	s.length++
	switch {
	case s.quote != 0:
		if c == s.quote {
			s.quote = 0
		}
	case c == '"' || c == '\'':
		s.quote = c
	case c == '>', s.length == 2 && c == '!': // a comment or CDATA is no tag
		s.length = 0
	}
}
