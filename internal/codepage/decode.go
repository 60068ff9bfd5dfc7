//go:build !js

package codepage

import "golang.org/x/text/encoding/htmlindex"

func decode(page, text string) string {
	encoding, err := htmlindex.Get(page)
	if err != nil {
		panic(err)
	}
	decoded, _ := encoding.NewDecoder().String(text) // it replaces what it cannot decode
	return decoded
}
