package codepage

import "syscall/js"

// decode uses the browser's tables, which would add half a megabyte to the download.
func decode(page, text string) string {
	bytes := js.Global().Get("Uint8Array").New(len(text))
	js.CopyBytesToJS(bytes, []byte(text))
	return js.Global().Get("TextDecoder").New(page).Call("decode", bytes).String()
}
