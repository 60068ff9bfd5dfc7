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

// filesOf reads an array of {name, data}.
func filesOf(files js.Value) (names []string, contents [][]byte) {
	for i := range files.Length() {
		names, contents = append(names, files.Index(i).Get("name").String()), append(contents, bytesOf(files.Index(i).Get("data")))
	}
	return names, contents
}
