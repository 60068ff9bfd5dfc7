//go:build js && wasm

package main

import (
	"syscall/js"

	"brink/internal/text"
)

// Languages offers those of page/languages.ts.
func (p *page) Languages() text.Library {
	languages := p.js.Get("languages")
	library := text.Library{Names: func() map[string]string { return valuesOf(languages.Call("names")) }}
	for tags, i := languages.Get("preferred"), 0; i < tags.Length(); i++ {
		library.Preferred = append(library.Preferred, tags.Index(i).String())
	}
	library.Fetch = func(code string, done func([]text.File)) {
		var receive js.Func
		receive = js.FuncOf(func(_ js.Value, args []js.Value) any {
			receive.Release()
			var files []text.File
			for _, file := range filesOf(args[0]) {
				files = append(files, text.File{Name: file.Name, Data: file.Data})
			}
			done(files)
			return nil
		})
		languages.Call("fetch", code, receive)
	}
	return library
}
