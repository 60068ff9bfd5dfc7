//go:build js && wasm

package main

import "syscall/js"

var uint8Arrays = js.Global().Get("Uint8Array")

// uint8Array returns a new Uint8Array that holds data.
func uint8Array(data []byte) js.Value {
	array := uint8Arrays.New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// bytesOf returns the content of a Uint8Array.
func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}
