package netfile

import "errors"

func importLinks([]byte, Options) (File, error) {
	return File{}, errors.New("the file is not a network saved by Brink as JSON")
}
