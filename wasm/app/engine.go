//go:build js && wasm

package main

import (
	"syscall/js"

	"brink/sim/engine"
	"brink/sim/message"
)

// newEngine returns an engine for page/pump.ts to drive.
func newEngine(js.Value, []js.Value) any {
	e := engine.New()
	handle := js.FuncOf(func(_ js.Value, args []js.Value) any {
		if frame := e.Handle(attach(message.Decode[message.Command](bytesOf(args[0])), args[1])); frame != nil {
			return uint8Array(message.Encode(frame))
		}
		return nil
	})
	work := js.FuncOf(func(js.Value, []js.Value) any { return e.Work() })
	var shut js.Func
	shut = js.FuncOf(func(js.Value, []js.Value) any {
		e.Close()
		for _, f := range []js.Func{handle, work, shut} {
			f.Release()
		}
		return nil
	})
	return map[string]any{"handle": handle, "work": work, "close": shut}
}
