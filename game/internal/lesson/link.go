package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"

	"brink/internal/text"
)

// MostPacked is the length of the longest lesson that a link carries, once it is packed.
const MostPacked = 6000

// mostUnpacked is far more than that many characters of prose unpack to.
const mostUnpacked = 64 << 10

// Pack returns the source of a lesson for a link: deflated, in the URL alphabet of base 64.
// It is empty if that would be too long.
func Pack(source string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // the level is valid, and a buffer cannot fail
	io.WriteString(w, source)
	w.Close()
	if base64.RawURLEncoding.EncodedLen(packed.Len()) > MostPacked || len(source) > mostUnpacked {
		return ""
	}
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// Unpack is the inverse of Pack.
func Unpack(packed string) (string, error) {
	data, err := base64.RawURLEncoding.DecodeString(packed)
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(data)), mostUnpacked+1))
	}
	if err != nil || len(packed) > MostPacked || len(data) > mostUnpacked {
		return "", text.New("refusal.teach", "most", MostPacked)
	}
	return string(data), nil
}
