//go:build js && wasm

// Worker is the engine, as a wasm without ebiten, which cannot start in a Web
// Worker. page/pump.ts drives it.
package main

import (
	"syscall/js"

	"brink/sim/engine"
	"brink/sim/message"
	"brink/wasm/internal/bytesjs"
)

func main() {
	e, closed := engine.New(), make(chan struct{})
	js.Global().Call("brinkEngineStarted", map[string]any{
		"handle": js.FuncOf(func(_ js.Value, args []js.Value) any {
			if frame := e.Handle(message.Decode[message.Command](bytesjs.From(args[0]))); frame != nil {
				return bytesjs.To(message.Encode(frame))
			}
			return nil
		}),
		"work":  js.FuncOf(func(js.Value, []js.Value) any { return e.Work() }),
		"close": js.FuncOf(func(js.Value, []js.Value) any { close(closed); return nil }),
	})
	<-closed
}
