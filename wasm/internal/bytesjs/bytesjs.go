//go:build js && wasm

// Package bytesjs copies bytes between Go and JavaScript.
package bytesjs

import "syscall/js"

// To returns a new Uint8Array that holds data.
func To(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// From returns the content of a Uint8Array.
func From(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}
